import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Solution } from '../../../core/design/design.ts';
import { clamp } from '../../../core/numbers/vector.ts';
import { candidate, solution } from '../../state/design.ts';
import { editDraft } from '../../state/edit.ts';
import { Slider } from '../../ui/controls.tsx';
import { formatPercent } from '../../ui/format.ts';

/** Errors run from 10 % on the left to 0.1 % on the right, in the plot and on the slider under it alike. */
const [COARSE, FINE] = [1, 3];
const [WIDTH, HEIGHT, TOP, INSET] = [240, 64, 18, 7];

const digitsOf = (error: number): number => clamp(-Math.log10(error), COARSE, FINE);
const toleranceAt = (digits: number): number => Number((10 ** -digits).toPrecision(2));
const xOf = (error: number): number => INSET + ((WIDTH - 2 * INSET) * (digitsOf(error) - COARSE)) / (FINE - COARSE);

type Step = NonNullable<Solution['tradeOff']>[number];

/** Only the sizes that do better than every smaller one. */
const frontOf = (steps: readonly Step[]): Step[] =>
  steps.filter((step) => steps.every((other) => other.links >= step.links || other.error > step.error));

function TradeOff({ steps }: { steps: readonly Step[] }): JSX.Element {
  const most = Math.max(...steps.map(({ links }) => links));
  const yOf = (links: number): number => HEIGHT - ((HEIGHT - TOP) * links) / most;
  const within = steps.filter(({ error }) => xOf(error) > INSET);
  const words = steps.map(({ links, error }) => `${links} links reach ${formatPercent(error)}`).join(', ');
  return (
    <svg class="trade-off" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`Links against error: ${words}`}>
      {within.map(({ links, error }, n) => {
        const [left, right] = [n ? xOf(within[n - 1].error) : INSET, xOf(error)];
        const shown = links === candidate.value?.figures.links;
        return (
          <g key={links} class={shown ? 'shown' : ''}>
            <title>{`${links} links reach ${formatPercent(error)}`}</title>
            <rect x={left} y={yOf(links)} width={Math.max(right - left - 1.5, 1)} height={HEIGHT - yOf(links)} rx={2} />
            {(shown || right - left > 13) && (
              <text x={(left + right) / 2} y={yOf(links) - 4}>
                {links}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}

/** The tolerance, under a plot of the links that each error takes. The fit runs when the thumb is let go. */
export function Tolerance({ tolerance }: { tolerance: number }): JSX.Element {
  const [sliding, setSliding] = useState<number>();
  useEffect(() => setSliding(undefined), [tolerance]);
  const known = useRef<readonly Step[]>([]);
  if (solution.value) known.current = frontOf(solution.value.tradeOff ?? []);
  const value = sliding === undefined ? tolerance : toleranceAt(sliding);
  return (
    <div class="tolerance">
      <Slider
        label="Tolerance"
        min={COARSE}
        max={FINE}
        step={0.05}
        value={sliding ?? digitsOf(tolerance)}
        text={formatPercent(value)}
        onInput={setSliding}
        onCommit={(digits) => {
          setSliding(undefined);
          editDraft({ tolerance: toleranceAt(digits), maxLinks: undefined }, 'tolerance');
        }}
      />
      <TradeOff steps={known.current} />
      <p class="tolerance-ends hint">
        <span>Fewer links</span>
        <span>Closer fit</span>
      </p>
    </div>
  );
}
