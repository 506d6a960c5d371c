import type { JSX } from 'preact';
import { sparePlace } from '../../../core/design/transfer.ts';
import type { PointsDraft, PosesDraft } from '../../../core/draft/draft.ts';
import type { RotationForm } from '../../../core/geometry/rotation-forms.ts';
import { ROTATION_FORMS } from '../../../core/geometry/rotation-forms.ts';
import type { Vector } from '../../../core/numbers/vector.ts';
import { geometry } from '../../state/design.ts';
import { DEFAULT_TOLERANCE } from '../../state/drafts.ts';
import { editDraft } from '../../state/edit.ts';
import { storedChoice } from '../../state/stored.ts';
import { Checkbox, Section, Select } from '../../ui/controls.tsx';
import { ItemButtons, withoutItem } from './items.tsx';
import { Problem } from './problem.tsx';
import { Rows } from './rows.tsx';
import { Size } from './size.tsx';
import { Tolerance } from './tolerance.tsx';

/** From this many poses on, meeting them only nearly can save links. */
const WORTH_FITTING = 4;

const rotationForm = storedChoice('rotation-form', 'window', ['quaternion', 'euler', 'axis']);
/** What was typed for a pose, which a rotation alone does not give back: an axis keeps its length, and a null turn its axis. */
const typedAs = new WeakMap<Vector, { form: RotationForm; values: Vector }>();

/** Where a pose ends in a quaternion, that is shown and typed in the user's form. */
function PoseRows({
  poses,
  onChange,
}: {
  poses: readonly Vector[];
  onChange(next: readonly Vector[]): void;
}): JSX.Element {
  const { poseColumns } = geometry.value;
  const from = poseColumns.indexOf('qw');
  const form: RotationForm | undefined = from < 0 ? undefined : ROTATION_FORMS[rotationForm.value];
  const shown = (pose: Vector): Vector => {
    const typed = typedAs.get(pose);
    return !form ? pose : typed?.form === form ? typed.values : [...pose.slice(0, from), ...form.of(pose.slice(from))];
  };
  function type(index: number, values: Vector): void {
    const pose = form ? [...values.slice(0, from), ...form.quaternion(values.slice(from))] : values;
    if (form) typedAs.set(pose, { form, values });
    onChange(poses.with(index, pose));
  }
  return (
    <>
      {form && poses.length > 0 && (
        <Select
          label="Turns as"
          value={rotationForm.value}
          options={(Object.keys(ROTATION_FORMS) as (keyof typeof ROTATION_FORMS)[]).map((value) => ({
            value,
            label: ROTATION_FORMS[value].title,
          }))}
          onChange={(next) => (rotationForm.value = next)}
        />
      )}
      {form === ROTATION_FORMS.euler && (
        <p class="hint">Roll about x, then pitch about y, then yaw about z, all axes fixed.</p>
      )}
      <Rows
        linked
        thing="Pose"
        columns={form ? [...poseColumns.slice(0, from), ...form.columns] : poseColumns}
        rows={poses.map(shown)}
        onChange={type}
        onRemove={(index) => onChange(withoutItem(poses, index))}
      />
    </>
  );
}

export function PosesEditor({ draft: { poses, tolerance, keepOrder = false } }: { draft: PosesDraft }): JSX.Element {
  const { isSurface } = geometry.value;
  const change = (next: readonly Vector[]): void => editDraft<PosesDraft>({ poses: next });
  return (
    <Section title="Poses">
      <Problem />
      {poses.length < 2 && <p class="hint">The output link passes through each pose in turn. Three make a four-bar.</p>}
      <PoseRows poses={poses} onChange={change} />
      <ItemButtons
        thing="pose"
        file="poses"
        items={poses}
        onChange={change}
        spare={(n) => sparePlace(geometry.value, n).pose}
      />
      <Size />
      {(poses.length >= WORTH_FITTING || tolerance !== undefined) && (
        <Checkbox
          label="Meet them within a tolerance"
          checked={tolerance !== undefined}
          onChange={(on) => editDraft<PosesDraft>({ tolerance: on ? DEFAULT_TOLERANCE : undefined })}
        />
      )}
      {tolerance !== undefined && <Tolerance tolerance={tolerance} />}
      {!isSurface && tolerance === undefined && poses.length > 3 && (
        <Checkbox
          label="Keep their order, even with more links"
          checked={keepOrder}
          onChange={(on) => editDraft<PosesDraft>({ keepOrder: on })}
        />
      )}
    </Section>
  );
}

export function PointsEditor({ draft: { points } }: { draft: PointsDraft }): JSX.Element {
  const change = (next: readonly Vector[]): void => editDraft<PointsDraft>({ points: next });
  return (
    <Section title="Points">
      <Problem />
      {points.length < 3 && <p class="hint">The tracer passes exactly through each point. Five make a four-bar.</p>}
      <Rows
        linked
        thing="Point"
        columns={geometry.value.pointColumns}
        rows={points}
        onChange={(index, row) => change(points.with(index, row))}
        onRemove={(index) => change(withoutItem(points, index))}
      />
      <ItemButtons
        thing="point"
        file="points"
        items={points}
        onChange={change}
        spare={(n) => sparePlace(geometry.value, n).point}
      />
      <Size />
    </Section>
  );
}
