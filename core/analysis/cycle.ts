import { Failure } from '../failure.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { checkLimit } from '../limits.ts';
import { kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { draftParameter, parameterAt, strokeAngles } from '../linkage/timing.ts';
import { toDegrees } from '../numbers/vector.ts';
import { cellName } from './denavit-hartenberg.ts';
import { tracerMotion } from './output-motion.ts';
import { transmissions } from './transmission.ts';

export const DEFAULT_SECONDS = 4;
/** This near to a slider's infinity, in radians, a value would be rounding error alone. */
const SINGULAR = 1e-9;

/** One quantity over the cycle. Where it has no finite value, as at a slider's infinity, neither has the list. */
export interface Series {
  name: string;
  /** Empty for a pure number. */
  unit: string;
  values: number[];
}

export interface CycleOptions {
  /** Driving angles in radians. Absent: every degree of a full turn, or as many steps over the stroke. */
  angles?: readonly number[];
  /** What the cycle or stroke takes with the motor at constant speed. */
  seconds?: number;
}

export interface CycleAnalysis {
  angle: Series;
  time: Series;
  parameter: Series;
  /** In the order of the linkage's joints. The ratio is the joint's speed over the driver's. */
  joints: { position: Series; ratio: Series }[];
  tracers: { coordinates: Series[]; speed: Series; acceleration: Series }[];
  transmissions: (Series & { cell: number; joint: number })[];
}

export function checkSeconds(seconds: number): void {
  if (seconds > 0 && Number.isFinite(seconds)) return;
  throw new Failure('input', `A duration of ${seconds} s cannot be used.`, 'Give a positive number of seconds.');
}

/** `count` equal steps and both ends: one value more than `count`. */
export function equalSteps([from, to]: readonly [number, number], count: number): number[] {
  if (!Number.isInteger(count) || count < 1) {
    throw new Failure('input', `A table cannot have ${count} steps.`, 'Give a whole number from 1.');
  }
  checkLimit('frames', count, 'Ask for fewer.');
  return Array.from({ length: count + 1 }, (_, n) => (n === count ? to : from + ((to - from) * n) / count));
}

/** Lengths on the sphere and in the hyperbolic plane are multiples of the radius of curvature. */
export const lengthUnitOf = (linkage: Linkage): string => GEOMETRIES[linkage.geometry].lengthUnit || 'radii';

export function analyseCycle(linkage: Linkage, options: CycleOptions = {}): CycleAnalysis {
  const geometry = GEOMETRIES[linkage.geometry];
  const [from, to] = strokeAngles(linkage);
  const { angles = equalSteps([from, to], 360), seconds = DEFAULT_SECONDS } = options;
  checkSeconds(seconds);
  const count = linkage.joints.length + linkage.tracers.length;
  checkLimit('framePositions', angles.length * count, 'Ask for fewer frames.');
  const motorSpeed = (to - from) / seconds;
  const unit = lengthUnitOf(linkage);
  const series = (name: string, unit: string, at: (angle: number, n: number) => number): Series => ({
    name,
    unit,
    values: angles.map(at),
  });

  const { joints: motions, singularAngles, period } = kinematicsOf(linkage);
  const atPole = angles.map((angle) =>
    singularAngles.some((pole) => Math.abs(Math.sin((Math.PI * (angle - pole)) / period)) < SINGULAR),
  );
  const unbounded: typeof series = (name, unit, at) =>
    series(name, unit, (angle, n) => (atPole[n] ? Number.NaN : at(angle, n)));

  const joints = motions.map(({ turns, position, ratio }, n) => {
    const { name } = linkage.joints[n];
    if (!turns) {
      return {
        position: unbounded(`${name} travel`, unit, position),
        ratio: unbounded(`${name} speed ratio`, `${unit}/rad`, ratio),
      };
    }
    return {
      position: series(`${name} angle`, 'deg', (angle) => toDegrees(position(angle))),
      ratio: series(`${name} speed ratio`, '', ratio),
    };
  });
  const tracers = linkage.tracers.map((_, index) => {
    const name = index === 0 ? 'tracer' : `point ${index + 1}`;
    const states = angles.map(tracerMotion(linkage, index));
    const places = states.map(({ point }) => geometry.coordinatesOf(point));
    return {
      coordinates: geometry.pointColumns.map((column, m) =>
        unbounded(`${name} ${column}`, geometry.lengthUnit, (_, n) => places[n][m]),
      ),
      speed: unbounded(`${name} speed`, `${unit}/s`, (_, n) => states[n].speed * motorSpeed),
      acceleration: unbounded(`${name} acceleration`, `${unit}/s²`, (_, n) => states[n].acceleration * motorSpeed ** 2),
    };
  });
  return {
    angle: series('driving angle', 'deg', toDegrees),
    time: series('time', 's', (angle) => (angle - from) / motorSpeed),
    parameter: series('t', '', (angle) => draftParameter(linkage, parameterAt(linkage, angle))),
    joints,
    tracers,
    transmissions: transmissions(linkage).map(({ cell, joint, at }) => {
      const name = `${cellName(linkage, cell)} transmission angle at ${linkage.joints[joint].name}`;
      return { cell, joint, ...series(name, 'deg', (angle) => toDegrees(at(angle))) };
    }),
  };
}
