import type { Expectation } from '../../draft/motion.ts';
import { normOf } from '../../geometry/displacement.ts';
import type { Vector } from '../../numbers/vector.ts';
import { type Figures, spanFigures, sweepRatio } from '../figures.ts';
import { type FactorLinkage, namedLinks } from '../linkage.ts';
import { verified } from '../verify.ts';
import type { Assembly } from './assemble.ts';
import { multipleOf } from './kinematics.ts';
import { topSpeed } from './speed.ts';

export interface Fittings {
  /** In the output link's own frame. */
  tracers?: readonly Vector[];
  driver?: number;
}

function named({ grounded, skeleton, trial }: Assembly, { tracers, driver = 0 }: Fittings): FactorLinkage {
  const { geometry, home, origin } = grounded;
  const { substitution, stroke, targets } = grounded.motion;
  const { output } = skeleton;
  return {
    geometry: geometry.name,
    kind: trial.kind,
    links: namedLinks(skeleton.links, output),
    joints: skeleton.joints.map(({ links, factor, multiple }, n) => ({
      name: `J${n + 1}`,
      type: factor[1] || factor[2] || factor[3] ? 'revolute' : 'prismatic',
      links,
      factor,
      ...(multiple && { multiple }),
    })),
    chain: [...trial.order.keys()],
    cells: skeleton.cells,
    home,
    tracers: tracers?.length ? tracers.map((point) => geometry.movePoint(home, geometry.pointFrom(point))) : [origin],
    // A driver chosen on a larger linkage may not exist on this one.
    driver: driver < skeleton.joints.length ? driver : 0,
    mobility: 0,
    ...(substitution && { substitution }),
    ...(stroke && { stroke }),
    ...(targets && { targets }),
  };
}

export const finished = (assembly: Assembly, expectations: readonly Expectation[], fittings: Fittings): FactorLinkage =>
  verified(named(assembly, fittings), expectations);

export function figuresOf({ grounded: { geometry }, proportions }: Assembly, linkage: FactorLinkage): Figures {
  // Only a Darboux loop has a multiple, and there all joints have one norm.
  const multiples = linkage.joints.map(multipleOf);
  return {
    links: linkage.links.length,
    ...spanFigures(linkage, proportions),
    sweep: sweepRatio(linkage),
    speed:
      (topSpeed(
        linkage.joints.map(({ factor }) => normOf(geometry, factor)),
        linkage.driver,
        linkage.stroke,
      ) *
        Math.max(...multiples)) /
      multiples[linkage.driver],
  };
}
