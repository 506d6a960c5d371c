import { complex } from '../../numbers/complex.ts';
import { emptyPath, traceAt } from './chain.ts';
import type { Fit } from './descent/objective.ts';
import { indexLine, twoSidedDistance } from './distance.ts';
import type { Outline } from './outline.ts';
import { polylineOf } from './polyline.ts';

const FIRST_STEPS = 64;
const DEEPEST = 12;

/** The path that a fit draws, in the outline's file coordinates, with chords within about `sagitta` of it. */
function pathOf(outline: Outline, { chain, angles }: Fit, sagitta: number): number[][] {
  const path = emptyPath(1);
  const stateAt = (angle: number): { angle: number; x: number; y: number; speedX: number; speedY: number } => {
    traceAt(chain, outline.curvature, angle, path, 0);
    return { angle, x: path.x[0], y: path.y[0], speedX: path.speedX[0], speedY: path.speedY[0] };
  };
  type State = ReturnType<typeof stateAt>;
  const states = [stateAt(0)];
  const reach = (from: State, to: State, depth: number): void => {
    const step = to.angle - from.angle;
    const stray = ({ speedX, speedY }: State): number =>
      (speedX * step - to.x + from.x) ** 2 + (speedY * step - to.y + from.y) ** 2;
    // A cubic leaves its chord by at most a quarter of what its tangents do.
    if (depth === DEEPEST || !(Math.max(stray(from), stray(to)) > (4 * sagitta) ** 2)) return void states.push(to);
    const middle = stateAt(from.angle + step / 2);
    reach(from, middle, depth + 1);
    reach(middle, to, depth + 1);
  };
  for (let n = 1; n <= FIRST_STEPS; n++)
    reach(states[states.length - 1], stateAt((angles[angles.length - 1] * n) / FIRST_STEPS), 0);
  return states.map(({ x, y }) => outline.fromChart(complex(x, y)));
}

/** The two-sided distance between the outline and the drawn path, over the diagonal, to within about `precision`. */
export const traceError = (outline: Outline, fit: Fit, precision: number, line = outline.whole): number =>
  twoSidedDistance(line, indexLine(polylineOf(pathOf(outline, fit, precision))));
