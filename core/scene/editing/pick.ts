import type { Point } from '../../geometry/geometry.ts';
import { posesAt } from '../../linkage/frames.ts';
import { parameterAt, strokeAngles } from '../../linkage/timing.ts';
import { add, clamp, scale, toRadians } from '../../numbers/vector.ts';
import { type Attention, emphasisOf, type Part } from '../figure/emphasis.ts';
import { type Figure, type Plate, postureAt } from '../figure/figure.ts';
import { barsOf } from '../layers/overlays.ts';
import { gap, gapToPolylines, type Pixel } from '../paint/shapes.ts';
import { barWidth } from '../paint/style.ts';
import { through, type View } from '../views/view.ts';

/** Pixels of slack round a bar or pin. */
const SLACK = 4;
/** Turning by hand feels its way in steps from the first size down to the second. */
const FEEL = { coarse: toRadians(3), fine: toRadians(0.01), steps: 80 };
const HOLDS_A_BAR = 24;

/** A point of a moving link, at home. */
export interface Hold {
  link: number;
  point: Point;
}

function nearest<T>(items: readonly T[], measure: (item: T) => number, limit = Infinity): T | undefined {
  const measures = items.map(measure);
  const least = Math.min(...measures);
  return least <= limit ? items[measures.lastIndexOf(least)] : undefined;
}

const gapTo = (view: View, point: Point, pixel: Pixel): number => {
  const spot = view.project(point);
  return spot ? gap(spot, pixel) : Infinity;
};

function plateAt(view: View, figure: Figure, angle: number, pixel: Pixel, attention: Attention): Plate | undefined {
  const posture = postureAt(figure, angle);
  const { links } = emphasisOf(figure.linkage, attention);
  const measure = (plate: Plate): number => {
    const { near, far } = barsOf({ view, figure }, plate, posture);
    return Math.min(gapToPolylines(near, pixel), SLACK + gapToPolylines(far, pixel));
  };
  const shown = figure.plates.filter(({ link }) => link > 0 && links[link] !== 'absent');
  return nearest(shown, measure, barWidth(view, figure) / 2 + SLACK);
}

/** The joint under a pixel, or else the link. */
export function partAt(
  view: View,
  figure: Figure,
  angle: number,
  pixel: Pixel,
  attention: Attention,
): Part | undefined {
  const { centres } = postureAt(figure, angle);
  const { joints } = emphasisOf(figure.linkage, attention);
  const shown = [...centres.keys()].filter((joint) => joints[joint] !== 'absent');
  const joint = nearest(shown, (n) => gapTo(view, centres[n], pixel), barWidth(view, figure) / 2 + SLACK);
  if (joint !== undefined) return { kind: 'joint', index: joint };
  const plate = plateAt(view, figure, angle, pixel, attention);
  return plate && { kind: 'link', index: plate.link };
}

/** Where a hand at this pixel takes hold of the linkage. */
export function holdAt(
  view: View,
  figure: Figure,
  angle: number,
  pixel: Pixel,
  attention: Attention,
): Hold | undefined {
  const plate = plateAt(view, figure, angle, pixel, attention);
  if (!plate) return undefined;
  const corners = plate.corners.map(({ point }) => point);
  const line = through(view.model, [...corners, corners[0]]);
  const points = line
    .slice(1)
    .flatMap((end, n) =>
      Array.from({ length: HOLDS_A_BAR }, (_, k) =>
        add(scale(line[n], 1 - k / HOLDS_A_BAR), scale(end, k / HOLDS_A_BAR)),
      ),
    );
  const pose = postureAt(figure, angle).poses[plate.link];
  const point = nearest(points, (home) => gapTo(view, figure.geometry.movePoint(pose, home), pixel));
  return point && { link: plate.link, point };
}

/** The driving angle, reached from `angle` without a jump, that brings the hold nearest to a pixel. */
export function angleTowards(
  view: View,
  { linkage, geometry }: Figure,
  hold: Hold,
  angle: number,
  pixel: Pixel,
): number {
  const [from, to] = linkage.stroke ? strokeAngles(linkage) : [-Infinity, Infinity];
  const miss = (at: number): number =>
    gapTo(view, geometry.movePoint(posesAt(linkage, parameterAt(linkage, at))[hold.link], hold.point), pixel);
  let [best, least, step] = [angle, miss(angle), FEEL.coarse];
  for (let n = 0; n < FEEL.steps && step > FEEL.fine; n++) {
    const tries = [best + step, best - step].map((at) => clamp(at, from, to));
    const misses = tries.map(miss);
    const better = misses[1] < misses[0] ? 1 : 0;
    if (misses[better] < least) [best, least] = [tries[better], misses[better]];
    else step /= 2;
  }
  return best;
}

/** The index of the traced point under a pixel. */
export function tracerAt(view: View, figure: Figure, angle: number, pixel: Pixel): number | undefined {
  const { tracers } = postureAt(figure, angle);
  return nearest([...tracers.keys()], (n) => gapTo(view, tracers[n], pixel), 3 * SLACK);
}
