import { legLength, TURN_WEIGHT } from '../exact/route.ts';
import { residualDisplacement } from './objective.ts';
import { interpolate, pickPoses, type Recording } from './recording.ts';

const COMPARED_POSES = 200;
/** Two poses are taken for the same place on the cycle if they are nearer than so many of the longest steps. */
const SAME_PLACE = 1.5;
/** A lap has at least so many steps, and at least this share of it is run again. */
const SHORTEST_LAP = 6;
const LEAST_OVERLAP = 0.05;

/** The recording with its progress counted in laps, if the body comes back to its first pose and then goes the same way again. */
export function inLaps(recording: Recording): Recording | undefined {
  const { geometry, poses, progress } = recording;
  const gap = (a: number, b: number): number =>
    legLength(recording, geometry.identity, residualDisplacement(geometry, poses[a], poses[b]), TURN_WEIGHT);
  const picked = pickPoses(recording, COMPARED_POSES, true);
  const near = SAME_PLACE * Math.max(...picked.slice(1).map((place, n) => gap(picked[n], place)));
  const places = [...poses.keys()];
  const repeatsAfter = (lap: number): boolean =>
    picked.every(
      (place) =>
        progress[place] < lap || gap(place, Math.round(interpolate(progress, places, progress[place] - lap))) <= near,
    );
  const fromFirst = picked.map((place) => gap(0, place));
  const departure = fromFirst.findIndex((distance) => distance > near);
  if (departure < 0) return undefined;
  for (let n = Math.max(departure, SHORTEST_LAP); n + 1 < picked.length; n++) {
    const lap = progress[picked[n]];
    if (progress[poses.length - 1] < (1 + LEAST_OVERLAP) * lap) break;
    const isReturn = fromFirst[n] <= Math.min(near, fromFirst[n - 1], fromFirst[n + 1]);
    if (isReturn && repeatsAfter(lap))
      return { ...recording, progress: progress.map((share) => share / lap), closed: true, repeats: true };
  }
  return undefined;
}
