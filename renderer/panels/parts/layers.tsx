import type { JSX } from 'preact';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { clamp } from '../../../core/numbers/vector.ts';
import { layerDiagram } from '../../../core/parts/machine/diagram.ts';
import type { Machine } from '../../../core/parts/machine/machine.ts';
import { linkTone, PALETTES } from '../../../core/scene/paint/palette.ts';
import { theme } from '../../state/preferences.ts';
import { hoverHandlers, isHovered } from '../../state/view.ts';
import { Section } from '../../ui/controls.tsx';

const [WIDTH, LEFT, ROW] = [280, 66, 15];
/** Columns narrower than this have no room for the pins' names, which then show only under the pointer. */
const NAMED_COLUMN = 10;

export function Layers({ linkage, machine }: { linkage: Linkage; machine: Machine }): JSX.Element {
  const { rows: rowCount, bands, bars, pins } = layerDiagram(machine);
  const column = Math.min(36, (WIDTH - LEFT - 4) / pins.length);
  const named = column >= NAMED_COLUMN;
  const head = named ? 8 + 6 * Math.max(...pins.map(({ name }) => name.length)) : 0;
  const x = (n: number): number => LEFT + (n + 0.5) * column;
  const y = (row: number): number => head + (row + 0.5) * ROW;
  const [dot, overhang] = [clamp(column / 3, 1.4, 2.8), clamp(column / 2, 4, 9)];
  const order = bars.map(({ name }) => name).reverse();
  return (
    <Section title="Layers">
      <svg
        class="parts-layers"
        viewBox={`0 0 ${WIDTH} ${y(rowCount - 0.5)}`}
        role="img"
        aria-label={`Layers from back to front: ${order.join(', ')}`}
      >
        {bands.map(
          ({ layer, row, rows }) =>
            layer % 2 === 0 && (
              <rect key={layer} class="band" y={y(row - 0.5)} width={WIDTH} height={rows * ROW} rx={3} />
            ),
        )}
        {bars.map(({ name, link, row, columns }) => {
          const { body, edge } = linkTone(PALETTES[theme.value], linkage, link);
          const [from, to] = [x(columns[0]) - overhang, x(columns[columns.length - 1]) + overhang];
          return (
            <g key={name} {...hoverHandlers('link', link)}>
              <rect
                class={isHovered('link', link) ? 'row-lit' : 'row-plain'}
                y={y(row - 0.5)}
                width={WIDTH}
                height={ROW}
                rx={3}
              />
              <text x={22} y={y(row)}>
                {name}
              </text>
              <rect x={from} y={y(row) - 5} width={to - from} height={10} rx={5} fill={body} stroke={edge} />
            </g>
          );
        })}
        {bands.map(({ layer, row, rows }) => (
          <text key={layer} class="quiet" x={5} y={y(row + (rows - 1) / 2)}>
            {layer}
          </text>
        ))}
        {pins.map(({ name, top, bottom, spacers }, n) => (
          <g key={name} class="pin">
            <title>{name}</title>
            {named && (
              <text class="quiet" transform={`translate(${x(n)} ${head - 4}) rotate(-90)`}>
                {name}
              </text>
            )}
            {spacers.map((row) => (
              <rect key={row} x={x(n) - 1.4 * dot} y={y(row) - 3.5} width={2.8 * dot} height={7} rx={1} />
            ))}
            <path d={`M${x(n)} ${y(top)}V${y(bottom)}`} />
            {bars.map(({ row, columns }) => columns.includes(n) && <circle key={row} cx={x(n)} cy={y(row)} r={dot} />)}
          </g>
        ))}
      </svg>
      <p class="hint">From the side, front at the top. A dot is a pin in a plate, and a box is a spacer.</p>
    </Section>
  );
}
