import type { Candidate, FinishedDesign, Request } from '../../core/design/design.ts';
import type { Example } from './example.ts';
import { EXAMPLES } from './index.ts';
import stored from './solved.json?raw';

/** Written by `scripts/examples.mjs`, so that the first frame and the gallery wait for no search. */
const SOLVED: Record<string, Candidate> = JSON.parse(stored, (_, value) =>
  value === 'inf' ? Number.POSITIVE_INFINITY : value,
);

/** An example with the best linkage that the core finds for its draft. */
export const solved = ({ design }: Example): FinishedDesign => ({ ...design, chosen: SOLVED[design.name] });

/** The app opens on the first example, as a design of the user's own. */
export const OPENING: FinishedDesign = {
  ...solved(EXAMPLES[0]),
  name: 'Untitled',
  draft: { ...EXAMPLES[0].design.draft },
};

/** The gallery's machines for just this request, which then needs no search for them. */
export function storedMachines({ geometry, draft, choices }: Request): Candidate[] {
  if (Object.values(choices).some((choice) => choice !== undefined)) return [];
  const asked = JSON.stringify([geometry, draft]);
  return EXAMPLES.filter(
    ({ design }) => design.choices.buildable && JSON.stringify([design.geometry, design.draft]) === asked,
  ).map(({ design }) => SOLVED[design.name]);
}
