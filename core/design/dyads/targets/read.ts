import type { PointsDraft, PosesDraft } from '../../../draft/draft.ts';
import { checkDistinct, checkedPoint, checkedPose, checkPosesDraft } from '../../../draft/poses/check.ts';
import { pickPoses, type Recording, recordingOf } from '../../../draft/poses/fit/recording.ts';
import { settingOf } from '../../../draft/poses/setting.ts';
import { Failure } from '../../../failure.ts';
import type { Chart, Point } from '../../../geometry/geometry.ts';
import { GEOMETRIES } from '../../../geometry/index.ts';
import { positionOf, shiftTo } from '../../../geometry/shifts.ts';
import { checkLimit, LIMITS } from '../../../limits.ts';
import { inPatch } from '../../../linkage/dyads/fit/mechanism.ts';
import { partOf, patchAround, type Task } from '../../../linkage/dyads/targets/task.ts';
import type { Request } from '../../design.ts';

/** A fit sees so many poses. Its error is measured on all. */
const PICKED_POSES = 24;
/** With this share of the way behind it, the last pose is the first again. */
const WHOLE_WAY = 0.999;

/** A draft of poses or points, ready for the search. */
export interface Targets {
  /** The targets that are fitted, and their places in `whole`. */
  task: Task;
  picked: readonly number[];
  whole: Task;
  points: readonly Point[];
  /** For poses: what their error is measured by. */
  recording?: Recording;
  tolerance?: number;
}

function readPoses({ geometry: name, choices }: Request, chart: Chart, draft: PosesDraft): Targets {
  const geometry = GEOMETRIES[name];
  checkPosesDraft(draft);
  const poses = draft.poses.map((row, n) => checkedPose(geometry, row, `Pose ${n + 1}`, { items: [n] }));
  const setting = settingOf(geometry, poses);
  const { tolerance } = draft;
  if (tolerance === undefined) checkDistinct(setting, 'pose', draft.poses);
  const recording = recordingOf(setting);
  const [diameter, way] = [recording.diameter * setting.size, recording.progress[poses.length - 1]];
  const isCycle = recording.closed && (poses.length > LIMITS.exactPoses.most || way > WHOLE_WAY);
  const points = poses.map((pose) => positionOf(geometry, pose));
  const patch = patchAround(geometry, chart, points, choices.leastLength);
  const progress = recording.progress.map((share) => (isCycle ? share : share / way));
  const whole = { patch, places: points.map((point) => inPatch(patch, point)), poses, progress, isCycle, diameter };
  const picked = pickPoses(recording, PICKED_POSES, true).with(-1, poses.length - 1);
  return { task: partOf(whole, picked), picked, whole, points, recording: { ...recording, diameter }, tolerance };
}

function readPoints({ geometry: name, choices }: Request, chart: Chart, draft: PointsDraft): Targets {
  const geometry = GEOMETRIES[name];
  if (draft.points.length < 3) throw new Failure('input', 'A path needs three points or more.', 'Add a point.');
  checkLimit('exactPoints', draft.points.length, 'Keep fewer, or draw them within a tolerance as a trace (--trace).');
  const points = draft.points.map((row, n) => checkedPoint(geometry, row, `Point ${n + 1}`, { items: [n] }));
  const shifts = points.map((point) => shiftTo(geometry, point));
  checkDistinct(settingOf(geometry, shifts), 'point', draft.points);
  const ways = [0];
  for (let n = 1; n < points.length; n++) ways.push(ways[n - 1] + geometry.distance(points[n - 1], points[n]));
  const patch = patchAround(geometry, chart, points, choices.leastLength);
  const task = {
    patch,
    places: points.map((point) => inPatch(patch, point)),
    progress: ways.map((way) => way / ways[ways.length - 1]),
    isCycle: false,
    diameter: Math.max(...points.flatMap((a) => points.map((b) => geometry.distance(a, b)))),
  };
  return { task, picked: [...points.keys()], whole: task, points };
}

export function targetsOf(request: Request): Targets {
  const { draft } = request;
  const { chart } = GEOMETRIES[request.geometry];
  if (chart && draft.kind === 'poses') return readPoses(request, chart, draft);
  if (chart && draft.kind === 'points') return readPoints(request, chart, draft);
  throw new Failure('input', 'The draft holds no poses or points in one of the three planes.', 'Give such a draft.');
}
