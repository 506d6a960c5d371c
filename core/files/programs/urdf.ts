import type { FinishedDesign } from '../../design/design.ts';
import { length, mean, subtract, type Vector } from '../../numbers/vector.ts';
import type { Exported } from '../exporter.ts';
import { type Robot, type RobotJoint, type RobotLink, robotOf } from './robot.ts';
import { meshElements, meshNotes, mimicOf } from './urdf-gears.ts';
import { comment, element, xmlDocument } from './xml.ts';

/** URDF demands limits of a slider. These do not bind: the travel is this many times the linkage's size. */
const SLIDER = { travel: 1_000, effort: 1_000, velocity: 1_000 };

function rod({ radius }: Robot, { origin, name, colour }: RobotLink, ends: [Vector, Vector]): string[] {
  const [x, y, z] = subtract(ends[1], ends[0]);
  return element(
    'visual',
    {},
    element('origin', {
      xyz: subtract(mean(ends), origin),
      rpy: [0, Math.atan2(Math.hypot(x, y), z), Math.atan2(y, x)],
    }),
    element('geometry', {}, element('cylinder', { radius, length: length([x, y, z]) })),
    element('material', { name: `${name}_colour` }, element('color', { rgba: colour })),
  );
}

function link(robot: Robot, body: RobotLink, index: number): string[] {
  const { mass, inertia } = robot;
  const inertial = element(
    'inertial',
    {},
    element('origin', { xyz: subtract(body.centre, body.origin) }),
    element('mass', { value: mass }),
    element('inertia', { ixx: inertia, iyy: inertia, izz: inertia, ixy: 0, ixz: 0, iyz: 0 }),
  );
  // Kinematics libraries refuse a root link that has an inertia.
  return element(
    'link',
    { name: body.name },
    index > 0 ? inertial : [],
    ...body.rods.map((ends) => rod(robot, body, ends)),
  );
}

function mount({ links }: Robot, parent: number, child: string, point: Vector): string[] {
  return [
    ...element('parent', { link: links[parent].name }),
    ...element('child', { link: child }),
    ...element('origin', { xyz: subtract(point, links[parent].origin) }),
  ];
}

const typeOf = ({ slides }: RobotJoint): string => (slides ? 'prismatic' : 'continuous');

function treeJoint(robot: Robot, joint: RobotJoint, mimic: string[]): string[] {
  const { travel, effort, velocity } = SLIDER;
  return element(
    'joint',
    { name: joint.name, type: typeOf(joint) },
    mount(robot, joint.parent, robot.links[joint.child].name, joint.point),
    element('axis', { xyz: joint.axis }),
    mimic,
    joint.slides ? element('limit', { lower: -travel * robot.size, upper: travel * robot.size, effort, velocity }) : [],
  );
}

/** A named frame that is fixed to a link. */
function frame(robot: Robot, name: string, parent: number, point: Vector): string[] {
  const fixed = element('joint', { name: `${name}_mount`, type: 'fixed' }, mount(robot, parent, name, point));
  return [...element('link', { name }), ...fixed];
}

/** URDF has no loops. A closing joint becomes a frame on each of its links, and an element that readers pass over. */
function closingJoint(robot: Robot, joint: RobotJoint): string[] {
  const [parent, child] = [joint.parent, joint.child].map((link) => `${joint.name}_on_${robot.links[link].name}`);
  return [
    ...frame(robot, parent, joint.parent, joint.point),
    ...frame(robot, child, joint.child, joint.point),
    ...element('closing_joint', { name: joint.name, type: typeOf(joint), parent, child, axis: joint.axis }),
  ];
}

export function writeUrdf({ name, chosen: { linkage } }: FinishedDesign): Exported {
  const robot = robotOf(linkage);
  const closing = robot.closing.map(
    ({ name, parent, child }) => `${name} (${robot.links[parent].name}–${robot.links[child].name})`,
  );
  const notes = [...robot.notes, ...meshNotes(robot)];
  if (closing.length > 0)
    notes.push(`URDF holds a tree. Close the loops in your simulator with ${closing.join(', ')}.`);
  const model = element(
    'robot',
    { name: name.trim() || 'linkage' },
    ...notes.map(comment),
    ...robot.links.map((body, index) => link(robot, body, index)),
    ...robot.tree.map((joint) => treeJoint(robot, joint, mimicOf(linkage, robot, joint.index))),
    ...robot.tracers.map((tracer) => frame(robot, tracer.name, tracer.link, tracer.point)),
    ...robot.closing.map((joint) => closingJoint(robot, joint)),
    ...meshElements(linkage, robot),
  );
  return { data: xmlDocument(model), notes };
}
