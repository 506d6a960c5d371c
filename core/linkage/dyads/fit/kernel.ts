import { jointsOf, linkCount, swingOf, type Topology, tracerOf } from './mechanism.ts';
import { cross, determinant, lift, spread, transform } from './triples.ts';

/**
 * The positions of a crank and dyads in typed arrays, for fits. The same formulas serve the three planes.
 *
 * A point is `P = (x, y, w)` with `κ(x² + y²) + w² = 1`. Two points at the distance d have the spread
 * `q = ½(Δx² + Δy² + Δw²/κ)`, so that `cos d = 1 − κq` and `sin² d = q(2 − κq)`. `N(A, C)` is `A × C` with its last number
 * times κ: the direction from A to C, turned left. A link's pose is the matrix that takes its A, C and `N(A, C)` from home.
 */
export class Kernel {
  readonly topology: Topology;
  /** κ: four times the patch's curvature, since its chart shows the sphere at half size. */
  readonly curvature: number;
  readonly frames: number;
  readonly pointCount: number;
  readonly linkCount: number;
  /** For each joint its two links. The tracer has the output link twice. */
  readonly links: Int32Array;
  /** Each point at home. */
  readonly home: Float64Array;
  /** Each point in each frame, from `3 · (frame · pointCount + point)`. */
  readonly points: Float64Array;
  /** Each link's matrix in each frame, row by row from `9 · (frame · linkCount + link)`. */
  readonly poses: Float64Array;
  /** Each frame's driving angle, as a share of the swing. */
  readonly shares: Float64Array;
  swing = 0;
  /** For each link the inverse of the matrix with the columns A, C and N at home. */
  private readonly inverses: Float64Array;
  /** For each dyad the spreads of AC and BC, and the side of AB on which C lies. */
  private readonly triangles: Float64Array;

  constructor(topology: Topology, patchCurvature: number, frames: number) {
    this.topology = topology;
    this.curvature = 4 * patchCurvature;
    this.frames = frames;
    this.pointCount = tracerOf(topology) + 1;
    this.linkCount = linkCount(topology);
    const { output } = topology;
    this.links = Int32Array.from([...jointsOf(topology).flatMap(({ links }) => links), output, output]);
    this.home = new Float64Array(3 * this.pointCount);
    this.points = new Float64Array(3 * this.pointCount * frames);
    this.poses = new Float64Array(9 * this.linkCount * frames);
    this.shares = new Float64Array(frames);
    this.inverses = new Float64Array(9 * this.linkCount);
    this.triangles = new Float64Array(3 * topology.bases.length);
    for (let at = 0; at < this.poses.length; at += 9 * this.linkCount)
      this.poses[at] = this.poses[at + 4] = this.poses[at + 8] = 1;
  }

  /** Takes the parameters of a `Mechanism`. False if a point lies outside the disc. */
  setHome(x: Float64Array): boolean {
    const { home, triangles, curvature } = this;
    this.swing = x[swingOf(this.topology)];
    for (let point = 0; point < this.pointCount; point++)
      if (!lift(curvature, x[2 * point], x[2 * point + 1], home, 3 * point)) return false;
    for (let dyad = 0; 3 * dyad < triangles.length; dyad++) {
      const a = 9 * dyad + 3;
      triangles[3 * dyad] = spread(curvature, home, a, a + 6);
      triangles[3 * dyad + 1] = spread(curvature, home, a + 3, a + 6);
      triangles[3 * dyad + 2] = determinant(home, a, a + 3, a + 6) < 0 ? -1 : 1;
      this.invertFrame(2 * dyad + 2, a, a + 6);
      this.invertFrame(2 * dyad + 3, a + 3, a + 6);
    }
    return true;
  }

