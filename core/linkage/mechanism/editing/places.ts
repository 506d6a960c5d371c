import type { MechanismDraft, MechanismPin } from '../../../draft/draft.ts';
import { orFailure } from '../../../failure.ts';
import { turnAbout } from '../../../geometry/displacement.ts';
import type { Geometry, Point } from '../../../geometry/geometry.ts';
import type { Vector } from '../../../numbers/vector.ts';
import { drawnLinkage } from '../build.ts';
import { dyadModelOf } from '../closed-form.ts';

/** A cell with equal opposite sides, by its pins. Its `middle` follows from the other three. */
export interface PinTie {
  outer: readonly [number, number];
  middle: number;
  opposite: number;
  crossed: boolean;
}

const knownTies = new WeakMap<readonly MechanismPin[], readonly PinTie[]>();

/** In the order in which the motor reaches them. An unfinished linkage has none. */
export function tiesOf(geometry: Geometry, { pins, motor }: MechanismDraft): readonly PinTie[] {
  const known = knownTies.get(pins);
  if (known) return known;
  const drawn = orFailure(() => drawnLinkage(geometry, pins, motor));
  const ties =
    drawn instanceof Error
      ? []
      : (dyadModelOf(drawn.linkage)?.dyads ?? []).flatMap(({ outer, middle, tie }): PinTie[] => {
          const [a, b, c, k] = [...outer, middle, tie?.opposite ?? 0].map((joint) => drawn.pinOf[joint]);
          return tie ? [{ outer: [a, b], middle: c, opposite: k, crossed: tie.crossed }] : [];
        });
  knownTies.set(pins, ties);
  return ties;
}

/** The cell's fourth corner, given either of `middle` and `opposite`. Its triangle on the diagonal is the given one, end for end. */
function fourthCorner(
  geometry: Geometry,
  pins: readonly MechanismPin[],
  { outer, crossed }: PinTie,
  third: number,
): Vector {
  const { trigonometry, distance, pointFrom } = geometry;
  const [a, b, k] = [...outer, third].map((pin): Point => pointFrom(pins[pin].at));
  if (!trigonometry || distance(a, b) === 0) return pins[third].at;
  const [diagonal, side] = [distance(a, b), distance(b, k)];
  const weights = [diagonal - side, side].map((length) => trigonometry.sine(length) / trigonometry.sine(diagonal));
  const onDiagonal = a.map((value, n) => weights[0] * value + weights[1] * b[n]);
  const turn = turnAbout(geometry, a, (crossed ? -1 : 1) * trigonometry.angle(b, a, k));
  return geometry.coordinatesOf(geometry.movePoint(turn, onDiagonal));
}

/** Puts the middle pin of each tied cell where the others want it. */
export function settled(geometry: Geometry, pins: readonly MechanismPin[], ties: readonly PinTie[]): MechanismPin[] {
  const placed = [...pins];
  for (const tie of ties)
    placed[tie.middle] = { ...placed[tie.middle], at: fourthCorner(geometry, placed, tie, tie.opposite) };
  knownTies.set(placed, ties);
  return placed;
}

/** Moves one pin. Unless the draft is `untied`, others go with it so that opposite sides stay equal. */
export function movePin(geometry: Geometry, draft: MechanismDraft, index: number, at: Vector): MechanismDraft {
  const pins = draft.pins.with(index, { ...draft.pins[index], at });
  const ties = draft.untied ? [] : tiesOf(geometry, draft);
  if (ties.length === 0) return { ...draft, pins };
  let leader = index;
  for (const tie of ties.toReversed()) {
    if (tie.middle !== leader) continue;
    pins[tie.opposite] = { ...pins[tie.opposite], at: fourthCorner(geometry, pins, tie, leader) };
    leader = tie.opposite;
  }
  return { ...draft, pins: settled(geometry, pins, ties) };
}
