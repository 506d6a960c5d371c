import { singularValueDecomposition } from '../../numbers/matrix.ts';
import { length, type Vector } from '../../numbers/vector.ts';
import { TOLERANCES } from '../../tolerances.ts';
import { chainTo, type MechanismLinkage } from '../linkage.ts';
import { loopEquations } from './loop-equations.ts';

/** A joint with a smaller share than this in every possible motion stands still. */
const STILL = 1e-7;

/** What the velocity equations say of a linkage at home. */
export interface Freedom {
  mobility: number;
  /** The joints that cannot move at all, and those that still can while the driver is held. */
  lockedJoints: number[];
  looseJoints: number[];
  /** The links that hang on locked joints alone, and those that hang on a loose one. */
  lockedLinks: number[];
  looseLinks: number[];
}

/** A basis of the speeds that the rows allow. */
function kernelOf(rows: readonly Vector[]): number[][] {
  const { values, right } = singularValueDecomposition(rows);
  return right.filter((_, n) => !(values[n] > TOLERANCES.rank));
}

export function freedomOf(linkage: MechanismLinkage): Freedom {
  const { joints, links, driver } = linkage;
  const rest = joints.map(() => 0);
  const { jacobian } = loopEquations(linkage).at(rest);
  const rows = [rest, ...jacobian[0].map((_, row) => jacobian.map((column) => column[row]))];
  const [free, held] = [kernelOf(rows), kernelOf([...rows, rest.with(driver, 1)])];
  const moves = (basis: readonly Vector[], joint: number): boolean =>
    length(basis.map((speeds) => speeds[joint])) > STILL;
  const lockedJoints = [...joints.keys()].filter((joint) => !moves(free, joint));
  const looseJoints = [...joints.keys()].filter((joint) => moves(held, joint));
  const moving = [...links.keys()].slice(1);
  return {
    mobility: free.length,
    lockedJoints,
    looseJoints,
    lockedLinks: moving.filter((link) => chainTo(joints, link).every((joint) => lockedJoints.includes(joint))),
    looseLinks: moving.filter((link) => chainTo(joints, link).some((joint) => looseJoints.includes(joint))),
  };
}
