import { CLASSICS } from './classics.ts';
import type { Example } from './example.ts';
import { MACHINES } from './machines.ts';
import { MOTIONS } from './motions.ts';

/** The gallery, under its headings. */
export const SHELVES: Readonly<Record<string, readonly Example[]>> = {
  'Motions and their factors': MOTIONS,
  'Machines that pass the verdict': MACHINES,
  'Classic linkages': CLASSICS,
};

export const EXAMPLES: readonly Example[] = Object.values(SHELVES).flat();
