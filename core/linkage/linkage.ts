import type { Element } from '../algebra/ring.ts';
import type { Timing } from '../draft/motion.ts';
import type { GeometryName, Point } from '../geometry/geometry.ts';

export const LINKAGE_KINDS = ['four-bar', 'loop', 'legs', 'braced', 'scissor', 'chain'] as const;
export type LinkageKind = (typeof LINKAGE_KINDS)[number];

export interface Link {
  name: string;
  role: 'ground' | 'output' | 'moving';
}

export interface Joint {
  name: string;
  type: 'revolute' | 'prismatic';
  /** Indices of two links. The second moves against the first by `s − factor`. */
  links: readonly [number, number];
  /** In the ground's coordinates, at home. */
  factor: Element;
}

/**
 * Plain data. Every joint is at home for `s = ∞`. Link 0 is the ground, and each joint's first link is the ground or
 * the second link of an earlier joint.
 */
export interface Linkage extends Timing {
  geometry: GeometryName;
  kind: LinkageKind;
  links: readonly Link[];
  joints: readonly Joint[];
  /** The joints from the ground to the output link. The motion is the product of their factors, times `home`. */
  chain: readonly number[];
  /** The closed loops in the order of their construction, each as its joints in order around it. */
  cells: readonly (readonly number[])[];
  /** The output link's pose at home. */
  home: Element;
  /** The traced points at home, in the ground's coordinates. The first is the tracer. */
  tracers: readonly Point[];
  /** The joint whose angle is the driving angle. */
  driver: number;
  mobility: number;
}

export const outputLink = (linkage: Linkage): number => linkage.links.findIndex((link) => link.role === 'output');

/** For each link, the indices of its joints. */
export function jointsByLink({ links, joints }: Pick<Linkage, 'links' | 'joints'>): number[][] {
  const carried = links.map((): number[] => []);
  for (const [index, joint] of joints.entries()) for (const link of joint.links) carried[link].push(index);
  return carried;
}
