import type { JSX } from 'preact';
import type { GearRow, MeshRow } from '../../../core/design/gear-table.ts';
import { Section } from '../../ui/controls.tsx';
import { formatNumber } from '../../ui/format.ts';
import { shownGears } from '../result/gears.tsx';
import { HoverRow, roveRows } from '../result/hover-row.tsx';

function shapeText({ shape, eccentricity }: GearRow, { ratio }: MeshRow): string {
  if (shape === 'ellipse') return `Equal ellipses, e = ${eccentricity.toFixed(2)}`;
  const turns = ratio < 1 ? `${formatNumber(1 / ratio, 3)} : 1` : `1 : ${formatNumber(ratio, 3)}`;
  return `${shape === 'circle' ? 'Circles' : 'Non-circular gears'}, turning ${turns}`;
}

/** Which two factors each pair of gears comes from. `factorOf` typesets the factor of a joint, by its name. */
export function GearPairs({ factorOf }: { factorOf(joint: string): JSX.Element }): JSX.Element | null {
  const table = shownGears.value;
  if (!table) return null;
  return (
    <Section title="Gears from factors">
      <p class="hint">Two neighbouring factors roll on each other along their centrodes. Those are cut as gears.</p>
      <table class="table factor-table" aria-label="The gears’ factors" onKeyDown={roveRows}>
        <tbody>
          {table.meshes.map((mesh, index) => (
            <HoverRow key={mesh.name} kind="mesh" index={index}>
              <th scope="row">{mesh.name}</th>
              <td>
                {shapeText(table.gears.filter(({ name }) => name === mesh.gears[0])[0], mesh)}
                {mesh.joints.map((joint) => (
                  <div key={joint} class="paired-factor">
                    <small>{joint}</small>
                    {factorOf(joint)}
                  </div>
                ))}
              </td>
            </HoverRow>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
