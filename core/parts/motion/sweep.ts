import { toRadians, type Vector } from '../../numbers/vector.ts';
import type { Stretch } from '../model.ts';
import { type Packed, skeletonDistance } from '../shapes/distance.ts';
import { type Mechanism, poseAt } from './mechanism.ts';

// A quick, sampled view of a planar motion. It steers the search for a stack and proves nothing.

const WORDS = 6;
/** The motion is cut into this many equal cells of the driving angle. */
export const CELLS = 32 * WORDS;
/** A cell is sampled so that no joint turns further than this in one step, with at most `MOST_STEPS` of them. */
const STEP = toRadians(5);
const MOST_STEPS = 12;

/** One bit for each cell. */
export type Mask = number[];

/** Consecutive cells; on a closed cycle they may run past the last. */
export interface Run {
  start: number;
  length: number;
}

export interface Sweep {
  mechanism: Mechanism;
  /** The cell in which the step from each sample to the next lies. */
  cells: readonly number[];
  /** For each link, `cos, sin, x, y` of its displacement at each sample. */
  poses: readonly Float64Array[];
}

export const emptyMask = (): Mask => Array<number>(WORDS).fill(0);
const isSet = (mask: Mask, cell: number): boolean => ((mask[cell >> 5] >>> (cell & 31)) & 1) === 1;

function set(mask: Mask, cell: number): void {
  mask[cell >> 5] |= 1 << (cell & 31);
}

export function overlap(a: Mask, b: Mask): boolean {
  for (let word = 0; word < WORDS; word++) if (a[word] & b[word]) return true;
  return false;
}

export function include(total: Mask, mask: Mask): void {
  for (let word = 0; word < WORDS; word++) total[word] |= mask[word];
}

export function maskOf({ start, length }: Run): Mask {
  const mask = emptyMask();
  for (let n = 0; n < length; n++) set(mask, (start + n + CELLS) % CELLS);
  return mask;
}

export function longestClearRun(mask: Mask, closed: boolean): Run {
  let best = { start: 0, length: 0 };
  let length = 0;
  for (let cell = 0; cell < (closed ? 2 : 1) * CELLS && best.length < CELLS; cell++) {
    length = isSet(mask, cell % CELLS) ? 0 : length + 1;
    if (length > best.length) best = { start: cell + 1 - length, length };
  }
  return best;
}

export function stretchOf({ range: [from, to] }: Mechanism, { start, length }: Run): Stretch {
  return [from + ((to - from) * start) / CELLS, from + ((to - from) * (start + length)) / CELLS];
}

export function sweepOf(mechanism: Mechanism, links: number): Sweep {
  const cells: number[] = [];
  const angles: number[] = [];
  for (let cell = 0; cell < CELLS; cell++) {
    const [from, to] = stretchOf(mechanism, { start: cell, length: 1 });
    const turns = mechanism.hinges.map((hinge) => hinge.travel(from, to));
    const steps = Math.min(MOST_STEPS, Math.ceil(Math.max(...turns) / STEP));
    for (let step = 0; step < steps; step++) {
      cells.push(cell);
      angles.push(from + ((to - from) * step) / steps);
    }
  }
  angles.push(mechanism.range[1]);
  const poses = Array.from({ length: links }, (_, link) => {
    const values = new Float64Array(4 * angles.length);
    for (const [n, angle] of angles.entries()) values.set(poseAt(mechanism, link, angle), 4 * n);
    return values;
  });
  return { mechanism, cells, poses };
}

/** The path `x, y, x, …` of a point of one link, as seen from another. It is written into `path`. */
export function pathSeenFrom(
  { poses }: Sweep,
  viewer: number,
  link: number,
  [x, y]: Vector,
  path = new Float64Array(poses[0].length / 2),
): Float64Array {
  const [own, seen] = [poses[link], poses[viewer]];
  for (let n = 0; n < own.length; n += 4) {
    const dx = own[n] * x - own[n + 1] * y + own[n + 2] - seen[n + 2];
    const dy = own[n + 1] * x + own[n] * y + own[n + 3] - seen[n + 3];
    path[n / 2] = seen[n] * dx + seen[n + 1] * dy;
    path[n / 2 + 1] = seen[n] * dy - seen[n + 1] * dx;
  }
  return path;
}

/** The cells in which the chords of a path come within `reach` of a skeleton. */
export function cellsNear({ cells }: Sweep, path: Float64Array, skeleton: Packed, reach: number): Mask {
  const mask = emptyMask();
  const chord = { points: new Float64Array(6), solid: false };
  // How far the point can still go before the distance has to be measured again.
  let slack = 0;
  for (let step = 0; step < cells.length; step++) {
    const n = 2 * step;
    slack -= Math.sqrt((path[n + 2] - path[n]) ** 2 + (path[n + 3] - path[n + 1]) ** 2);
    if (slack > 0 || isSet(mask, cells[step])) continue;
    chord.points[0] = path[n];
    chord.points[1] = path[n + 1];
    chord.points[3] = path[n + 2];
    chord.points[4] = path[n + 3];
    slack = skeletonDistance(chord, skeleton) - reach;
    if (slack <= 0) set(mask, cells[step]);
  }
  return mask;
}

/** Only one sample in so many is looked at for a meeting of two plates: most that meet do so for long. */
const GLANCE = 4;

/** Whether the skeletons of two links come within `reach` of each other in a sample of the run. If not, they still may. */
export function areSeenToMeet(
  { cells, poses }: Sweep,
  a: { link: number; skeleton: Packed },
  b: { link: number; skeleton: Packed },
  reach: number,
  run: Run,
): boolean {
  const window = maskOf(run);
  const [first, second] = [a, b].map(({ skeleton }) => ({ ...skeleton, points: skeleton.points.slice() }));
  const place = ({ link, skeleton: { points } }: typeof a, moved: Float64Array, sample: number): void => {
    const [pose, at] = [poses[link], 4 * sample];
    for (let n = 0; n < points.length; n += 3) {
      moved[n] = pose[at] * points[n] - pose[at + 1] * points[n + 1] + pose[at + 2];
      moved[n + 1] = pose[at + 1] * points[n] + pose[at] * points[n + 1] + pose[at + 3];
    }
  };
  for (let sample = 0; sample < cells.length; sample += GLANCE) {
    if (!isSet(window, cells[sample])) continue;
    place(a, first.points, sample);
    place(b, second.points, sample);
    if (skeletonDistance(first, second) < reach) return true;
  }
  return false;
}
