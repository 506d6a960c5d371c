import { GEOMETRIES } from '../../geometry/index.ts';
import { type DyadModel, sized } from '../dyads/closure.ts';
import { placerOf } from '../dyads/placer.ts';
import { type Dyad, dyadsOf } from '../dyads/structure.ts';
import { withTies } from '../dyads/ties.ts';
import type { MechanismLinkage } from '../linkage.ts';

const FLAT_SAMPLES = 180;
const BISECTIONS = 44;

/** Undefined unless the linkage is a crank and dyads of pins. Cells with equal opposite sides are tied. */
export function dyadModelOf({ turns: _, closedForm: __, ...drawn }: MechanismLinkage): DyadModel | undefined {
  const { joints, driver } = drawn;
  const geometry = GEOMETRIES[drawn.geometry];
  const { trigonometry, span } = geometry;
  const arePins = joints.every(({ type, axis, centre }) => type === 'revolute' && span(axis, centre) === 0);
  const dyads = trigonometry && arePins && dyadsOf(joints, driver);
  if (!dyads || dyads.length === 0) return undefined;
  const linkage = { ...drawn, kind: 'dyads' } as const;
  const tied = withTies(geometry, trigonometry, linkage, dyads);
  return { linkage, geometry, trigonometry, dyads: tied.map((dyad) => sized(linkage, geometry, trigonometry, dyad)) };
}

/** Where tied cells lie flat: there the sine of the angle at the joint opposite to the middle one changes its sign. */
export function flatTies(model: DyadModel, [from, to]: readonly [number, number]): { angle: number; dyad: number }[] {
  const { linkage, geometry, trigonometry, dyads } = model;
  if (!dyads.some(({ tie }) => tie)) return [];
  const { joints, driver } = linkage;
  const { points, place } = placerOf(
    { geometry, joints, driver, dyads },
    joints.map(({ axis }) => axis),
    [],
  );
  const centre = (joint: number): number[] => [points[3 * joint], points[3 * joint + 1], points[3 * joint + 2]];
  const signOf = ({ tie, outer }: Dyad): boolean =>
    !tie || trigonometry.angle(centre(tie.opposite), centre(outer[0]), centre(outer[1])) > 0;
  const signsAt = (angle: number, some = dyads): boolean[] => {
    place(angle);
    return some.map(signOf);
  };
  const step = (to - from) / FLAT_SAMPLES;
  const samples = Array.from({ length: FLAT_SAMPLES + 1 }, (_, n) => signsAt(from + n * step));
  return samples.slice(1).flatMap((signs, n) =>
    dyads.flatMap((own, dyad) => {
      if (signs[dyad] === samples[n][dyad]) return [];
      let angle = from + (n + 0.5) * step;
      for (let k = 2; k < BISECTIONS; k++) angle += (signsAt(angle, [own])[0] === signs[dyad] ? -step : step) / 2 ** k;
      return [{ angle, dyad }];
    }),
  );
}
