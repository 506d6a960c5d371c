import { GEOMETRIES } from '../geometry/index.ts';
import { checkLimit } from '../limits.ts';
import { homeCentres, sampleFrames } from './frames.ts';
import { kinematicsOf } from './kinematics.ts';
import type { Linkage } from './linkage.ts';
import { strokeSteps } from './timing.ts';

/**
 * The frames of `sampleFrames` as bare coordinates: for each frame every joint's centre and then every tracer, each
 * in the geometry's `pointColumns`.
 */
export function samplePositions(linkage: Linkage, frames: number): Float64Array {
  checkLimit('frames', frames, 'Ask for fewer frames.');
  checkLimit('framePositions', frames * linkage.joints.length, 'Ask for fewer frames.');
  const { quickPositions } = kinematicsOf(linkage);
  const { from, step } = strokeSteps(linkage, frames);
  if (quickPositions) return quickPositions(homeCentres(linkage), from, step, frames);
  const { coordinatesOf } = GEOMETRIES[linkage.geometry];
  return Float64Array.from(
    sampleFrames(linkage, frames).flatMap(({ centres, tracers }) => [...centres, ...tracers].flatMap(coordinatesOf)),
  );
}
