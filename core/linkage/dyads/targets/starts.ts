import {
  add,
  type Complex,
  complex,
  conjugate,
  divide,
  multiply,
  norm,
  polar,
  scale,
  subtract,
} from '../../../numbers/complex.ts';
import { TURN } from '../../../numbers/vector.ts';
import { Kernel } from '../fit/kernel.ts';
import { jointsOf, linkCount, swingOf, type Topology, tracerOf } from '../fit/mechanism.ts';
import type { Fit } from './descent.ts';
import { directionsOf, type Task } from './task.ts';

/** A start keeps the cosine of its transmission angle within this. */
const FLATTEST = 0.9;
/** What a pin's squared distance from the patch's centre weighs against the squared distances from the targets. */
const SPRAWL = 1e-4;

export const FOUR_BAR = [[1, 0]] as const;

type Random = () => number;

const between = (random: Random, least: number, most: number): number => least * (most / least) ** random();
const somewhere = (random: Random, least: number, most: number): Complex =>
  polar(between(random, least, most), TURN * random());
const flat = (points: readonly Complex[]): number[] => points.flatMap(({ re, im }) => [re, im]);
const inner = (a: readonly Complex[], b: readonly Complex[]): Complex =>
  a.reduce((sum, value, n) => add(sum, multiply(conjugate(value), b[n])), complex(0));
const centreOf = (points: readonly Complex[]): Complex => scale(points.reduce(add), 1 / points.length);
function centred(points: readonly Complex[]): Complex[] {
  const centre = centreOf(points);
  return points.map((point) => subtract(point, centre));
}

/** The pins of a random plane four-bar with a crank of length 1, which is clear of lying flat through the swing. */
function randomPins(random: Random, swing: number): Complex[] {
  for (;;) {
    const [ground, start] = [between(random, 0.25, 5), TURN * random()];
    const [pin, pivot] = [polar(1, start), complex(ground)];
    const middle = add(random() < 0.5 ? pin : pivot, somewhere(random, 0.4, 5));
    const [coupler, rocker] = [norm(subtract(middle, pin)), norm(subtract(middle, pivot))];
    const limit = 2 * FLATTEST * Math.sqrt(coupler * rocker);
    let step = 0;
    while (
      step <= 8 &&
      Math.abs(coupler + rocker - 1 - ground ** 2 + 2 * ground * Math.cos(start + (step * swing) / 8)) < limit
    )
      step++;
    if (step > 8) return [complex(0), pin, pivot, middle];
  }
}

/**
 * Makes starts for a four-bar: each is the best of `tries` random ones in the plane. Where the coupler turns by `Rₙ` and
 * shifts by `tₙ`, its point p lies at `a + b·(tₙ + Rₙp)` once the four-bar is placed and scaled. That is linear in a, b and
 * bp, so the best tracer and place come from least squares. `turning` weighs the coupler's angles against the poses'.
 */
export function fourBarStarts(task: Task, random: Random): (tries: number, turning: number) => Fit {
  const { places, progress, isCycle, patch } = task;
  const topology: Topology = { bases: FOUR_BAR, output: 2, isCycle };
  const kernel = new Kernel(topology, 0, 1);
  const wanted = centred(places);
  const turns = directionsOf(task);

  function attempt(turning: number): { fit: Fit; cost: number } | undefined {
    const swing = (random() < 0.5 ? -1 : 1) * (isCycle ? TURN : 0.7 + 5.3 * Math.sqrt(random()));
    const pins = randomPins(random, swing);
    const [first, second] = [1.2 * random() - 0.6, 0.8 * random() - 0.4];
    const shares = progress.map(
      (at) => at + (first * Math.sin(Math.PI * at)) / Math.PI + (second * Math.sin(TURN * at)) / TURN,
    );
    kernel.setHome(Float64Array.from([...flat(pins), 0, 0, swing]));
    const [shifts, rotations]: Complex[][] = [[], []];
    for (const share of shares) {
      if (!kernel.place(0, share)) return undefined;
      rotations.push(complex(kernel.poses[18], kernel.poses[21]));
      shifts.push(complex(kernel.poses[20], kernel.poses[23]));
    }
    const [t, r] = [centred(shifts), centred(rotations)];
    const [tt, rr, tr, tz, rz] = [inner(t, t).re, inner(r, r).re, inner(t, r), inner(t, wanted), inner(r, wanted)];
    const size = 1 / (tt * rr - norm(tr));
    const b = scale(subtract(scale(tz, rr), multiply(tr, rz)), size);
    const bp = scale(subtract(scale(rz, tt), multiply(conjugate(tr), tz)), size);
    const a = subtract(centreOf(places), add(multiply(b, centreOf(shifts)), multiply(bp, centreOf(rotations))));
    const points = [...pins, divide(bp, b)].map((point) => add(a, multiply(b, point)));
    const reach = Math.max(...points.map(norm));
    if (!(patch.curvature * reach > -0.8)) return undefined;
    let cost =
      inner(wanted, wanted).re - multiply(conjugate(b), tz).re - multiply(conjugate(bp), rz).re + SPRAWL * reach;
    if (turns)
      for (const [n, rotation] of rotations.entries())
        cost += turning * norm(subtract(rotation, polar(1, turns[n] - turns[0])));
    return { fit: { mechanism: { ...topology, x: Float64Array.from([...flat(points), swing]) }, shares }, cost };
  }

  return (tries, turning) => {
    let best: ReturnType<typeof attempt>;
    for (let n = 0; n < tries || !best; n++) {
      const other = attempt(turning);
      if (other && !(best && best.cost <= other.cost)) best = other;
    }
    return best.fit;
  };
}

/**
 * Hangs a random dyad between the output link and another, and puts the body on its first link. A dyad whose second end is
 * at the joint between those two links leaves the motion as it was, and one whose first end is at the tracer leaves the path.
 */
export function withDyad({ mechanism, shares }: Fit, random: Random): Fit {
  const { x, bases, output, isCycle } = mechanism;
  const placeOf = (point: number): Complex => complex(x[2 * point], x[2 * point + 1]);
  const tracer = placeOf(tracerOf(mechanism));
  const links = linkCount(mechanism);
  const other = (output + 1 + Math.floor(random() * (links - 1))) % links;
  const shared = jointsOf(mechanism).findIndex((joint) => joint.links.includes(output) && joint.links.includes(other));
  const keepsMotion = shared >= 0 && random() < 0.4;
  const first = add(tracer, keepsMotion ? somewhere(random, 0.2, 1.5) : somewhere(random, 0.02, 0.4));
  const second = keepsMotion ? add(placeOf(shared), somewhere(random, 0.06, 0.4)) : somewhere(random, 0.3, 2);
  const middle = add(
    first,
    multiply(
      subtract(second, first),
      add(complex(random()), complex(0, (random() < 0.5 ? -1 : 1) * between(random, 0.3, 1.5))),
    ),
  );
  return {
    mechanism: {
      bases: [...bases, [output, other]],
      output: links,
      isCycle,
      x: Float64Array.from([...x.subarray(0, -3), ...flat([first, second, middle, tracer]), x[swingOf(mechanism)]]),
    },
    shares,
  };
}
