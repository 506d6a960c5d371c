import type { FinishedDesign } from '../../design/design.ts';
import { clearAngle, clearStretch } from '../../linkage/change-points.ts';
import { jointMotion } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { strokeAngles } from '../../linkage/timing.ts';
import { add, scale, subtract, toDegrees, type Vector } from '../../numbers/vector.ts';
import type { Exported } from '../exporter.ts';
import { gearGeoms, leverPositions, mjcfGears } from './mjcf-gears.ts';
import { type Robot, type RobotJoint, robotOf } from './robot.ts';
import { comment, element, xmlDocument } from './xml.ts';

const TIME_STEP = 0.001;
/** As stiff as MuJoCo's constraints get at this time step. */
const STIFF = { solref: [2 * TIME_STEP, 1], solimp: [0.9999, 0.9999, 0.001] };
/** The rate, per second, at which a motor catches up with its target. */
const SERVO_RATE = 60;
/** A pin's mass, against a link's. */
const PIN_SHARE = 0.1;

const pinName = ({ name }: RobotJoint): string => `${name}_pin`;

function inertial({ mass, inertia }: Robot, pos: Vector, share = 1): string[] {
  return element('inertial', { pos, mass: mass * share, diaginertia: Array(3).fill(inertia * share) });
}

/** Bodies hang on their parents by one joint each. A closing joint carries a pin, which is welded to its other link. */
function bodyOn(robot: Robot, joint: RobotJoint, order: RobotJoint[]): string[] {
  const { name, slides, axis, parent, child, point } = joint;
  order.push(joint);
  const pos = subtract(point, robot.links[parent].origin);
  const half = scale(axis, 2.5 * robot.radius);
  const hinge = [
    ...element('joint', { name, type: slides ? 'slide' : 'hinge', axis }),
    ...element('geom', { type: 'cylinder', fromto: [...scale(half, -1), ...half], size: 1.3 * robot.radius }),
  ];
  if (robot.closing.includes(joint)) {
    return element('body', { name: pinName(joint), pos }, inertial(robot, [0, 0, 0], PIN_SHARE), hinge);
  }
  const link = robot.links[child];
  const mass = inertial(robot, subtract(link.centre, link.origin));
  return element('body', { name: link.name, pos }, mass, hinge, contentsOf(robot, child, order));
}

function contentsOf(robot: Robot, link: number, order: RobotJoint[]): string[] {
  const { origin, rods, colour } = robot.links[link];
  const local = (point: Vector): Vector => subtract(point, origin);
  return [
    ...rods.map((rod) =>
      element('geom', { type: 'capsule', fromto: rod.flatMap(local), size: robot.radius, rgba: colour }),
    ),
    ...gearGeoms(robot, link),
    ...robot.tracers
      .filter((tracer) => tracer.link === link)
      .map(({ name, point }) =>
        element('site', { name, pos: local(point), size: 2 * robot.radius, rgba: '0.8 0.16 0.3 1' }),
      ),
    ...[...robot.tree, ...robot.closing]
      .filter(({ parent }) => parent === link)
      .map((joint) => bodyOn(robot, joint, order)),
  ].flat();
}

function weld(robot: Robot, joint: RobotJoint): string[] {
  const { name, origin } = robot.links[joint.child];
  const anchor = subtract(joint.point, origin);
  return element('weld', {
    name: joint.name,
    body1: pinName(joint),
    body2: name,
    anchor,
    torquescale: robot.size,
    ...STIFF,
  });
}

function motor(robot: Robot, { name, slides }: RobotJoint): string[] {
  const load = robot.links.length * (slides ? robot.mass : robot.inertia + robot.mass * robot.size ** 2);
  return element('position', { name, joint: name, kp: load * SERVO_RATE ** 2, kv: 2 * load * SERVO_RATE });
}

function keyframe(linkage: Linkage, robot: Robot, order: readonly RobotJoint[], name: string, angle: number): string[] {
  const positions = (joints: readonly RobotJoint[]): Vector =>
    joints.map(({ index, slides }) => {
      const { position } = jointMotion(linkage, index);
      return (position(angle) - position(robot.start)) * (slides ? robot.metres : 1);
    });
  return element('key', {
    name,
    qpos: [...positions(order), ...leverPositions(linkage, robot, angle)],
    ctrl: positions(robot.driven),
  });
}

export function writeMjcf({ name, chosen: { linkage } }: FinishedDesign): Exported {
  const robot = robotOf(linkage, clearAngle(linkage));
  // MuJoCo numbers the joints in the order in which it meets them.
  const order: RobotJoint[] = [];
  const ground = element('body', { name: robot.links[0].name }, contentsOf(robot, 0, order));
  const light = element('light', { pos: add(robot.links[0].centre, [0, 0, 3 * robot.size]), directional: 'true' });
  const notes = [...robot.notes, 'Gravity and contacts are switched off.'];
  const gears = mjcfGears(linkage, robot, STIFF);
  if (gears.bodies.length > 0) {
    notes.push(
      'Each pair of non-circular gears is coupled by an unseen crank and slotted lever, which have the same law exactly and add a little inertia.',
    );
  }
  if (robot.start !== 0) {
    const degrees = Number(toDegrees(robot.start).toFixed(4));
    notes.push(`The model starts at the driving angle ${degrees}°, and its joints and motors count from there.`);
  }
  const keys = [keyframe(linkage, robot, order, 'start', strokeAngles(linkage)[0])];
  const clear = clearStretch(linkage);
  if (clear) {
    keys.push(keyframe(linkage, robot, order, 'clear', (clear[0] + clear[1]) / 2));
    const [from, to] = clear.map((angle) => toDegrees(angle).toFixed(1));
    notes.push(
      `At a change point the model may take the other branch. There is none between the driving angles ${from}° and ${to}°: the keyframe “clear” lies midway. Keep the motor turning through the others.`,
    );
  }
  const model = element(
    'mujoco',
    { model: name },
    ...notes.map(comment),
    element('compiler', { angle: 'radian' }),
    element('option', { timestep: TIME_STEP, integrator: 'implicitfast', gravity: [0, 0, 0], tolerance: 0 }),
    element('custom', {}, element('numeric', { name: 'start_angle', data: robot.start })),
    element('default', {}, element('geom', { contype: 0, conaffinity: 0, rgba: '0.2 0.23 0.28 1' })),
    gears.assets.length > 0 ? element('asset', {}, ...gears.assets) : [],
    element('worldbody', {}, light, ground, ...gears.bodies),
    gears.tendons.length > 0 ? element('tendon', {}, ...gears.tendons) : [],
    element('equality', {}, ...robot.closing.map((joint) => weld(robot, joint)), ...gears.equalities),
    element('actuator', {}, ...robot.driven.map((joint) => motor(robot, joint))),
    element('keyframe', {}, ...keys),
  );
  return { data: xmlDocument(model), notes };
}
