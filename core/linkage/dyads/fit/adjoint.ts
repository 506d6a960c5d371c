import type { Kernel } from './kernel.ts';
import { lift, transform } from './triples.ts';

/**
 * Derivatives of a kernel's positions, by virtual work. To differentiate a function of some points, load each with the
 * function's gradient there, and then call `addGradient`: one pass back through the dyads gives all derivatives.
 *
 * A load is a wrench F, which does the work `F·W` in the rotation W. With the loads F₁ and F₂ on a dyad's links, its middle
 * joint carries the wrench Λ with `Λ·C = 0`, `(F₁ + Λ)·A = 0` and `(F₂ − Λ)·B = 0`, and the outer joints pass those two sums
 * on to the bases. A joint whose place at home moves in the rotation T does the work `Λ·(M₁ − M₂)T`, for its links' poses M.
 */
export class Adjoint {
  readonly kernel: Kernel;
  /** The wrench that each joint carries, after `balance`. */
  readonly wrenches: Float64Array;
  private readonly loads: Float64Array;
  /** For each point, the rotations T that move it at home at unit speed along the patch's x and y. */
  private readonly shifts: Float64Array;
  /** The wrenches put on the points themselves, which also work when those move on their links. */
  private readonly direct: Float64Array;
  private readonly carried = new Float64Array(3);

  constructor(kernel: Kernel) {
    this.kernel = kernel;
    this.wrenches = new Float64Array(3 * kernel.pointCount);
    this.direct = new Float64Array(3 * kernel.pointCount);
    this.loads = new Float64Array(3 * kernel.linkCount);
    this.shifts = new Float64Array(6 * kernel.pointCount);
  }

  /** To be called after `kernel.setHome`, before any gradient. */
  prepare(): void {
    const { shifts } = this;
    const { home, curvature, pointCount } = this.kernel;
    for (let point = 0; point < pointCount; point++) {
      const x = home[3 * point];
      const y = home[3 * point + 1];
      const half = (1 + home[3 * point + 2]) / 2;
      // T = N(P, ∂P), written out.
      const twisted = (curvature * x * y) / 2;
      shifts[6 * point] = -twisted;
      shifts[6 * point + 1] = half * (2 * half - 1) + (curvature * x * x) / 2;
      shifts[6 * point + 2] = -curvature * half * y;
      shifts[6 * point + 3] = -half * (2 * half - 1) - (curvature * y * y) / 2;
      shifts[6 * point + 4] = twisted;
      shifts[6 * point + 5] = curvature * half * x;
    }
  }

  /** Loads a point with a gradient by its three numbers, of which the last is given times κ. */
  load(frame: number, point: number, gx: number, gy: number, gw: number): void {
    const { points, pointCount, links } = this.kernel;
    const at = 3 * (frame * pointCount + point);
    addWrench(points, at, gx, gy, gw, this.direct, 3 * point);
    addWrench(points, at, gx, gy, gw, this.loads, 3 * links[2 * point]);
  }

  /** Loads a point with a gradient by its coordinates in the patch. */
  loadInPatch(frame: number, point: number, gx: number, gy: number): void {
    const { points, pointCount, curvature } = this.kernel;
    const at = 3 * (frame * pointCount + point);
    const size = 2 / (1 + points[at + 2]);
    const gw = (-curvature * size * size * (gx * points[at] + gy * points[at + 1])) / 2;
    this.load(frame, point, gx * size, gy * size, gw);
  }

  /** Loads the ends of a chord with `factor` times the gradient of their spread. */
  loadSpread(frame: number, a: number, b: number, factor: number): void {
    const { points, pointCount } = this.kernel;
    const from = 3 * (frame * pointCount + a);
    const to = 3 * (frame * pointCount + b);
    const x = factor * (points[from] - points[to]);
    const y = factor * (points[from + 1] - points[to + 1]);
    const w = factor * (points[from + 2] - points[to + 2]);
    this.load(frame, a, x, y, w);
    this.load(frame, b, -x, -y, -w);
  }

  /**
   * For any other point of a link, given by its fixed coordinates at home: where it is in the patch. It is loaded with the
   * gradient (gx, gy) by those coordinates, if one is given.
   */
  locate(frame: number, link: number, x: number, y: number, gx = 0, gy = 0): [x: number, y: number] {
    const { carried } = this;
    const { poses, linkCount, curvature } = this.kernel;
    lift(curvature, x, y, carried, 0);
    transform(poses, 9 * (frame * linkCount + link), carried, 0, carried, 0);
    const size = 2 / (1 + carried[2]);
    const gw = (-curvature * size * size * (gx * carried[0] + gy * carried[1])) / 2;
    addWrench(carried, 0, gx * size, gy * size, gw, this.loads, 3 * link);
    return [carried[0] * size, carried[1] * size];
  }

