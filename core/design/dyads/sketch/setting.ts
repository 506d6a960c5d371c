import type { TraceDraft } from '../../../draft/draft.ts';
import { type Outline, prepareOutline } from '../../../draft/trace/outline.ts';
import { GEOMETRIES } from '../../../geometry/index.ts';
import { type Topology, tracerOf } from '../../../linkage/dyads/fit/mechanism.ts';
import type { Term } from '../../../linkage/dyads/fit/penalties.ts';
import { termsFor } from '../../../linkage/dyads/fit/terms.ts';
import { LEAST_TRANSMISSION } from '../../../linkage/wishes.ts';
import { toRadians } from '../../../numbers/vector.ts';
import type { Request } from '../../design.ts';
import { type Course, courseOf } from './course.ts';
import { Descent, type Fit, type Measure, type Start } from './descent.ts';

export interface SketchRequest extends Request {
  draft: TraceDraft;
}

/** How closely a descent looks, and how hard it holds the limits. */
export interface Stage extends Omit<Measure, 'floor'> {
  frames: number;
}

export const STAGES = {
  rough: { frames: 36, power: 2, weight: 4 },
  close: { frames: 54, power: 4, weight: 14 },
  fine: { frames: 108, power: 8, weight: 25 },
  last: { frames: 144, power: 32, weight: 50 },
} satisfies Record<string, Stage>;

/** By how much each limit is tightened. */
const MARGIN = 0.01;
/** The tracer goes at most this many times as fast as on average. Faster, it could stray unseen between two frames. */
const TOP_PACE = 3.5;
/** Against the tolerance: the error below which a fit gains nothing. */
const FLOOR = 0.1;
/** When the least error is asked for, this one counts as none. */
export const EXACT = 1e-4;

function paceTerm(topology: Topology, length: number): Term {
  const tracer = tracerOf(topology);
  return (penalties) => {
    const { kernel, adjoint } = penalties;
    const { frames } = kernel;
    const steps = topology.isCycle ? frames : frames - 1;
    const [most, weight] = [(TOP_PACE * length) / steps, Math.sqrt(8 / frames)];
    for (let frame = 0; frame < steps; frame++) {
      const next = (frame + 1) % frames;
      const dx = kernel.coordinate(next, tracer, 0) - kernel.coordinate(frame, tracer, 0);
      const dy = kernel.coordinate(next, tracer, 1) - kernel.coordinate(frame, tracer, 1);
      const step = Math.sqrt(dx * dx + dy * dy);
      if (step <= most) continue;
      for (let end = 0; penalties.isLinearizing && end < 2; end++) {
        const factor = (end ? weight : -weight) / (step * most);
        adjoint.loadInPatch(end ? next : frame, tracer, factor * dx, factor * dy);
        adjoint.addGradient(end ? next : frame, penalties.row);
      }
      penalties.add(weight * (step / most - 1));
    }
  };
}

/** What all descents for one request share. It keeps work arrays only, so no result depends on what was asked before. */
export class Setting {
  readonly request: SketchRequest;
  readonly outline: Outline;
  readonly tolerance: number;
  /** In radians. */
  readonly leastTransmission: number;
  /** The diagonal of the sketch's box, in the patch. */
  readonly diagonal: number;
  /** The most that a mechanism may sweep, against that. */
  readonly sweep = 2.1;
  private readonly courses = new Map<number, Course>();
  private readonly descents = new Map<string, Descent>();

  constructor(request: SketchRequest) {
    const { draft, choices } = request;
    this.request = request;
    this.outline = prepareOutline(draft, GEOMETRIES[request.geometry]);
    this.tolerance = draft.maxLinks === undefined ? draft.tolerance : EXACT;
    this.leastTransmission = toRadians(choices.leastTransmission ?? LEAST_TRANSMISSION);
    const { x, y } = this.course(STAGES.rough);
    this.diagonal = Math.hypot(Math.max(...x) - Math.min(...x), Math.max(...y) - Math.min(...y));
  }

  course({ frames }: Stage): Course {
    const course = this.courses.get(frames) ?? courseOf(this.outline, frames);
    this.courses.set(frames, course);
    return course;
  }

  /** `sweep` is the most allowed, against the sketch's diagonal. */
  descend(start: Start, stage: Stage, sweep: number, steps: number, leastGain?: number): Fit {
    const key = `${stage.frames} ${sweep} ${start.output} ${start.bases}`;
    let descent = this.descents.get(key);
    if (!descent) {
      const [{ bases, output, isCycle }, course] = [start, this.course(stage)];
      const topology = { bases, output, isCycle };
      const limits = { ...this.request.choices, sweep: sweep * this.diagonal, margin: MARGIN };
      const terms = [...termsFor(this.outline, topology, limits), paceTerm(topology, course.length)];
      descent = new Descent(topology, this.outline.curvature, course, stage.frames, terms);
      if (this.descents.size > 200) this.descents.clear();
      this.descents.set(key, descent);
    }
    return descent.descend(start, { ...stage, floor: FLOOR * this.tolerance }, steps, leastGain);
  }
}
