import { conjugated, factorAt, normOf, rescaled, reverse } from '../../geometry/displacement.ts';
import { complex, divide, multiply, polar } from '../../numbers/complex.ts';
import { dot, scale, TURN, type Vector } from '../../numbers/vector.ts';
import type { Motion } from '../motion.ts';
import { parameterOf, phaseOf } from './blend.ts';
import { exactFamilies } from './exact.ts';
import type { FittedChain } from './fit-chain.ts';
import { interpolate, pickPoses, type Recording } from './recording.ts';
import { placeBack, settingOf } from './setting.ts';

/** Of the exact families through a few picked poses, so many that have a motion serve as starts. */
const FAMILIES = 2;
/** 0 would turn a new joint evenly, and 1 all at once. */
const GROWN_RADIUS = 0.8;

/** The rotation that leads to one of the poses, with each sample at the angle that it has turned about that axis. */
function oneJointStarts(recording: Recording, picked: Vector): FittedChain[] {
  const { geometry, poses } = recording;
  const turnOf = (place: number): number => normOf(geometry, poses[place]).square;
  const pose = poses[picked.reduce((a, b) => (turnOf(b) > turnOf(a) ? b : a))];
  if (!(normOf(geometry, pose).square > 1e-12)) return [];
  const [x, y, z, ...moment] = geometry.axisOf(pose);
  const pitch = moment.length > 0 ? dot([x, y, z], moment) : 0;
  const h = geometry.factorAbout([x, y, z, ...moment.map((value, n) => value - pitch * [x, y, z][n])], 0, 1);
  const phases: number[] = [];
  for (const place of picked) {
    const angle = 2 * Math.atan2(dot(poses[place], h) / dot(h, h), poses[place][0]);
    phases.push(angle + TURN * Math.round(((phases.at(-1) ?? 0) - angle) / TURN));
  }
  const sense = phases[phases.length - 1] < 0 ? -1 : 1;
  return [{ leading: geometry.identity, factors: [scale(h, sense)], phases: scale(phases, sense) }];
}

function exactStarts(recording: Recording, picked: Vector, count: number): FittedChain[] {
  const { geometry, poses, progress, closed } = recording;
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
    return { leading, factors, phases: picked.map((place) => interpolate(marks, phases, progress[place])) };
  });
}

/** An open chain's fit with one more joint, in either sense, that does nearly all its turning on the unused way back. */
function grownStarts({ geometry, closed }: Recording, { leading, factors, phases }: FittedChain): FittedChain[] {
  if (closed) return [];
  const unused = phases[0] + TURN - phases[phases.length - 1];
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

/** For each degree, chains to start a fit from: motions that meet a few poses exactly, and the `previous` fit grown. */
export function fitStarts(
  recording: Recording,
  picked: Vector,
): (degree: number, previous?: FittedChain) => FittedChain[] {
  const known = new Map<number, FittedChain[]>();
  function through(count: number): FittedChain[] {
    if (count < 2 || count > recording.poses.length) return [];
    const starts = known.get(count) ?? exactStarts(recording, picked, count);
    known.set(count, starts);
    return starts;
  }
  return (degree, previous) => {
    if (degree === 1) return oneJointStarts(recording, picked);
    const exact = [degree + 1, degree, degree - 1].flatMap(through).filter(({ factors }) => factors.length === degree);
    return [...exact, ...(previous ? grownStarts(recording, previous) : [])];
  };
}
