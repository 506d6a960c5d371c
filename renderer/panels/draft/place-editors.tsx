import type { JSX } from 'preact';
import { sparePlace } from '../../../core/design/transfer.ts';
import type { PointsDraft, PosesDraft } from '../../../core/draft/draft.ts';
import type { Vector } from '../../../core/numbers/vector.ts';
import { geometry } from '../../state/design.ts';
import { DEFAULT_TOLERANCE } from '../../state/drafts.ts';
import { editDraft } from '../../state/edit.ts';
import { Checkbox, Section } from '../../ui/controls.tsx';
import { ItemButtons, withoutItem } from './items.tsx';
import { Problem } from './problem.tsx';
import { Rows } from './rows.tsx';
import { Size } from './size.tsx';
import { Tolerance } from './tolerance.tsx';

/** From this many poses on, meeting them only nearly can save links. */
const WORTH_FITTING = 4;

export function PosesEditor({ draft: { poses, tolerance, keepOrder = false } }: { draft: PosesDraft }): JSX.Element {
  const { poseColumns, isSurface } = geometry.value;
  const change = (next: readonly Vector[]): void => editDraft<PosesDraft>({ poses: next });
  return (
    <Section title="Poses">
      <Problem />
      {poses.length < 2 && <p class="hint">The output link passes through each pose in turn. Three make a four-bar.</p>}
      <Rows
        linked
        thing="Pose"
        columns={poseColumns}
        rows={poses}
        onChange={(index, row) => change(poses.with(index, row))}
        onRemove={(index) => change(withoutItem(poses, index))}
      />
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
