import type { Point } from '../../core/geometry/geometry.ts';
import { bounds, distance } from '../../core/numbers/vector.ts';
import { lockedPixel } from '../../core/scene/editing/snapping.ts';
import { gap, type Pixel } from '../../core/scene/paint/shapes.ts';
import { DEFAULT_TOLERANCE } from '../state/drafts.ts';
import { type Bench, FRESH_CHOICES, type Gesture, type Pointer, type Tool } from './tool.ts';

/** In pixels: the least step that adds a point, and the least size of a stroke that is more than a slip. */
const LEAST_STEP = 1.5;
const LEAST_SIZE = 16;
/** A stroke is a loop if it comes back to within this share of its size, in this last share of its length. */
const CLOSING = { gap: 0.16, tail: 0.2 };

/** In pixels: a stroke that starts or ends this near to an end of the sketch continues it. */
const JOINING_GAP = 20;

interface Mark {
  pixel: Pixel;
  point: Point;
}

function sizeOf(marks: readonly Mark[]): number {
  const { min, max } = bounds(marks.map(({ pixel }) => [pixel.x, pixel.y]));
  return distance(min, max);
}

/** How many of the marks make up a loop, without those that overshoot its start; undefined for an open stroke. */
function loopLength(marks: readonly Mark[], size: number): number | undefined {
  const lengths = [0];
  for (const [n, { pixel }] of marks.slice(1).entries()) lengths.push(lengths[n] + gap(marks[n].pixel, pixel));
  const tail = lengths.findIndex((length) => length >= (1 - CLOSING.tail) * lengths[marks.length - 1]);
  const gaps = marks.slice(tail).map(({ pixel }) => gap(pixel, marks[0].pixel));
  const least = gaps.reduce((a, b) => Math.min(a, b));
  return least <= CLOSING.gap * size ? tail + gaps.indexOf(least) + 1 : undefined;
}

/** The sketches that the pen made, as against those that were opened or imported. */
const drawn = new WeakSet<object>();

function setSketch(bench: Bench, marks: readonly Mark[]): void {
  const loop = loopLength(marks, sizeOf(marks));
  const { geometry } = bench.view.value;
  const points = marks
    .slice(0, loop)
    .map(({ point }) => geometry.coordinatesOf(point).map((value) => Number(value.toPrecision(9))));
  const before = bench.draft.value;
  const { tolerance = DEFAULT_TOLERANCE, maxLinks = undefined } = before.kind === 'trace' ? before : {};
  drawn.add(points);
  bench.edit({
    draft: { kind: 'trace', points, closed: loop !== undefined, tolerance, maxLinks },
    choices: FRESH_CHOICES,
  });
}

/** The earlier stroke and then the new one, each taken the way round that leaves the least gap between them. */
function joined(earlier: readonly Mark[], marks: readonly Mark[]): { marks: Mark[]; gap: number } {
  const ways = [earlier, earlier.toReversed()].flatMap((first) =>
    [marks, marks.toReversed()].map((second) => ({
      marks: [...first, ...second],
      gap: gap(first[first.length - 1].pixel, second[0].pixel),
    })),
  );
  return ways.reduce((a, b) => (b.gap < a.gap ? b : a));
}

/** A stroke that meets an end of an open sketch goes on with it. Any other takes the sketch's place. */
function finish(bench: Bench, marks: readonly Mark[]): void {
  if (sizeOf(marks) < LEAST_SIZE) return;
  const [before, view] = [bench.draft.value, bench.view.value];
  const earlier = (before.kind === 'trace' ? before.points : []).flatMap((row) => {
    const point = view.geometry.pointFrom(row);
    const pixel = view.project(point);
    return pixel ? [{ pixel, point }] : [];
  });
  const both = earlier.length > 1 ? joined(earlier, marks) : undefined;
  const goesOn = both && before.kind === 'trace' && !before.closed && both.gap <= JOINING_GAP;
  setSketch(bench, goesOn ? both.marks : marks);
  if (goesOn) bench.notify({ text: 'The stroke continues your sketch.' });
  else if (both && before.kind === 'trace' && drawn.has(before.points)) {
    const action = { label: 'Join them', run: () => setSketch(bench, both.marks) };
    bench.notify({ text: 'This stroke took the place of the last one.', action });
  }
}

function strokeGesture(bench: Bench, start: Pointer): Gesture | undefined {
  const first = bench.view.value.unproject(start);
  if (!first) return undefined;
  const marks: Mark[] = [{ pixel: start, point: first }];
  // While Shift is down the last mark is the loose end of a straight line.
  let ruling = false;
  return {
    move(pointer) {
      if (ruling && pointer.shift) marks.pop();
      const last = marks[marks.length - 1].pixel;
      const pixel = pointer.shift ? lockedPixel(last, pointer) : pointer;
      const point = gap(last, pixel) < LEAST_STEP ? undefined : bench.view.value.unproject(pixel);
      ruling = Boolean(pointer.shift && point);
      if (point) marks.push({ pixel, point });
      bench.feedback.value = { stroke: marks.map((mark) => mark.point) };
    },
    release: () => finish(bench, marks),
    cancel() {},
  };
}

export const penTool: Tool = {
  id: 'pen',
  title: 'Pen',
  key: 'P',
  hint: 'End near the start for a loop, or start at an end to go on. Shift draws straight.',
  icon: 'M4.2 19.8l1.1-4.4L16.4 4.2a1.6 1.6 0 0 1 2.2 0l1.2 1.2a1.6 1.6 0 0 1 0 2.2L8.6 18.7zM14.4 6.2l3.4 3.4',
  available: (geometry) => geometry.isSurface,
  press: strokeGesture,
  over: (bench, pointer) => ({ cursor: bench.view.value.unproject(pointer) ? 'crosshair' : 'grab' }),
};
