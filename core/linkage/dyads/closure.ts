import type { Element } from '../../algebra/ring.ts';
import { reverse, turnAbout } from '../../geometry/displacement.ts';
import type { Geometry, Point, Trigonometry } from '../../geometry/geometry.ts';
import { add, cross, dot, scale, subtract, type Vector } from '../../numbers/vector.ts';
import type { DyadLinkage } from '../linkage.ts';
import type { Dyad } from './structure.ts';

/** A dyad's triangle: its outer joints A and B, and its middle joint C. */
export interface SizedDyad extends Dyad {
  /** AC and BC. */
  arms: readonly [number, number];
  /** 1 if C lies to the left of AB, and −1 if to the right. */
  side: number;
  /** The angle at C, at home. */
  homeAngle: number;
  /** For A and B: 1 if the joint leads from the base to the dyad, and −1 if it leads back. */
  senses: readonly [number, number];
}

/** The linkage at one driving angle, as seen from the driver's first link. */
export interface Closure {
  poses: Element[];
  /** For each joint. Positions are right up to whole turns. */
  centres: Point[];
  positions: number[];
  /** For each dyad: the distance AB, and the angle at C. */
  diagonals: number[];
  angles: number[];
}

/** What the closed forms need of a linkage. */
export interface DyadModel {
  linkage: DyadLinkage;
  geometry: Geometry;
  trigonometry: Trigonometry;
  dyads: readonly SizedDyad[];
}

export function sized(linkage: DyadLinkage, geometry: Geometry, trigonometry: Trigonometry, dyad: Dyad): SizedDyad {
  const [a, b, c] = [...dyad.outer, dyad.middle].map((joint) => linkage.joints[joint].axis);
  const senseAt = (n: number): number => (linkage.joints[dyad.outer[n]].links[0] === dyad.bases[n] ? 1 : -1);
  const angle = trigonometry.angle(c, a, b);
  return {
    ...dyad,
    arms: [geometry.distance(a, c), geometry.distance(b, c)],
    side: angle < 0 ? -1 : 1,
    homeAngle: Math.abs(angle),
    senses: [senseAt(0), senseAt(1)],
  };
}

/**
 * Places one dyad after another. Its three sides give the triangle's angles α, β and γ. The link at A turns until C lies
 * at α from the direction of B, on its side; the link at B does so with β; and the joint at C turns by the change of γ.
 * Where the sides do not close, the dyad is left flat: `diagonals` tell.
 */
export function closureAt({ linkage, geometry, trigonometry, dyads }: DyadModel, angle: number): Closure {
  const { joints, driver } = linkage;
  const closure: Closure = { poses: [], centres: [], positions: [], diagonals: [], angles: [] };
  const { poses, centres, positions } = closure;
  poses[joints[driver].links[0]] = geometry.identity;
  poses[joints[driver].links[1]] = turnAbout(geometry, joints[driver].axis, angle);
  centres[driver] = joints[driver].axis;
  positions[driver] = angle;
  for (const { links, bases, outer, middle, arms, side, homeAngle, senses, tie } of dyads) {
    for (const n of [0, 1]) centres[outer[n]] = geometry.movePoint(poses[bases[n]], joints[outer[n]].axis);
    const diagonal = geometry.distance(centres[outer[0]], centres[outer[1]]);
    // A tied cell's triangle is that of its opposite joint, end for end.
    const tiedAngle = (vertex: number, from: number, to: number): number =>
      (tie?.crossed ? -1 : 1) * trigonometry.angle(centres[vertex], centres[from], centres[to]);
    for (const n of [0, 1]) {
      const { axis } = joints[outer[n]];
      const otherEnd = geometry.movePoint(reverse(poses[bases[n]]), centres[outer[1 - n]]);
      const corner = tie
        ? tiedAngle(outer[1 - n], outer[n], tie.opposite)
        : (n === 0 ? side : -side) * trigonometry.corner(arms[n], diagonal, arms[1 - n]);
      const turn = trigonometry.angle(axis, joints[middle].axis, otherEnd) + corner;
      poses[links[n]] = geometry.multiply(poses[bases[n]], turnAbout(geometry, axis, turn));
      positions[outer[n]] = senses[n] * turn;
    }
    const middleAngle = tie
      ? side * tiedAngle(tie.opposite, outer[1], outer[0])
      : trigonometry.corner(arms[0], arms[1], diagonal);
    centres[middle] = geometry.movePoint(poses[links[0]], joints[middle].axis);
    positions[middle] = side * (middleAngle - homeAngle);
    closure.diagonals.push(diagonal);
    closure.angles.push(middleAngle);
  }
  return closure;
}

/** By Cramer's rule, the weights with which three vectors add up to a fourth. */
function weightsOf(a: Vector, b: Vector, c: Vector, sum: Vector): number[] {
  const normals = [cross(b, c), cross(c, a), cross(a, b)];
  const determinant = dot(a, normals[0]);
  return normals.map((normal) => dot(sum, normal) / determinant);
}

/**
 * Each joint's first and second derivative. A link's rotation W is a centre times an angular speed, and such vectors add.
 * Around a dyad on the bases 1 and 2, `W₁ + a′A + c′C = W₂ + b′B`. These three equations give a′, b′ and c′, and
 * their derivative gives a″, b″ and c″. Their determinant vanishes just where the dyad lies flat.
 */
export function derivativesAt(
  { linkage: { joints, driver }, trigonometry: { velocity }, dyads }: DyadModel,
  { centres }: Closure,
): { ratios: number[]; accelerations: number[] } {
  const [ratios, accelerations]: number[][] = [[], []];
  const [rotations, rotationRates]: Vector[][] = [[], []];
  const [stator, crank] = joints[driver].links;
  rotations[stator] = rotationRates[stator] = rotationRates[crank] = [0, 0, 0];
  rotations[crank] = centres[driver];
  ratios[driver] = 1;
  accelerations[driver] = 0;
  for (const { links, bases, outer, middle, senses } of dyads) {
    const ends = outer.map((joint) => centres[joint]);
    const solve = (sum: Vector): number[] => weightsOf(ends[0], scale(ends[1], -1), centres[middle], sum);
    const first = solve(subtract(rotations[bases[1]], rotations[bases[0]]));
    // The part of each link's W′ that the second derivatives have no share in.
    const carried = [0, 1].map((n) => {
      rotations[links[n]] = add(rotations[bases[n]], scale(ends[n], first[n]));
      return add(rotationRates[bases[n]], scale(velocity(rotations[bases[n]], ends[n]), first[n]));
    });
    const middleTerm = scale(velocity(rotations[links[0]], centres[middle]), first[2]);
    const second = solve(subtract(carried[1], add(carried[0], middleTerm)));
    for (const n of [0, 1]) {
      rotationRates[links[n]] = add(carried[n], scale(ends[n], second[n]));
      ratios[outer[n]] = senses[n] * first[n];
      accelerations[outer[n]] = senses[n] * second[n];
    }
    ratios[middle] = first[2];
    accelerations[middle] = second[2];
  }
  return { ratios, accelerations };
}
