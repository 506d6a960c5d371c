import type { Element } from '../../algebra/ring.ts';
import { conjugated, exponential, reverse } from '../../geometry/displacement.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { addGram, solveCholesky } from '../../numbers/normal-equations.ts';
import { add, scale, subtract, type Vector } from '../../numbers/vector.ts';
import { type MechanismLinkage, sensesAround } from '../linkage.ts';

/**
 * Added to the diagonal of `JᵀJ`. At a change point the equations leave one direction open, and with this a solution
 * keeps what was predicted for it.
 */
const DAMPING = 1e-11;

/** The loops at some joint positions q. Matrices are lists of columns, one for each joint. */
export interface Linearization {
  residual: Vector;
  jacobian: readonly Vector[];
  /** `J′q′`: what the loops' second derivative holds beside `J·q″`. */
  convection(ratios: Vector): Vector;
}

/** Positions are radians, or for a slider multiples of `units`, so that all weigh alike. */
export interface LoopEquations {
  driver: number;
  units: Vector;
  at(positions: Vector): Linearization;
}

export const twistsOf = ({ geometry, joints }: MechanismLinkage): Element[] =>
  joints.map(({ axis }) => GEOMETRIES[geometry].factorAbout(axis, 0, 1 / 2));

/**
 * Round each cell the product `P = exp(±q₁X₁)···exp(±qₙXₙ)` of the joints' twists at home must be a real number, so its
 * other components are the residual. Its derivative by qⱼ, times `P⁻¹`, is ±Xⱼ as the joints before it have carried it.
 */
export function loopEquations(linkage: MechanismLinkage): LoopEquations {
  const geometry = GEOMETRIES[linkage.geometry];
  const { joints, cells, driver } = linkage;
  // Seen from the driver and in units of the linkage's size, nothing depends on where it stands or how large it is.
  const toDriver = reverse(geometry.poseAt(joints[driver].centre, 0));
  const size = Math.max(...joints.map(({ centre }) => geometry.distance(centre, joints[driver].centre))) || 1;
  const units = joints.map(({ type }) => (type === 'prismatic' ? size : 1));
  const twists = twistsOf(linkage).map((twist, joint) =>
    conjugated(geometry, toDriver, twist).map((value, n) => (value * units[joint]) / (n > 3 ? size : 1)),
  );
  const senses = cells.map((cell) => sensesAround(joints, cell));
  const components = [...geometry.identity.keys()].filter((n) => n % 4 !== 0);
  const stacked = (byCell: readonly (Element | undefined)[]): number[] =>
    byCell.flatMap((element) => components.map((n) => element?.[n] ?? 0));

  function at(positions: Vector): Linearization {
    const carried = joints.map(() => cells.map((): Element | undefined => undefined));
    const products = cells.map((cell, index) =>
      cell.reduce<Element>((product, joint, n) => {
        const twist = scale(twists[joint], senses[index][n]);
        carried[joint][index] = conjugated(geometry, product, twist);
        return geometry.multiply(product, exponential(geometry, twist, positions[joint]));
      }, geometry.identity),
    );
    const convectionIn = (index: number, ratios: Vector): Element => {
      let [twist, sum] = [scale(geometry.identity, 0), scale(geometry.identity, 0)];
      for (const joint of cells[index]) {
        const own = scale(carried[joint][index] as Element, ratios[joint]);
        sum = add(sum, subtract(geometry.multiply(twist, own), geometry.multiply(own, twist)));
        twist = add(twist, own);
      }
      return sum;
    };
    return {
      residual: stacked(products.map((product) => scale(product, Math.sign(product[0]) || 1))),
      jacobian: carried.map(stacked),
      convection: (ratios) => stacked(cells.map((_, index) => convectionIn(index, ratios))),
    };
  }
  return { driver, units, at };
}

/** `J·x` */
export const applied = (jacobian: readonly Vector[], x: Vector): number[] =>
  jacobian.reduce<number[]>((sum, column, n) => add(sum, scale(column, x[n])), scale(jacobian[0], 0));

/** The least change x of all joints but the driver that brings `J·x + defect` nearest to zero. */
export function correction(jacobian: readonly Vector[], driver: number, defect: Vector): number[] {
  const columns = jacobian.toSpliced(driver, 1);
  const [count, height] = [columns.length, defect.length];
  const gram = new Float64Array(count * count);
  addGram(gram, count, Float64Array.from(columns.flat()), height, height, 1);
  for (let n = 0; n < count; n++) gram[n * (count + 1)] += DAMPING;
  const x = Float64Array.from(columns, (column) => -column.reduce((sum, value, n) => sum + value * defect[n], 0));
  if (!solveCholesky(gram, count, x)) x.fill(Number.NaN);
  return [...x].toSpliced(driver, 0, 0);
}
