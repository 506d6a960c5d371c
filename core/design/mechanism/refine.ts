import type { MechanismDraft, MechanismPin } from '../../draft/draft.ts';
import { type Polyline, polylineOf } from '../../draft/trace/polyline.ts';
import { Failure } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { settled, tiesOf } from '../../linkage/mechanism/editing/places.ts';
import { reachOf, type Sample, samplerOf } from '../../linkage/mechanism/sampler.ts';
import { leastSquaresSolver } from '../../numbers/least-squares.ts';
import { scale, subtract, TURN } from '../../numbers/vector.ts';
import { byLength, byNearest, measureOf, resampled, targetError } from './target.ts';

const SAMPLES = { fit: 120, error: 720 };
/** Points are matched afresh in each round. The second course is run for a closed target, unless the first came this near. */
const COURSES = [Array(6).fill('nearest'), [...Array(3).fill('length'), ...Array(4).fill('nearest')]];
const NEAR_ENOUGH = 1e-3;
const STEPS = 10;
/** A dyad is kept at this squared sine of its angle, about 5°, or further from lying flat. */
const MARGIN = 0.008;
/** Against a miss of the same size: a pin's way from where it was, the margin, and the way of a held pin that must follow a tie. */
const WEIGHTS = { stay: 1e-3, margin: 3, held: 100 };

export interface Refined {
  draft: MechanismDraft;
  /** The error against the target, as a share of its diagonal. */
  before: number;
  after: number;
}

const samplesOf = (sample: Sample, [from, to]: readonly number[], steps: number): ReturnType<Sample>[] =>
  Array.from({ length: steps + 1 }, (_, n) => sample(from + ((to - from) * n) / steps));

/** Moves the pins that are not held, by least squares, until the path is as near to the target as it gets from here. */
export function refined(geometry: Geometry, draft: MechanismDraft): Refined {
  const { pins: start, target } = draft;
  if (!target) throw new Failure('input', 'There is no target to refine towards.', 'Choose a target first.');
  const { closed } = target;
  const ties = draft.untied ? [] : tiesOf(geometry, draft);
  const free = [...start.keys()].filter((pin) => !start[pin].held && !ties.some(({ middle }) => middle === pin));
  if (free.length === 0) throw new Failure('input', 'Every joint is held.', 'Let go of some.');
  const { line, shrunk, diagonal } = measureOf(geometry, target);
  const outline = resampled(line, SAMPLES.fit);
  const sampler = samplerOf(geometry, draft);
  const width = geometry.pointColumns.length;
  const pinsAt = (x: Float64Array): MechanismPin[] => {
    const pins = [...start];
    for (const [n, pin] of free.entries())
      pins[pin] = { ...start[pin], at: [...x.subarray(width * n, width * (n + 1))] };
    return settled(geometry, pins, ties);
  };
  const lineOf = (samples: readonly ReturnType<Sample>[]): Polyline =>
    polylineOf(samples.map(({ point }) => shrunk(geometry.coordinatesOf(point))));
  const errorOf = (pins: readonly MechanismPin[]): number => {
    const sample = sampler(pins);
    return targetError(
      geometry,
      target,
      samplesOf(sample, reachOf(sample), SAMPLES.error).map(({ point }) => point),
    );
  };

  function descended(x: Float64Array, by: 'nearest' | 'length'): Float64Array {
    const sample = sampler(pinsAt(x));
    const stroke = closed ? [0, TURN] : reachOf(sample);
    const path = lineOf(samplesOf(sample, stroke, SAMPLES.fit));
    const match = by === 'length' ? byLength(outline, path) : byNearest(outline, path, closed);
    const offsets = path.length + outline.length;
    const solve = leastSquaresSolver({
      unknowns: x.length,
      rows: offsets + SAMPLES.fit + 1 + width * start.length,
      residuals(values, into) {
        if (free.some((_, n) => geometry.remedyFor([...values.subarray(width * n, width * (n + 1))]))) return false;
        const pins = pinsAt(values);
        const samples = samplesOf(sampler(pins), stroke, SAMPLES.fit);
        match(lineOf(samples), into.fill(0));
        // A rocker's stroke ends at dead points, which are no fault.
        const margins = samples.map(({ margin }) => (closed ? WEIGHTS.margin * Math.max(0, MARGIN - margin) : 0));
        const ways = pins.flatMap(({ at, held }, n) =>
          scale(subtract(at, start[n].at), (held ? WEIGHTS.held : WEIGHTS.stay) / diagonal),
        );
        into.set([...margins, ...ways], offsets);
        return into.every(Number.isFinite);
      },
    });
    return solve(x, { steps: STEPS }).x;
  }

  const before = errorOf(start);
  let best = { pins: start, error: before };
  for (const course of closed ? COURSES : COURSES.slice(0, 1)) {
    let x: Float64Array = Float64Array.from(free.flatMap((pin) => start[pin].at));
    for (const by of course) {
      x = descended(x, by);
      const pins = pinsAt(x).map((pin) =>
        pin.held ? pin : { ...pin, at: geometry.coordinatesOf(geometry.pointFrom(pin.at)) },
      );
      const error = errorOf(pins);
      if (error < best.error) best = { pins, error };
      if (best.error < NEAR_ENOUGH / 10) break;
    }
    if (best.error < NEAR_ENOUGH) break;
  }
  return { draft: { ...draft, pins: best.pins }, before, after: best.error };
}
