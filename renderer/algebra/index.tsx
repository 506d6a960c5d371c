import './algebra.css';
import type { JSX } from 'preact';
import { Topics } from './inputs.tsx';
import { sheetName } from './state.ts';
import { Worksheet } from './worksheet.tsx';
import { ZerosSheet } from './zeros-sheet.tsx';

export function AlgebraView(): JSX.Element {
  const name = sheetName.value;
  return (
    <div class="algebra">
      <h2 class="unseen">Algebra workbench</h2>
      <Topics />
      {name === 'zeros' ? <ZerosSheet /> : <Worksheet key={name} name={name} />}
    </div>
  );
}
