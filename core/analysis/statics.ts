import { Failure } from '../failure.ts';
import type { Geometry, Point } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { type Frame, frameAt, homeAxes, homeCentres } from '../linkage/frames.ts';
import { kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage, Mesh } from '../linkage/linkage.ts';
import { solveCholesky } from '../numbers/normal-equations.ts';
import { add, cross, dot, normalize, perpendicular, scale, subtract, type Vector } from '../numbers/vector.ts';
import { slideOf } from './slides.ts';

// Forces in a linkage that moves slowly and without friction, in the plane or on the unit sphere.
//
// A moving link has three rotations, of which in the plane two are shifts. It is in balance if the forces on it do no work
// in any of them. The unknowns are two forces in each joint, one in each mesh, and the motor's torque, so the equations
// are `A·f = −w`, with w the virtual work of the loads. Where joints are redundant the least forces are taken.

const ROTATIONS = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A force at a point of a link, both in the ground's coordinates. */
export interface Load {
  link: number;
  point: Point;
  force: Vector;
}

export interface Reactions {
  /** What the motor gives, in the sense of the driving angle: a force times the design's unit of length. */
  torque: number;
  /** For each joint, two components of the force on a pin; or for a slider, the forces on its two pins. */
  joints: (readonly [number, number])[];
  /** For each mesh, the force between the teeth at right angles to the line of centres. */
  meshes: number[];
}

export interface Statics {
  frame: Frame;
  /** Undefined where the motor does not hold the linkage. */
  balance(loads: readonly Load[]): Reactions | undefined;
}

/** A unit of one unknown acts on the second link, and against the first, with this virtual work. */
type Unknown = { links: readonly number[]; work: Vector };

export const hasStatics = ({ geometry }: Pick<Linkage, 'geometry'>): boolean =>
  GEOMETRIES[geometry].isSurface && GEOMETRIES[geometry].liesInSpace;

/** Two unit vectors at right angles, along the plane or the sphere at a point. */
export function tangentsAt({ hasParallelAxes }: Geometry, point: Point): Vector[] {
  if (hasParallelAxes) return ROTATIONS.slice(0, 2);
  const first = normalize(perpendicular(point));
  return [first, cross(point, first)];
}

/** The pitch point divides the line of centres inversely as the gears' speeds against the link that carries both. */
function contactOf(linkage: Linkage, { joints }: Mesh, { centres, angle }: Frame) {
  const [first, second] = joints.map((joint) => linkage.joints[joint].links);
  const carrier = first.find((link) => second.includes(link));
  const gears = joints.map((joint) => {
    const { links } = linkage.joints[joint];
    const side = links[0] === carrier ? 1 : 0;
    return { link: links[side], speed: (side ? 1 : -1) * kinematicsOf(linkage).joints[joint].ratio(angle) };
  });
  const line = subtract(centres[joints[1]], centres[joints[0]]);
  return {
    links: gears.map(({ link }) => link),
    point: add(centres[joints[0]], scale(line, gears[1].speed / (gears[1].speed - gears[0].speed))),
    force: normalize([-line[1], line[0], 0]),
  };
}

/** At a driving angle. `slideSpan` is the distance between the two pins of a slider, in the design's own units. */
export function staticsAt(linkage: Linkage, angle: number, slideSpan: number): Statics {
  const geometry = GEOMETRIES[linkage.geometry];
  const velocity = hasStatics(linkage) && geometry.trigonometry?.velocity;
  if (!velocity) {
    const reason = `Forces and play are not worked out for a linkage ${geometry.place}.`;
    throw new Failure('input', reason, 'Design it in the plane or on the sphere.');
  }
  const { joints, meshes = [], driver, mobility } = linkage;
  const frame = frameAt(linkage, kinematicsOf(linkage).parameterAt(angle));
  const workOf = (point: Point, force: Vector): number[] => ROTATIONS.map((one) => dot(velocity(one, point), force));

  function unknownsOf(joint: number): Unknown[] {
    const [{ links, type }, centre] = [joints[joint], frame.centres[joint]];
    if (type === 'revolute')
      return tangentsAt(geometry, centre).map((force) => ({ links, work: workOf(centre, force) }));
    const { slider, direction } = slideOf(linkage, joint);
    const ends = [-0.5, 0.5].map((side) =>
      geometry.movePoint(frame.poses[slider], add(homeCentres(linkage)[joint], scale(direction, side * slideSpan))),
    );
    const [x, y] = normalize(subtract(ends[1], ends[0]));
    return ends.map((end) => ({ links, work: workOf(end, [-y, x, 0]) }));
  }
  const unknowns: Unknown[] = [
    ...joints.flatMap((_, joint) => unknownsOf(joint)),
    ...meshes.map((mesh) => {
      const { links, point, force } = contactOf(linkage, mesh, frame);
      return { links, work: workOf(point, force) };
    }),
    { links: joints[driver].links, work: geometry.hasParallelAxes ? ROTATIONS[2] : frame.axes[driver] },
  ];

  // The last unknown turns counter-clockwise, and the driver may go the other way.
  const { twist, ratio } = kinematicsOf(linkage).joints[driver];
  const sense = Math.sign(
    ratio(angle) * dot(twist.slice(1, 4), geometry.hasParallelAxes ? ROTATIONS[2] : homeAxes(linkage)[driver]),
  );
  const size = 3 * (linkage.links.length - 1);
  /** The entries of A's column for each unknown, as `[row, value]`. The ground has no rows. */
  const columns = unknowns.map(({ links, work }) =>
    links.flatMap((link, side) => (link ? work.map((value, n) => [3 * link - 3 + n, side ? value : -value]) : [])),
  );
  const gram = new Float64Array(size * size);
  for (const column of columns) for (const a of column) for (const b of column) gram[a[0] * size + b[0]] += a[1] * b[1];

  function balance(loads: readonly Load[]): Reactions | undefined {
    // With f = Aᵀy, the least forces follow from A·Aᵀ·y = −w.
    const y = new Float64Array(size);
    for (const { link, point, force } of loads)
      if (link) for (const [n, work] of workOf(point, force).entries()) y[3 * link - 3 + n] -= work;
    if (mobility > 1 || !solveCholesky(gram.slice(), size, y)) return undefined;
    const forces = columns.map((column) => column.reduce((sum, [row, value]) => sum + value * y[row], 0));
    return {
      torque: sense * forces[forces.length - 1],
      joints: joints.map((_, n) => [forces[2 * n], forces[2 * n + 1]]),
      meshes: forces.slice(2 * joints.length, -1),
    };
  }
  return { frame, balance };
}

/** All that a joint bears: the force on a pin, or the sum of those on a slider's two. */
export const jointForce = ({ type }: Linkage['joints'][number], a: number, b: number): number =>
  type === 'revolute' ? Math.sqrt(a * a + b * b) : Math.abs(a) + Math.abs(b);
