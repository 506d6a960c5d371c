import {
  abs,
  add,
  arg,
  type Complex,
  complex,
  conjugate,
  divide,
  multiply,
  polar,
  subtract,
} from '../../../numbers/complex.ts';
import { TURN } from '../../../numbers/vector.ts';
import { armAt, type BlaschkeChain, poleAt } from '../chain.ts';

const ONE = complex(1);

/** A joint at home: its pole on the line of `s = −cot(φ/2)`, below the real axis for the negative sense. */
export interface HomeJoint {
  centre: Complex;
  pole: Complex;
  /** A geared joint turns this many times as far. Absent: 1. */
  multiple?: number;
}

/** A chain where φ = 0, laid out as if in the plane. */
export interface HomeChain {
  joints: HomeJoint[];
  tracer: Complex;
}

export const valueAt = ({ values }: BlaschkeChain, at: number): Complex => complex(values[at], values[at + 1]);

/** Joint k's pole on the line of `s = −cot((φ − home)/2)`, and its turn where φ is `home`. */
export function jointAtHome(chain: BlaschkeChain, k: number, home = 0): { pole: Complex; turn: Complex } {
  const back = home ? polar(1, -home) : ONE;
  const alpha = multiply(back, valueAt(chain, poleAt(k)));
  const gap = subtract(ONE, alpha);
  const pole = multiply(complex(0, 1), divide(add(ONE, alpha), gap));
  const once = divide(gap, multiply(back, conjugate(gap)));
  const multiple = Math.abs(chain.senses[k - 1]);
  const turn = multiple === 1 ? once : polar(1, multiple * arg(once));
  return chain.senses[k - 1] > 0 ? { pole, turn } : { pole: conjugate(pole), turn: conjugate(turn) };
}

export function toHome(chain: BlaschkeChain): HomeChain {
  let [place, heading] = [valueAt(chain, 0), ONE];
  const joints = chain.senses.map((sense, n) => {
    const { pole, turn } = jointAtHome(chain, n + 1);
    const centre = place;
    heading = multiply(heading, turn);
    place = add(place, multiply(heading, valueAt(chain, armAt(n + 1))));
    return Math.abs(sense) === 1 ? { centre, pole } : { centre, pole, multiple: Math.abs(sense) };
  });
  return { joints, tracer: place };
}

export function fromHome({ joints, tracer }: HomeChain): BlaschkeChain {
  const chain = {
    senses: joints.map(({ pole, multiple = 1 }) => Math.sign(pole.im) * multiple),
    values: new Float64Array(4 * joints.length + 2),
  };
  const put = (at: number, { re, im }: Complex): void => chain.values.set([re, im], at);
  put(0, joints[0].centre);
  let heading = ONE;
  for (const [n, { centre, pole }] of joints.entries()) {
    const height = Math.abs(pole.im);
    put(poleAt(n + 1), divide(complex(pole.re, height - 1), complex(pole.re, height + 1)));
    heading = multiply(heading, jointAtHome(chain, n + 1).turn);
    put(armAt(n + 1), divide(subtract(joints[n + 1]?.centre ?? tracer, centre), heading));
  }
  return chain;
}

/** The other pair of joints with the same motion in the plane: the far side of their antiparallelogram. */
export function flipped(first: HomeJoint, second: HomeJoint): [HomeJoint, HomeJoint] {
  const [a, b] = [first.pole, second.pole];
  const arm = divide(subtract(second.centre, first.centre), subtract(b, conjugate(a)));
  return [
    { centre: add(first.centre, multiply(arm, subtract(b, a))), pole: b },
    { centre: add(second.centre, multiply(arm, conjugate(subtract(a, b)))), pole: a },
  ];
}

/** The joints with the one at `from` flipped along to `to`. */
export function moved(joints: readonly HomeJoint[], from: number, to: number): HomeJoint[] {
  const result = [...joints];
  for (let at = from; at !== to; at += Math.sign(to - from)) {
    const left = to > from ? at : at - 1;
    [result[left], result[left + 1]] = flipped(result[left], result[left + 1]);
  }
  return result;
}

/** The chain with one more joint at its tracer, which leaves the path as it is. */
export function withJoint({ senses, values }: BlaschkeChain, sense: number, pole: Complex): BlaschkeChain {
  const longer = new Float64Array(values.length + 4);
  longer.set(values);
  longer.set([pole.re, pole.im], values.length);
  return { senses: [...senses, sense], values: longer };
}

/** The chain without each of its joints in turn, those first that the path needs least. */
export function withoutEachJoint(chain: BlaschkeChain): BlaschkeChain[] {
  const { joints, tracer } = toHome(chain);
  const last = joints.length - 1;
  return joints
    .map((_, n) => {
      const order = moved(joints, n, last);
      const { centre } = order[last];
      return { loss: abs(subtract(tracer, centre)), joints: order.slice(0, last), tracer: centre };
    })
    .sort((a, b) => a.loss - b.loss)
    .map(fromHome);
}

/** A chain with no arms yet, `forwards` of whose joints turn counter-clockwise, with poles within `radius`. */
export function bareChain(joints: number, forwards: number, radius: number, random: () => number): BlaschkeChain {
  let chain: BlaschkeChain = { senses: [], values: new Float64Array(2) };
  for (let n = 0; n < joints; n++)
    chain = withJoint(chain, n < forwards ? 1 : -1, polar(radius * Math.sqrt(random()), TURN * random()));
  return chain;
}
