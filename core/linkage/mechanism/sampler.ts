import type { MechanismDraft, MechanismPin } from '../../draft/draft.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { TURN } from '../../numbers/vector.ts';
import { placerOf } from '../dyads/placer.ts';
import { kinematicsOf } from '../kinematics.ts';
import { outputLink } from '../linkage.ts';
import { drawnLinkage } from './build.ts';
import { dyadModelOf } from './closed-form.ts';
import { motionOf } from './kinematics.ts';
import { moved } from './move.ts';

const PATH_STEPS = 240;
const BISECTIONS = 16;

/** The tracer at a driving angle, and how far the linkage is from a dead point: negative beyond one. */
export type Sample = (angle: number) => { point: Point; margin: number };

/** For drafts with the same links as this one, and their pins elsewhere: the tracer's path, with nothing verified. */
export function samplerOf(geometry: Geometry, draft: MechanismDraft): (pins: readonly MechanismPin[]) => Sample {
  const { linkage, pinOf, tracerPin } = drawnLinkage(geometry, draft.pins, draft.motor);
  const { joints, driver } = linkage;
  const model = joints[driver].links[0] === 0 && dyadModelOf(linkage);
  if (!model) {
    return (pins) => {
      const own = drawnLinkage(geometry, pins, draft.motor).linkage;
      const { states, turns } = motionOf(own).branch;
      const [from, to] = turns ? [-Infinity, Infinity] : [states[0].angle, states[states.length - 1].angle];
      const { trace, parameterAt } = kinematicsOf(states.length > 1 ? moved(own).linkage : own);
      return (angle) => {
        const reached = Math.min(to, Math.max(from, angle));
        const point = states.length > 1 ? trace(parameterAt(reached), own.tracers[0]) : own.tracers[0];
        return { point, margin: Math.min(1, angle - from, to - angle) };
      };
    };
  }
  const dyads = model.dyads.map((dyad) => (draft.untied ? { ...dyad, tie: undefined } : dyad));
  return (pins) => {
    const at = (pin: number): Point => geometry.pointFrom(pins[pin].at);
    const rider = { link: outputLink(linkage), point: at(tracerPin) };
    const { points, margins, place } = placerOf({ geometry, joints, driver, dyads }, pinOf.map(at), [rider]);
    return (angle) => {
      place(angle);
      const last = points.length - 3;
      return { point: [points[last], points[last + 1], points[last + 2]], margin: Math.min(...margins) };
    };
  };
}

/** The angles that the driver reaches from home: a whole turn, or those between two dead points. */
export function reachOf(sample: Sample): [from: number, to: number] {
  const [to, from] = [1, -1].map((sense) => {
    const step = (sense * TURN) / PATH_STEPS;
    let steps = 0;
    while (steps < PATH_STEPS && sample((steps + 1) * step).margin > 0) steps++;
    if (steps === PATH_STEPS) return sense * TURN;
    for (let n = 1; n <= BISECTIONS; n++) if (sample((steps + 2 ** -n) * step).margin > 0) steps += 2 ** -n;
    return steps * step;
  });
  return to === TURN ? [0, TURN] : [from, to];
}

/** The tracer's whole path, quickly enough to follow a drag. */
export function quickPath(geometry: Geometry, draft: MechanismDraft): Point[] {
  const sample = samplerOf(geometry, draft)(draft.pins);
  const [from, to] = reachOf(sample);
  return Array.from({ length: PATH_STEPS + 1 }, (_, n) => sample(from + ((to - from) * n) / PATH_STEPS).point);
}
