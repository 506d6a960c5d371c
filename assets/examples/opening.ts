import type { Candidate, Design } from '../../core/design/design.ts';
import { EXAMPLES } from './index.ts';
import chosen from './opening.json' with { type: 'json' };

const [{ design }] = EXAMPLES;

/** The heart, with the linkage that `scripts/opening.mjs` found for it, so that the app moves before any search. */
export const OPENING: Design = {
  ...design,
  name: 'Untitled',
  draft: { ...design.draft },
  chosen: chosen as unknown as Candidate,
};
