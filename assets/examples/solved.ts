import type { Candidate, FinishedDesign } from '../../core/design/design.ts';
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
