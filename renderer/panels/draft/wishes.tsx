import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { hasStatics } from '../../../core/analysis/statics.ts';
import type { Choices } from '../../../core/design/design.ts';
import { KIND_CHOICES } from '../../../core/design/design.ts';
import { familiesFor } from '../../../core/design/families.ts';
import { labelOf, type ParameterLabel } from '../../../core/draft/parameter-labels.ts';
import { homeCentres } from '../../../core/linkage/frames.ts';
import { jointsByLink } from '../../../core/linkage/linkage.ts';
import type { Box } from '../../../core/linkage/wishes.ts';
import { LEAST_TRANSMISSION } from '../../../core/linkage/wishes.ts';
import { bounds, type Vector } from '../../../core/numbers/vector.ts';
import { candidate, choices, design, geometry } from '../../state/design.ts';
import { cancelDrag, drag, edit, endDrag } from '../../state/edit.ts';
import { unit } from '../../state/preferences.ts';
import { MACHINE_KINDS } from '../../state/solver.ts';
import { KIND_NAMES } from '../../state/wording.ts';
import { activeTool } from '../../tools/index.ts';
import { Button, Checkbox, Section, Select, Slider } from '../../ui/controls.tsx';
import { formatLength, formatNumber } from '../../ui/format.ts';
import { NumberField } from '../../ui/number-field.tsx';
import { SpanField } from '../../ui/span-field.tsx';
import { Rows } from './rows.tsx';

/** With more free parameters than this, their sliders start folded away. */
const FEW_PARAMETERS = 3;

const wish = (wishes: Partial<Choices>): void => edit({ choices: wishes });

/** A box with room around the present ground pivots. */
function regionAroundGround(): Choices['groundRegion'] {
  const { coordinatesOf, origin, lengthUnit } = geometry.value;
  const { linkage, figures } = candidate.value ?? {};
  const pivots = linkage ? jointsByLink(linkage)[0].map((joint) => homeCentres(linkage)[joint]) : [origin];
  const { min, max } = bounds(pivots.map((pivot) => coordinatesOf(pivot)));
  const room = lengthUnit ? (figures?.shortest ?? 50) : 0.2;
  const rounded = (value: number): number => Number(value.toPrecision(3));
  return { min: min.map((value) => rounded(value - room)), max: max.map((value) => rounded(value + room)) };
}

function GroundRegion(): JSX.Element {
  const region = choices.value.groundRegion;
  const corners = region ? [region.min, region.max] : [];
  const move = (index: number, corner: Vector): void => wish({ groundRegion: bounds(corners.with(index, corner)) });
  return (
    <>
      <Checkbox
        label="Keep ground pivots in a region"
        checked={region !== undefined}
        onChange={(on) => wish({ groundRegion: on ? regionAroundGround() : undefined })}
      />
      <Rows
        thing="Region"
        names={['From', 'To']}
        columns={geometry.value.pointColumns}
        rows={corners}
        onChange={move}
      />
    </>
  );
}

export function Zones(): JSX.Element {
  const zones = choices.value.keepOut ?? [];
  const change = (next: readonly Box[]): void => wish({ keepOut: next.length ? next : undefined });
  return (
    <>
      {zones.map(({ min, max }, n) => (
        <div key={n}>
          <div class="section-head">
            <span>Keep-out zone {n + 1}</span>
            <Button
              icon="close"
              label={`Remove keep-out zone ${n + 1}`}
              onClick={() => change(zones.toSpliced(n, 1))}
            />
          </div>
          <Rows
            thing={`Zone ${n + 1}`}
            names={['From', 'To']}
            columns={geometry.value.pointColumns}
            rows={[min, max]}
            onChange={(index, corner) => change(zones.with(n, bounds([min, max].with(index, corner))))}
          />
        </div>
      ))}
      <Button pressed={activeTool.value === 'zone'} onClick={() => (activeTool.value = 'zone')}>
        Draw a keep-out zone
      </Button>
    </>
  );
}

