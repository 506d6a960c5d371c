import { computed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { type JointRow, jointTable, type LinkRow } from '../../../core/design/report.ts';
import { clamp } from '../../../core/numbers/vector.ts';
import { CommandButton } from '../../commands/command-button.tsx';
import { geometry, linkage } from '../../state/design.ts';
import { MILLIMETRES, unit } from '../../state/preferences.ts';
import { Section } from '../../ui/controls.tsx';
import { formatLength, formatNumber } from '../../ui/format.ts';
import { GearsSection } from './gears.tsx';
import { HoverRow, roveRows } from './hover-row.tsx';
import { LinkName } from './link-name.tsx';
import { PickOut } from './pick-out.tsx';

/** A link with more spans than this, such as the ground under many legs, lists only the first. */
const MOST_SPANS = 10;

const table = computed(() => linkage.value && jointTable(linkage.value, 4));

/** The same decimals for all, enough for four digits of the largest coordinate, so that a column's points line up. */
const decimals = computed(() => {
  const sizes = table.value?.joints.flatMap(({ centre = [] }) => centre.map(Math.abs)) ?? [];
  return clamp(3 - Math.floor(Math.log10(Math.max(0, ...sizes) / worth() || 1)), 2, geometry.value.lengthUnit ? 8 : 3);
});

const worth = (): number => (geometry.value.lengthUnit ? MILLIMETRES[unit.value] : 1);
const fixed = (value: number, places: number): string =>
  value
    .toFixed(places)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');

function placeCells({ type, centre, axis }: JointRow): ComponentChildren {
  const { pointColumns, isSurface } = geometry.value;
  if (!centre) {
    const direction = isSurface ? axis : axis.slice(3);
    return (
      <td class="numeric" colSpan={pointColumns.length}>
        <small>{type === 'prismatic' ? 'slider' : 'outside'}</small>{' '}
        {direction.map((value) => formatNumber(value, 2)).join(' : ')}
      </td>
    );
  }
  return centre.map((value, n) => (
    <td key={n} class="numeric">
      {fixed(value / worth(), decimals.value)}
      {!isSurface && <small class="line">{fixed(axis[n], 3)}</small>}
    </td>
  ));
}

function spanText({ length: distance, angle }: LinkRow['spans'][number]): string {
  const texts = [
    distance !== undefined && formatLength(distance, geometry.value.lengthUnit),
    angle !== undefined && `${formatNumber(angle)}°`,
  ];
  return texts.filter(Boolean).join(' · ') || '–';
}

export function JointsPanel(): JSX.Element {
  const shown = linkage.value;
  if (!shown || !table.value) return <p class="section hint">There are no joints yet.</p>;
  const { pointColumns, lengthUnit, isSurface } = geometry.value;
  const suffix = lengthUnit && <small>{unit.value}</small>;
  const save = (
    <CommandButton id="save-joints" icon="download" variant="quiet">
      Save
    </CommandButton>
  );
  return (
    <>
      <PickOut cells={shown.cells.length} />
      <Section title="Joints at home" actions={save}>
        <table class="table joint-table" aria-label="Joints" onKeyDown={roveRows}>
          <thead>
            <tr>
              <th>Joint</th>
              <th>Links</th>
              {pointColumns.map((column) => (
                <th key={column} class="numeric">
                  {column} {suffix}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.value.joints.map((row, n) => (
              <HoverRow key={n} kind="joint" index={n} title={row.formula}>
                <th scope="row">
                  {row.name}{' '}
                  {n === shown.driver && <span class="motor" role="img" aria-label="motor" title="The motor" />}
                </th>
                <td class={isSurface ? 'pair' : 'pair stacked'}>
                  {shown.joints[n].links.map((link) => (
                    <LinkName key={link} of={shown} link={link} />
                  ))}
                </td>
                {placeCells(row)}
              </HoverRow>
            ))}
          </tbody>
        </table>
        {!isSurface && <p class="hint">Under each centre stands the direction of its axis.</p>}
      </Section>
      <GearsSection />
      <Section title="Links">
        <table class="table joint-table" aria-label="Links" onKeyDown={roveRows}>
          <thead>
            <tr>
              <th>Link</th>
              <th>Between</th>
              <th class="numeric">
                {isSurface ? 'Span' : 'Distance · twist'} {suffix}
              </th>
            </tr>
          </thead>
          <tbody>
            {table.value.links.map(({ role, spans, joints }, n) => (
              <HoverRow key={n} kind="link" index={n}>
                <th scope="row">
                  <LinkName of={shown} link={n} />
                  {role !== 'moving' && role !== shown.links[n]?.name && <small>{role}</small>}
                </th>
                <td class="lines">
                  {spans
                    .slice(0, MOST_SPANS)
                    .map((span) => span.joints.join('–'))
                    .join('\n') || joints[0]}
                </td>
                <td class="lines numeric">
                  {spans.slice(0, MOST_SPANS).map(spanText).join('\n')}
                  {spans.length > MOST_SPANS && <small class="line">and {spans.length - MOST_SPANS} more</small>}
                </td>
              </HoverRow>
            ))}
          </tbody>
        </table>
      </Section>
    </>
  );
}
