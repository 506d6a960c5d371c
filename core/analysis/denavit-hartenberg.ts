import { Failure } from '../failure.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { homeCentres } from '../linkage/frames.ts';
import { jointMotion } from '../linkage/kinematics.ts';
import { type Linkage, sensesAround } from '../linkage/linkage.ts';
import { dot, scale, toDegrees } from '../numbers/vector.ts';
import { type Step, stepsAlong, stepsAround } from './common-normals.ts';
import { geodesicsAlong, geodesicsAround } from './geodesic-steps.ts';
import { inSpace, jointLine } from './space.ts';

/**
 * The standard (distal) convention, at home: `Rz(theta)·Tz(d)·Tx(a)·Rx(alpha)` with z on the row's joint, in degrees.
 * On the sphere `a` and `d` are 0; in the hyperbolic plane `Tx` follows a geodesic.
 */
export interface DhRow extends Step {
  /** Absent in a chain's first and last row, which lead from the ground's frame and into the output link's. */
  joint?: number;
  /** As the linkage moves, `sense` times the joint's position adds to θ, or for a prismatic joint to d. */
  sense: number;
}

/** A loop's rows multiply to the identity, and a chain's to the output link's pose. */
export interface DhTable {
  name: string;
  rows: DhRow[];
}

/** On the sphere z points to where the joint is drawn, so that the twists are the arcs that the user sees. */
function sideOf(linkage: Linkage, joint: number): number {
  if (!GEOMETRIES[linkage.geometry].hasConcurrentAxes) return 1;
  return Math.sign(dot(jointLine(linkage, joint).direction, homeCentres(linkage)[joint]));
}

function stepsOf(linkage: Linkage, joints: readonly number[], closed: boolean): Step[] {
  if (!GEOMETRIES[linkage.geometry].liesInSpace) {
    const centres = joints.map((joint) => homeCentres(linkage)[joint]);
    return closed ? geodesicsAround(centres) : geodesicsAlong(centres, linkage.home);
  }
  const lines = joints.map((joint) => {
    const { point, direction } = jointLine(linkage, joint);
    return { point, direction: scale(direction, sideOf(linkage, joint)) };
  });
  return closed ? stepsAround(lines) : stepsAlong(lines, inSpace(linkage.home));
}

function rowOf({ theta, d, a, alpha }: Step, sense: number, joint?: number): DhRow {
  return { joint, theta: toDegrees(theta), d, a, alpha: toDegrees(alpha), sense };
}

/** The rows of a closed loop, given as its joints in order. */
export function loopRows(linkage: Linkage, loop: readonly number[]): DhRow[] {
  const senses = sensesAround(linkage.joints, loop);
  return stepsOf(linkage, loop, true).map((step, n) => rowOf(step, senses[n] * sideOf(linkage, loop[n]), loop[n]));
}

function chainRows(linkage: Linkage): DhRow[] {
  return stepsOf(linkage, linkage.chain, false).map((step, n) => {
    const joint: number | undefined = linkage.chain[n - 1];
    return rowOf(step, joint === undefined ? 0 : sideOf(linkage, joint), joint);
  });
}

/** One table for each cell, then one for the chain from the ground to the output link. */
export function dhTables(linkage: Linkage): DhTable[] {
  const { cells, joints } = linkage;
  const ideal = joints.findIndex((_, joint) => !jointMotion(linkage, joint).turns);
  if (ideal >= 0 && !GEOMETRIES[linkage.geometry].liesInSpace) {
    throw new Failure(
      'impossible',
      `The centre of ${joints[ideal].name} is not inside the disc, so its links have no Denavit–Hartenberg lengths.`,
      'The joint table gives its axis.',
    );
  }
  const loops = cells.map((cell, n) => ({ name: cellName(linkage, n), rows: loopRows(linkage, cell) }));
  return [...loops, { name: 'chain', rows: chainRows(linkage) }];
}

export const cellName = (linkage: Linkage, cell: number): string =>
  linkage.cells.length === 1 ? 'loop' : `cell ${cell + 1}`;

/** What a row is called in a table. */
export function rowName(linkage: Linkage, { joint }: DhRow, index: number): string {
  return joint === undefined ? (index === 0 ? 'base' : 'output') : linkage.joints[joint].name;
}
