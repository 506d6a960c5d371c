import { Section } from '../../ui/controls.tsx';
import { MechanismEditor } from './mechanism/index.tsx';
import { PictureSection } from './picture.tsx';
import { Zones } from './wishes.tsx';
import './draft.css';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { draft, opened } from '../../state/design.ts';
import { resultTab } from '../../state/layout.ts';
import { chooseKind, DRAFT_KINDS, draftKind, isAvailable } from '../../tools/draft-kinds.ts';
import { Segmented } from '../../ui/controls.tsx';
import { ChainEditor } from './chain-editor.tsx';
import { FormulaEditor } from './formula-editor.tsx';
import { PointsEditor, PosesEditor } from './place-editors.tsx';
import { SketchEditor } from './sketch-editor.tsx';
import { Tracers } from './tracers.tsx';
import { FreeParameters, Wishes } from './wishes.tsx';

const example = computed(() => EXAMPLES.find(({ design }) => design.draft === draft.value));

function Editor(): JSX.Element {
  const present = draft.value;
  switch (present.kind) {
    case 'motion':
    case 'curve':
      return <FormulaEditor key={present.kind} draft={present} />;
    case 'trace':
      return <SketchEditor draft={present} />;
    case 'poses':
      return <PosesEditor draft={present} />;
    case 'points':
      return <PointsEditor draft={present} />;
    case 'mechanism':
      return <MechanismEditor draft={present} />;
    case 'chain':
      return <ChainEditor draft={present} />;
  }
}

export function DraftPanel(): JSX.Element {
  // Arrow keys move through the kinds, so only a click may take the focus on to the formula.
  const clicked = useRef(false);
  const noting = (byPointer: boolean) => (): void => {
    clicked.current = byPointer;
  };
  return (
    <>
      <div class="section" onPointerDownCapture={noting(true)} onKeyDownCapture={noting(false)}>
        <h2 class="side-title">Draft</h2>
        <Segmented
          class="kinds"
          label="Kind of draft"
          value={draftKind.value}
          options={DRAFT_KINDS.map((kind) => ({ ...kind, disabled: !isAvailable(kind.value) }))}
          onChange={(kind) => chooseKind(kind, clicked.current)}
        />
        {example.value && <p class="example-note">{example.value.notice}</p>}
      </div>
      <Editor key={opened.value} />
      {/* The Factors panel shows a family's sliders beside its members. */}
      {(draftKind.value !== 'motion' || resultTab.value !== 'factors') && <FreeParameters />}
      <PictureSection />
      {draftKind.value === 'mechanism' ? (
        <Section title="Keep out">
          <Zones />
        </Section>
      ) : (
        <>
          <Wishes />
          <Tracers />
        </>
      )}
    </>
  );
}
