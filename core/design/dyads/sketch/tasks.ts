import { seededRandom } from '../../../numbers/random.ts';
import { atlasStarts } from './atlas.ts';
import type { Fit, Start } from './descent.ts';
import { grower, TUNE } from './growth.ts';
import { type Setting, STAGES } from './setting.ts';

/** A piece of the search: plain data, whose result depends on nothing but itself and the request. */
export type Task = { sweep: number } & (
  | { kind: 'atlas'; seed: number }
  | { kind: 'grow'; seed: number; parent: Start }
  | { kind: 'settle'; start: Start }
  | { kind: 'polish'; start: Start }
);

export const T = { drawn: 1500, kept: 24, grown: 32, heats: [3, 6, 14], cut: 3, settle: 40, gain: 1e-3 };

export const byCost = (a: Fit, b: Fit): number => a.cost - b.cost;

/** Successive halving: all take a few steps, and the best of them go on for longer. */
function race(setting: Setting, starts: readonly Start[], sweep: number): Fit[] {
  let [field, size] = [[] as Fit[], starts.length];
  for (const [heat, steps] of T.heats.entries()) {
    field = (heat ? field.slice(0, size) : starts)
      .map((start) => setting.descend(start, STAGES.rough, sweep, steps, T.gain))
      .filter(({ cost }) => cost < Infinity)
      .sort(byCost);
    size = Math.ceil(size / T.cut);
  }
  return field;
}

export function perform(setting: Setting, task: Task): Fit[] {
  const { sweep } = task;
  const { leastTransmission, outline, diagonal } = setting;
  switch (task.kind) {
    case 'atlas': {
      const options = { drawn: T.drawn, kept: T.kept, leastTransmission, sweep: sweep * diagonal };
      return race(setting, atlasStarts(setting.course(STAGES.rough), seededRandom(task.seed), options), sweep);
    }
    case 'grow': {
      const [grow, random] = [grower(task.parent, outline.curvature, leastTransmission), seededRandom(task.seed)];
      const starts = Array.from({ length: T.grown }, () => grow(random, TUNE.offset) ?? []).flat();
      return race(setting, starts, sweep);
    }
    case 'settle':
      return [setting.descend(task.start, STAGES.close, sweep, T.settle, T.gain)];
    case 'polish': {
      const fine = setting.descend(task.start, STAGES.fine, sweep, 40, 5e-4);
      return [setting.descend(fine, STAGES.last, sweep, 30, 3e-4)];
    }
  }
}
