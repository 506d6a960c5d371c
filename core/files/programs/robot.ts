import { inSpace, jointLine } from '../../analysis/space.ts';
import type { Point } from '../../geometry/geometry.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { spatial } from '../../geometry/spatial.ts';
import { frameAt } from '../../linkage/frames.ts';
import { jointsByLink, type Linkage, outputLink } from '../../linkage/linkage.ts';
import { parameterAt } from '../../linkage/timing.ts';
import { bounds, distance, mean, scale, type Vector } from '../../numbers/vector.ts';
import { type Coupling, couplingsOf } from '../../parts/gears/coupling.ts';
import { sketchGears } from '../../parts/gears/sketch.ts';

const METRES_PER_MM = 1e-3;
const SPHERE_RADIUS = 0.1;
/** A link is drawn as rods of this radius, against the size of the whole. */
const ROD_RADIUS = 0.012;
/** The links have no material, so each gets this mass in kilograms, spread over about the whole linkage. */
const MASS = 0.1;
const LEAST_INERTIA = 1e-12;

/** A joint as seen from the link nearer to the ground. Its position grows as the one in the analysis table does. */
export interface RobotJoint {
  index: number;
  name: string;
  slides: boolean;
  parent: number;
  child: number;
  point: Vector;
  axis: Vector;
}

export interface RobotLink {
  name: string;
  /** Where its own frame lies: on the joint that carries it. */
  origin: Vector;
  centre: Vector;
  rods: [from: Vector, to: Vector][];
  colour: string;
}

/** A linkage as simulators want it: a tree, and the joints that close its loops. In metres, at the driving angle `start`. */
export interface Robot {
  start: number;
  links: RobotLink[];
  /** Parents come before their children. */
  tree: RobotJoint[];
  closing: RobotJoint[];
  /** The joints that have a motor. */
  driven: RobotJoint[];
  tracers: { name: string; link: number; point: Vector }[];
  /** Counted from `start`. */
  couplings: Coupling[];
  /** Each gear fills its pitch curve between two heights. */
  gears: { name: string; link: number; pitchCurve: Vector[]; heights: Vector }[];
  /** Metres for each unit of the design. */
  metres: number;
  size: number;
  radius: number;
  mass: number;
  inertia: number;
  notes: string[];
}

const COLOURS = { ground: '0.55 0.57 0.6 1', output: '0.27 0.52 0.82 1', moving: '0.75 0.8 0.85 1' };

const metresOf = (linkage: Linkage): number =>
  GEOMETRIES[linkage.geometry].lengthUnit ? METRES_PER_MM : SPHERE_RADIUS;

function inMetres(linkage: Linkage, point: Point): Vector {
  const [x, y, z = 0] = GEOMETRIES[linkage.geometry].coordinatesOf(point);
  return scale([x, y, z], metresOf(linkage));
}

/** Grows from the ground, taking the driver and the chain as soon as it can, so that no constraint lies between them. */
function spanningTree(
  linkage: Linkage,
  points: readonly Vector[],
  directions: readonly Vector[],
): Pick<Robot, 'tree' | 'closing'> {
  const jointFrom = (index: number, forwards: boolean): RobotJoint => {
    const { name, type, links } = linkage.joints[index];
    const [parent, child] = forwards ? links : links.toReversed();
    const axis = scale(directions[index], forwards ? 1 : -1);
    return { index, name, slides: type === 'prismatic', parent, child, point: points[index], axis };
  };
  const left = new Set([linkage.driver, ...linkage.chain, ...linkage.joints.keys()]);
  const reached = new Set([0]);
  const leadsOut = (index: number): boolean =>
    linkage.joints[index].links.filter((link) => reached.has(link)).length === 1;
  const tree: RobotJoint[] = [];
  for (let next = [...left].find(leadsOut); next !== undefined; next = [...left].find(leadsOut)) {
    const joint = jointFrom(next, reached.has(linkage.joints[next].links[0]));
    tree.push(joint);
    reached.add(joint.child);
    left.delete(next);
  }
  return { tree, closing: [...left].map((index) => jointFrom(index, true)) };
}

export function robotOf(linkage: Linkage, start = 0): Robot {
  const frame = frameAt(linkage, parameterAt(linkage, start));
  const points = frame.centres.map((centre) => inMetres(linkage, centre));
  const directions = linkage.joints.map(({ links }, joint) => {
    const rotation = inSpace(frame.poses[links[0]].slice(0, 4));
    return spatial.movePoint(rotation, jointLine(linkage, joint).direction);
  });
  const { tree, closing } = spanningTree(linkage, points, directions);
  const tracers = frame.tracers.map((point, n) => ({
    name: n === 0 ? 'tracer' : `point${n + 1}`,
    link: outputLink(linkage),
    point: inMetres(linkage, point),
  }));
  const { min, max } = bounds([...points, ...tracers.map(({ point }) => point)]);
  const size = distance(min, max) || METRES_PER_MM;
  const radius = ROD_RADIUS * size;

  const links = jointsByLink(linkage).map((joints, link): RobotLink => {
    const { name, role } = linkage.links[link];
    const ends = [
      ...joints.map((joint) => points[joint]),
      ...tracers.filter((t) => t.link === link).map((t) => t.point),
    ];
    const centre = mean(ends);
    const origin = tree.find(({ child }) => child === link)?.point ?? [0, 0, 0];
    const rods = ends.filter((end) => distance(end, centre) > radius).map((end): [Vector, Vector] => [centre, end]);
    return { name, origin, centre, rods, colour: COLOURS[role] };
  });
  const { movePoint, pointFrom } = GEOMETRIES[linkage.geometry];
  const gears = (linkage.meshes?.length ? sketchGears(linkage) : []).map(({ name, link, carrier, pitchCurve }) => ({
    name,
    link,
    pitchCurve: pitchCurve.map((point) => inMetres(linkage, movePoint(frame.poses[link], pointFrom(point)))),
    heights: [1, 0].map((side) => -(carrier + 0.8 * side) * radius),
  }));
  const motors = linkage.mobility > 1 ? [...new Set([linkage.driver, ...linkage.chain])] : [linkage.driver];
  const driven = [...tree, ...closing].filter(({ index }) => motors.includes(index));
  const notes = ['Lengths are metres. Masses and rods are placeholders: put in those of your own parts.'];
  if (!GEOMETRIES[linkage.geometry].lengthUnit) notes.push(`The sphere has a radius of ${SPHERE_RADIUS} m.`);
  const inertia = Math.max(LEAST_INERTIA, (MASS * size * size) / 12);
  return {
    start,
    links,
    tree,
    closing,
    driven,
    tracers,
    couplings: couplingsOf(linkage, start),
    gears,
    metres: metresOf(linkage),
    size,
    radius,
    mass: MASS,
    inertia,
    notes,
  };
}
