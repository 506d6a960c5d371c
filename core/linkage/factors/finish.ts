import type { Expectation } from '../../draft/motion.ts';
import { Failure } from '../../failure.ts';
import { normOf } from '../../geometry/displacement.ts';
import { bounds, distance, type Vector } from '../../numbers/vector.ts';
import { TOLERANCES } from '../../tolerances.ts';
import type { Assembly } from './assemble.ts';
import type { Link, Linkage } from '../linkage.ts';
import { mobilityOf } from '../mobility.ts';
import { samplePositions } from '../positions.ts';
import { topSpeed } from './proportions.ts';
import type { Figures } from './recipe.ts';
import { pathError, rigidityError } from '../verify.ts';

const SWEEP_FRAMES = 16;

export interface Fittings {
  /** In the output link's own frame. */
  tracers?: readonly Vector[];
  driver?: number;
}

function named({ grounded, skeleton, trial }: Assembly, { tracers, driver = 0 }: Fittings): Linkage {
  const { geometry, home, origin } = grounded;
  const { substitution, stroke, targets } = grounded.motion;
  const { output } = skeleton;
  const roleOf = (link: number): Link['role'] => (link === 0 ? 'ground' : link === output ? 'output' : 'moving');
  return {
    geometry: geometry.name,
    kind: trial.kind,
    links: Array.from({ length: skeleton.links }, (_, n) => ({ name: `L${n}`, role: roleOf(n) })),
    joints: skeleton.joints.map(({ links, factor }, n) => ({
      name: `J${n + 1}`,
      type: factor[1] || factor[2] || factor[3] ? 'revolute' : 'prismatic',
      links,
      factor,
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

/** The guarantee: the linkage comes back only with its rigidity and path checked, and its freedom counted. */
export function verified(assembly: Assembly, expectations: readonly Expectation[], fittings: Fittings): Linkage {
  const linkage = named(assembly, fittings);
  const check = (fault: string, error: number, tolerance: number): void => {
    if (error <= tolerance) return;
    const reason = `The linkage that was found ${fault} by ${error.toExponential(1)} of its size, lost in rounding.`;
    throw new Failure('undecided', reason, 'Change the draft a little, or lower its degree.');
  };
  check('fails to close', rigidityError(linkage), TOLERANCES.rigidity);
  check('misses its path', pathError(linkage, expectations), TOLERANCES.path);
  return { ...linkage, mobility: mobilityOf(linkage, assembly.grounded.geometry.lengthUnit !== '') };
}

export function figuresOf({ grounded: { geometry }, proportions }: Assembly, linkage: Linkage): Figures {
  const positions = samplePositions(linkage, SWEEP_FRAMES);
  const width = geometry.pointColumns.length;
  const points = Array.from({ length: positions.length / width }, (_, n) => [
    ...positions.subarray(n * width, (n + 1) * width),
  ]);
  const { joints, tracers } = linkage;
  const path = points.filter((_, n) => n % (joints.length + tracers.length) === joints.length);
  const [swept, drawn] = [points, path].map(bounds).map(({ min, max }) => distance(min, max));
  const { shortest, longest } = proportions;
  return {
    links: linkage.links.length,
    ratio: longest / shortest,
    shortest,
    longest,
    sweep: drawn > 1e-9 * swept ? swept / drawn : 1,
    speed: topSpeed(
      linkage.joints.map(({ factor }) => normOf(geometry, factor)),
      linkage.driver,
    ),
  };
}
