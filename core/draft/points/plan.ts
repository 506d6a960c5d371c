import type { Element } from '../../algebra/ring.ts';
import { reverse } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { placesOf } from '../../geometry/shifts.ts';
import { solveSquare } from '../../numbers/square-system.ts';
import { dot, length, scale, type Vector } from '../../numbers/vector.ts';
import type { MotionFamily } from '../motion.ts';
import { barycentric, blend } from '../poses/blend.ts';
import { type ExactSearch, familyOf, NO_FAMILY, type Plan } from '../poses/exact/family.ts';
import { EXACT, oneJoint } from '../poses/exact/one-joint.ts';
import { detourPenalty } from '../poses/exact/penalties.ts';
import { routeOf } from '../poses/exact/route.ts';
import type { Setting } from '../poses/setting.ts';

/** A factor whose vector part has a smaller share of its square draws a line, not a circle. */
const LEAST_TURN_SQUARE = 1e-12;
/** Only the path is asked for, but a body that spins on it needs fast joints. */
const SPIN_WEIGHT = 0.1;

/** The places of an element that leave the origin where it is, and those that must vanish for that. */
function splitPlaces(geometry: Geometry): { staying: number[]; leaving: number[] } {
  const { turning, shifting } = placesOf(geometry);
  return { staying: [0, ...turning], leaving: geometry.isSurface ? shifting : [4, ...shifting] };
}

/**
 * Weighs every second station by a turn about its own point, so that their blend also takes the origin to the
 * stations between. That is linear, and in space 2n + 1 stations give the Study form more zeros than its degree.
 */
function weighStations(geometry: Geometry, elements: readonly Element[], phases: Vector): Element[] | undefined {
  const { staying, leaving } = splitPlaces(geometry);
  const units = staying.map((place) => geometry.identity.map((_, n) => +(n === place)));
  const turned = elements
    .filter((_, n) => n % 2 === 0)
    .map((element) => units.map((unit) => geometry.multiply(element, unit)));
  const rows: number[][] = [];
  for (let i = 1; i < elements.length; i += 2) {
    const back = reverse(elements[i]);
    const block = leaving.map((): number[] => []);
    // The first weight is 1, and so its term comes last, as the right side.
    for (let n = 1; n <= turned.length; n++) {
      const j = n % turned.length;
      const factor = (j ? 1 : -1) * barycentric(phases[i], phases[2 * j]);
      for (const element of j ? turned[j] : [elements[0]]) {
        const seen = geometry.multiply(back, element);
        for (let k = 0; k < leaving.length; k++) block[k].push(factor * seen[leaving[k]]);
      }
    }
    rows.push(...block);
  }
  const weights = solveSquare(rows);
  if (!weights) return undefined;
  return turned.map((parts, j) => {
    if (j === 0) return elements[0];
    const from = (j - 1) * parts.length;
    return parts[0].map((_, n) => parts.reduce((sum, part, k) => sum + weights[from + k] * part[n], 0));
  });
}

/** Motions of this degree whose origin passes the setting's positions, with way points where 2n + 1 are not given. */
function planOf(setting: Setting, degree: number, notes: readonly string[]): Plan {
  const count = setting.poses.length;
  const wayPoints = Array<number>(2 * degree + 1 - count).fill(count - 1);
  const route = routeOf(setting, { item: 'point', wayPoints, adjustable: wayPoints.length });

  function interpolant(values: Vector): ReturnType<Plan['interpolant']> {
    const { elements, phases, given } = route.stations(values);
    const weighted = weighStations(setting.geometry, elements, phases);
    const supports = phases.filter((_, n) => n % 2 === 0);
    return weighted && { polynomial: blend(supports, weighted), phases, targets: given.map((n) => phases[n]) };
  }

  return { parameters: route.parameters, interpolant, notes };
}

/** The factor whose circle passes all positions and the parameters at which it does, if they lie on a circle. */
export function circleThrough(setting: Setting): { h: Element; targets: number[] } | undefined {
  const { geometry, poses } = setting;
  if (poses.length < 3) return undefined;
  const phases = [0, Math.PI / 2, Math.PI];
  const spread = [0, Math.floor(poses.length / 3), Math.floor((2 * poses.length) / 3)].map((n) => poses[n]);
  const weighted = weighStations(geometry, spread, phases);
  if (!weighted) return undefined;
  const [constant, leading] = blend([phases[0], phases[2]], weighted);
  const h = scale(geometry.multiply(reverse(leading), constant), -1 / geometry.norm(leading));
  const vector = h.with(0, 0);
  if (!(geometry.norm(vector) > LEAST_TURN_SQUARE * dot(h, h))) return undefined;
  const { leaving } = splitPlaces(geometry);
  const targets = [Number.POSITIVE_INFINITY];
  for (const pose of poses.slice(1)) {
    // The origin is at this pose where P⁻¹(s − h) has no part that shifts it: s · slope = value.
    const [slope, value] = [reverse(pose), geometry.multiply(reverse(pose), h)].map((q) => leaving.map((n) => q[n]));
    const s = dot(slope, value) / dot(slope, slope);
    if (!(length(value.map((part, n) => part - s * slope[n])) <= EXACT * (length(value) + length(slope))))
      return undefined;
    targets.push(s);
  }
  return { h, targets };
}

export function oneJointThroughPoints(setting: Setting): MotionFamily {
  const circle = circleThrough(setting);
  return circle ? oneJoint(setting, circle.h, circle.targets) : NO_FAMILY;
}

/** The setting's poses must be shifts, and the first of them none. */
export function familyThroughPoints(
  setting: Setting,
  degree: number,
  quick?: boolean,
  notes: readonly string[] = [],
): MotionFamily {
  const search: ExactSearch = { setting, detourOf: detourPenalty(setting, SPIN_WEIGHT, false), quick };
  return familyOf(search, planOf(setting, degree, notes));
}
