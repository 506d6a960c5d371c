import { Adjoint } from '../../../linkage/dyads/fit/adjoint.ts';
import { Kernel } from '../../../linkage/dyads/fit/kernel.ts';
import { tracerOf } from '../../../linkage/dyads/fit/mechanism.ts';
import { determinant, lift, spread, transform } from '../../../linkage/dyads/fit/triples.ts';
import { TURN } from '../../../numbers/vector.ts';
import type { Linearization, Start } from './descent.ts';
import { screenOf } from './screen.ts';

/** The share of new dyads that hang from the tracer, and not from an outer joint. */
const AT_TRACER = 0.6;
/** In the patch: how far the second pin may lie from a present one, and the least and most radius of the new epicycle. */
const [REACH, LEAST_EPICYCLE, MOST_EPICYCLE] = [0.7, 0.03, 0.15];
/** So many middle pins are tried for each pair of outer ones. */
const MIDDLES = 6;
const SCREEN_DAMPING = { present: 1, added: 3 };

/** A dyad that could be added: it hangs from the pin A at `site`, the tracer or an outer joint, and from B on `base`. */
interface Graft {
  site: number;
  base: number;
  /** A, B and C, and then the site's new place on the dyad's first link. */
  pins: number[];
  gain: number;
}

/** The new dyad comes just before the one that the site belongs to. */
function grafted(parent: Start, holder: number, { site, base, pins }: Graft): Start {
  const dyad = Math.floor((site - 1) / 3);
  const first = 2 * dyad + 2;
  const renamed = (link: number): number => (link < first ? link : link + 2);
  const bases = parent.bases.map((pair, n): [number, number] => {
    const [a, b] = pair.map((link, end) => (3 * n + 1 + end === site ? first : renamed(link)));
    return [a, b];
  });
  const x = [...parent.x];
  x.splice(2 * site, 2, ...pins.slice(6));
  x.splice(6 * dyad + 2, 0, ...pins.slice(0, 6));
  return {
    bases: bases.toSpliced(dyad, 0, [holder, base]),
    output: site === tracerOf(parent) ? first : renamed(parent.output),
    isCycle: parent.isCycle,
    x: Float64Array.from(x),
    arcs: parent.arcs,
  };
}

/** For each frame and point: how far the tracer goes in x, then in y, as the point goes along x and y with its base. */
function leversOf(kernel: Kernel): Float64Array {
  const { frames, pointCount } = kernel;
  const [adjoint, levers] = [new Adjoint(kernel), new Float64Array(4 * frames * pointCount)];
  for (let frame = 0; frame < frames; frame++) {
    for (let axis = 0; axis < 2; axis++) {
      adjoint.loadInPatch(frame, pointCount - 1, 1 - axis, axis);
      adjoint.balance(frame);
      for (let point = 0, at = 4 * frame * pointCount + 2 * axis; point < pointCount; point++, at += 4) {
        levers[at] = point < pointCount - 1 ? adjoint.wrenches[3 * point + 1] : 1 - axis;
        levers[at + 1] = point < pointCount - 1 ? -adjoint.wrenches[3 * point] : axis;
      }
    }
  }
  return levers;
}

export interface GrowthOptions {
  curvature: number;
  /** In radians. */
  leastTransmission: number;
  /** How many pairs of outer joints are drawn. */
  drawn: number;
}

/**
 * Mechanisms with one more dyad, the most promising first. The dyad hangs from where the tracer or some outer joint was,
 * and from a random point of another link. That tracer or joint moves over to the dyad's first link. On the pin it would
 * keep its path, and a little way off the pin it gains an epicycle, which turns with that link.
 */
