import { resultTab } from '../state/layout.ts';
import './frame.css';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { Dialogs } from '../dialogs/index.tsx';
import { dropping } from '../files/imports.ts';
import { DraftPanel } from '../panels/draft/index.tsx';
import { ResultPanel } from '../panels/result/index.tsx';
import { failure, linkage, progress, solution } from '../state/design.ts';
import { workspace } from '../state/layout.ts';
import { deferred, Guarded } from '../ui/deferred.tsx';
import { Icon } from '../ui/icons.tsx';
import { Header } from './header.tsx';
import { Notices } from './notices.tsx';
import { StageArea } from './stage-area.tsx';
import { Timeline } from './timeline.tsx';

const AlgebraView = deferred(async () => (await import('../algebra/index.tsx')).AlgebraView);

const busy = computed(
  () => progress.value !== undefined || (!solution.value && !failure.value && linkage.value !== undefined),
);

function DropTarget(): JSX.Element | null {
  if (!dropping.value) return null;
  return (
    <div class="drop-target">
      <Icon name="file" />
      Drop a design, an SVG or DXF outline, a table, or a picture to trace
    </div>
  );
}

export function App(): JSX.Element {
  const designing = workspace.value === 'design';
  return (
    <div class="app">
      <Header />
      <main>
        {/* The stage stays mounted, so that it keeps its camera and its graphics context. */}
        <div class={`workspace showing-${resultTab.value}`} hidden={!designing}>
          <section class="side draft-panel" aria-label="Draft">
            <Guarded>
              <DraftPanel />
            </Guarded>
          </section>
          <div class="middle">
            <StageArea />
            <Timeline />
          </div>
          <section class="side result-panel" aria-label="Result" aria-busy={busy}>
            <Guarded>
              <ResultPanel />
            </Guarded>
          </section>
        </div>
        {!designing && <AlgebraView />}
        <Notices />
        <DropTarget />
      </main>
      <Dialogs />
    </div>
  );
}
