import type { Element } from '../algebra/ring.ts';
import type { Timing } from '../draft/motion.ts';
import type { Axis, GeometryName, Point } from '../geometry/geometry.ts';

/** The ways to close a chain of factors with more factors. */
export const FACTOR_KINDS = ['four-bar', 'loop', 'legs', 'braced', 'scissor', 'chain'] as const;
export type FactorKind = (typeof FACTOR_KINDS)[number];
export type LinkageKind = Linkage['kind'];

export interface Link {
  name: string;
  role: 'ground' | 'output' | 'moving';
}

export interface Joint {
  name: string;
  type: 'revolute' | 'prismatic';
  /** Indices of two links. The joint's position is that of the second against the first. */
  links: readonly [number, number];
}

export interface FactorJoint extends Joint {
  /** The second link moves against the first by `s − factor`. In the ground's coordinates, at home. */
  factor: Element;
  /** Where it is not 1: the joint stands for this many equal factors in a row, and turns that many times as far. */
  multiple?: number;
}

export interface GearedJoint extends FactorJoint {
  /** It turns this many times as far as its factor: positive, and in the chain a whole number. */
  multiple: number;
}

export interface AxisJoint extends Joint {
  /** In the ground's coordinates, at home. */
  axis: Axis;
  /** Absent: the geometry chooses where on the axis the joint is drawn. */
  centre?: Point;
}

/** A joint that is drawn and built where the user put it. */
export interface PlacedJoint extends AxisJoint {
  centre: Point;
}

/** Two gears that roll on each other. Their joints share a link, and each gear is fixed to its joint's other link. */
export interface Mesh {
  name: string;
  joints: readonly [number, number];
}

/**
 * Plain data. Every joint is at home for `s = ∞`. Link 0 is the ground, and each joint's first link is the ground or
 * the second link of an earlier joint. How it moves is for its `Kinematics` to say.
 */
interface LinkageOf<Kind extends string, J extends Joint> extends Timing {
  geometry: GeometryName;
  kind: Kind;
  links: readonly Link[];
  joints: readonly J[];
  /** The joints from the ground to the output link, each leading from its first link to its second. */
  chain: readonly number[];
  /** The closed loops in the order of their construction, each as its joints in order around it. */
  cells: readonly (readonly number[])[];
  meshes?: readonly Mesh[];
  /** The output link's pose at home. */
  home: Element;
  /** The traced points at home, in the ground's coordinates. The first is the tracer. */
  tracers: readonly Point[];
  /** The joint whose angle is the driving angle. */
  driver: number;
  mobility: number;
}

/** The motion is the product of the chain's factors, times `home`. */
export type FactorLinkage = LinkageOf<FactorKind, FactorJoint>;
/** A chain of factors, and perhaps idlers, coupled by `meshes`. */
export type GearedLinkage = LinkageOf<'geared', GearedJoint>;
/** A crank and dyads in one of the three planes. Each dyad keeps the side on which it is at home, and makes one cell. */
export type DyadLinkage = LinkageOf<'dyads', AxisJoint>;
/**
 * Any loops of pins and sliders, which move by continuation from home. The period is `turns` of the driver. With
 * `closedForm` they are a crank and dyads, one to a cell, and only those cells lie flat whose opposite sides are equal.
 */
export type MechanismLinkage = LinkageOf<'mechanism', PlacedJoint> & { turns: number; closedForm?: boolean };
export type Linkage = FactorLinkage | GearedLinkage | DyadLinkage | MechanismLinkage;

export const hasFactors = (linkage: Linkage): linkage is FactorLinkage | GearedLinkage => 'factor' in linkage.joints[0];

export const namedLinks = (count: number, output: number): Link[] =>
  Array.from({ length: count }, (_, n) => ({
    name: `L${n}`,
    role: n === 0 ? 'ground' : n === output ? 'output' : 'moving',
  }));

export const outputLink = (linkage: Linkage): number => linkage.links.findIndex((link) => link.role === 'output');

/** For each link, the indices of its joints. */
export function jointsByLink({ links, joints }: { links: readonly Link[]; joints: readonly Joint[] }): number[][] {
  const carried = links.map((): number[] => []);
  for (const [index, joint] of joints.entries()) for (const link of joint.links) carried[link].push(index);
  return carried;
}

/** For each joint of a loop, 1 where the loop runs from its first link to its second, and −1 where it runs back. */
export function sensesAround(joints: readonly Joint[], loop: readonly number[]): number[] {
  return loop.map((joint, n) => (joints[loop[(n + 1) % loop.length]].links.includes(joints[joint].links[1]) ? 1 : -1));
}

/** A joint on the way from one link to another; `sense` is 1 from its second link to its first. */
export interface Crossing {
  joint: number;
  sense: number;
}

/** For each link, a shortest way from it to `target`. Only the joints `among` are used, or else all. */
export function routesTo(joints: readonly Joint[], target: number, among = [...joints.keys()]): Crossing[][] {
  const routes: Crossing[][] = [];
  routes[target] = [];
  const reached = [target];
  for (const near of reached) {
    for (const joint of among) {
      const { links } = joints[joint];
      const far = links[1 - links.indexOf(near)];
      if (far === undefined || routes[far]) continue;
      routes[far] = [{ joint, sense: near === links[0] ? 1 : -1 }, ...routes[near]];
      reached.push(far);
    }
  }
  return routes;
}

/** The joints by which a link is first reached, from the ground outwards. */
export function chainTo(joints: readonly Joint[], link: number): number[] {
  const joint = joints.findIndex(({ links }) => links[1] === link);
  return link === 0 ? [] : [...chainTo(joints, joints[joint].links[0]), joint];
}
