import type { JSX } from 'preact';
import { sparePlace } from '../../../../core/design/transfer.ts';
import type { MechanismDraft } from '../../../../core/draft/draft.ts';
import { addPin, keepPins } from '../../../../core/linkage/mechanism/editing/links.ts';
import { movePin } from '../../../../core/linkage/mechanism/editing/places.ts';
import { importFile } from '../../../files/imports.ts';
import { steady } from '../../../state/camera.ts';
import { geometry } from '../../../state/design.ts';
import { edit } from '../../../state/edit.ts';
import { activeTool, selection } from '../../../tools/index.ts';
import { Button, Section } from '../../../ui/controls.tsx';
import { Problem } from '../problem.tsx';
import { Rows } from '../rows.tsx';
import { Size } from '../size.tsx';
import { Lengths } from './lengths.tsx';
import { LoopEditor } from './loop.tsx';
import { PinEditor } from './pin.tsx';
import { Refining } from './refining.tsx';

export function MechanismEditor({ draft }: { draft: MechanismDraft }): JSX.Element {
  if (!geometry.value.isSurface) return <LoopEditor draft={draft} />;
  const { pins } = draft;
  const change = (next: MechanismDraft): void => steady(() => edit({ draft: next }));
  const [selected] = selection.value.length === 1 ? selection.value : [];
  function add(): void {
    edit({ draft: addPin(draft, sparePlace(geometry.value, pins.length).point) });
    selection.value = [pins.length];
  }
  function remove(index: number): void {
    selection.value = [];
    change(keepPins(draft, (pin) => pin !== index));
  }
  return (
    <>
      <Section title="Joints" actions={<Button icon="plus" label="Add a joint" onClick={add} />}>
        <div class="row even">
          <Button icon="linkage" pressed={activeTool.value === 'link'} onClick={() => (activeTool.value = 'link')}>
            Draw
          </Button>
          <Button icon="file" onClick={() => importFile()}>
            From a file…
          </Button>
        </div>
        <Problem />
        {pins.length === 0 && (
          <p class="hint">
            For a four-bar, drag three links end to end, and click the two outer joints to ground them.
          </p>
        )}
        <Rows
          linked
          thing="Joint"
          names={pins.map(({ name }) => name)}
          columns={geometry.value.pointColumns}
          rows={pins.map(({ at }) => at)}
          onChange={(index, at) => change(movePin(geometry.value, draft, index, at))}
          onRemove={remove}
        />
        {pins.length > 0 && selected === undefined && (
          <p class="hint">Select a joint to ground it, drive it or let it slide.</p>
        )}
        <Size />
      </Section>
      {pins[selected] && <PinEditor draft={draft} index={selected} onChange={change} />}
      <Lengths draft={draft} onChange={change} />
      <Refining draft={draft} onChange={change} />
    </>
  );
}
