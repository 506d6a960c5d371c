import type { Vector } from '../../../numbers/vector.ts';
import type { MotionFamily } from '../../motion.ts';
import { blend } from '../blend.ts';
import type { Setting } from '../setting.ts';
import { cubicFamilies } from './cubics.ts';
import { type ExactSearch, type Found, familyOf, NO_FAMILY, type Plan } from './family.ts';
import { oneJointThroughPoses } from './one-joint.ts';
import { largerNote, NO_CUBICS, NO_ORDERED_CUBICS, OUT_OF_ORDER, whyLargerInSpace } from './reasons.ts';
import { routeOf, spreadWayPoints } from './route.ts';
import { solveStudyCondition } from './study.ts';

function planOf(setting: Setting, extra: number, notes: readonly string[]): Plan {
  const wayPoints = spreadWayPoints(setting.poses.length, extra);
  const route = routeOf(setting, { item: 'pose', wayPoints, adjustable: Math.min(1, extra) });
  // Three poses fix their Bennett motion: times would only change its parameter.
  const isFixed = setting.poses.length === 3 && extra === 0;

  function interpolant(values: Vector): ReturnType<Plan['interpolant']> {
    const stations = route.stations(isFixed ? [0, 0] : values);
    const weighted = solveStudyCondition(stations);
    const { phases, given } = stations;
    return weighted && { polynomial: blend(phases, weighted), phases, targets: given.map((n) => phases[n]) };
  }

  return { parameters: isFixed ? [] : route.parameters, interpolant, notes };
}

function sixRFamilies(search: ExactSearch, keepOrder: boolean): Found {
  const cubics = cubicFamilies(search.setting.poses);
  const someInOrder = cubics.some((family) => family?.inOrder);
  const families = cubics.map((family) => {
    if (!family || (!family.inOrder && (keepOrder || someInOrder))) return NO_FAMILY;
    return familyOf(search, { ...family.plan, notes: family.inOrder ? [] : [OUT_OF_ORDER] });
  });
  if (!cubics.some(Boolean)) return { families, notes: [NO_CUBICS] };
  return { families, notes: keepOrder && !someInOrder ? [NO_ORDERED_CUBICS] : [] };
}

/** The families through poses in space that are neither planar nor spherical, and why the smallest is missing if it is. */
export function familiesInSpace(search: ExactSearch, keepOrder: boolean): Found {
  const { setting } = search;
  const count = setting.poses.length;
  const reasons = whyLargerInSpace(setting);
  const larger = (extra: number): MotionFamily =>
    familyOf(search, planOf(setting, extra, [largerNote(count + extra - 1)]));
  let least: Found = { families: [oneJointThroughPoses(setting)], notes: [] };
  if (count === 4)
    least = reasons.length ? { families: [NO_FAMILY, NO_FAMILY], notes: [] } : sixRFamilies(search, keepOrder);
  else if (count % 2) least.families = [reasons.length ? NO_FAMILY : familyOf(search, planOf(setting, 0, []))];
  // Only an odd number of stations comes home without a full turn; the 6R loop through three poses is worth one.
  const first = count % 2 ? 2 : 1;
  const extras = new Set([...(count === 3 ? [1] : []), first, first + 2, first + 2 * Math.ceil(count / 4), count + 1]);
  const families = [...least.families, ...[...extras].sort((a, b) => a - b).map(larger)];
  return { families, notes: [...reasons, ...least.notes] };
}
