import type { Element } from '../../algebra/ring.ts';
import type { BlaschkeChain } from '../../draft/trace/chain.ts';
import { fromHome, type HomeChain, type HomeJoint } from '../../draft/trace/search/moves.ts';
import type { Point } from '../../geometry/geometry.ts';
import { planar } from '../../geometry/planar.ts';
import { abs, add, type Complex, complex, scale, subtract } from '../../numbers/complex.ts';
import { TOLERANCES } from '../../tolerances.ts';

/** The joint's multiple, negative where it turns clockwise. */
export const turnsOf = ({ pole, multiple = 1 }: HomeJoint): number => Math.sign(pole.im) * multiple;

/** A joint with the norm of `pole` that makes so many turns in a period. */
export const jointTurning = (centre: Complex, pole: Complex, turns: number): HomeJoint => ({
  centre,
  pole: complex(pole.re, Math.sign(turns) * Math.abs(pole.im)),
  multiple: Math.abs(turns),
});

export const haveOneNorm = ({ pole: a }: HomeJoint, { pole: b }: HomeJoint): boolean =>
  Math.hypot(a.re - b.re, Math.abs(a.im) - Math.abs(b.im)) <= TOLERANCES.sameNorm * Math.abs(a.im);

/** From each joint to the next, and from the last to the tracer. */
export const armsOf = ({ joints, tracer }: HomeChain): Complex[] =>
  joints.map(({ centre }, n) => subtract(joints[n + 1]?.centre ?? tracer, centre));

/** The chain of planar factors that all turn. */
export const chainOf = (factors: readonly Element[], tracer: Point): HomeChain => ({
  joints: factors.map((h) => ({ centre: complex(h[6] / h[3], -h[5] / h[3]), pole: complex(h[0], h[3]) })),
  tracer: complex(tracer[0], tracer[1]),
});

/** Neighbours with one norm on one pin merge into one joint with a multiple. */
export function merged(chain: HomeChain): HomeChain {
  const samePin = TOLERANCES.samePin * Math.max(...armsOf(chain).map(abs));
  const joints: HomeJoint[] = [];
  for (const joint of chain.joints) {
    const last = joints.at(-1);
    if (last && haveOneNorm(last, joint) && abs(subtract(last.centre, joint.centre)) <= samePin) {
      const turns = turnsOf(last) + turnsOf(joint);
      joints.pop();
      if (turns !== 0) joints.push(jointTurning(last.centre, last.pole, turns));
    } else joints.push(joint);
  }
  return { joints, tracer: chain.tracer };
}

/** The pole from which the others are seen, so that equal steps of the angle φ suit all joints as well as they can. */
export function middlePole({ joints }: HomeChain): Complex {
  // The centroid on the hyperboloid: the mean of the norm polynomials, each over its rate.
  const weights = joints.map(({ pole }) => 1 / Math.abs(pole.im));
  const meanOf = (value: (pole: Complex) => number): number =>
    joints.reduce((sum, { pole }, n) => sum + weights[n] * value(pole), 0) / weights.reduce((a, b) => a + b);
  const centre = meanOf(({ re }) => re);
  return complex(centre, Math.sqrt(meanOf(({ re, im }) => (re - centre) ** 2 + im * im)));
}

/** The same chain, driven by the angle of a joint with its `middlePole`. */
export function inMiddleAngle(chain: HomeChain): BlaschkeChain {
  const { re, im } = middlePole(chain);
  const joints = chain.joints.map((joint) => ({ ...joint, pole: scale(add(joint.pole, complex(-re)), 1 / im) }));
  return fromHome({ joints, tracer: chain.tracer });
}

export const factorOf = ({ centre, pole }: HomeJoint): Element =>
  planar.factorAbout([centre.re, centre.im, 1], pole.re, pole.im);
