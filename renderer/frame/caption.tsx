import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { OPENING } from '../../assets/examples/solved.ts';
import { buildSteps } from '../../core/scene/steps.ts';
import { runCommand } from '../commands/registry.ts';
import { draft, failure, finished, linkage, progress } from '../state/design.ts';
import { buildStep, focus, sketching } from '../state/display.ts';
import { stillNeeded } from '../state/drafts.ts';
import { cancelSearch } from '../state/solver.ts';
import { activeTool, TOOLS } from '../tools/index.ts';
import { Button } from '../ui/controls.tsx';
import { formatPercent } from '../ui/format.ts';
import { Icon } from '../ui/icons.tsx';

const searching = computed(() => progress.value !== undefined && !finished.value);
const untouched = computed(() => draft.value === OPENING.draft);

const hint = computed((): string | undefined => {
  if (failure.value && draft.value.kind !== 'mechanism')
    return linkage.value ? 'This is the last good linkage.' : 'This draft has no linkage yet.';
  const { id, hint } = TOOLS.find((tool) => tool.id === activeTool.value) ?? TOOLS[0];
  return (id === 'select' && stillNeeded(draft.value)) || hint;
});

const endReading = (): void => runCommand('show-all');

function StepCaption({ index }: { index: number }): JSX.Element | null {
  const steps = linkage.value ? buildSteps(linkage.value) : [];
  if (!steps[index]) return null;
  const go = (next: number) => (): void => {
    buildStep.value = next < 0 || next >= steps.length ? undefined : next;
  };
  return (
    <div class="caption floating step">
      <Button icon="left" label="Previous step" keys="Shift+B" onClick={go(index - 1)} />
      <p aria-live="polite">
        <strong>{steps[index].title}.</strong> {steps[index].text}
      </p>
      <Button icon="right" label="Next step" keys="B" onClick={go(index + 1)} />
      <Button icon="close" label="End the step-through" keys="Esc" onClick={endReading} />
    </div>
  );
}

function Progress(): JSX.Element {
  const { error, done } = progress.value ?? {};
  return (
    <div class="caption floating searching">
      <progress aria-label="Search" {...(done ? { value: done } : {})} />
      <p>{error === undefined ? 'Searching…' : `Best so far: ${formatPercent(error)}`}</p>
      <Button variant="quiet" onClick={cancelSearch}>
        Cancel
      </Button>
    </div>
  );
}

/** The one line under the stage: what is going on, or what to do next. */
export function Caption(): JSX.Element | null {
  if (sketching.value) return null;
  if (searching.value) return <Progress />;
  if (buildStep.value !== undefined) return <StepCaption index={buildStep.value} />;
  if (focus.value !== undefined) {
    return (
      <div class="caption floating">
        <p>{focus.value === 'chain' ? 'The main chain' : `Cell ${focus.value + 1}`}</p>
        <Button icon="close" label="Show the whole linkage" keys="Esc" onClick={endReading} />
      </div>
    );
  }
  if (untouched.value && activeTool.value === 'select') {
    return (
      <button type="button" class="invitation" onClick={() => runCommand('tool-pen')}>
        <Icon name="pen" />
        Draw your own shape
      </button>
    );
  }
  return <p class="caption hint">{hint.value}</p>;
}
