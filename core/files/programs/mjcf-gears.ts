import { jointMotion } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { subtract } from '../../numbers/vector.ts';
import { type Coupling, leverAt } from '../../parts/gears/coupling.ts';
import type { Robot } from './robot.ts';
import { type Attributes, element } from './xml.ts';

// MuJoCo ties one joint to another by a quartic, which suits circular gears alone. The law of other gears is that of a
// slotted lever about the pole, driven by a crank: with the crank at u and the lever at β, `v = 2β − u`. So each such
// mesh gets an unseen crank and lever, and the sum is held by a tendon. That is exact, and has no change point.

/** The crank's radius against the robot's size, and the share of a link's mass that it and the lever have. */
const CRANK = 0.3;
const MASS_SHARE = 0.1;
const Z = [0, 0, 1];

export interface MjcfGears {
  assets: string[][];
  /** To follow the links, in the world's body. */
  bodies: string[][];
  tendons: string[][];
  equalities: string[][];
}

const leversOf = ({ couplings }: Robot): Coupling[] => couplings.filter(({ circular }) => !circular);

function leverBodies({ size, mass, inertia }: Robot, { name, pole }: Coupling): string[] {
  const radius = CRANK * size;
  const diaginertia = Array(3).fill(MASS_SHARE * inertia);
  const inertial = element('inertial', { pos: [0, 0, 0], mass: MASS_SHARE * mass, diaginertia });
  const slot = [radius * (1 - pole.re), -radius * pole.im, 0];
  return [
    ...element('body', { name: `${name}_crank` }, inertial, element('joint', { name: `${name}_crank`, axis: Z })),
    ...element(
      'body',
      { name: `${name}_lever`, pos: [radius, 0, 0] },
      inertial,
      element('joint', { name: `${name}_lever`, axis: Z, pos: subtract([0, 0, 0], slot) }),
      element('joint', { name: `${name}_slot`, type: 'slide', axis: slot }),
    ),
  ];
}

/** Each gear is shown as its pitch curve, made thick. */
export function gearGeoms({ gears, links }: Robot, link: number): string[][] {
  return gears
    .filter((gear) => gear.link === link)
    .map(({ name }) => element('geom', { type: 'mesh', mesh: name, rgba: links[link].colour }));
}

export function mjcfGears(linkage: Linkage, robot: Robot, stiff: Attributes): MjcfGears {
  const jointName = (joint: number): string => linkage.joints[joint].name;
  const levers = leversOf(robot);
  const tie = (name: string, joint1: string, joint2: string, ratio: number): string[] =>
    element('joint', { name, joint1, joint2, polycoef: [0, ratio, 0, 0, 0], ...stiff });
  return {
    assets: robot.gears.map(({ name, link, pitchCurve, heights }) => {
      const corners = heights.flatMap((z) => pitchCurve.map(([x, y]) => subtract([x, y, z], robot.links[link].origin)));
      return element('mesh', { name, vertex: corners.flat().map((metres) => Number(metres.toPrecision(5))) });
    }),
    bodies: levers.map((coupling) => leverBodies(robot, coupling)),
    tendons: levers.map(({ name, joints, turns }) =>
      element(
        'fixed',
        { name },
        element('joint', { joint: jointName(joints[1]), coef: 1 / turns[1] }),
        element('joint', { joint: `${name}_crank`, coef: 1 }),
        element('joint', { joint: `${name}_lever`, coef: -2 }),
      ),
    ),
    equalities: robot.couplings.flatMap(({ name, joints, turns, circular }) => {
      const [first, second] = joints.map(jointName);
      if (circular) return [tie(name, second, first, turns[1] / turns[0])];
      return [
        tie(`${name}_crank`, `${name}_crank`, first, 1 / turns[0]),
        element('connect', {
          name: `${name}_pin`,
          body1: `${name}_lever`,
          body2: `${name}_crank`,
          anchor: [0, 0, 0],
          ...stiff,
        }),
        element('tendon', { name, tendon1: name, ...stiff }),
      ];
    }),
  };
}

/** The positions of the cranks' and levers' joints, in the order of their bodies, at a driving angle. */
export const leverPositions = (linkage: Linkage, robot: Robot, angle: number): number[] =>
  leversOf(robot).flatMap((coupling) => {
    const { position } = jointMotion(linkage, coupling.joints[0]);
    const u = (position(angle) - position(robot.start)) / coupling.turns[0];
    const { turn, length } = leverAt(coupling, u);
    return [u, turn, CRANK * robot.size * (length - leverAt(coupling, 0).length)];
  });
