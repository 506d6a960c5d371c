import { Kernel } from '../../../linkage/dyads/fit/kernel.ts';
import { swingOf, type Topology, tracerOf } from '../../../linkage/dyads/fit/mechanism.ts';
import { TURN } from '../../../numbers/vector.ts';
import { type Course, measureArcs, placeOf, valueAt } from './course.ts';
import type { Start } from './descent.ts';

/** Paths are compared at this many equal steps of their length. */
const STEPS = 20;
const FRAMES = 24;
/** The tracers that are tried on each coupler. */
const TRACERS = 4;
/** The share of rocking cranks that could not turn fully. */
const ROCKERS = 0.5;
/** A sweep of twice the limit counts as this much misfit. */
const OVERSIZE = 0.05;
/** And so much does a penalty of 1. */
const PENALTY = 0.04;

/** Points at equal steps of a polyline's length, less their mean, which is written last. Returns the sum of their squares. */
function resample(x: Float64Array, y: Float64Array, arcs: Float64Array, closed: boolean, into: Float64Array): number {
  let [meanX, meanY, squares] = [0, 0, 0];
  for (let n = 0; n < STEPS; n++) {
    const place = placeOf(arcs, n / (closed ? STEPS : STEPS - 1));
    into[2 * n] = valueAt(x, place);
    into[2 * n + 1] = valueAt(y, place);
    meanX += into[2 * n] / STEPS;
    meanY += into[2 * n + 1] / STEPS;
  }
  for (let n = 0; n < STEPS; n++) {
    into[2 * n] -= meanX;
    into[2 * n + 1] -= meanY;
    squares += into[2 * n] ** 2 + into[2 * n + 1] ** 2;
  }
  into[2 * STEPS] = meanX;
  into[2 * STEPS + 1] = meanY;
  return squares;
}

/** The similarity `z ↦ (re + i·im)·z`, of z or of its mirror image, that takes step n of a path to step `shift + sense·n`. */
interface Likeness {
  re: number;
  im: number;
  mirror: number;
  sense: number;
  shift: number;
}

/** Procrustes' problem: the best similarity is the correlation of the two, over the path's sum of squares. */
function likeness(path: Float64Array, squares: number, wanted: Float64Array, closed: boolean): Likeness {
  const best = { re: 0, im: 0, mirror: 1, sense: 1, shift: 0 };
  let greatest = 0;
  for (let sense = 1; sense >= (closed ? -1 : 1); sense -= 2) {
    for (let shift = 0; shift < (closed ? STEPS : 1); shift++) {
      let [xx, xy, yx, yy] = [0, 0, 0, 0];
      for (let n = 0, m = shift; n < STEPS; n++, m += sense) {
        m = m < 0 ? STEPS - 1 : m === STEPS ? 0 : m;
        xx += path[2 * n] * wanted[2 * m];
        xy += path[2 * n] * wanted[2 * m + 1];
        yx += path[2 * n + 1] * wanted[2 * m];
        yy += path[2 * n + 1] * wanted[2 * m + 1];
      }
      for (let mirror = 1; mirror >= -1; mirror -= 2) {
        const re = (xx + mirror * yy) / squares;
        const im = (xy - mirror * yx) / squares;
        if (re * re + im * im <= greatest) continue;
        greatest = re * re + im * im;
        best.re = re;
        best.im = im;
        best.mirror = mirror;
        best.sense = sense;
        best.shift = shift;
      }
    }
  }
  return best;
}

/** Writes a four-bar with a crank of length 1 about the origin, whose transmission angle keeps a cosine within `limit`. */
function randomFourBar(random: () => number, closed: boolean, limit: number, x: Float64Array): void {
  for (;;) {
    const isRocker = !closed && random() < ROCKERS;
    const ground = Math.exp(isRocker ? 3 * random() - 1.5 : 4 * random() - 2);
    const [from, swing] = [TURN * random(), closed ? TURN : (random() < 0.5 ? -1 : 1) * (0.6 + 5.4 * random())];
    const [coupler, rocker] = [0, 1].map(() => Math.max(1, ground) * Math.exp(2.2 * random() - 1.5));
    const squareAt = (angle: number): number => 1 + ground * ground - 2 * ground * Math.cos(angle);
    let isSound = true;
    for (let n = 0; n <= FRAMES && isSound; n++) {
      const square = squareAt(from + (n * (isRocker ? swing : TURN)) / FRAMES);
      isSound = Math.abs(coupler ** 2 + rocker ** 2 - square) < 2 * coupler * rocker * limit;
    }
    if (!isSound) continue;
    const [ax, ay, square] = [Math.cos(from), Math.sin(from), squareAt(from)];
    const along = (coupler ** 2 - rocker ** 2 + square) / (2 * square);
    const across = Math.sqrt(coupler ** 2 / square - along ** 2);
    const [cx, cy] = [ax + along * (ground - ax) + across * ay, ay - along * ay + across * (ground - ax)];
    x.set([0, 0, ax, ay, ground, 0, cx, cy, 0, 0, swing]);
    return;
  }
}

