import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { gearTable } from '../../../core/design/gear-table.ts';
import { choices, linkage } from '../../state/design.ts';
import { worded } from '../../state/wording.ts';
import { Section } from '../../ui/controls.tsx';
import { formatNumber } from '../../ui/format.ts';
import { HoverRow, roveRows } from './hover-row.tsx';
import { LinkName } from './link-name.tsx';

export const shownGears = computed(() => linkage.value && gearTable(linkage.value, choices.value.parts));

/** Each gear lights up with the first mesh that it is in. */
export function GearsSection(): JSX.Element | null {
  const [shown, table] = [linkage.value, shownGears.value];
  if (!shown || !table) return null;
  return (
    <Section title="Gears">
      <table class="table joint-table" aria-label="Gears" onKeyDown={roveRows}>
        <thead>
          <tr>
            <th>Gear</th>
            <th>Axle</th>
            <th>Fixed to</th>
            <th class="numeric">Teeth</th>
            <th class="numeric">
              <abbr title="Eccentricity">e</abbr>
            </th>
          </tr>
        </thead>
        <tbody>
          {table.gears.map(({ name, joint, link, idler, teeth, module, eccentricity }) => (
            <HoverRow
              key={name}
              kind="mesh"
              index={table.meshes.findIndex(({ gears }) => gears.includes(name))}
              title={module === undefined ? undefined : worded(`Module ${formatNumber(module, 3)} mm`)}
            >
              <th scope="row">{name}</th>
              <td>{joint}</td>
              <td>
                <LinkName of={shown} link={shown.links.findIndex((other) => other.name === link)} />
                {idler && <small> idler</small>}
              </td>
              <td class="numeric">{teeth ?? '–'}</td>
              <td class="numeric">{eccentricity.toFixed(2)}</td>
            </HoverRow>
          ))}
        </tbody>
      </table>
      {table.gearFault && <p class="hint">{worded(table.gearFault)}</p>}
    </Section>
  );
}