  /** Finds the `wrenches` that hold the loads, and takes the loads off. Returns the motor's torque. */
  balance(frame: number): number {
    const torque = this.passBack(frame);
    this.direct.fill(0);
    return torque;
  }

  /**
   * Adds the derivative by `x[n]` to `into[at + n · stride]`, and takes the loads off. Returns the derivative by the
   * frame's share of the swing. A cycle's swing is fixed, and gets nothing.
   */
  addGradient(frame: number, into: Float64Array, at = 0, stride = 1): number {
    const torque = this.passBack(frame);
    const { wrenches, direct, shifts } = this;
    const { poses, links, pointCount, linkCount, shares, swing, topology } = this.kernel;
    for (let point = 0; point < pointCount; point++) {
      const first = 9 * (frame * linkCount + links[2 * point]);
      const second = 9 * (frame * linkCount + links[2 * point + 1]);
      let x = 0;
      let y = 0;
      let w = 0;
      for (let row = 0; row < 3; row++) {
        const carried = wrenches[3 * point + row];
        const sum = carried + direct[3 * point + row];
        direct[3 * point + row] = 0;
        x += sum * poses[first + 3 * row] - carried * poses[second + 3 * row];
        y += sum * poses[first + 3 * row + 1] - carried * poses[second + 3 * row + 1];
        w += sum * poses[first + 3 * row + 2] - carried * poses[second + 3 * row + 2];
      }
      const shift = 6 * point;
      into[at + 2 * point * stride] += x * shifts[shift] + y * shifts[shift + 1] + w * shifts[shift + 2];
      into[at + (2 * point + 1) * stride] += x * shifts[shift + 3] + y * shifts[shift + 4] + w * shifts[shift + 5];
    }
    if (!topology.isCycle) into[at + 2 * pointCount * stride] += torque * shares[frame];
    return torque * swing;
  }

  private passBack(frame: number): number {
    const { loads, wrenches } = this;
    const { points, pointCount, linkCount, links } = this.kernel;
    for (let link = linkCount - 2, joint = pointCount - 4; link > 0; link -= 2, joint -= 3) {
      const a = 3 * (frame * pointCount + joint);
      const ax = points[a];
      const ay = points[a + 1];
      const aw = points[a + 2];
      const bx = points[a + 3];
      const by = points[a + 4];
      const bw = points[a + 5];
      const cx = points[a + 6];
      const cy = points[a + 7];
      const cw = points[a + 8];
      const load = 3 * link;
      const size = 1 / (ax * (by * cw - bw * cy) + ay * (bw * cx - bx * cw) + aw * (bx * cy - by * cx));
      const aboutA = size * (loads[load] * ax + loads[load + 1] * ay + loads[load + 2] * aw);
      const aboutB = size * (loads[load + 3] * bx + loads[load + 4] * by + loads[load + 5] * bw);
      // Λ = C × (aboutA·B + aboutB·A)
      const x = aboutA * bx + aboutB * ax;
      const y = aboutA * by + aboutB * ay;
      const w = aboutA * bw + aboutB * aw;
      const own = 3 * joint;
      wrenches[own + 6] = cy * w - cw * y;
      wrenches[own + 7] = cw * x - cx * w;
      wrenches[own + 8] = cx * y - cy * x;
      for (let n = 0; n < 3; n++) {
        wrenches[own + n] = loads[load + n] + wrenches[own + 6 + n];
        wrenches[own + 3 + n] = loads[load + 3 + n] - wrenches[own + 6 + n];
        loads[3 * links[2 * joint] + n] += wrenches[own + n];
        loads[3 * links[2 * joint + 2] + n] += wrenches[own + 3 + n];
        loads[load + n] = loads[load + 3 + n] = 0;
      }
    }
    const pivot = 3 * frame * pointCount;
    let torque = 0;
    for (let n = 0; n < 3; n++) {
      wrenches[n] = loads[3 + n];
      torque += wrenches[n] * points[pivot + n];
      loads[n] = loads[3 + n] = 0;
    }
    return torque;
  }
}

/** Adds the wrench `P × g`. */
function addWrench(
  points: Float64Array,
  p: number,
  gx: number,
  gy: number,
  gw: number,
  sum: Float64Array,
  at: number,
): void {
  sum[at] += points[p + 1] * gw - points[p + 2] * gy;
  sum[at + 1] += points[p + 2] * gx - points[p] * gw;
  sum[at + 2] += points[p] * gy - points[p + 1] * gx;
}
