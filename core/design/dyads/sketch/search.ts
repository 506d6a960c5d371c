import { errorOf, Level, ROUND, type Runner } from './level.ts';
import type { Setting } from './setting.ts';

export const MOST_DYADS = 7;
const MOST_ROUNDS = 4;
/** Against the tolerance: a level that is this near gets further rounds, and one that is this near more polish. */
const [HOPEFUL, NEARLY] = [3, 1.3];

/** Levels with one dyad, two and so on, until one meets the tolerance or there are `most`. */
export function searchLevels(setting: Setting, run: Runner, most: number, seen: (level: Level) => void): Level[] {
  const { tolerance } = setting;
  const levels: Level[] = [];
  const meets = (level?: Level): boolean => errorOf(level?.candidates[0]) <= tolerance;
  const round = (level: Level, tasks?: number): void => {
    level.extend(tasks);
    level.polish(1);
    if (level.candidates.length === 0 || (!meets(level) && level.error < NEARLY * tolerance)) level.polish(3);
    seen(level);
  };
  while (levels.length < most && !meets(levels.at(-1))) {
    const level = new Level(setting, run, setting.sweep, levels.at(-1));
    if (levels.push(level) === 1) round(level, 2);
    if (!meets(level)) round(level, ROUND);
  }
  // A second look at the level below the first that meets the tolerance, or else at the last.
  for (;;) {
    const met = levels.findIndex(meets);
    const at = met < 0 ? levels.length - 1 : met - 1;
    if (at < 0 || levels[at].rounds >= MOST_ROUNDS || (met >= 0 && levels[at].error > HOPEFUL * tolerance))
      return levels;
    if (at > 0 && levels[at].rounds % 2 === 0) levels[at - 1].extend();
    round(levels[at]);
  }
}