export function Wishes(): JSX.Element {
  const {
    buildable = false,
    linkage: kind = buildable ? 'all' : 'auto',
    leastLength,
    leastTransmission,
    ranking = 'proportions',
  } = choices.value;
  const families: string[] = familiesFor(design.value);
  const { hasParallelAxes } = geometry.value;
  const linkage = candidate.value?.linkage;
  return (
    <Section title="Linkage">
      <Select
        label="Kind"
        value={kind}
        options={KIND_CHOICES.map((value) => ({
          value,
          label: KIND_NAMES[value],
          disabled: MACHINE_KINDS.includes(value) && !families.includes(value),
        }))}
        onChange={(value) => wish({ linkage: value, driver: undefined })}
      />
      {hasStatics(design.value) && (
        <Checkbox
          label="Only buildable machines"
          checked={buildable}
          onChange={(on) => wish({ buildable: on || undefined, linkage: on && kind === 'auto' ? 'all' : kind })}
        />
      )}
      {families.includes('dyads') && (kind === 'dyads' || kind === 'all') && (
        <NumberField
          label="Least transmission"
          quantity="angle"
          min={1}
          max={89}
          value={leastTransmission ?? LEAST_TRANSMISSION}
          onChange={(value) => wish({ leastTransmission: value })}
          onClear={() => wish({ leastTransmission: undefined })}
        />
      )}
      {linkage && (
        <Select
          label="Motor at"
          value={String(linkage.driver)}
          options={linkage.joints.map(({ name, links }, n) => ({
            value: String(n),
            label: links.includes(0) ? `${name}, on ground` : name,
          }))}
          onChange={(value) => wish({ driver: Number(value) })}
        />
      )}
      {hasParallelAxes && (
        <Select
          label="Rank by"
          value={ranking}
          options={[
            { value: 'proportions', label: 'Proportions' },
            { value: 'stroke', label: 'Free stroke' },
          ]}
          onChange={(value) => wish({ ranking: value })}
        />
      )}
      <SpanField
        label="Least length"
        placeholder="Any"
        value={leastLength}
        onChange={(value) => wish({ leastLength: value })}
        onClear={() => wish({ leastLength: undefined })}
      />
      <GroundRegion />
      <Zones />
    </Section>
  );
}

const SETTING_TEXTS: Record<ParameterLabel['scale'], (value: number) => string> = {
  angle: (degrees) => `${formatNumber(Math.round(degrees))}°`,
  length: (length) => `${formatLength(length, 'mm', 3)} ${unit.value}`,
  logarithm: (value) => `${formatNumber(Math.exp(value), 2)}×`,
  share: (share) => `${formatNumber(Math.round(100 * share))} %`,
  plain: (value) => formatNumber(value, 3),
};

export function FreeParameters({ open }: { open?: boolean }): JSX.Element | null {
  // The linkage arrives a moment after the thumb has moved, so the thumb keeps its own place meanwhile.
  const [sliding, setSliding] = useState<Vector>();
  const cancelled = useRef(false);
  if (!candidate.value?.recipe || candidate.value.parameters.length === 0) return null;
  const { parameters } = candidate.value;
  const recipe = candidate.value.recipe;
  const values = sliding ?? recipe.values;
  function slide(next: Vector): void {
    setSliding(cancelled.current ? [...recipe.values] : next);
    if (!cancelled.current) drag({ recipe: { ...recipe, values: next } });
  }
  function release(): void {
    endDrag();
    setSliding(undefined);
    cancelled.current = false;
  }
  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== 'Escape' || !sliding) return;
    cancelDrag();
    setSliding(undefined);
    cancelled.current = true;
  }
  return (
    <details
      class="section folding"
      open={open || parameters.length <= FEW_PARAMETERS}
      onPointerUp={release}
      onKeyDown={onKeyDown}
    >
      <summary>
        Free parameters <span class="muted">{parameters.length}</span>
      </summary>
      <p class="hint">Each slider reshapes the linkage, which still does what the draft asks.</p>
      {parameters.map(({ name, min, max }, n) => (
        <Slider
          key={n}
          label={labelOf(name).label}
          min={min}
          max={max}
          value={values[n]}
          text={SETTING_TEXTS[labelOf(name).scale](values[n])}
          onInput={(value) => slide(values.with(n, value))}
          onCommit={release}
        />
      ))}
    </details>
  );
}
