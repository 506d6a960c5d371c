import { anneal, cooling } from '../../numbers/anneal.ts';
import { seededRandom } from '../../numbers/random.ts';
import type { Body } from '../model.ts';
import { type Mechanism, placesAt } from '../motion/mechanism.ts';
import { type Packed, packed, skeletonDistance } from '../shapes/distance.ts';
import type { Heights } from './hub-parts.ts';

const SEED = 11;
const SAMPLES = 48;
/** Only every so many corners of a link are looked at, and its radius is taken this much larger to make up for that. */
const THINNING = 3;
const SWELL = 1.15;
/** Pairs of bodies that are judged in all. */
const BUDGET = 25_000;
const MOST_TRIES = 600;
/** In steps: how far a pin's hubs are slid in one try. */
const SLIDE = 2.5;
/** Against a whole free turn: the cost of touching all the time, and of a hub one step from where it started. */
const WEIGHTS = { contact: 0.3, step: 0.03 };
const TEMPERATURE = 0.04;

/** For each link and sample, where the origin and the three unit points are. */
type Frames = readonly (readonly Float64Array[])[];

function framesOf(mechanism: Mechanism, links: number): Frames {
  const [from, to] = mechanism.range;
  const basis = [-1, 0, 1, 2].map((one) => [0, 1, 2].map((n) => Number(n === one)));
  return Array.from({ length: links }, (_, link) =>
    Array.from({ length: SAMPLES }, (_, n) =>
      placesAt(mechanism, link, basis, from + ((to - from) * (n + 0.5)) / SAMPLES),
    ),
  );
}

function sampled(frames: Frames, { link, corners }: Body): Packed[] {
  const kept = corners.filter((_, n) => n % THINNING === 0 || n === corners.length - 1);
  const all = new Float64Array(3 * kept.length * SAMPLES);
  return frames[link].map((f, sample) => {
    const points = all.subarray(3 * kept.length * sample, 3 * kept.length * (sample + 1));
    for (let n = 0; n < points.length; n++) {
      const [corner, k] = [kept[Math.floor(n / 3)], n % 3];
      points[n] = f[k] + corner[0] * (f[3 + k] - f[k]) + corner[1] * (f[6 + k] - f[k]) + corner[2] * (f[9 + k] - f[k]);
    }
    return { points, solid: false };
  });
}

/** The share of the samples in the longest run with no contact, less a little for every contact. */
function merit(frames: Frames, closed: boolean, pairs: readonly (readonly [Body, Body])[]): number {
  const moving = pairs.filter(([a, b]) => a.link !== b.link);
  const places = new Map([...new Set(moving.flat())].map((body) => [body, sampled(frames, body)]));
  const always = pairs.filter(
    ([a, b]) => a.link === b.link && skeletonDistance(packed(a), packed(b)) < SWELL * (a.radius + b.radius),
  );
  const contacts = Array<number>(SAMPLES).fill(always.length);
  for (const [a, b] of moving) {
    const [one, other] = [places.get(a) ?? [], places.get(b) ?? []];
    for (let n = 0; n < SAMPLES; n++)
      if (skeletonDistance(one[n], other[n]) < SWELL * (a.radius + b.radius)) contacts[n]++;
  }
  let [run, longest] = [0, 0];
  for (const count of closed ? [...contacts, ...contacts] : contacts) {
    run = count ? 0 : run + 1;
    longest = Math.min(SAMPLES, Math.max(longest, run));
  }
  return (longest - WEIGHTS.contact * contacts.reduce((sum, count) => sum + Math.sqrt(count), 0)) / SAMPLES;
}

/** Slides one pin's hubs, and at times puts them in the opposite order. They stay a step apart and above `lowest`. */
function slid(heights: readonly number[], lowest: number, random: () => number): number[] {
  const shift = SLIDE * (2 * random() - 1) * random();
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const chance = random();
  const moved = heights.map((height) => {
    if (chance < 0.25) return low + high - height + shift;
    if (chance < 0.7) return height + shift;
    const outward = height === (chance < 0.85 ? low : high) ? Math.max(shift, heights.length - 1 - (high - low)) : 0;
    return height + (height === low ? -outward : outward);
  });
  const apart = moved.toSorted((a, b) => a - b).every((height, n, row) => n === 0 || height - row[n - 1] > 1 - 1e-9);
  return apart && Math.min(...moved) >= lowest ? moved : [...heights];
}

/** Anneals the hubs along their axles towards a wide free stroke. It looks at samples, and proves nothing. */
export function clearestHeights(
  mechanism: Mechanism,
  links: number,
  start: Heights,
  lowest: number,
  pairsAt: (heights: Heights) => readonly (readonly [Body, Body])[],
): Heights {
  const [frames, random] = [framesOf(mechanism, links), seededRandom(SEED)];
  const tries = Math.min(MOST_TRIES, Math.floor(BUDGET / pairsAt(start).length));
  const judged = (heights: Heights): { heights: Heights; cost: number } => {
    const steps = heights.flatMap((row, axle) => row.map((height, n) => Math.abs(height - start[axle][n])));
    const strayed = steps.reduce((sum, step) => sum + step, 0) / steps.length;
    return { heights, cost: WEIGHTS.step * strayed - merit(frames, mechanism.closed, pairsAt(heights)) };
  };
  return anneal({
    start: judged(start),
    neighbour({ heights }) {
      const axle = Math.floor(random() * start.length);
      return judged(heights.with(axle, slid(heights[axle], lowest, random)));
    },
    temperature: cooling(TEMPERATURE, tries),
    // The whole motion is free, and no hub has moved.
    isSolution: ({ cost }) => cost <= -1,
    random,
  }).heights;
}
