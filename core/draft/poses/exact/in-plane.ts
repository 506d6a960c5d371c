import { scale, type Vector } from '../../../numbers/vector.ts';
import { blend } from '../blend.ts';
import type { Setting } from '../setting.ts';
import { asFallback, type ExactSearch, type Found, familyOf, NO_FAMILY, type Plan } from './family.ts';
import { commonAxis, oneJointThroughPoses } from './one-joint.ts';
import { largerNote, NO_FULL_CYCLE, whyLargerInPlane } from './reasons.ts';
import { routeOf, type SearchParameter, spreadWayPoints } from './route.ts';
import { isTranslation, translationFamilies } from './translation.ts';

/** Natural logarithms: a pose may weigh from e⁻⁴ to e⁴ times as much as usual. */
const WEIGHT_RANGE = 4;
/** Way points that have parameters; any more stay near the direct way. */
const ADJUSTABLE = 3;

/** In the three planes any times and weights give a motion through the poses, of one degree less than its stations. */
function planOf(setting: Setting, extra: number, open = false): Plan {
  const count = setting.poses.length;
  const route = routeOf(setting, {
    item: 'pose',
    wayPoints: spreadWayPoints(count, extra),
    adjustable: Math.min(extra, ADJUSTABLE),
  });
  // A change of the parameter does what the weights of the two ends would.
  const weightParameters = Array.from(
    { length: count - 2 },
    (_, n): SearchParameter => ({
      name: `Weight of pose ${n + 2}`,
      min: -WEIGHT_RANGE,
      max: WEIGHT_RANGE,
      usual: 0,
      step: 0.3,
    }),
  );

  function interpolant(values: Vector): ReturnType<Plan['interpolant']> {
    const { elements, phases, given } = route.stations(values);
    const weights = elements.map((_, n): number => (n % 2 ? -1 : 1));
    for (let n = 1; n < count - 1; n++) weights[given[n]] *= Math.exp(values[route.parameters.length + n - 1]);
    const weighted = elements.map((element, n) => scale(element, weights[n]));
    return { polynomial: blend(phases, weighted), phases, targets: given.map((n) => phases[n]), open };
  }

  return {
    parameters: [...route.parameters, ...weightParameters],
    interpolant,
    notes: open ? [NO_FULL_CYCLE] : extra ? [largerNote(count + extra - 1)] : [],
  };
}

/** The families through poses in the plane, on the sphere or in the disc, and why the smallest is missing if it is. */
export function familiesInPlane(search: ExactSearch): Found {
  const { setting } = search;
  const count = setting.poses.length;
  const oneJoint = oneJointThroughPoses(setting);
  const translates = isTranslation(setting);
  const [fewerShifts, moreShifts] = translates ? translationFamilies(search) : [NO_FAMILY, NO_FAMILY];
  // A motion of the least degree would do no more than its poses do: turn about their pivot, or slide along their line.
  const isDegenerate = commonAxis(setting) !== undefined;
  const least = translates ? fewerShifts : isDegenerate ? NO_FAMILY : familyOf(search, planOf(setting, 0));
  const [next, larger, largest] = [1, 2, count + 1].map((extra) => familyOf(search, planOf(setting, extra)));
  // In the disc a motion may have to leave on its way back, and then only rocks between the first pose and the last.
  const mayLeave = setting.geometry.hasRim && !isDegenerate;
  const rocking = mayLeave
    ? asFallback(familyOf(search, planOf(setting, 0, true)), count === 3 ? [least] : [least, next])
    : NO_FAMILY;
  return {
    families: [oneJoint, least, rocking, next, larger, moreShifts, asFallback(largest, [least, next, larger])],
    notes: oneJoint === NO_FAMILY ? whyLargerInPlane(setting) : [],
  };
}
