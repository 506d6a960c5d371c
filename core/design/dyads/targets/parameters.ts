import type { FreeParameter } from '../../../draft/motion.ts';
import { type Arm, armOf, pinForSwing } from '../../../linkage/dyads/burmester/arms.ts';
import {
  coordinatesAt,
  lifted,
  type PoseSet,
  partnerOf,
  transposed,
  tripleAt,
} from '../../../linkage/dyads/burmester/forms.ts';
import { polished } from '../../../linkage/dyads/burmester/points.ts';
import { slid, wholeSwing } from '../../../linkage/dyads/burmester/slide.ts';
import type { Mechanism } from '../../../linkage/dyads/fit/mechanism.ts';
import type { Wishes } from '../../../linkage/wishes.ts';
import { complex, polar } from '../../../numbers/complex.ts';
import { bounds, toDegrees, toRadians, type Vector } from '../../../numbers/vector.ts';

/** The sliders of a pivot reach this far from the poses' centre, in the patch, or as far as the pivot is. */
const SLIDER_REACH = 4;
const ARMS = ['Crank', 'Rocker'] as const;
const SPHERE_AXES = [
  { name: 'longitude (°)', min: -180, max: 180 },
  { name: 'latitude (°)', min: -90, max: 90 },
];

/**
 * What a designer may choose of each arm of a four-bar through poses. Each form takes one of an arm's four freedoms: two
 * poses leave its pivot and its swing, three its pivot, four its swing, which slides it along Burmester's curves, and five nothing.
 */
const freedomsOf = ({ forms }: PoseSet): { hasPivot: boolean; hasSwing: boolean } => ({
  hasPivot: forms.length < 3,
  hasSwing: forms.length % 2 === 1,
});

/** The crank and the rocker of a four-bar whose coupler is the output, as they stand. Undefined for other mechanisms. */
export function pointsOfArms({ curvature }: PoseSet, { bases, output, x }: Mechanism): [Vector, Vector][] | undefined {
  if (`${bases}/${output}` !== '1,0/2') return undefined;
  const at = (point: number): Vector => lifted(curvature, complex(x[2 * point], x[2 * point + 1]));
  return [0, 2].map((pivot) => [at(pivot), at(pivot + 1)]);
}

function pivotValues(set: PoseSet, pivot: Vector): number[] {
  const [x, y, z] = coordinatesAt(set, pivot);
  return z === undefined ? [x, y] : [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))].map(toDegrees);
}

function pivotOf(set: PoseSet, [first, second]: Vector): Vector | undefined {
  const { geometry } = set.patch;
  const { re, im } = polar(Math.cos(toRadians(second)), toRadians(first));
  const coordinates = geometry.hasConcurrentAxes ? [re, im, Math.sin(toRadians(second))] : [first, second];
  return geometry.remedyFor(coordinates) ? undefined : tripleAt(set, coordinates);
}

function pivotAxes({ patch }: PoseSet, values: Vector): FreeParameter[] {
  const { geometry, pointAt } = patch;
  if (geometry.hasConcurrentAxes) return SPHERE_AXES;
  const corners = [-1, 1].map((sign) =>
    geometry.hasRim ? [sign, sign] : geometry.coordinatesOf(pointAt(complex(sign * SLIDER_REACH, sign * SLIDER_REACH))),
  );
  const { min, max } = bounds([...corners, values]);
  const unit = geometry.lengthUnit && ` (${geometry.lengthUnit})`;
  return geometry.pointColumns.map((name, n) => ({
    name: name + unit,
    min: Math.floor(min[n]),
    max: Math.ceil(max[n]),
  }));
}

/** The free parameters of a four-bar, and their values. */
export function parametersOf(
  set: PoseSet,
  arms: readonly Arm[],
  crankSwing: number,
): { parameters: FreeParameter[]; values: number[] } {
  const { hasPivot, hasSwing } = freedomsOf(set);
  const entries = arms.flatMap((arm, n) => {
    const place = hasPivot ? pivotValues(set, arm.pivot) : [];
    const swing = { name: `${ARMS[n]} swing (°)`, min: -360, max: 360, step: 5 };
    return [
      ...place.map((value, axis) => {
        const parameter = pivotAxes(set, place)[axis];
        return { value, parameter: { ...parameter, name: `${ARMS[n]} pivot ${parameter.name}` } };
      }),
      ...(hasSwing ? [{ value: toDegrees(n ? wholeSwing(arm) : crankSwing), parameter: swing }] : []),
    ];
  });
  return { parameters: entries.map(({ parameter }) => parameter), values: entries.map(({ value }) => value) };
}

/** The arms that these values stand for. Where several do, those that are reached from `near`. */
export function armsFor(
  set: PoseSet,
  values: Vector,
  near: readonly [Vector, Vector][],
  region: Wishes['groundRegion'],
): (Arm | undefined)[] {
  const { hasPivot, hasSwing } = freedomsOf(set);
  const count = 2 * Number(hasPivot) + Number(hasSwing);
  if (values.length !== 2 * count) return [undefined, undefined];
  return near.map((start, n) => {
    const own = values.slice(n * count, (n + 1) * count);
    const swing = toRadians(own[count - 1]);
    const pivot = hasPivot ? pivotOf(set, own) : undefined;
    const pin = pivot && (hasSwing ? pinForSwing(set, pivot, swing) : partnerOf(set.forms.map(transposed), pivot));
    const pair = hasPivot
      ? pivot && pin && [pivot, pin]
      : hasSwing
        ? slid(set, start, swing)
        : polished(set.forms, start);
    return pair && armOf(set, pair[0], pair[1], region);
  });
}
