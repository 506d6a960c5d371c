import { seededRandom } from '../../../numbers/random.ts';
import { atlasStarts } from './atlas.ts';
import type { Fit, Start } from './descent.ts';
import { grownFrom } from './growth.ts';
import { type Setting, STAGES } from './setting.ts';

/** A piece of the search: plain data, whose result depends on nothing but itself and the request. */
export type Task = { sweep: number } & (
  | { kind: 'atlas'; seed: number }
  | { kind: 'grow'; seed: number; parent: Start }
  | { kind: 'settle'; start: Start }
  | { kind: 'polish'; start: Start }
);

export const T = { drawn: 1500, kept: 24, grown: 24, heats: [3, 6, 14], cut: 3, settle: 40, gain: 1e-3, grafts: 500, pen: 2 };

export const byCost = (a: Fit, b: Fit): number => a.cost - b.cost;

/** Successive halving: all take a few steps, and the best of them go on for longer. */
function race(setting: Setting, starts: readonly Start[], size: number, sweep: number): Fit[] {
  const heat = (field: readonly Start[], steps: number): Fit[] =>
    field
      .map((start) => setting.descend(start, STAGES.rough, sweep, steps, T.gain))
      .filter(({ cost }) => cost < Infinity)
      .sort(byCost);
  const entrants = starts.length > size ? heat(starts, 0) : starts;
  return T.heats.reduce((field, steps, n) => heat(field.slice(0, Math.ceil(size / T.cut ** n)), steps), entrants) as Fit[];
}

export function perform(setting: Setting, task: Task): Fit[] {
  const { sweep } = task;
  const { leastTransmission, outline, diagonal } = setting;
  switch (task.kind) {
    case 'atlas': {
      const penaltyOf = (start: Start): number => setting.descend(start, { ...STAGES.rough, weight: 1 }, sweep, 0).penalty;
      const options = { drawn: T.drawn, kept: T.kept, penaltyOf, leastTransmission, sweep: sweep * diagonal };
      return race(setting, atlasStarts(setting.course(STAGES.rough), seededRandom(task.seed), options), T.kept, sweep);
    }
    case 'grow': {
      const linearization = setting.linearization(task.parent, sweep);
      if (!linearization) return [];
      const options = { curvature: outline.curvature, leastTransmission, drawn: T.grafts };
      const starts: Start[] = [];
      for (const start of grownFrom(task.parent, linearization, seededRandom(task.seed), options)) {
        if (setting.descend(start, STAGES.rough, sweep, 0).penalty < T.pen && starts.push(start) === T.grown) break;
      }
      return race(setting, starts, T.grown, sweep);
    }
    case 'settle':
      return [setting.descend(task.start, STAGES.close, sweep, T.settle, T.gain)];
    case 'polish': {
      const fine = setting.descend(task.start, STAGES.fine, sweep, 40, 5e-4);
      return [setting.descend(fine, STAGES.last, sweep, 30, 3e-4)];
    }
  }
}
