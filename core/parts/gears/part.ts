import { add, distance, length, TURN, type Vector } from '../../numbers/vector.ts';
import type { Label } from '../cutting/labels.ts';
import { roomOf } from '../machine/hardware.ts';
import type { Part } from '../machine/machine.ts';
import { commonOutline } from '../shapes/clipping.ts';
import { packed, packedPoint, skeletonDistance } from '../shapes/distance.ts';
import { type Contour, outlineOf } from '../shapes/outline.ts';
import { convexHull, furthestPair, heading, inset, stepped, turned } from '../shapes/polygon.ts';
import { timingMarks } from './marks.ts';
import type { PitchCurve } from './pitch-curve.ts';
import type { GearPlan } from './plan.ts';
import { beside, DEDENDUM } from './rack.ts';

/** The sides of the polygon that stands for a pitch curve in the collision check, and in its windows. */
const SIDES = 32;
/** A pitch curve whose radius varies by less than this many millimetres is a circle. */
const ROUND = 1e-6;
const SPOKES = 5;
/** In modules: the rim reaches this far below the pitch curve, past the timing marks. */
const RIM = DEDENDUM + 1.5;
/** In plate widths: the rounding of a window, the hub's radius, and the least window that is worth cutting. */
const WINDOW = { rounding: 0.3, hub: 1, least: 1.2 };
/** In millimetres: the height of a gear's name, and the length of the line that shows how it is keyed. */
const [NAME_HEIGHT, KEY_MARK] = [3.5, 4];
const NAME_SIDES = [0.5, 0.25, 0.75, 0].map((share) => share * TURN);

/** How a gear is held. Directions are polar angles on it, at home. */
export interface Mounting {
  /** Its main spoke lies this way. */
  spoke: number;
  /** From the axle along that spoke to the bolt that fixes it. */
  post?: number;
  /** The arm to which it is keyed points this way. */
  key?: number;
}

const pitchPolygon = (curve: PitchCurve): Vector[] =>
  Array.from({ length: SIDES }, (_, n) => [...beside(curve, (curve.length * n) / SIDES, 0), 0]);

function envelopeOf(curve: PitchCurve, outline: readonly Vector[]): Part['envelope'] {
  if (curve.greatestRadius - curve.leastRadius < ROUND)
    return { corners: [[0, 0, 0]], form: 'path', radius: outline.reduce((most, at) => Math.max(most, length(at)), 0) };
  const skeleton = { corners: convexHull(pitchPolygon(curve)), form: 'solid' } as const;
  const hull = packed(skeleton);
  const radius = outline.reduce((most, [x, y]) => Math.max(most, skeletonDistance(packedPoint([x, y, 0]), hull)), 0);
  return { ...skeleton, radius };
}

/** A large gear is a rim on spokes, which takes most of its weight off the arms. */
function windowsOf(curve: PitchCurve, module: number, width: number, spoke: number): Contour[] {
  const [rounding, far] = [WINDOW.rounding * width, 2 * curve.greatestRadius];
  const [hub, within] = [(WINDOW.hub - 0.5) * width, inset(convexHull(pitchPolygon(curve)), RIM * module)];
  if (within.length < 3) return [];
  return Array.from({ length: SPOKES }, (_, n) => {
    const [from, to] = [n, n + 1].map((side) => heading(spoke + (side * TURN) / SPOKES));
    const sector = [
      [from, hub],
      [from, far],
      [to, far],
      [to, hub],
    ] as const;
    const wedge = commonOutline(
      sector.map(([along, reach]) => stepped([0, 0, 0], along, reach)),
      within,
    );
    return wedge.length < 3 ? [] : inset(convexHull(wedge.map(([x, y]) => [x, y, 0])), width / 2 + rounding);
  })
    .filter((corners) => corners.length > 2 && distance(...furthestPair(corners)) > WINDOW.least * width)
    .map((corners) => outlineOf({ corners, form: 'solid' }, rounding));
}

/** On the main spoke where that has room; otherwise across a spoke, beside the hub. */
function nameOn(text: string, curve: PitchCurve, module: number, hub: number, { spoke, post }: Mounting): Label {
  const roomAt = (angle: number): number => curve.radiusAt(angle) - RIM * module;
  const upright = (angle: number): number => Math.atan(Math.tan(angle));
  const [start, end] = [hub + KEY_MARK, post === undefined ? roomAt(spoke) : post - hub];
  if (end - start > NAME_HEIGHT * text.length)
    return { text, centre: turned([(start + end) / 2, 0], spoke), angle: upright(spoke), height: NAME_HEIGHT };
  const sides = NAME_SIDES.slice(0, post === undefined ? undefined : -1).map((side) => spoke + side);
  const side = sides.reduce((a, b) => (roomAt(b) > roomAt(a) + ROUND ? b : a));
  const bore = hub - 1;
  const height = Math.min(NAME_HEIGHT, Math.max(module, 0.6 * (roomAt(side) + module - bore)));
  return { text, centre: turned([bore + 0.7 * height, 0], side), angle: upright(side + TURN / 4), height };
}

/** A gear in its place, with its marks and its name but no holes yet. `outline` is from its axle. */
export function gearPart(
  plan: GearPlan,
  gear: number,
  outline: readonly Vector[],
  layer: number,
  mounting: Mounting,
): Part {
  const { rolling, settings, toothings } = plan;
  const [{ name, link, axle }, curve, { module }] = [rolling.seats[gear], rolling.curves[gear], toothings[gear]];
  const placed = ([x, y]: Vector): Vector =>
    add(
      [x, y, 0],
      axle.map((value) => value * rolling.scale),
    );
  const { key, spoke } = mounting;
  const hub = roomOf(settings).shaft;
  const keyEnd = (angle: number): number =>
    Math.min(hub + KEY_MARK - 1, curve.radiusAt(angle) - DEDENDUM * module - 0.2);
  const keyMarks = key === undefined ? [] : [[hub - 1.2, keyEnd(key)].map((reach) => turned([reach, 0], key))];
  const label = nameOn(name, curve, module, hub, mounting);
  const envelope = envelopeOf(curve, outline);
  return {
    ...{ name, kind: 'gear', link, layer, holes: [] },
    outline: outline.map((at) => ({ at: placed(at), arc: 0 })),
    windows: windowsOf(curve, module, settings.width, spoke).map((window) =>
      window.map(({ at, arc }) => ({ at: placed(at), arc })),
    ),
    marks: [...timingMarks(plan, gear), ...keyMarks].map((stroke) => stroke.map(placed)),
    labels: [{ ...label, centre: placed(label.centre) }],
    envelope: { ...envelope, corners: envelope.corners.map(placed) },
  };
}
