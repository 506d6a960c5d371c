import type { Course } from './course.ts';

/** The path between two frames is a cubic, taken as this many chords. */
const CHORDS = 3;

/** The nearest point of the last edge that `toEdge` was asked about: its share of the edge, and the way from it. */
const foot = new Float64Array(3);

function toEdge(x: Float64Array, y: Float64Array, edge: number, px: number, py: number): number {
  const ex = x[edge + 1] - x[edge];
  const ey = y[edge + 1] - y[edge];
  const along = (px - x[edge]) * ex + (py - y[edge]) * ey;
  const square = ex * ex + ey * ey;
  const share = along <= 0 ? 0 : along >= square ? 1 : along / square;
  const dx = px - x[edge] - share * ex;
  const dy = py - y[edge] - share * ey;
  foot[0] = share;
  foot[1] = dx;
  foot[2] = dy;
  return dx * dx + dy * dy;
}

const wrap = (index: number, count: number): number =>
  index >= 0 && index < count ? index : ((index % count) + count) % count;

/**
 * Pairs a path with a course, both ways and in order. Each frame gets the nearest place of the course that keeps the
 * places rising, so a path that doubles back is as far off as half the way that it goes back. Each vertex of the course
 * gets the nearest point of the path among the frames that are placed around it.
 */
export class Pairing {
  readonly course: Course;
  readonly frames: number;
  /** The tracer in each frame, to be written before `pair`. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The number of pairs. Each has an error, the gradient of that by the path's point, and that point's time in frames. */
  readonly count: number;
  readonly errors: Float64Array;
  readonly gradients: Float64Array;
  readonly times: Float64Array;
  /** After `stencil`: four frames, and the weights with which they add up to the path's point. */
  readonly near = new Int32Array(4);
  readonly weights = new Float64Array(4);
  private readonly fineX: Float64Array;
  private readonly fineY: Float64Array;
  private readonly pools: Float64Array;

  constructor(course: Course, frames: number) {
    this.course = course;
    this.frames = frames;
    this.x = new Float64Array(frames);
    this.y = new Float64Array(frames);
    this.count = frames + course.edges + (course.closed ? 0 : 3);
    this.errors = new Float64Array(this.count);
    this.gradients = new Float64Array(2 * this.count);
    this.times = new Float64Array(this.count);
    this.fineX = new Float64Array(CHORDS * (course.closed ? frames : frames - 1) + 1);
    this.fineY = new Float64Array(this.fineX.length);
    this.pools = new Float64Array(4 * frames);
  }

  /** Writes each frame's place, which is sought from its place `before`. */
  pair(before: Float64Array, places: Float64Array): void {
    const { course, frames, x, y } = this;
    for (let frame = 0; frame < frames; frame++) places[frame] = this.slide(before[frame], x[frame], y[frame]);
    this.keepOrder(places);
    this.cutCorners(places);
    this.pairVertices(places);
    if (course.closed) return;
    // The ends are held in both directions.
    for (let end = 0; end < 2; end++) {
      const [frame, vertex] = [end * (frames - 1), end * course.edges];
      this.record(frame, frame, x[frame] - course.x[vertex], 0, course.stretch[vertex]);
      this.record(this.count - 1 - end, frame, 0, y[frame] - course.y[vertex], course.stretch[vertex]);
    }
  }

  /** Lagrange's cubic through the four frames around a time. */
  stencil(time: number): void {
    const { frames, near, weights } = this;
    const first = this.course.closed ? Math.floor(time) - 1 : Math.max(0, Math.min(Math.floor(time) - 1, frames - 4));
    const t = time - first;
    for (let n = 0; n < 4; n++) near[n] = wrap(first + n, frames);
    weights[0] = ((1 - t) * (t - 2) * (t - 3)) / 6;
    weights[1] = (t * (t - 2) * (t - 3)) / 2;
    weights[2] = (t * (1 - t) * (t - 3)) / 2;
    weights[3] = (t * (t - 1) * (t - 2)) / 6;
  }

  private record(pair: number, time: number, dx: number, dy: number, stretch: number): void {
    const size = Math.sqrt(dx * dx + dy * dy);
    const factor = size && stretch / size;
    this.errors[pair] = size * stretch;
    this.gradients[2 * pair] = dx * factor;
    this.gradients[2 * pair + 1] = dy * factor;
    this.times[pair] = time;
  }

  /** Records the pair of a frame and a place, and returns their squared distance. */
  private measure(frame: number, place: number): number {
    const { x, y, stretch, edges, closed } = this.course;
    const edge = closed ? Math.floor(place) : Math.min(Math.floor(place), edges - 1);
    const at = wrap(edge, edges);
    const share = place - edge;
    const dx = this.x[frame] - x[at] - share * (x[at + 1] - x[at]);
    const dy = this.y[frame] - y[at] - share * (y[at + 1] - y[at]);
    this.record(frame, frame, dx, dy, stretch[at] + share * (stretch[at + 1] - stretch[at]));
    return dx * dx + dy * dy;
  }

