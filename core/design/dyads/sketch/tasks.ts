import { seededRandom } from '../../../numbers/random.ts';
import { atlasStarts } from './atlas.ts';
import type { Fit, Start } from './descent.ts';
import { grownFrom } from './growth.ts';
import type { SketchRequest } from './setting.ts';
import { Setting, STAGES } from './setting.ts';

/** A piece of the search: plain data, whose result depends on nothing but itself and the request. */
export type Task = { sweep: number } & (
  | { kind: 'atlas'; seed: number }
  | { kind: 'grow'; seed: number; parent: Start }
  | { kind: 'settle'; start: Start }
  | { kind: 'polish'; start: Start }
);

/** Has the tasks performed, here by `own` or elsewhere by `performerOf(request)`, and gives the results in their order. */
export type Crew = (request: SketchRequest, tasks: readonly Task[], own: (task: Task) => Fit[]) => Fit[][];

/** So many four-bars are drawn for the atlas, and so many dyads to graft on. So many of either enter a race. */
const [FOUR_BARS, GRAFTS, ENTRANTS] = [1500, 500, 24];
/** The steps of each heat. One in so many goes on to the next. */
const [HEATS, ELIMINATION] = [[3, 6, 14], 3];
const SETTLING_STEPS = 40;
/** A descent ends when its steps gain less than this in the cost. */
const LEAST_GAIN = 1e-3;
/** A graft that starts with a greater penalty does not enter. */
const MOST_PENALTY = 2;

export const byCost = (a: Fit, b: Fit): number => a.cost - b.cost;

/** Successive halving: all take a few steps, and the best of them go on for longer. */
function race(setting: Setting, starts: readonly Start[], size: number, sweep: number): Fit[] {
  const heat = (field: readonly Start[], steps: number): Fit[] =>
    field
      .map((start) => setting.descend(start, STAGES.rough, sweep, steps, LEAST_GAIN))
      .filter(({ cost }) => cost < Infinity)
      .sort(byCost);
  const entrants = starts.length > size ? heat(starts, 0) : starts;
  return HEATS.reduce(
    (field, steps, n) => heat(field.slice(0, Math.ceil(size / ELIMINATION ** n)), steps),
    entrants,
  ) as Fit[];
}

export function perform(setting: Setting, task: Task): Fit[] {
  const { sweep } = task;
  const { leastTransmission, outline, diagonal } = setting;
  switch (task.kind) {
    case 'atlas': {
      const penaltyOf = (start: Start): number =>
        setting.descend(start, { ...STAGES.rough, weight: 1 }, sweep, 0).penalty;
      const options = { drawn: FOUR_BARS, kept: ENTRANTS, penaltyOf, leastTransmission, sweep: sweep * diagonal };
      return race(
        setting,
        atlasStarts(setting.course(STAGES.rough), seededRandom(task.seed), options),
        ENTRANTS,
        sweep,
      );
    }
    case 'grow': {
      const linearization = setting.linearization(task.parent, sweep);
      if (!linearization) return [];
      const options = { curvature: outline.curvature, leastTransmission, drawn: GRAFTS };
      const starts: Start[] = [];
      for (const start of grownFrom(task.parent, linearization, seededRandom(task.seed), options)) {
        if (setting.descend(start, STAGES.rough, sweep, 0).penalty < MOST_PENALTY && starts.push(start) === ENTRANTS)
          break;
      }
      return race(setting, starts, ENTRANTS, sweep);
    }
    case 'settle':
      return [setting.descend(task.start, STAGES.close, sweep, SETTLING_STEPS, LEAST_GAIN)];
    case 'polish': {
      const fine = setting.descend(task.start, STAGES.fine, sweep, 40, 5e-4);
      return [setting.descend(fine, STAGES.last, sweep, 30, 3e-4)];
    }
  }
}

export function performerOf(request: SketchRequest): (task: Task) => Fit[] {
  const setting = new Setting(request);
  return (task) => perform(setting, task);
}
