import type { Element } from '../algebra/ring.ts';
import type { Axis, Point } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { kinematicsOf } from './kinematics.ts';
import { jointsByLink, type Linkage, outputLink } from './linkage.ts';
import { draftParameter, sampleParameters } from './timing.ts';

export interface Frame {
  s: number;
  /** The draft's own parameter. */
  t: number;
  /** The driving angle in radians, within one period from 0. */
  angle: number;
  /** Each link's displacement from home. */
  poses: Element[];
  axes: Axis[];
  /** Where each joint is drawn and built. */
  centres: Point[];
  tracers: Point[];
}

const knownCentres = new WeakMap<Linkage, Point[]>();

export const homeAxes = (linkage: Linkage): readonly Axis[] => kinematicsOf(linkage).axes;

export function homeCentres(linkage: Linkage): readonly Point[] {
  let centres = knownCentres.get(linkage);
  if (!centres) {
    const chosen = GEOMETRIES[linkage.geometry].centres(homeAxes(linkage), jointsByLink(linkage), linkage.tracers[0]);
    centres = linkage.joints.map((joint, n) => ('centre' in joint && joint.centre) || chosen[n]);
    knownCentres.set(linkage, centres);
  }
  return centres;
}

/** Each link's displacement from home, in closed form. */
export const posesAt = (linkage: Linkage, s: number): Element[] => kinematicsOf(linkage).posesAt(s);

export function frameAt(linkage: Linkage, s: number): Frame {
  const geometry = GEOMETRIES[linkage.geometry];
  const kinematics = kinematicsOf(linkage);
  const centres = homeCentres(linkage);
  const poses = kinematics.posesAt(s);
  const output = poses[outputLink(linkage)];
  return {
    s,
    t: draftParameter(linkage, s),
    angle: kinematics.angleAt(s),
    poses,
    axes: linkage.joints.map(({ links }, n) => geometry.moveAxis(poses[links[0]], kinematics.axes[n])),
    centres: linkage.joints.map(({ links }, n) => geometry.movePoint(poses[links[0]], centres[n])),
    tracers: linkage.tracers.map((point) => geometry.movePoint(output, point)),
  };
}

/** Equal steps of the driver: over the cycle without its end, or over the stroke with both its ends. */
export function sampleFrames(linkage: Linkage, count: number): Frame[] {
  return sampleParameters(linkage, count).map((s) => frameAt(linkage, s));
}

/** One traced point in the frames of `sampleFrames`. */
export function tracerPath(linkage: Linkage, count: number, tracer = 0): Point[] {
  const { trace } = kinematicsOf(linkage);
  return sampleParameters(linkage, count).map((s) => trace(s, linkage.tracers[tracer]));
}