export interface AtlasOptions {
  /** How many four-bars are drawn, and how many are kept. */
  drawn: number;
  kept: number;
  /** In radians. */
  leastTransmission: number;
  /** The greatest diagonal of the swept box, in the patch. */
  sweep: number;
  /** In the patch's own plane, and under all wishes. */
  penaltyOf(start: Start): number;
}

/** Random four-bars of the flat plane, each laid over the course as well as a similarity can; those that lie best. */
export function atlasStarts(course: Course, random: () => number, options: AtlasOptions): Start[] {
  const { closed } = course;
  const topology: Topology = { bases: [[1, 0]], output: 2, isCycle: closed };
  const kernel = new Kernel(topology, 0, closed ? FRAMES : FRAMES + 1);
  const [wanted, path] = [0, 1].map(() => new Float64Array(2 * STEPS + 2));
  const [pathX, pathY, arcs] = [0, 1, 2].map(() => new Float64Array(FRAMES + 1));
  const wantedSquares = resample(course.x, course.y, course.arcs, closed, wanted);
  const [x, tracer] = [new Float64Array(swingOf(topology) + 1), 2 * tracerOf(topology)];
  const { points, poses, linkCount } = kernel;

  function laidOver({ re, im, mirror, sense, shift }: Likeness): Start {
    const moved = x.slice();
    for (let at = 0; at <= tracer; at += 2) {
      const [u, v] = [x[at] - path[2 * STEPS], mirror * (x[at + 1] - path[2 * STEPS + 1])];
      moved[at] = wanted[2 * STEPS] + re * u - im * v;
      moved[at + 1] = wanted[2 * STEPS + 1] + re * v + im * u;
    }
    moved[tracer + 2] *= mirror * sense;
    const along = arcs.map((arc, n) => shift / STEPS + (sense > 0 ? arc : 1 - arcs[FRAMES - n]));
    return { ...topology, x: moved, arcs: along };
  }

  let best: { misfit: number; start: Start }[] = [];
  let worst = Infinity;
  for (let drawn = 0; drawn < options.drawn; drawn += TRACERS) {
    randomFourBar(random, closed, Math.cos(options.leastTransmission), x);
    if (!kernel.setHome(x) || !kernel.placeEvenly()) continue;
    const pins = [Infinity, -Infinity, Infinity, -Infinity];
    for (let at = 0; at < points.length; at += 3) widen(pins, points[at], points[at + 1]);
    for (let tried = 0; tried < TRACERS; tried++) {
      const reach = Math.hypot(x[6] - x[2], x[7] - x[3]) * Math.exp(2.4 * random() - 1.4);
      const [pin, angle] = [random() < 0.7 ? 2 : 6, TURN * random()];
      x[tracer] = x[pin] + reach * Math.cos(angle);
      x[tracer + 1] = x[pin + 1] + reach * Math.sin(angle);
      const box = pins.slice();
      for (let frame = 0; frame <= FRAMES; frame++) {
        const at = 9 * ((frame % kernel.frames) * linkCount + topology.output);
        pathX[frame] = poses[at] * x[tracer] + poses[at + 1] * x[tracer + 1] + poses[at + 2];
        pathY[frame] = poses[at + 3] * x[tracer] + poses[at + 4] * x[tracer + 1] + poses[at + 5];
        widen(box, pathX[frame], pathY[frame]);
      }
      measureArcs(pathX, pathY, arcs);
      const squares = resample(pathX, pathY, arcs, closed, path);
      const like = likeness(path, squares, wanted, closed);
      const gain = like.re ** 2 + like.im ** 2;
      const sweep = Math.sqrt(gain * ((box[1] - box[0]) ** 2 + (box[3] - box[2]) ** 2));
      const misfit =
        Math.sqrt(Math.max(0, wantedSquares - gain * squares) / STEPS) +
        OVERSIZE * Math.max(0, sweep / options.sweep - 1);
      if (!(misfit < worst)) continue;
      const start = laidOver(like);
      const penalized = misfit + PENALTY * Math.sqrt(options.penaltyOf(start));
      if (!(penalized < worst)) continue;
      best.push({ misfit: penalized, start });
      if (best.length < 2 * options.kept) continue;
      best = best.sort((a, b) => a.misfit - b.misfit).slice(0, options.kept);
      worst = best[options.kept - 1].misfit;
    }
  }
  return best
    .sort((a, b) => a.misfit - b.misfit)
    .slice(0, options.kept)
    .map(({ start }) => start);
}

function widen(box: number[], x: number, y: number): void {
  if (x < box[0]) box[0] = x;
  if (x > box[1]) box[1] = x;
  if (y < box[2]) box[2] = y;
  if (y > box[3]) box[3] = y;
}
