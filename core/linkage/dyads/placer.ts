import { turnAbout } from '../../geometry/displacement.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import type { Joint } from '../linkage.ts';
import type { Dyad } from './structure.ts';

// The points of a crank and dyads, and nothing else, some fifty times as fast as `closureAt` gives them.
//
// With the curvature κ, points lie on `κ(x² + y²) + w² = 1`, and `⟨u, v⟩ = uₓvₓ + u_y v_y + κ u_w v_w`. Two points A and B
// give the orthogonal frame M = (A + B)/2, D = B − A and N = A × B. Every point of their link is `m·M + d·D + n·N` with
// fixed numbers, and a dyad's middle joint has numbers that follow from its chords.

/** A point that a link carries, at home. */
export interface Rider {
  link: number;
  point: Point;
}

export interface DyadStructure {
  geometry: Geometry;
  joints: readonly Joint[];
  /** Points are as its first link sees them. */
  driver: number;
  dyads: readonly Dyad[];
}

export interface Placer {
  /** After `place`: three numbers for each joint, then for each rider. */
  points: Float64Array;
  /** For each dyad about the squared sine of its angle. Where it cannot close this is negative, and it is left flat. */
  margins: Float64Array;
  place(angle: number): void;
}

/** `home` holds each joint's centre. */
export function placerOf(structure: DyadStructure, home: readonly Point[], riders: readonly Rider[]): Placer {
  const { geometry, joints, driver, dyads } = structure;
  const curvature = geometry.chart?.curvature ?? 0;
  const start = [...home, ...riders.map(({ point }) => point)].map(([x, y, w]) => {
    const size = Math.sqrt(curvature * (x * x + y * y) + w * w) * (curvature > 0 ? 1 : Math.sign(w));
    return [x / size, y / size, w / size];
  });
  const points = Float64Array.from(start.flat());
  const margins = new Float64Array(dyads.length).fill(1);
  /** M, D and N, then ⟨D, D⟩ and ⟨N, N⟩. */
  const frame = new Float64Array(11);

  function setFrame(a: number, b: number): void {
    for (let n = 0; n < 3; n++) {
      frame[n] = (points[3 * a + n] + points[3 * b + n]) / 2;
      frame[3 + n] = points[3 * b + n] - points[3 * a + n];
    }
    frame[6] = frame[1] * frame[5] - frame[2] * frame[4];
    frame[7] = frame[2] * frame[3] - frame[0] * frame[5];
    frame[8] = curvature * (frame[0] * frame[4] - frame[1] * frame[3]);
    frame[9] = frame[3] * frame[3] + frame[4] * frame[4] + curvature * frame[5] * frame[5];
    frame[10] = frame[9] * (1 - (curvature * frame[9]) / 4);
  }

  /** `⟨P − M, V⟩` for the frame's vector V that starts at `at`. */
  const along = (p: number, at: number): number =>
    (points[3 * p] - frame[0]) * frame[at] +
    (points[3 * p + 1] - frame[1]) * frame[at + 1] +
    curvature * (points[3 * p + 2] - frame[2]) * frame[at + 2];
  const numbersOf = (p: number): [m: number, d: number, n: number] => [
    1 + (curvature * along(p, 0) * frame[9]) / frame[10],
    along(p, 3) / frame[9],
    along(p, 6) / frame[10],
  ];

  function put(p: number, m: number, d: number, n: number): void {
    for (let k = 0; k < 3; k++) points[3 * p + k] = m * frame[k] + d * frame[3 + k] + n * frame[6 + k];
  }

  function carriedBy(link: number): number[] {
    const outer = dyads.flatMap(({ bases, outer }) => outer.filter((_, n) => bases[n] === link));
    return [...outer, ...riders.flatMap((rider, n) => (rider.link === link ? [home.length + n] : []))];
  }

  const crank = carriedBy(joints[driver].links[1]).map((p) => {
    const [quarter, half] = [Math.PI / 2, Math.PI].map((angle) =>
      geometry.movePoint(turnAbout(geometry, home[driver], angle), start[p]),
    );
    const centre = half.map((value, n) => (value + start[p][n]) / 2);
    return { p, centre, cos: start[p].map((x, n) => x - centre[n]), sin: quarter.map((x, n) => x - centre[n]) };
  });
  const sized = dyads.map(({ links, outer, middle, tie }) => {
    const arms = [0, 1].map((n) => {
      setFrame(outer[n], middle);
      return { chord: frame[9], carried: carriedBy(links[n]).map((p) => ({ p, numbers: numbersOf(p) })) };
    });
    setFrame(outer[0], outer[1]);
    return { outer, middle, tie, arms, side: along(middle, 6) < 0 ? -1 : 1 };
  });

  function place(angle: number): void {
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    for (const { p, centre, cos, sin } of crank) {
      for (let n = 0; n < 3; n++) points[3 * p + n] = centre[n] + cosine * cos[n] + sine * sin[n];
    }
    for (let index = 0; index < sized.length; index++) {
      const { outer, middle, tie, arms, side } = sized[index];
      setFrame(outer[0], outer[1]);
      if (tie) {
        const [m, d, n] = numbersOf(tie.opposite);
        put(middle, m, -d, tie.crossed ? n : -n);
      } else {
        const [first, second, diagonal] = [arms[0].chord, arms[1].chord, frame[9]];
        const d = (first - second) / (2 * diagonal);
        const sag = (((first + second - diagonal) / 4) * diagonal) / frame[10];
        const height =
          (first + second) / 2 - diagonal / 4 - d * d * diagonal - (curvature * sag * sag * frame[10]) / diagonal;
        margins[index] = (height * diagonal) / (first * second);
        put(middle, 1 - curvature * sag, d, side * Math.sqrt(Math.max(0, height) / frame[10]));
      }
      for (let n = 0; n < 2; n++) {
        if (arms[n].carried.length > 0) setFrame(outer[n], middle);
        for (const { p, numbers } of arms[n].carried) put(p, numbers[0], numbers[1], numbers[2]);
      }
    }
  }
  return { points, margins, place };
}