  /** From a place, along the course for as long as each bit of the way leads nearer to the point. */
  private slide(from: number, px: number, py: number): number {
    const { x, y, edges, closed } = this.course;
    let edge = closed ? Math.floor(from) : Math.max(0, Math.min(Math.floor(from), edges - 1));
    toEdge(x, y, wrap(edge, edges), px, py);
    const end = foot[0];
    const sense = end === 1 ? 1 : -1;
    for (let steps = 0; (end === 0 || end === 1) && foot[0] === end && steps < edges; steps++) {
      if (!closed && (edge + sense < 0 || edge + sense >= edges)) break;
      edge += sense;
      toEdge(x, y, wrap(edge, edges), px, py);
    }
    return edge + foot[0];
  }

  /** A frame may also jump across a corner, but not past its neighbours. So no error rises by a leap. */
  private cutCorners(places: Float64Array): void {
    const { course, frames, x, y } = this;
    const { edges, closed } = course;
    for (let frame = 0; frame < frames; frame++) {
      const low = frame > 0 ? places[frame - 1] : closed ? places[frames - 1] - edges : 0;
      const high = frame + 1 < frames ? places[frame + 1] : closed ? places[0] + edges : edges;
      let least = this.measure(frame, places[frame]);
      for (let edge = Math.floor(low); edge < high; edge++) {
        const square = toEdge(course.x, course.y, wrap(edge, edges), x[frame], y[frame]);
        const place = edge + foot[0];
        if (!(square < least && place >= low && place <= high)) continue;
        if (edge === Math.floor(places[frame])) continue;
        least = this.measure(frame, place);
        places[frame] = place;
      }
    }
  }

  /** Pools adjacent violators: frames out of order share the place nearest to their mean. A cycle is cut at its longest step. */
  private keepOrder(places: Float64Array): void {
    const { frames, pools, x, y } = this;
    const { edges, closed } = this.course;
    let cut = 0;
    for (let frame = 1, longest = places[0] + edges - places[frames - 1]; closed && frame < frames; frame++) {
      if (places[frame] - places[frame - 1] <= longest) continue;
      longest = places[frame] - places[frame - 1];
      cut = frame;
    }
    // A pool is its place, its number of frames, and their sums of x and y.
    let top = -4;
    for (let n = cut; n < cut + frames; n++) {
      const frame = n < frames ? n : n - frames;
      top += 4;
      pools[top] = places[frame] + (n < frames ? 0 : edges);
      pools[top + 1] = 1;
      pools[top + 2] = x[frame];
      pools[top + 3] = y[frame];
      while (top > 0 && pools[top] < pools[top - 4]) {
        top -= 4;
        for (let sum = 1; sum < 4; sum++) pools[top + sum] += pools[top + 4 + sum];
        const [low, high, size] = [pools[top + 4], pools[top], pools[top + 1]];
        const nearest = this.slide((low + high) / 2, pools[top + 2] / size, pools[top + 3] / size);
        pools[top] = Math.max(low, Math.min(high, nearest));
      }
    }
    for (let pool = 0, n = cut; pool <= top; pool += 4)
      for (const end = n + pools[pool + 1]; n < end; n++)
        places[n < frames ? n : n - frames] = pools[pool] - (n < frames ? 0 : edges);
  }

  private pairVertices(places: Float64Array): void {
    const { course, frames, fineX, fineY, x, y, near, weights } = this;
    const { edges, closed } = course;
    const chords = fineX.length - 1;
    for (let n = 0; n <= chords; n++) {
      this.stencil(n / CHORDS);
      fineX[n] = weights[0] * x[near[0]] + weights[1] * x[near[1]] + weights[2] * x[near[2]] + weights[3] * x[near[3]];
      fineY[n] = weights[0] * y[near[0]] + weights[1] * y[near[1]] + weights[2] * y[near[2]] + weights[3] * y[near[3]];
    }
    const first = closed ? Math.ceil(places[0] + 0.5) : 0;
    const last = closed ? 2 * frames : frames - 1;
    const placeIn = (frame: number): number =>
      frame < frames ? places[frame] : places[frame % frames] + edges * Math.floor(frame / frames);
    for (let n = 0, from = 0, to = 1; n < (closed ? edges : edges + 1); n++) {
      const vertex = closed ? wrap(first + n, edges) : n;
      while (from + 1 < last && placeIn(from + 1) < first + n - 0.5) from++;
      while (to < last && (to <= from || placeIn(to) <= first + n + 0.5)) to++;
      let [least, nearest] = [Infinity, 0];
      for (let chord = CHORDS * from; chord < CHORDS * to; chord++) {
        const square = toEdge(fineX, fineY, wrap(chord, chords), course.x[vertex], course.y[vertex]);
        if (square >= least) continue;
        least = square;
        nearest = chord;
      }
      nearest = wrap(nearest, chords);
      toEdge(fineX, fineY, nearest, course.x[vertex], course.y[vertex]);
      this.record(frames + n, (nearest + foot[0]) / CHORDS, -foot[1], -foot[2], course.stretch[vertex]);
    }
  }
}
