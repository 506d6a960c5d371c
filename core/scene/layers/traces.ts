import { kinematicsOf } from '../../linkage/kinematics.ts';
import { withinPeriod } from '../../numbers/vector.ts';
import type { Posture } from '../figure/figure.ts';
import { curveOf, FAR_ALPHA, stroked } from '../paint/polylines.ts';
import { circle, path, type Shape } from '../paint/shapes.ts';
import type { Style } from '../paint/style.ts';

const PATH_WIDTH = 2.2;
/** The ink is thicker just behind the tracer: over this share of the cycle, in this many steps. */
const TRAIL = { share: 0.1, steps: 8, width: 2.8 };

/** The whole path of each traced point. */
export function drawPaths({ view, palette, figure }: Style): Shape[] {
  return figure.paths.flatMap(({ points }, tracer) => {
    const sides = curveOf(view, points);
    const width = tracer === 0 ? PATH_WIDTH : 0.65 * PATH_WIDTH;
    return stroked(sides, { stroke: palette.path, width });
  });
}

/** In space, the path's shadow on the floor tells its height. */
export function drawPathShadow({ view, palette, figure }: Style): Shape[] {
  const cast = figure.paths[0].points.map((point) => point.with(2, view.camera.floor));
  return [path(curveOf(view, cast).near, { stroke: palette.path, width: 1.5, alpha: 0.16 })];
}

function drawTrail({ view, palette, figure }: Style, { angle, tracers }: Posture): Shape[] {
  // A stroke is run both ways, so it has no behind.
  if (figure.linkage.stroke) return [];
  const { points, steps } = figure.paths[0];
  const count = steps.length - 1;
  const { period } = kinematicsOf(figure.linkage);
  const head = Math.floor((withinPeriod(angle, period) / period) * count);
  const length = Math.ceil((TRAIL.share * count) / TRAIL.steps);
  return Array.from({ length: TRAIL.steps }, (_, piece) => {
    const [from, to] = [piece + 1, piece].map((back) => steps[(head - back * length + count) % count]);
    const part = from < to ? points.slice(from, to + 1) : [...points.slice(from, -1), ...points.slice(0, to + 1)];
    const width = PATH_WIDTH + TRAIL.width * (1 - (piece + 0.5) / TRAIL.steps);
    return path(curveOf(view, piece === 0 ? [...part, tracers[0]] : part).near, { stroke: palette.path, width });
  });
}

/** Each traced point as a nib, the first with fresh ink behind it. */
export function drawTracers(style: Style, posture: Posture, trail: boolean): Shape[] {
  const { view, palette, bar } = style;
  const nibs = posture.tracers.flatMap((point, tracer) => {
    const spot = view.project(point);
    if (!spot) return [];
    const radius = (tracer === 0 ? 3.4 : 2.2) + 0.2 * bar;
    const alpha = spot.facing < 0 ? FAR_ALPHA : 1;
    return [circle(spot, radius, { fill: palette.path, stroke: palette.paper, width: 1.6, alpha })];
  });
  return trail ? [...drawTrail(style, posture), ...nibs] : nibs;
}
