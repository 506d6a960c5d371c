import './result.css';
import type { ComponentType, JSX } from 'preact';
import { type ResultTab, resultTab } from '../../state/layout.ts';
import { deferred } from '../../ui/deferred.tsx';
import { rove } from '../../ui/roving.ts';
import { Candidates } from './candidates.tsx';
import { JointsPanel } from './joints.tsx';

const TABS: Record<ResultTab, { title: string; Panel: ComponentType }> = {
  joints: { title: 'Joints', Panel: JointsPanel },
  factors: { title: 'Factors', Panel: deferred(async () => (await import('../factors/index.tsx')).FactorsPanel) },
  analysis: { title: 'Analysis', Panel: deferred(async () => (await import('../analysis/index.tsx')).AnalysisPanel) },
  parts: { title: 'Parts', Panel: deferred(async () => (await import('../parts/index.tsx')).PartsPanel) },
};

export function ResultPanel(): JSX.Element {
  const shown = resultTab.value;
  const { Panel } = TABS[shown];
  return (
    <>
      <Candidates />
      <div
        class="tabs"
        role="tablist"
        aria-label="Details"
        onKeyDown={(event) => rove(event, 'button', 'ArrowLeft', 'ArrowRight')?.click()}
      >
        {(Object.keys(TABS) as ResultTab[]).map((name) => (
          <button
            key={name}
            id={`tab-${name}`}
            type="button"
            role="tab"
            aria-selected={name === shown}
            tabIndex={name === shown ? 0 : -1}
            onClick={() => {
              resultTab.value = name;
            }}
          >
            {TABS[name].title}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`tab-${shown}`}>
        <Panel />
      </div>
    </>
  );
}