  /** Puts the mechanism at this share of its swing into a frame. False if a dyad cannot close there. */
  place(frame: number, share: number): boolean {
    const { points, triangles, curvature, links } = this;
    const first = 3 * frame * this.pointCount;
    this.shares[frame] = share;
    this.turnCrank(frame, share * this.swing);
    this.carry(frame, 0, 0);
    for (let dyad = 0; 3 * dyad < triangles.length; dyad++) {
      const joint = 3 * dyad + 1;
      this.carry(frame, links[2 * joint], joint);
      this.carry(frame, links[2 * joint + 2], joint + 1);
      const a = first + 3 * joint;
      const qa = triangles[3 * dyad];
      const qd = spread(curvature, points, a, a + 3);
      // C = cos(AC)·A + along·(B − cos(AB)·A) + across·N(A, B), by the law of cosines at A.
      const inverse = 1 / (qd * (2 - curvature * qd));
      const along = (qa + qd - triangles[3 * dyad + 1] - curvature * qa * qd) * inverse;
      const square = qa * (2 - curvature * qa) * inverse - along * along;
      if (!(square > 0)) return false;
      const across = triangles[3 * dyad + 2] * Math.sqrt(square);
      const own = 1 - curvature * qa - along * (1 - curvature * qd);
      const ax = points[a];
      const ay = points[a + 1];
      const aw = points[a + 2];
      const bx = points[a + 3];
      const by = points[a + 4];
      const bw = points[a + 5];
      points[a + 6] = own * ax + along * bx + across * (ay * bw - aw * by);
      points[a + 7] = own * ay + along * by + across * (aw * bx - ax * bw);
      points[a + 8] = own * aw + along * bw + across * curvature * (ax * by - ay * bx);
      this.pose(frame, 2 * dyad + 2, a, a + 6);
      this.pose(frame, 2 * dyad + 3, a + 3, a + 6);
    }
    this.carry(frame, this.topology.output, this.pointCount - 1);
    return true;
  }

  /** Fills all frames with equal steps: over a cycle without its end, or over a stroke with both ends. */
  placeEvenly(): boolean {
    const steps = this.topology.isCycle ? this.frames : this.frames - 1;
    for (let frame = 0; frame < this.frames; frame++) if (!this.place(frame, frame / steps)) return false;
    return true;
  }

  /** A point's coordinate in the patch: x for the axis 0, and y for 1. */
  coordinate(frame: number, point: number, axis: number): number {
    const at = 3 * (frame * this.pointCount + point);
    return (2 * this.points[at + axis]) / (1 + this.points[at + 2]);
  }

  private carry(frame: number, link: number, point: number): void {
    const at = 3 * (frame * this.pointCount + point);
    transform(this.poses, 9 * (frame * this.linkCount + link), this.home, 3 * point, this.points, at);
  }

  /** Rodrigues' formula: `P ↦ cos θ·P + sin θ·N(O, P) + (1 − cos θ)·cos(OP)·O`. */
  private turnCrank(frame: number, angle: number): void {
    const { poses, home, curvature } = this;
    const at = 9 * (frame * this.linkCount + 1);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const x = home[0];
    const y = home[1];
    const w = home[2];
    const bent = curvature * (1 - cos);
    poses[at] = cos + bent * x * x;
    poses[at + 1] = bent * x * y - sin * w;
    poses[at + 2] = (1 - cos) * x * w + sin * y;
    poses[at + 3] = bent * x * y + sin * w;
    poses[at + 4] = cos + bent * y * y;
    poses[at + 5] = (1 - cos) * y * w - sin * x;
    poses[at + 6] = bent * w * x - curvature * sin * y;
    poses[at + 7] = bent * w * y + curvature * sin * x;
    poses[at + 8] = cos + (1 - cos) * w * w;
  }

  private invertFrame(link: number, a: number, c: number): void {
    const { home, inverses, curvature } = this;
    for (let n = 0; n < 3; n++) {
      columns[n] = home[a + n];
      columns[3 + n] = home[c + n];
    }
    cross(home, a, c, columns, 6);
    columns[8] *= curvature;
    const size = 1 / determinant(columns, 0, 3, 6);
    for (let row = 0; row < 3; row++)
      cross(columns, (3 * row + 3) % 9, (3 * row + 6) % 9, inverses, 9 * link + 3 * row);
    for (let at = 9 * link; at < 9 * link + 9; at++) inverses[at] *= size;
  }

  private pose(frame: number, link: number, a: number, c: number): void {
    const { points, poses, inverses } = this;
    const at = 9 * (frame * this.linkCount + link);
    const ax = points[a];
    const ay = points[a + 1];
    const aw = points[a + 2];
    const cx = points[c];
    const cy = points[c + 1];
    const cw = points[c + 2];
    const nx = ay * cw - aw * cy;
    const ny = aw * cx - ax * cw;
    const nw = this.curvature * (ax * cy - ay * cx);
    for (let column = 0; column < 3; column++) {
      const ofA = inverses[9 * link + column];
      const ofC = inverses[9 * link + 3 + column];
      const ofN = inverses[9 * link + 6 + column];
      poses[at + column] = ax * ofA + cx * ofC + nx * ofN;
      poses[at + 3 + column] = ay * ofA + cy * ofC + ny * ofN;
      poses[at + 6 + column] = aw * ofA + cw * ofC + nw * ofN;
    }
  }
}

const columns = new Float64Array(9);
