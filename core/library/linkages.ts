// What a program can ask of a linkage, behind checks of its arguments.

import * as poles from '../analysis/centrodes.ts';
import * as cycle from '../analysis/cycle.ts';
import * as denavitHartenberg from '../analysis/denavit-hartenberg.ts';
import * as laws from '../analysis/driving-laws.ts';
import * as near from '../analysis/nearest.ts';
import { faultyField } from '../design/request.ts';
import { Failure } from '../failure.ts';
import { brokenField, candidateFields } from '../files/design-schema.ts';
import { checkLimit } from '../limits.ts';
import * as flat from '../linkage/change-points.ts';
import * as frames from '../linkage/frames.ts';
import type { Linkage } from '../linkage/linkage.ts';
import * as positions from '../linkage/positions.ts';
import type { ChangePoint } from '../linkage/seam.ts';
import * as timing from '../linkage/timing.ts';
import {
  asCheckedOptions,
  asCount,
  asList,
  asNumber,
  asPair,
  asParameter,
  asText,
  isObject,
  refuse,
} from './arguments.ts';

/** A linkage is checked once, so that a program's frames cost no more for it. */
const checked = new WeakSet<object>();

export function asLinkage<L extends Linkage>(value: L, name = 'linkage'): L {
  if (checked.has(value)) return value;
  const wanted = 'the linkage of a candidate, as solve or readDesign gave it';
  if (!isObject(value) || !('joints' in value)) refuse(name, value, wanted);
  const { error } = candidateFields.linkage.safeParse(value);
  const field = error ? faultyField(error) : brokenField(value);
  if (field) throw new Failure('input', `The argument ${name} is not valid at ${field}.`, `Give ${wanted}.`);
  checked.add(value);
  return value;
}

/** The linkage's parameter `s` at a driving angle in radians. Both rise together, and the angle is 0 at home. */
export const parameterAt = (linkage: Linkage, angle: number): number =>
  timing.parameterAt(asLinkage(linkage), asNumber(angle, 'angle'));

/** Every link's pose, every joint's axis and centre, and the tracers, at the linkage's parameter `s`. */
export const frameAt = (linkage: Linkage, s: number): frames.Frame =>
  frames.frameAt(asLinkage(linkage), asParameter(s, 's'));

/** For each of `frames` equal steps of the driver: the coordinates of every joint's centre, then of every tracer. */
export const samplePositions = (linkage: Linkage, frames: number): Float64Array =>
  positions.samplePositions(asLinkage(linkage), asCount(frames, 'frames'));

/** Where a cell lies flat, in order along the cycle or stroke. */
export const changePoints = (linkage: Linkage): ChangePoint[] => flat.changePoints(asLinkage(linkage));

/** One table for each cell, then one for the chain from the ground to the output link. */
export const dhTables = (linkage: Linkage): denavitHartenberg.DhTable[] =>
  denavitHartenberg.dhTables(asLinkage(linkage));

/** Empty in space and for a pure translation. On the sphere each curve's antipode is a centrode as well. */
export function centrodes(linkage: Linkage, steps?: number): poles.Centrodes {
  if (steps !== undefined) checkLimit('frames', asCount(steps, 'steps'), 'Ask for fewer steps.');
  return poles.centrodes(asLinkage(linkage), steps);
}

/** Angles, speeds, accelerations and transmission angles over the cycle or stroke. */
export const analyseCycle = (linkage: Linkage, options?: cycle.CycleOptions): cycle.CycleAnalysis =>
  cycle.analyseCycle(
    asLinkage(linkage),
    asCheckedOptions(options, { seconds: asNumber, angles: (angles, name) => asList(angles, name, asNumber) }),
  );

/** The motor's angle over time. It counts from home, in the direction in which the driver turns as `t` rises. */
export const drive = (linkage: Linkage, options?: laws.DriveOptions): laws.Drive =>
  laws.drive(
    asLinkage(linkage),
    asCheckedOptions(options, { law: asText, seconds: asNumber, steps: asCount, between: asPair }),
  );

/** The driving angle at which the tracer comes nearest to a point, or the output link to a pose. */
export function nearest(linkage: Linkage, target: near.Target): near.Nearest {
  if (!isObject(target) || !('point' in target || 'pose' in target)) refuse('target', target, 'a point or a pose');
  return near.nearestTo(
    asLinkage(linkage),
    'point' in target
      ? { point: asList(target.point, 'target.point', asNumber) }
      : { pose: asList(target.pose, 'target.pose', asNumber) },
  );
}
