// Plants seeded four-bars in each plane, takes drafts from them, and counts how often a four-bar comes back.
import { solve } from '../../core/design/solve.ts';
import { Failure } from '../../core/failure.ts';
import { PLANES, plantedFourBar } from '../support/planted.ts';

/** Each row's draft, from a planted four-bar. */
const ROWS = {
  'Its curve, at 1 %': (planted) => planted.curve(0.01),
  'Four poses': (planted) => planted.poses(4),
  'Five poses': (planted) => planted.poses(5),
  'Seven points': (planted) => planted.points(7),
  'Nine points': (planted) => planted.points(9),
};

function comesBack(geometry, draft): boolean {
  try {
    const { candidates, missed } = solve({ geometry, draft, choices: { linkage: 'dyads' } });
    return !missed && candidates[0].figures.links === 4;
  } catch (error) {
    if (error instanceof Failure) return false;
    throw error;
  }
}

/** Prints the table for `count` four-bars in each plane. `only` keeps the rows whose names hold it. */
export function surveyPlanted(count: number, only = ''): void {
  console.log(`| Draft, from ${count} four-bars | Plane | Sphere | Disc | Median time |\n|---|---|---|---|---|`);
  for (const [row, draftOf] of Object.entries(ROWS).filter(([name]) => name.toLowerCase().includes(only))) {
    const times: number[] = [];
    const shares = PLANES.map((geometry) => {
      let found = 0;
      for (let seed = 0; seed < count; seed++) {
        const draft = draftOf(plantedFourBar(geometry, seed));
        const start = performance.now();
        if (comesBack(geometry, draft)) found++;
        else console.error(`${row}, ${geometry} ${seed}: no four-bar`);
        times.push(performance.now() - start);
      }
      return `${((100 * found) / count).toFixed(1)} %`;
    });
    const median = times.sort((a, b) => a - b)[times.length >> 1];
    console.log(`| ${row} | ${shares.join(' | ')} | ${median.toFixed(0)} ms |`);
  }
}
