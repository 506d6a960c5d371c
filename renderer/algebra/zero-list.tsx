import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { ALGEBRAS } from '../../core/algebra/tables.ts';
import { clamp } from '../../core/numbers/vector.ts';
import { formatNumber } from '../ui/format.ts';
import type { Answer } from './zeros.jobs.ts';

/** Leading zeros take the room of digits. */
const digitsFor = (value: number): number => clamp(5 + Math.floor(Math.log10(Math.abs(value))), 1, 4);

export function ZeroList({
  answer,
  picked,
  onPick,
}: {
  answer: Answer;
  picked: number;
  onPick(index: number): void;
}): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => void list.current?.querySelector('.picked')?.scrollIntoView({ block: 'nearest' }), [picked]);
  const { units } = ALGEBRAS[answer.problem.algebra];
  return (
    <div class="zero-list" ref={list}>
      <div class="zero-row heading" aria-hidden="true">
        <span />
        {units.slice(0, 4).map((unit) => (
          <span key={unit}>{unit || 'real'}</span>
        ))}
      </div>
      <div role="radiogroup" aria-label="Zeros">
        {answer.zeros.map(({ kind, value }, n) => (
          <label key={n} class={`zero-row ${n === picked ? 'picked' : ''}`}>
            <span class="kind">
              <input type="radio" name="zero" class="unseen" checked={n === picked} onChange={() => onPick(n)} />
              {kind}
            </span>
            {value.map((component, unit) => [
              unit === 4 && (
                <span key="dual" class="kind">
                  ε
                </span>
              ),
              <span key={unit}>{formatNumber(component, digitsFor(component))}</span>,
            ])}
          </label>
        ))}
      </div>
      {answer.unlisted > 0 && (
        <p class="hint">{answer.unlisted} more are not shown. The command line lists them all.</p>
      )}
    </div>
  );
}
