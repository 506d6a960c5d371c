import type { TraceDraft } from '../../../draft/draft.ts';
import { type Outline, prepareOutline } from '../../../draft/trace/outline.ts';
import { GEOMETRIES } from '../../../geometry/index.ts';
import { type Topology, tracerOf } from '../../../linkage/dyads/fit/mechanism.ts';
import type { Term } from '../../../linkage/dyads/fit/penalties.ts';
import { sweepTerm, termsFor } from '../../../linkage/dyads/fit/terms.ts';
import { LEAST_TRANSMISSION } from '../../../linkage/wishes.ts';
import { toRadians } from '../../../numbers/vector.ts';
import { partSettings } from '../../../parts/settings.ts';
import { isStacked } from '../../../parts/stack/stack.ts';
import type { Request } from '../../design.ts';
import { type Building, buildingFor } from '../building/index.ts';
import { type Course, courseOf } from './course.ts';
import { Descent, type Fit, type Linearization, type Measure, type Start, stuck } from './descent.ts';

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
const KEPT_TOOLS = 150;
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

const PREFERENCE_WEIGHT = 7;
/** A limit that is only a preference gets no harder than that weight. */
const preferred =
  (term: Term): Term =>
  (penalties, x) => {
    const { weight } = penalties;
    penalties.weight = Math.min(weight, PREFERENCE_WEIGHT);
    term(penalties, x);
    penalties.weight = weight;
  };

interface Tools {
  descent: Descent;
  building?: Building;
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
  /** Stacking and play are part of the fit. */
  readonly isStacked: boolean;
  private readonly courses = new Map<number, Course>();
  private readonly tools = new Map<string, Tools>();

  constructor(request: SketchRequest) {
    const { draft, choices } = request;
    this.request = request;
    this.outline = prepareOutline(draft, GEOMETRIES[request.geometry]);
    this.tolerance = draft.maxLinks === undefined ? draft.tolerance : EXACT;
    this.leastTransmission = toRadians(choices.leastTransmission ?? LEAST_TRANSMISSION);
    this.isStacked = choices.buildable === true && isStacked(request);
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
    const { descent, building } = this.toolsFor(start, stage, sweep);
    if (building && !building.arrange(start.x)) return stuck(start);
    return descent.descend(start, { ...stage, floor: FLOOR * this.tolerance }, steps, leastGain);
  }

  linearization(start: Start, sweep: number): Linearization | undefined {
    if (this.descend(start, STAGES.rough, sweep, 0).cost === Infinity) return undefined;
    const measure = { ...STAGES.rough, floor: FLOOR * this.tolerance };
    return this.toolsFor(start, STAGES.rough, sweep).descent.linearization(start, measure);
  }

  private toolsFor({ bases, output, isCycle }: Topology, stage: Stage, sweep: number): Tools {
    const key = `${stage.frames} ${sweep} ${output} ${bases}`;
    const known = this.tools.get(key);
    if (known) return known;
    const { outline, diagonal, isStacked } = this;
    const { choices } = this.request;
    const [topology, course] = [{ bases, output, isCycle }, this.course(stage)];
    const building = isStacked ? buildingFor(outline, topology, choices, diagonal, stage.frames) : undefined;
    const plateRadius = isStacked ? partSettings(choices.parts).width / 2 / outline.size : 0;
    const terms = [
      ...termsFor(outline, topology, { ...choices, plateRadius, margin: MARGIN }),
      preferred(sweepTerm(topology, sweep * diagonal)),
      preferred(paceTerm(topology, course.length)),
      ...(building?.terms ?? []),
    ];
    const tools = { descent: new Descent(topology, outline.curvature, course, stage.frames, terms), building };
    if (this.tools.size === KEPT_TOOLS) this.tools.clear();
    this.tools.set(key, tools);
    return tools;
  }
}
