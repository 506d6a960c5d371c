import type { Element } from '../../../algebra/ring.ts';
import { rescaled, reverse } from '../../../geometry/displacement.ts';
import { placesOf, positionOf, turnAndShift } from '../../../geometry/shifts.ts';
import { add, scale, TURN, toRadians, type Vector } from '../../../numbers/vector.ts';
import type { FreeParameter } from '../../motion.ts';
import { between, type Setting } from '../setting.ts';

/** A turn of one radian counts as a shift of this share of the set's extent. */
export const TURN_WEIGHT = 0.5;
/** Natural logarithms: a leg may take from e⁻⁵ to e⁵ times its usual time. */
const TIME_RANGE = 5;
const SHIFT_RANGE = 3;
/** A way point starts out turned and shifted aside, which lifts it off any line or plane that the given ones share. */
const ASIDE = { shift: [0.1, 0.3, 0.2], turn: [0.09, -0.13, 0.17] };

/** A free parameter with its usual value, and the step by which a search first varies it. */
export interface SearchParameter extends FreeParameter {
  usual: number;
  step: number;
}

/** The given poses or points with way points among them, in the order of the cycle. */
export interface Stations {
  elements: Element[];
  phases: number[];
  /** The places of the given ones. */
  given: number[];
}

export interface Route {
  parameters: SearchParameter[];
  stations(values: Vector): Stations;
}

/** The length of the direct way between two poses. Their signs say which way round the body turns. */
export function legLength({ geometry, extent }: Setting, from: Element, to: Element, turnWeight: number): number {
  const step = between(geometry, from, to);
  const turn = 2 * Math.atan2(Math.hypot(...placesOf(geometry).turning.map((n) => step[n])), step[0]);
  return Math.hypot(geometry.distance(geometry.origin, positionOf(geometry, step)) / extent, turnWeight * turn);
}

/** The pose at a share of the direct way. */
function partWay({ geometry }: Setting, from: Element, to: Element, share: number): number[] {
  const step = between(geometry, from, to);
  const { turning } = placesOf(geometry);
  const towards = (element: Element): number[] => add(scale(geometry.identity, 1 - share), scale(element, share));
  const bare = step.map((value, n) => (n === 0 || turning.includes(n) ? value : 0));
  const turn = bare.some((value) => value !== 0) ? rescaled(bare) : geometry.identity;
  const aside = geometry.identity.map((_, n) => (turning.includes(n) ? ASIDE.turn[n - 1] : 0));
  const whole = geometry.multiply(step, reverse(turn));
  const shift = towards(scale(whole, 1 / Math.sqrt(geometry.norm(whole))));
  return rescaled(geometry.multiply(from, geometry.multiply(shift, add(towards(turn), aside))));
}

function wayPointParameters(name: string, axes: readonly string[], turns: readonly string[]): SearchParameter[] {
  return [
    ...axes.map((axis, n) => ({
      name: `${name}: ${axis}`,
      min: -SHIFT_RANGE,
      max: SHIFT_RANGE,
      usual: ASIDE.shift[n],
      step: 0.4,
    })),
    ...turns.map((turn) => ({ name: `${name}: ${turn}`, min: -360, max: 360, usual: 0, step: 40 })),
  ];
}

export interface RoutePlan {
  /** Points have no turn to measure or to adjust. */
  item: 'pose' | 'point';
  /** For each way point, the given item that it follows; ascending. */
  wayPoints: readonly number[];
  /** How many of them, from the last back, can be adjusted. */
  adjustable: number;
}

/** `count` way points: the last on the way back, the others spread over the legs. */
export const spreadWayPoints = (items: number, count: number): number[] =>
  Array.from({ length: count }, (_, n) => Math.ceil(((n + 1) * items) / count) - 1);

/** The parameters of time and of the way points, and the stations that they give. */
export function routeOf(setting: Setting, { item, wayPoints, adjustable }: RoutePlan): Route {
  const { geometry, poses, extent } = setting;
  const count = poses.length + wayPoints.length;
  // A motion of odd degree comes home with the other sign.
  const home = scale(poses[0], item === 'pose' && count % 2 === 0 ? -1 : 1);
  const next = (n: number): Element => poses[n + 1] ?? home;
  const usualTimes = poses.map((pose, n) =>
    Math.sqrt(legLength(setting, pose, next(n), item === 'pose' ? TURN_WEIGHT : 0)),
  );
  const legs = poses.map((pose, n) => {
    const stops = wayPoints.filter((after) => after === n);
    return stops.map((_, k) => partWay(setting, pose, next(n), (k + 1) / (stops.length + 1)));
  });
  const longest = Math.max(...usualTimes);
  const axes = ['x', 'y', 'z'].slice(0, placesOf(geometry).shifting.length);
  const turns = item === 'point' ? [] : geometry.isSurface ? ['turn'] : axes.map((axis) => `turn about ${axis}`);
  const parameters: SearchParameter[] = [
    ...poses.slice(1).map((_, n) => ({
      name: `Time from ${item} ${n + 1} to ${n + 2}`,
      min: -TIME_RANGE,
      max: TIME_RANGE,
      usual: 0,
      step: 0.5,
    })),
    ...Array.from({ length: adjustable }, (_, n) =>
      wayPointParameters(adjustable > 1 ? `Way point ${n + 1}` : 'Way point', axes, turns),
    ).flat(),
  ];

  function adjusted(usual: Element, index: number, values: Vector): Element {
    const place = index - (wayPoints.length - adjustable);
    if (place < 0) return usual;
    const from = poses.length - 1 + place * (axes.length + turns.length);
    const shift = axes.map((_, n) => values[from + n] * extent);
    const turn = turns.length ? turns.map((_, n) => toRadians(values[from + axes.length + n])) : [0, 0, 0];
    return geometry.multiply(usual, turnAndShift(geometry, shift, turn));
  }

  function stations(values: Vector): Stations {
    const result: Stations = { elements: [], phases: [], given: [] };
    let clock = 0;
    for (const [n, pose] of poses.entries()) {
      const stops = legs[n].length + 1;
      // The way back of a closed set is short, but never so short that two stations share a phase.
      const time = Math.max(usualTimes[n], longest / 8) * Math.exp(n + 1 < poses.length ? values[n] : 0);
      result.given.push(result.elements.length);
      for (let k = 0; k < stops; k++) {
        result.elements.push(k === 0 ? pose : adjusted(legs[n][k - 1], result.elements.length - n - 1, values));
        result.phases.push(clock);
        clock += time / Math.sqrt(stops);
      }
    }
    result.phases = result.phases.map((time) => (time * TURN) / clock);
    return result;
  }

  return { parameters, stations };
}
