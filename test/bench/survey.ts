// Solves seeded random drafts of every kind and geometry, and counts the outcomes.
// Arguments: the number of drafts (default 10,000), then optionally the kinds to do their share of. Anything but a typed failure ends it.
// Then it plants four-bars. For that alone: `planted`, the number in each plane (default 300), and optionally a row's name.
// Last it seeks machines for the gallery and the alphabet. For that alone: `machines`, a kind of linkage, and optionally names.
import { solve } from '../../core/design/solve.ts';
import { Failure } from '../../core/failure.ts';
import { CROWDED } from '../../core/linkage/factors/proportions.ts';
import { sampleFrames } from '../../core/linkage/frames.ts';
import { GEOMETRY_NAMES } from '../support/linkages.ts';
import { DRAFT_KINDS, randomRequest } from '../support/random-drafts.ts';
import { surveyMachines } from './machines.ts';
import { surveyPlanted } from './planted.ts';

const [total = '10000', ...kinds] = process.argv.slice(2);
const SKETCH_SHARE = 0.03;
const AWKWARD_EVERY = 5;
const PLANTED = 300;

function outcomeOf(request): string {
  try {
    const { candidates, missed } = solve(request);
    const frames = candidates.flatMap(({ linkage }) => sampleFrames(linkage, 5));
    if (!frames.every(({ axes }) => axes.flat().every(Number.isFinite))) throw new Error('A frame is not finite');
    return missed ? 'missed' : candidates[0].figures.ratio > CROWDED ? 'crowded' : 'sound';
  } catch (error) {
    if (error instanceof Failure) return error.reason.replace(/\d[\d.e+-]*/g, 'N');
    throw new Error(JSON.stringify(request), { cause: error });
  }
}

function surveyRandom(): void {
  console.log('| Draft | Drafts | Sound | Crowded | Tolerance missed | Typed failure |\n|---|---|---|---|---|---|');
  for (const kind of kinds.length > 0 ? kinds : DRAFT_KINDS) {
    const geometries = GEOMETRY_NAMES.filter((name) => kind !== 'trace' || name !== 'spatial');
    const count = Math.round(Number(total) * (kind === 'trace' ? SKETCH_SHARE : 1 / (DRAFT_KINDS.length - 1)));
    const tallies = [0, 1].map(() => ({ drafts: 0, sound: 0, crowded: 0, missed: 0, failed: 0 }));
    for (let seed = 0; seed < count; seed++) {
      const [name, awkward] = [geometries[seed % geometries.length], seed % AWKWARD_EVERY === 0];
      const outcome = outcomeOf(randomRequest(kind, name, seed, awkward));
      const tally = tallies[Number(awkward)];
      tally.drafts++;
      tally[outcome in tally ? outcome : 'failed']++;
      if (outcome !== 'sound') console.error(`${kind} ${name} ${seed}${awkward ? ' (awkward)' : ''}: ${outcome}`);
    }
    for (const [n, tally] of tallies.entries())
      console.log(`| ${kind}${n ? ', awkward' : ''} | ${Object.values(tally).join(' | ')} |`);
  }
}

if (total === 'planted') surveyPlanted(Number(kinds[0] ?? PLANTED), kinds[1]);
else if (total === 'machines') surveyMachines(kinds[0], kinds.slice(1));
else {
  surveyRandom();
  if (kinds.length === 0) {
    console.log();
    surveyPlanted(Math.min(PLANTED, Math.ceil(Number(total) * SKETCH_SHARE)));
    console.log();
    surveyMachines();
  }
}
