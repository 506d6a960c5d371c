import { conjugated, factorAt, normOf, rescaled, reverse } from '../../../geometry/displacement.ts';
import { complex, divide, multiply, polar } from '../../../numbers/complex.ts';
import { dot, scale, TURN, type Vector } from '../../../numbers/vector.ts';
import type { Motion } from '../../motion.ts';
import { parameterOf, phaseOf } from '../blend.ts';
import { exactFamilies } from '../exact/index.ts';
import { placeBack, settingOf } from '../setting.ts';
import { inOrder } from './improve.ts';
import { linearStarts } from './linear-starts.ts';
import type { FittedMotion, Samples } from './objective.ts';
import { interpolate, pickPoses, type Recording } from './recording.ts';

/** Of the exact families through a few picked poses, so many that have a motion serve as starts. */
const FAMILIES = 2;
/** 0 would turn a new joint evenly, and 1 all at once. */
const GROWN_RADIUS = 0.8;
/** A pose whose vector part has a smaller square shows no axis. */
const LEAST_TURN_SQUARE = 1e-12;
/** Past this angle in all, a few poses no longer show which way round the body went. */
const MUCH_TURNING = 1.1 * TURN;

/** The rotation that leads to one of the poses, with each sample at the angle that it has turned about that axis. */
function oneJointStarts(recording: Recording, picked: Vector): FittedMotion[] {
  const { geometry, poses } = recording;
  const turnOf = (place: number): number => normOf(geometry, poses[place]).square;
  const pose = poses[picked.reduce((a, b) => (turnOf(b) > turnOf(a) ? b : a))];
  if (!(normOf(geometry, pose).square > LEAST_TURN_SQUARE)) return [];
  const [x, y, z, ...moment] = geometry.axisOf(pose);
  const pitch = moment.length > 0 ? dot([x, y, z], moment) : 0;
  const h = geometry.factorAbout([x, y, z, ...moment.map((value, n) => value - pitch * [x, y, z][n])], 0, 1);
  const phases: number[] = [];
  for (const place of picked) {
    const angle = 2 * Math.atan2(dot(poses[place], h) / dot(h, h), poses[place][0]);
    phases.push(angle + TURN * Math.round(((phases.at(-1) ?? 0) - angle) / TURN));
  }
  const sense = phases[phases.length - 1] < 0 ? -1 : 1;
  return [{ leading: geometry.identity, factors: [scale(h, sense)], phases: inOrder(scale(phases, sense), true) }];
}

function exactStarts(recording: Recording, picked: Vector, count: number): FittedMotion[] {
  const { geometry, poses, progress, closed, repeats } = recording;
  const places = pickPoses(recording, count);
  const given = places.map((place) => poses[place]);
  const setting = settingOf(geometry, given, given[0], true);
  const motions: Motion[] = [];
  for (const family of exactFamilies(setting, true).families) {
    const motion = motions.length < FAMILIES && family.starts.length > 0 && family.motion(family.starts[0]);
    if (motion && motion.factors.length > 1) motions.push(placeBack(setting, motion));
  }
  const marks = [...places.map((place) => progress[place]), ...(closed ? [1] : [])];
  return motions.map(({ leading, factors, targets = [] }) => {
    const phases = [...targets.map(phaseOf), TURN];
    const phaseAt = (place: number): number => {
      const laps = repeats ? Math.floor(progress[place]) : 0;
      return TURN * laps + interpolate(marks, phases, progress[place] - laps);
    };
    return { leading, factors, phases: picked.map(phaseAt) };
  });
}

/** An open chain's fit with one more joint, in either sense, that does nearly all its turning on the unused way back. */
function grownStarts({ geometry, closed }: Recording, { leading, factors, phases }: FittedMotion): FittedMotion[] {
  const unused = phases[0] + TURN - phases[phases.length - 1];
  if (closed || (factors.length === 1 && unused < 0)) return [];
  // The zero's place in the disc whose rim is the phases, and from there s = i(1 + z)/(1 − z).
  const z = polar(GROWN_RADIUS, phases[0] - unused / 2);
  const zero = multiply(complex(0, 1), divide(complex(1 + z.re, z.im), complex(1 - z.re, -z.im)));
  const axis = geometry.axisOf(factors[factors.length - 1]);
  return [1, -1].map((sense) => {
    const h = geometry.factorAbout(axis, zero.re, sense * zero.im);
    const undone = reverse(rescaled(factorAt(h, parameterOf(phases[phases.length >> 1]))));
    return {
      leading: geometry.multiply(leading, undone),
      factors: [...factors.map((g) => conjugated(geometry, reverse(undone), g)), h],
      phases,
    };
  });
}

/**
 * For each degree, motions to start a fit from: those that meet a few poses exactly, the `previous` fit grown, and for
 * a body that turns much, linear fits.
 */
export function fitStarts(
  recording: Recording,
  picked: Vector,
  samples: Samples,
): (degree: number, previous?: FittedMotion) => FittedMotion[] {
  const known = new Map<number, FittedMotion[]>();
  function through(count: number): FittedMotion[] {
    if (count < 2 || count > recording.poses.length) return [];
    const starts = known.get(count) ?? exactStarts(recording, picked, count);
    known.set(count, starts);
    return starts;
  }
  return (degree, previous) => {
    if (degree === 1) return oneJointStarts(recording, picked);
    const exact = [degree + 1, degree, degree - 1].flatMap(through).filter(({ factors }) => factors.length === degree);
    const linear = recording.turning > MUCH_TURNING ? linearStarts(recording, picked, samples, degree) : [];
    return [...exact, ...linear, ...(previous ? grownStarts(recording, previous) : [])];
  };
}
