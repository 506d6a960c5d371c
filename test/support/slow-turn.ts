import { Matrix, solve } from 'ml-matrix';
import { add, dot, scale, subtract, wrapped } from '../../core/numbers/vector.ts';
// A slow turn with drag: at each step the links and the pen move as little as their loose pins and teeth allow.

import { clearAngle } from '../../core/linkage/change-points.ts';
import { frameAt, homeCentres, tracerPath } from '../../core/linkage/frames.ts';
import { kinematicsOf } from '../../core/linkage/kinematics.ts';
import { outputLink } from '../../core/linkage/linkage.ts';
import { apart, boxOf } from './solids.ts';

const GAP = 0.1;
const STEPS = 720;
/** The penalty and the rounds of the alternating direction method, which finds each step's least movement. */
const [PENALTY, ROUNDS] = [30, 150];
/** The motor's angle counts as a gap of none, at this radius in millimetres. */
const MOTOR_RADIUS = 100;
const TABLE = 2880;

function jacobianOf(values, x) {
  const here = values(x);
  return new Matrix(x.map((value, n) => scale(subtract(values(x.with(n, value + 1e-7)), here), 1e7))).transpose();
}

/** The δ with the least |Pδ| for which `gaps + Jδ` is allowed: first a disc for each pin, then an interval for each mesh, then 0. */
function leastMovement(P, J, gaps, pins, multipliers) {
  const gain = solve(P.transpose().mmul(P).div(PENALTY).add(J.transpose().mmul(J)), J.transpose());
  const response = J.mmul(gain).to2DArray();
  let [reached, pull] = [gaps, []];
  for (let round = 0; round < ROUNDS; round++) {
    const wanted = reached.map((value, n) => value + multipliers[n]);
    const allowed = wanted.map((value, n) => {
      const size = n < 2 * pins ? Math.sqrt(value ** 2 + wanted[n ^ 1] ** 2) : Math.abs(value);
      return n === wanted.length - 1 ? 0 : value * Math.min(1, GAP / size || 1);
    });
    if (round > 0) multipliers.set(subtract(wanted, allowed));
    pull = allowed.map((value, n) => value - multipliers[n] - gaps[n]);
    reached = response.map((row, n) => gaps[n] + dot(row, pull));
  }
  return gain.mmul(Matrix.columnVector(pull)).to1DArray();
}

/** The furthest that the pen gets from the design's path in a turn either way, against the path's diagonal. */
export function slowTurnError(linkage) {
  const { joints, meshes = [], driver } = linkage;
  const motions = kinematicsOf(linkage);
  const [home, output] = [homeCentres(linkage), outputLink(linkage)];
  const path = tracerPath(linkage, TABLE).map(([x, y]) => [x, y]);
  const dragged = [
    ...joints.flatMap(({ links }, n) => links.map((link) => [link, home[n]])),
    [output, linkage.tracers[0]],
  ];
  /** The unknowns are a turn about the origin and a shift for each moving link. */
  const turnOf = (x, link) => (link ? x[3 * link - 3] : 0);
  function place(x, link, [u, v]) {
    const [cos, sin] = [Math.cos(turnOf(x, link)), Math.sin(turnOf(x, link))];
    return link ? [cos * u - sin * v + x[3 * link - 2], sin * u + cos * v + x[3 * link - 1]] : [u, v];
  }
  const angleOf = (x, joint) => turnOf(x, joints[joint].links[1]) - turnOf(x, joints[joint].links[0]);
  const senses = joints.map((_, n) => Math.sign(motions.joints[n].twist[3]));
  const designed = (joint, angle) => senses[joint] * motions.joints[joint].position(angle);
  const speed = (joint, angle) => senses[joint] * motions.joints[joint].ratio(angle);

  /** How far the second gear's pitch curve has slipped on the first's. */
  function slip(x, [first, second], near) {
    const carrier = joints[first].links.find((link) => joints[second].links.includes(link));
    const gears = [first, second].map((joint) => joints[joint].links.find((link) => link !== carrier));
    // Teeth meet on the line between the gears' own centres, which loose axles turn against their carrier.
    const bearing = ([ax, ay], [bx, by]) => Math.atan2(by - ay, bx - ax);
    const tilt = wrapped(
      bearing(place(x, gears[0], home[first]), place(x, gears[1], home[second])) -
        bearing(home[first], home[second]) -
        turnOf(x, carrier),
    );
    const rolled = (joint) => angleOf(x, joint) + (joints[joint].links[0] === carrier ? -tilt : tilt);
    let angle = near;
    for (let n = 0; n < 3; n++) angle += (rolled(first) - designed(first, angle)) / speed(first, angle);
    const [a, b] = [first, second].map((joint) => Math.abs(speed(joint, angle)));
    return ((apart(home[first], home[second]) * a) / (a + b)) * (rolled(second) - designed(second, angle));
  }

  let worst = 0;
  for (const way of [1, -1]) {
    const start = clearAngle(linkage);
    const frame = frameAt(linkage, motions.parameterAt(start));
    let x = Array(3 * (linkage.links.length - 1)).fill(0);
    for (const [n, { links }] of joints.entries()) {
      if (joints.findIndex((other) => other.links[1] === links[1]) !== n) continue;
      x[3 * links[1] - 3] = turnOf(x, links[0]) + designed(n, start);
      x.splice(3 * links[1] - 2, 2, ...place(x, links[1], home[n]).map((value, k) => frame.centres[n][k] - value));
    }
    const multipliers = new Float64Array(2 * joints.length + meshes.length + 1);
    for (let step = 1; step <= STEPS; step++) {
      const angle = start + (way * step * motions.period) / STEPS;
      const points = (at) => dragged.flatMap(([link, point]) => place(at, link, point));
      const gaps = (at) => [
        ...joints.flatMap(({ links }, n) => subtract(...links.map((link) => place(at, link, home[n])))),
        ...meshes.map((mesh) => slip(at, mesh.joints, angle)),
        MOTOR_RADIUS * (angleOf(at, driver) - designed(driver, angle)),
      ];
      x = add(x, leastMovement(jacobianOf(points, x), jacobianOf(gaps, x), gaps(x), joints.length, multipliers));
      const pen = place(x, output, linkage.tracers[0]);
      worst = Math.max(worst, Math.min(...path.map((point) => Math.hypot(point[0] - pen[0], point[1] - pen[1]))));
    }
  }
  const { low, high } = boxOf(path);
  return { share: worst / apart(low, high), millimetres: worst };
}
