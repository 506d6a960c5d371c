import type { Element } from '../algebra/ring.ts';
import { factorAt, normOf, rescaled } from '../geometry/displacement.ts';
import type { Axis, Point } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { jointsByLink, type Linkage, outputLink } from './linkage.ts';
import { angleAt, draftParameter, sampleParameters } from './timing.ts';

export { angleAt, parameterAt, strokeAngles } from './timing.ts';

/** How far a frame steps aside from a parameter at which a displacement is singular, against the joint's own scale. */
const SIDESTEP = 1e-5;

export interface Frame {
  s: number;
  /** The draft's own parameter. */
  t: number;
  /** The driving angle in radians, within [0, 2π). */
  angle: number;
  /** Each link's displacement from home. */
  poses: Element[];
  axes: Axis[];
  /** Where each joint is drawn and built. */
  centres: Point[];
  tracers: Point[];
}

interface Home {
  axes: Axis[];
  centres: Point[];
  /** Real zeros of the norm polynomial. */
  singular: { s: number; gap: number }[];
}

const homes = new WeakMap<Linkage, Home>();

function homeOf(linkage: Linkage): Home {
  const known = homes.get(linkage);
  if (known) return known;
  const geometry = GEOMETRIES[linkage.geometry];
  const axes = linkage.joints.map(({ factor }) => geometry.axisOf(factor));
  const singular = linkage.joints.flatMap(({ factor }) => {
    const { centre, square } = normOf(geometry, factor);
    const root = Math.sqrt(Math.abs(square));
    return square > 1e-24 ? [] : [centre - root, centre + root].map((s) => ({ s, gap: SIDESTEP * (root || 1) }));
  });
  const home = { axes, centres: geometry.centres(axes, jointsByLink(linkage), linkage.tracers[0]), singular };
  homes.set(linkage, home);
  return home;
}

export const homeAxes = (linkage: Linkage): readonly Axis[] => homeOf(linkage).axes;
export const homeCentres = (linkage: Linkage): readonly Point[] => homeOf(linkage).centres;

/** The parameters at which a displacement is singular: a slider is at infinity, or the disc collapses to a point. */
export const singularParameters = (linkage: Linkage): number[] => homeOf(linkage).singular.map(({ s }) => s);

/** `s` itself, or a value just beside it where a displacement would be singular. */
export function regularParameter(linkage: Linkage, s: number): number {
  const near = homeOf(linkage).singular.find((zero) => Math.abs(s - zero.s) < zero.gap);
  return near ? near.s + near.gap : s;
}

/** Each link's displacement from home, in closed form. */
export function posesAt(linkage: Linkage, s: number): Element[] {
  const geometry = GEOMETRIES[linkage.geometry];
  const at = regularParameter(linkage, s);
  const poses = Array<Element>(linkage.links.length);
  poses[0] = geometry.identity;
  for (const { links, factor } of linkage.joints) {
    poses[links[1]] ??= rescaled(geometry.multiply(poses[links[0]], factorAt(factor, at)));
  }
  return poses;
}

export function frameAt(linkage: Linkage, s: number): Frame {
  const geometry = GEOMETRIES[linkage.geometry];
  const home = homeOf(linkage);
  const poses = posesAt(linkage, s);
  const output = poses[outputLink(linkage)];
  return {
    s,
    t: draftParameter(linkage, s),
    angle: angleAt(linkage, s),
    poses,
    axes: linkage.joints.map(({ links }, n) => geometry.moveAxis(poses[links[0]], home.axes[n])),
    centres: linkage.joints.map(({ links }, n) => geometry.movePoint(poses[links[0]], home.centres[n])),
    tracers: linkage.tracers.map((point) => geometry.movePoint(output, point)),
  };
}

/** Equal steps of the driver: over the cycle without its end, or over the stroke with both its ends. */
export function sampleFrames(linkage: Linkage, count: number): Frame[] {
  return sampleParameters(linkage, count).map((s) => frameAt(linkage, s));
}

/** One traced point in the frames of `sampleFrames`, without the cost of the other links. */
export function tracerPath(linkage: Linkage, count: number, tracer = 0): Point[] {
  const geometry = GEOMETRIES[linkage.geometry];
  return sampleParameters(linkage, count).map((s) => {
    const at = regularParameter(linkage, s);
    return linkage.chain.reduceRight<Point>(
      (point, joint) => geometry.movePoint(factorAt(linkage.joints[joint].factor, at), point),
      linkage.tracers[tracer],
    );
  });
}
