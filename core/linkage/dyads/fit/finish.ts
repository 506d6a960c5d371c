import type { Element } from '../../../algebra/ring.ts';
import { Failure } from '../../../failure.ts';
import { rescaled } from '../../../geometry/displacement.ts';
import type { Point } from '../../../geometry/geometry.ts';
import { GEOMETRIES } from '../../../geometry/index.ts';
import { complex, scale } from '../../../numbers/complex.ts';
import { TURN, type Vector } from '../../../numbers/vector.ts';
import { cotangentClock } from '../../clock.ts';
import { type Figures, spanFigures, sweepRatio } from '../../figures.ts';
import { kinematicsOf } from '../../kinematics.ts';
import { type DyadLinkage, jointsByLink } from '../../linkage.ts';
import { verified } from '../../verify.ts';
import { dyadLinkage } from '../build.ts';
import { type Mechanism, type Patch, swingOf, tracerOf } from './mechanism.ts';

const SPEED_STEPS = 96;

/** Where the output link or its origin has to be at a share of the swing. */
export type Met = { share: number } & ({ pose: Element } | { point: Point });

export interface Fitted {
  patch: Patch;
  mechanism: Mechanism;
  /** The output link's pose at home. Absent: a shift of the origin to the mechanism's tracer. */
  home?: Element;
  /** The linkage is checked against these. */
  met: readonly Met[];
  /** They are the draft's own poses or points, and become the linkage's `targets`. */
  areTargets?: boolean;
}

const { parameterAt } = cotangentClock(0, 1);

/** The angle of another joint against the crank's, provided that it could drive the whole stroke. */
function drivingAngle(linkage: DyadLinkage, driver: number, swing: number): (angle: number) => number {
  const { position, ratio } = kinematicsOf(linkage).joints[driver];
  const ratios = Array.from({ length: SPEED_STEPS + 1 }, (_, n) => ratio((n * swing) / SPEED_STEPS));
  const turns = Math.abs(position(swing)) / TURN;
  if (ratios.every((value) => value * ratios[0] > 0) && (linkage.stroke ? turns < 1 : Math.round(turns) === 1))
    return position;
  const reason = `${linkage.joints[driver].name} cannot drive this linkage through its stroke: it turns back, or too far.`;
  throw new Failure('undecided', reason, 'Drive another joint.', undefined, {
    label: 'Drive the crank',
    choices: { driver: undefined },
  });
}

/** The verified linkage. A driver that it does not have is replaced by its crank. */
export function finished(
  { patch, mechanism, met, areTargets, ...given }: Fitted,
  { tracers, driver = 0 }: { tracers?: readonly Vector[]; driver?: number },
): DyadLinkage {
  const { geometry, chart } = patch;
  const { x, bases, output, isCycle } = mechanism;
  const place = (point: number) => complex(x[2 * point], x[2 * point + 1]);
  const pin = (point: number): Point => patch.pointAt(place(point));
  const shift = chart.element(complex(1), scale(place(tracerOf(mechanism)), patch.size));
  const home = given.home ?? rescaled(geometry.multiply(patch.placement, shift));
  const swing = x[swingOf(mechanism)];
  const drivenAt = (joint: number, end: number): DyadLinkage =>
    dyadLinkage({
      geometry: geometry.name,
      crankPivot: pin(0),
      dyads: bases.map((pair, n) => ({ bases: pair, outer: [pin(3 * n + 1), pin(3 * n + 2)], middle: pin(3 * n + 3) })),
      output,
      home,
      tracers: (tracers?.length ? tracers.map(geometry.pointFrom) : [geometry.origin]).map((point) =>
        geometry.movePoint(home, point),
      ),
      driver: joint,
      ...(!isCycle && { stroke: [parameterAt(Math.min(0, end)), parameterAt(Math.max(0, end))] }),
    });
  const cranked = drivenAt(0, swing);
  const isCranked = driver === 0 || driver >= cranked.joints.length;
  const angleOf = isCranked ? (angle: number): number => angle : drivingAngle(cranked, driver, swing);
  const linkage = isCranked ? cranked : drivenAt(driver, angleOf(swing));
  const expectations = met.map(({ share, ...wanted }) => ({
    s: parameterAt(share && angleOf(share * swing)),
    ...wanted,
  }));
  return verified(areTargets ? { ...linkage, targets: expectations.map(({ s }) => s) } : linkage, expectations);
}

export function figuresOf(linkage: DyadLinkage): Figures {
  const { joints, stroke } = kinematicsOf(linkage);
  const spans = jointsByLink(linkage).flatMap((carried) =>
    carried.flatMap((a, n) =>
      carried
        .slice(n + 1)
        .map((b) => GEOMETRIES[linkage.geometry].span(linkage.joints[a].axis, linkage.joints[b].axis)),
    ),
  );
  let speed = 1;
  for (let n = 0; n <= SPEED_STEPS; n++) {
    const angle = stroke[0] + (n * (stroke[1] - stroke[0])) / SPEED_STEPS;
    for (const { ratio } of joints) speed = Math.max(speed, Math.abs(ratio(angle)));
  }
  return {
    links: linkage.links.length,
    ...spanFigures(linkage, { shortest: Math.min(...spans), longest: Math.max(...spans) }),
    sweep: sweepRatio(linkage),
    speed,
  };
}