export function* grownFrom(
  parent: Start,
  linearization: Linearization,
  random: () => number,
  { curvature, leastTransmission, drawn }: GrowthOptions,
): Generator<Start> {
  const { frames } = linearization.pairing;
  const kernel = new Kernel(parent, curvature, frames);
  kernel.setHome(parent.x);
  kernel.placeEvenly();
  const { points, poses, links, pointCount, linkCount } = kernel;
  const [screen, levers] = [screenOf(linearization, SCREEN_DAMPING), leversOf(kernel)];
  // A, B and C at home, then A and B in some frame; and AB in each frame.
  const [corners, diagonals] = [new Float64Array(15), new Float64Array(3 * frames)];
  const shifts = new Float64Array(4 * frames);
  const spreadOf = (a: number, b: number): number => spread(kernel.curvature, corners, 3 * a, 3 * b);
  const pointAt = (point: number): number[] => [parent.x[2 * point], parent.x[2 * point + 1]];
  const around = ([x, y]: readonly number[], radius: number): number[] => {
    const angle = TURN * random();
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  };

  /** The first link's turn is taken as in the flat plane, which is near enough to choose by. */
  function writeShifts(site: number, qa: number, qb: number): void {
    const side = Math.sign(determinant(corners, 0, 3, 6));
    let [homeX, homeY] = [0, 0];
    for (let frame = 0; frame < frames; frame++) {
      const qd = diagonals[3 * frame + 2];
      const along = (qa + qd - qb) / (2 * Math.sqrt(qa * qd));
      const across = side * Math.sqrt(Math.max(0, 1 - along * along));
      const x = along * diagonals[3 * frame] - across * diagonals[3 * frame + 1];
      const y = along * diagonals[3 * frame + 1] + across * diagonals[3 * frame];
      if (frame === 0) [homeX, homeY] = [x, y];
      const cos = x * homeX + y * homeY;
      const sin = y * homeX - x * homeY;
      for (let axis = 0, at = 4 * (frame * pointCount + site); axis < 2; axis++, at += 2) {
        shifts[4 * frame + axis] = levers[at] * cos + levers[at + 1] * sin;
        shifts[4 * frame + 2 + axis] = levers[at + 1] * cos - levers[at] * sin;
      }
    }
  }

  const grafts: Graft[] = [];
  for (let n = 0; n < drawn; n++) {
    const dyad = random() < AT_TRACER ? parent.bases.length : Math.floor(random() * parent.bases.length);
    const site = Math.min(pointCount - 1, 3 * dyad + 1 + Math.floor(2 * random()));
    const base = Math.floor(random() * (2 * dyad + 2));
    const [a, b] = [pointAt(site), around(pointAt(Math.floor(random() * pointCount)), REACH * random())];
    lift(kernel.curvature, a[0], a[1], corners, 0);
    if (base === links[2 * site] || !lift(kernel.curvature, b[0], b[1], corners, 3)) continue;
    let [least, most] = [Infinity, 0];
    for (let frame = 0; frame < frames; frame++) {
      for (let k = 0; k < 3; k++) corners[9 + k] = points[3 * (frame * pointCount + site) + k];
      transform(poses, 9 * (frame * linkCount + base), corners, 3, corners, 12);
      const dx = corners[12] / (1 + corners[14]) - corners[9] / (1 + corners[11]);
      const dy = corners[13] / (1 + corners[14]) - corners[10] / (1 + corners[11]);
      const size = 1 / Math.sqrt(dx * dx + dy * dy);
      diagonals[3 * frame] = dx * size;
      diagonals[3 * frame + 1] = dy * size;
      diagonals[3 * frame + 2] = spreadOf(3, 4);
      least = Math.min(least, diagonals[3 * frame + 2]);
      most = Math.max(most, diagonals[3 * frame + 2]);
    }
    let best: Graft | undefined;
    for (let middles = 0; middles < MIDDLES; middles++) {
      const c = around(random() < 0.5 ? a : b, Math.sqrt(2 * most) * (0.1 + 0.9 * random()));
      if (!lift(kernel.curvature, c[0], c[1], corners, 6)) continue;
      // The law of cosines at C, as in `transmissionTerm`.
      const [qa, qb] = [spreadOf(0, 2), spreadOf(1, 2)];
      const right = qa + qb - kernel.curvature * qa * qb;
      const sines = Math.sqrt(qa * (2 - kernel.curvature * qa) * qb * (2 - kernel.curvature * qb));
      if (!(Math.max(right - least, most - right) < sines * Math.cos(leastTransmission))) continue;
      writeShifts(site, qa, qb);
      const { gain, x, y } = screen(shifts);
      if (!(gain > (best?.gain ?? 0))) continue;
      const offset = Math.hypot(x, y);
      const share = Math.max(LEAST_EPICYCLE, Math.min(MOST_EPICYCLE, offset)) / offset;
      best = { site, base, gain, pins: [...a, ...b, ...c, a[0] + share * x, a[1] + share * y] };
    }
    if (best) grafts.push(best);
  }
  for (const graft of grafts.sort((a, b) => b.gain - a.gain)) yield grafted(parent, links[2 * graft.site], graft);
}
