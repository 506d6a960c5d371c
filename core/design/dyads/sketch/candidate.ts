import { indexLine, twoSidedDistance } from '../../../draft/trace/distance.ts';
import type { Outline } from '../../../draft/trace/outline.ts';
import { polylineOf } from '../../../draft/trace/polyline.ts';
import type { Fitted } from '../../../linkage/dyads/fit/finish.ts';
import { Kernel } from '../../../linkage/dyads/fit/kernel.ts';
import { type Mechanism, tracerOf } from '../../../linkage/dyads/fit/mechanism.ts';
import { cannotFollow, recipeOf } from '../../../linkage/dyads/fit/recipe.ts';
import { type Complex, complex } from '../../../numbers/complex.ts';
import type { Candidate } from '../../design.ts';
import { dyadCandidate } from '../candidate.ts';
import { valueAt } from './course.ts';
import type { Fit } from './descent.ts';
import type { Setting } from './setting.ts';

const FIRST_STEPS = 64;
const DEEPEST = 8;
/** The error is measured to about this share of itself. */
const PRECISION = 2e-3;
const RECIPE_STEPS = 36;
/** Shares of the swing at which the linkage is checked against the path that was measured. */
const CHECKED = [0, 0.3, 0.55, 0.85];

function tracerIn(outline: Outline, mechanism: Mechanism): (share: number) => Complex {
  const [kernel, tracer] = [new Kernel(mechanism, outline.curvature, 1), tracerOf(mechanism)];
  if (!kernel.setHome(mechanism.x)) throw cannotFollow();
  return (share) => {
    if (!kernel.place(0, share)) throw cannotFollow();
    return complex(kernel.coordinate(0, tracer, 0), kernel.coordinate(0, tracer, 1));
  };
}

/** The two-sided distance between the sketch and the path, over the diagonal. Steps are halved until they are straight. */
function measuredError(outline: Outline, fit: Fit): number {
  const at = tracerIn(outline, fit);
  const path = [at(0)];
  const reach = (from: number, to: number, end: Complex, depth: number): void => {
    const [start, middle] = [path[path.length - 1], at((from + to) / 2)];
    const stray = Math.hypot((start.re + end.re) / 2 - middle.re, (start.im + end.im) / 2 - middle.im);
    if (depth === DEEPEST || stray < 4 * PRECISION * fit.error) return void path.push(middle, end);
    reach(from, (from + to) / 2, middle, depth + 1);
    reach((from + to) / 2, to, end, depth + 1);
  };
  for (let n = 1; n <= FIRST_STEPS; n++) reach((n - 1) / FIRST_STEPS, n / FIRST_STEPS, at(n / FIRST_STEPS), 0);
  return twoSidedDistance(outline.whole, indexLine(polylineOf(path.map(outline.fromChart))));
}

export function fittedOf(outline: Outline, mechanism: Mechanism): Fitted {
  const at = tracerIn(outline, mechanism);
  return { patch: outline, mechanism, met: CHECKED.map((share) => ({ share, point: outline.pointAt(at(share)) })) };
}

/** Throws a `Failure` that names the wish which the fit breaks. */
export function sketchCandidate({ outline, request }: Setting, fit: Fit): Candidate {
  const candidate = dyadCandidate(fittedOf(outline, fit), request.choices);
  const arcs = Array.from({ length: RECIPE_STEPS + 1 }, (_, n) =>
    valueAt(fit.arcs, (n * (fit.arcs.length - 1)) / RECIPE_STEPS),
  );
  return {
    ...candidate,
    figures: { ...candidate.figures, error: measuredError(outline, fit) },
    recipe: recipeOf(fit, arcs),
  };
}
