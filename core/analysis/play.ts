import { GEOMETRIES } from '../geometry/index.ts';
import { changePoints } from '../linkage/change-points.ts';
import { type Linkage, outputLink } from '../linkage/linkage.ts';
import { strokeAngles } from '../linkage/timing.ts';
import { clamp } from '../numbers/vector.ts';
import { equalSteps } from './cycle.ts';
import { jointForce, staticsAt, tangentsAt } from './statics.ts';

/** Steps over the stroke, and directions over half a turn. The sum of forces is within 0.3 % of its top in one of these. */
const [STEPS, DIRECTIONS] = [120, 24];
/** The step at each of so many highest peaks is halved so often. */
const [PEAKS, HALVINGS] = [3, 6];

/** How far each pin and each pair of teeth can give, in any one unit. The play comes out in that unit. */
export interface Gaps {
  pin: number;
  mesh: number;
}

/** How far the tracer can stray with the motor held. */
export interface Play {
  /** If every gap works the same way. */
  worst: number;
  /** The root of the sum of squares, for gaps that have nothing to do with each other. */
  likely: number;
  /** The driving angle in radians at which it is worst. */
  angle: number;
  /** The joint that has the greatest share in it there. */
  joint: number;
}

/** By virtual work, a gap g in a joint lets the tracer move by g times that joint's force under a unit force at the tracer. */
function playAt(linkage: Linkage, angle: number, gaps: Gaps, slideSpan: number): Play {
  const { frame, balance } = staticsAt(linkage, angle, slideSpan);
  const [link, [point]] = [outputLink(linkage), frame.tracers];
  const [u, v] = tangentsAt(GEOMETRIES[linkage.geometry], point).map((force) => balance([{ link, point, force }]));
  if (!u || !v) return { worst: Infinity, likely: Infinity, angle, joint: linkage.driver };
  const play = { worst: 0, likely: 0, angle, joint: 0 };
  for (let n = 0; n < DIRECTIONS; n++) {
    const [cos, sin] = [Math.cos((Math.PI * n) / DIRECTIONS), Math.sin((Math.PI * n) / DIRECTIONS)];
    const inJoints = linkage.joints.map((joint, k) => {
      const [a, b] = [u.joints[k], v.joints[k]];
      return gaps.pin * jointForce(joint, cos * a[0] + sin * b[0], cos * a[1] + sin * b[1]);
    });
    const shares = inJoints.concat(u.meshes.map((force, k) => gaps.mesh * Math.abs(cos * force + sin * v.meshes[k])));
    const worst = shares.reduce((sum, share) => sum + share);
    if (worst > play.worst) Object.assign(play, { worst, joint: inJoints.indexOf(Math.max(...inJoints)) });
    play.likely = Math.max(play.likely, Math.sqrt(shares.reduce((sum, share) => sum + share * share, 0)));
  }
  return play;
}

/** At the worst angle and direction, to first order. Undefined if it has no bound, as at a change point. */
export function tracerPlay(linkage: Linkage, gaps: Gaps, slideSpan: number): Play | undefined {
  if (linkage.mobility > 1 || changePoints(linkage).length) return undefined;
  const [from, to] = strokeAngles(linkage);
  const at = (angle: number): Play => playAt(linkage, linkage.stroke ? clamp(angle, from, to) : angle, gaps, slideSpan);
  const worse = (a: Play, b: Play): Play => (b.worst > a.worst ? b : a);
  const samples = equalSteps([from, to], STEPS).map(at);
  const peaks = samples
    .filter(({ worst }, n) => !(samples[n - 1]?.worst > worst || samples[n + 1]?.worst > worst))
    .sort((a, b) => b.worst - a.worst)
    .slice(0, PEAKS)
    .map((peak) => {
      for (let n = 1; n <= HALVINGS; n++) {
        const step = (to - from) / STEPS / 2 ** n;
        peak = [peak, at(peak.angle - step), at(peak.angle + step)].reduce(worse);
      }
      return peak;
    });
  const play = { ...peaks.reduce(worse), likely: Math.max(...[...samples, ...peaks].map(({ likely }) => likely)) };
  return Number.isFinite(play.worst) ? play : undefined;
}
