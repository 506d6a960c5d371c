import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type DhTable, dhTables, rowName } from '../../../core/analysis/denavit-hartenberg.ts';
import { Failure } from '../../../core/failure.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { unit } from '../../state/preferences.ts';
import { hoverHandlers, isHovered } from '../../state/view.ts';
import { Message, Section, Select } from '../../ui/controls.tsx';
import { formatLength, formatNumber } from '../../ui/format.ts';
import { ExportButton } from './export-button.tsx';

const TITLE = 'Denavit–Hartenberg';

function tablesOf(linkage: Linkage): DhTable[] | Failure {
  try {
    return dhTables(linkage);
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

function Rows({ linkage, table }: { linkage: Linkage; table: DhTable }): JSX.Element {
  const { lengthUnit } = GEOMETRIES[linkage.geometry];
  const suffix = lengthUnit && ` (${unit.value})`;
  return (
    <table class="table" aria-label={`${TITLE} table`}>
      <thead>
        <tr>
          <th scope="col">Joint</th>
          {['θ (°)', `d${suffix}`, `a${suffix}`, 'α (°)'].map((heading) => (
            <th key={heading} scope="col" class="numeric">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.rows.map((row, n) => {
          const { joint, theta, d, a, alpha } = row;
          const name = rowName(linkage, row, n);
          const lit = joint !== undefined && isHovered('joint', joint);
          return (
            <tr key={name} class={lit ? 'lit' : ''} {...(joint !== undefined && hoverHandlers('joint', joint))}>
              <th scope="row">{name}</th>
              <td class="numeric">{formatNumber(theta, 5)}</td>
              <td class="numeric">{formatLength(d, lengthUnit, 5)}</td>
              <td class="numeric">{formatLength(a, lengthUnit, 5)}</td>
              <td class="numeric">{formatNumber(alpha, 5)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

export function DhSection({ linkage }: { linkage: Linkage }): JSX.Element {
  const tables = useMemo(() => tablesOf(linkage), [linkage]);
  const [name, setName] = useState<string>();
  if (tables instanceof Failure) {
    return (
      <Section title={TITLE}>
        <Message>{tables.message}</Message>
      </Section>
    );
  }
  const table = tables.find((other) => other.name === name) ?? tables[0];
  const options = tables.map(({ name }) => ({ value: name, label: name[0].toUpperCase() + name.slice(1) }));
  const actions = (
    <>
      {tables.length > 1 && <Select bare label="Table shown" value={table.name} options={options} onChange={setName} />}
      <ExportButton format="dh" label={`Export the ${TITLE} tables`} />
    </>
  );
  return (
    <Section title={TITLE} actions={actions}>
      <Rows linkage={linkage} table={table} />
      <p class="hint">Standard convention, at home: each row is Rz(θ) Tz(d) Tx(a) Rx(α), with z on its joint.</p>
    </Section>
  );
}
