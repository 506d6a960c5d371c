import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { EXAMPLES, type Example } from '../../assets/examples/index.ts';
import type { Solution } from '../../core/design/design.ts';
import { mayDiscard, show } from '../files/document.ts';
import { GEOMETRY_CHOICES } from '../panels/draft/kinds.ts';
import { Thumbnail } from '../pictures/index.tsx';
import { closeDialog } from '../state/layout.ts';
import { playing } from '../state/playback.ts';
import { reducedMotion } from '../state/preferences.ts';
import { activeTool } from '../tools/index.ts';
import { Dialog } from '../ui/dialog.tsx';
import { plural } from '../ui/format.ts';
import { Icon } from '../ui/icons.tsx';
import { jobsOf } from '../worker/jobs.ts';

const SOLVED_AT_ONCE = 2;
const jobs = jobsOf<typeof import('../worker/design.jobs.ts')>('design');

const solved = new Map(EXAMPLES.map((example) => [example, signal<Solution | undefined>(undefined)]));

/** Solves the examples that have no picture yet; sketches come last, since their fits take longest. */
function solveExamples(stop: AbortSignal): void {
  const slow = ({ design }: Example): number => Number(design.draft.kind === 'trace');
  const queue = [...solved].filter(([, solution]) => !solution.value).sort(([a], [b]) => slow(a) - slow(b));
  async function work(): Promise<void> {
    for (let next = queue.shift(); next && !stop.aborted; next = queue.shift()) {
      const [{ design }, solution] = next;
      // One that fails keeps an empty picture, and gives its reason when it is opened.
      solution.value = await jobs.search([design], { signal: stop }).catch(() => undefined);
    }
  }
  for (let n = 0; n < SOLVED_AT_ONCE; n++) void work();
}

async function open(example: Example): Promise<void> {
  if (!(await mayDiscard())) return;
  const solution = solved.get(example)?.value;
  closeDialog();
  show({ ...example.design, chosen: solution?.candidates[0] }, { solution });
  activeTool.value = 'select';
  playing.value = !reducedMotion.value;
}

function Card({ example }: { example: Example }): JSX.Element {
  const { name, geometry } = example.design;
  const linkage = solved.get(example)?.value?.candidates[0].linkage;
  const place = GEOMETRY_CHOICES.find(({ value }) => value === geometry);
  return (
    <button type="button" class="card" data-first={example === EXAMPLES[0] || undefined} onClick={() => open(example)}>
      <span class={`card-picture ${linkage ? '' : 'pending'}`} aria-hidden="true">
        {linkage && <Thumbnail linkage={linkage} width={240} height={160} />}
      </span>
      <strong>{name}</strong>
      <span class="card-facts hint">
        <Icon name={geometry} />
        {place?.label}
        {linkage && ` · ${plural(linkage.links.length, 'link')}`}
      </span>
      <span class="card-text">{example.notice}</span>
    </button>
  );
}

export function Gallery(): JSX.Element {
  useEffect(() => {
    const controller = new AbortController();
    solveExamples(controller.signal);
    return () => controller.abort();
  }, []);
  return (
    <Dialog class="gallery" title="Examples" onClose={closeDialog}>
      <div class="dialog-body cards">
        {EXAMPLES.map((example) => (
          <Card key={example.design.name} example={example} />
        ))}
      </div>
    </Dialog>
  );
}
