import { computed, effect, signal } from '@preact/signals';
import { storedMachines } from '../../assets/examples/solved.ts';
import { hasStatics } from '../../core/analysis/statics.ts';
import type { Candidate, Request, Solution } from '../../core/design/design.ts';
import { familiesFor } from '../../core/design/families.ts';
import { reportOf } from '../worker/failures.ts';
import { jobsOf } from '../worker/jobs.ts';
import { choices, design, solution } from './design.ts';
import { MACHINE_KINDS, requestOf } from './solver.ts';

const MOST_MACHINES = 3;
/** The search waits this long for the user's next change, and for the first row's pictures. */
const PAUSE_MS = 400;

/** Machines for the present draft that pass the verdict. */
export interface Ready {
  candidates: readonly Candidate[];
  busy: boolean;
  /** Why the nearest one that was found does not pass. */
  obstacle?: string;
}

const jobs = jobsOf<typeof import('../worker/design.jobs.ts')>('design');

/** Undefined where there is no second row: the user has asked for machines already, or there is no verdict. */
export const ready = signal<Ready | undefined>(undefined);

export const offersMachines = computed(() => {
  const { geometry, draft, choices } = design.value;
  const isAsked = choices.buildable || [...MACHINE_KINDS, 'all'].includes(choices.linkage ?? 'auto');
  return (
    !isAsked && draft.kind !== 'mechanism' && hasStatics({ geometry }) && familiesFor({ geometry, draft }).length > 1
  );
});

/** The best of each kind, and then their runners-up. */
const interleaved = (lists: readonly (readonly Candidate[])[]): Candidate[] =>
  Array.from({ length: MOST_MACHINES }, (_, n) => lists.flatMap((list) => list[n] ?? []))
    .flat()
    .slice(0, MOST_MACHINES);

async function seek(request: Request, signal: AbortSignal): Promise<Ready | undefined> {
  const lists: (readonly Candidate[])[] = [];
  let obstacle: string | undefined;
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  for (const linkage of familiesFor(request).slice(1)) {
    const choices = { ...request.choices, linkage, buildable: true, driver: undefined };
    try {
      const { candidates, stops } = await jobs.search([{ ...request, choices }], { signal });
      if (stops) obstacle ??= stops[0]?.cause;
      else lists.push(candidates);
    } catch (error) {
      obstacle ??= reportOf(error).reason;
    }
    if (signal.aborted) return undefined;
    ready.value = { candidates: interleaved(lists), busy: true };
  }
  return { candidates: interleaved(lists), busy: false, obstacle };
}

/** Fills the second row after each search. Returns the way to stop. */
export function seekMachines(): () => void {
  const known = new WeakMap<Solution, { parts: string; found: Ready }>();
  const parts = computed(() => JSON.stringify(choices.value.parts ?? {}));
  return effect(() => {
    const [answered, settings] = [solution.value, parts.value];
    if (!offersMachines.value || !answered) {
      ready.value = undefined;
      return;
    }
    const request = requestOf(design.peek());
    const stored = storedMachines(request);
    const earlier = known.get(answered);
    ready.value = earlier?.parts === settings ? earlier.found : { candidates: stored, busy: stored.length === 0 };
    if (!ready.peek()?.busy) return;
    const controller = new AbortController();
    void seek(request, controller.signal).then((found) => {
      if (!found) return;
      known.set(answered, { parts: settings, found });
      ready.value = found;
    });
    return () => controller.abort();
  });
}
