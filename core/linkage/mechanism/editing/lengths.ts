import type { MechanismDraft, MechanismPin } from '../../../draft/draft.ts';
import { Failure } from '../../../failure.ts';
import { reverse } from '../../../geometry/displacement.ts';
import type { Geometry } from '../../../geometry/geometry.ts';
import { leastSquaresSolver } from '../../../numbers/least-squares.ts';
import { toRadians } from '../../../numbers/vector.ts';
import { listed } from '../../../wording.ts';
import { GROUND } from '../connections.ts';
import { linkNames, pinsOn } from './links.ts';
import { settled, tiesOf } from './places.ts';

/** A new length is approached in so many steps, so that no cell flips over on the way. */
const STAGES = 8;
const STEPS = 60;
/** Half the squared residual, against the length that was asked for, at which all lengths hold. */
const HOLDS = 1e-20;

export interface Span {
  link: string;
  pins: readonly [number, number];
  length: number;
}

const slidesOn = ({ type, links }: MechanismPin, link: string): boolean => type !== undefined && links[0] === link;

/** The distances that fix each link's shape: between its first two pins, and from each further pin to both. */
export function spansOf(geometry: Geometry, { pins }: MechanismDraft): Span[] {
  const points = pins.map(({ at }) => geometry.pointFrom(at));
  return linkNames(pins).flatMap((link) => {
    const own = pinsOn(pins, link).filter((pin) => !slidesOn(pins[pin], link));
    return own.flatMap((pin, n) =>
      own.slice(0, Math.min(n, 2)).map((base): Span => {
        return { link, pins: [base, pin], length: geometry.distance(points[base], points[pin]) };
      }),
    );
  });
}

/** Moves the `free` pins as little as it can until the spans have their lengths. Sliders stay on the ground's guides. */
function assembled(
  geometry: Geometry,
  start: readonly MechanismPin[],
  free: readonly number[],
  spans: readonly Span[],
  size: number,
): MechanismPin[] | undefined {
  const width = geometry.pointColumns.length;
  const guided = free.filter((pin) => slidesOn(start[pin], GROUND));
  const toGuides = guided.map((pin) =>
    reverse(geometry.poseAt(geometry.pointFrom(start[pin].at), toRadians(start[pin].angle ?? 0))),
  );
  const pinsAt = (x: Float64Array): MechanismPin[] =>
    start.map((pin, n) =>
      free.includes(n) ? { ...pin, at: [...x.subarray(width * free.indexOf(n)).slice(0, width)] } : pin,
    );
  const solve = leastSquaresSolver({
    unknowns: width * free.length,
    rows: spans.length + guided.length,
    residuals(x, into) {
      const pins = pinsAt(x);
      if (pins.some(({ at }) => geometry.remedyFor(at))) return false;
      const points = pins.map(({ at }) => geometry.pointFrom(at));
      for (const [n, { pins: ends, length }] of spans.entries())
        into[n] = (geometry.distance(points[ends[0]], points[ends[1]]) - length) / size;
      for (const [n, pin] of guided.entries())
        into[spans.length + n] = geometry.movePoint(toGuides[n], points[pin])[1] / size;
      return true;
    },
  });
  const { x, cost } = solve(Float64Array.from(free.flatMap((pin) => start[pin].at)), {
    steps: STEPS,
    enough: HOLDS ** 1.5,
    leastGain: 0,
  });
  return cost < HOLDS
    ? pinsAt(x).map((pin) => ({ ...pin, at: geometry.coordinatesOf(geometry.pointFrom(pin.at)) }))
    : undefined;
}

/** Gives one of `spansOf` another length, and puts the linkage together again with all others as they were. */
export function withLength(geometry: Geometry, draft: MechanismDraft, index: number, length: number): MechanismDraft {
  const spans = spansOf(geometry, draft);
  const changed = spans[index];
  const ties = draft.untied ? [] : tiesOf(geometry, draft);
  const joins = ({ pins }: Span, a: number, b: number): boolean => pins.includes(a) && pins.includes(b);
  const sides = ties.flatMap(({ outer, middle, opposite }) =>
    [0, 1].map((n) => spans.filter((span) => joins(span, outer[n], middle) || joins(span, outer[1 - n], opposite))),
  );
  const equal = new Set([changed]);
  for (const span of equal)
    for (const pair of sides) if (pair.includes(span)) for (const other of pair) equal.add(other);
  const pivots = [...equal].flatMap(({ link, pins }) => (link === GROUND ? [pins[1]] : []));
  const isFixed = (pin: MechanismPin, n: number): boolean =>
    pin.links.includes(GROUND) && !pin.type && !pivots.includes(n);
  const free = [...draft.pins.keys()].filter((n) => !isFixed(draft.pins[n], n));

  function approached(kept: readonly Span[]): MechanismPin[] | undefined {
    let pins: MechanismPin[] | undefined = [...draft.pins];
    for (let stage = 1; pins && stage <= STAGES; stage++) {
      const now = changed.length + ((length - changed.length) * stage) / STAGES;
      const wanted = kept.map((span) => (equal.has(span) ? { ...span, length: now } : span));
      pins = assembled(geometry, pins, free, wanted, length);
    }
    return pins;
  }
  // A point in line with two others cannot keep its distance from both when they part.
  const loosened = spans.filter(
    (span) => equal.has(span) || span.link !== changed.link || span.pins.includes(changed.pins[0]),
  );
  const pins = approached(spans) ?? approached(loosened);
  if (pins) return { ...draft, pins: settled(geometry, pins, ties) };
  const near = [
    ...new Set(spans.flatMap(({ pins: ends }) => (ends.some((pin) => changed.pins.includes(pin)) ? ends : []))),
  ].sort((a, b) => a - b);
  const [span, others] = [changed.pins, near].map((some) => listed(some.map((pin) => draft.pins[pin].name)));
  const reason = `With that length between ${span}, the links at ${others} cannot close.`;
  throw new Failure('input', reason, 'Give a length nearer to the present one, or change its neighbours first.', {
    items: near,
  });
}
