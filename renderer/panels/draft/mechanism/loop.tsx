import type { JSX } from 'preact';
import { sparePlace } from '../../../../core/design/transfer.ts';
import type { MechanismDraft, MechanismPin } from '../../../../core/draft/draft.ts';
import { linksInLoop } from '../../../../core/linkage/mechanism/dh-loop.ts';
import type { Vector } from '../../../../core/numbers/vector.ts';
import { importFile } from '../../../files/imports.ts';
import { finished, geometry } from '../../../state/design.ts';
import { editDraft } from '../../../state/edit.ts';
import { notifyError } from '../../../state/notices.ts';
import { mechanismJobs } from '../../../state/workbench.ts';
import { Button, Section, Segmented } from '../../../ui/controls.tsx';
import { Problem } from '../problem.tsx';
import { Rows } from '../rows.tsx';

const FORMS = [
  { value: 'table', label: 'DH table' },
  { value: 'axes', label: 'Screw axes' },
] as const;
const DH_COLUMNS = ['θ', 'd', 'a', 'α'];
const AXIS_COLUMNS = ['x', 'y', 'z', 'dx', 'dy', 'dz'];

const change = (fields: Partial<MechanismDraft>): void => editDraft<MechanismDraft>(fields);

function TableRows({ loop }: Required<Pick<MechanismDraft, 'loop'>>): JSX.Element {
  const setRows = (rows: readonly Vector[]): void => change({ loop: { ...loop, rows } });
  return (
    <>
      <p class="hint">
        A row is Rz(θ) Tz(d) Tx(a) Rx(α). The angles θ are a first guess, from which the loop is closed.
      </p>
      <Rows
        thing="Joint"
        columns={DH_COLUMNS}
        rows={loop.rows}
        onChange={(index, row) => setRows(loop.rows.with(index, row))}
        onRemove={(index) => setRows(loop.rows.toSpliced(index, 1))}
      />
      <Button icon="plus" onClick={() => setRows([...loop.rows, loop.rows.at(-1) ?? [0, 0, 50, 90]])}>
        Add a joint
      </Button>
    </>
  );
}

/** The joints that have an axis, in the order of the loop. */
function AxisRows({ draft: { pins } }: { draft: MechanismDraft }): JSX.Element {
  const joints = pins.filter(({ direction }) => direction);
  const traced = pins.filter(({ direction }) => !direction);
  const relinked = (next: readonly MechanismPin[]): void =>
    change({
      pins: [...next.map((pin, n) => ({ ...pin, name: `J${n + 1}`, links: linksInLoop(n, next.length) })), ...traced],
      motor: undefined,
    });
  const spare = { name: '', links: [], at: sparePlace(geometry.value, joints.length).point, direction: [0, 0, 1] };
  return (
    <>
      <p class="hint">Each joint is a point and a direction.</p>
      <Rows
        thing="Joint"
        columns={AXIS_COLUMNS}
        rows={joints.map(({ at, direction = [] }) => [...at, ...direction])}
        onChange={(index, row) =>
          change({
            pins: pins.map((pin) =>
              pin === joints[index] ? { ...pin, at: row.slice(0, 3), direction: row.slice(3) } : pin,
            ),
          })
        }
        onRemove={(index) => relinked(joints.toSpliced(index, 1))}
      />
      <Button icon="plus" onClick={() => relinked([...joints, spare])}>
        Add a joint
      </Button>
    </>
  );
}

/** A linkage in space, which is typed and not drawn. */
export function LoopEditor({ draft }: { draft: MechanismDraft }): JSX.Element {
  async function convert(): Promise<void> {
    change(await mechanismJobs.otherForm([draft, finished.value?.chosen.linkage]));
  }
  return (
    <Section title="Loop" actions={<Button icon="file" label="Read a table of joints" onClick={() => importFile()} />}>
      <Segmented
        label="Form of the loop"
        value={draft.loop ? 'table' : 'axes'}
        options={FORMS}
        onChange={() => convert().catch(notifyError)}
      />
      <Problem />
      {draft.loop ? <TableRows loop={draft.loop} /> : <AxisRows draft={draft} />}
    </Section>
  );
}
