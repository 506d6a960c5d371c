import { TURN, withinPeriod, withinTurn } from '../../numbers/vector.ts';

/** A polar curve's radius r, and dr/dψ. */
export interface PolarSample {
  radius: number;
  slope: number;
}

/** A point of a pitch curve, from the gear's axle, with the unit tangent there. */
export interface PitchPoint {
  x: number;
  y: number;
  tx: number;
  ty: number;
  /** Positive where the curve is convex. */
  curvature: number;
}

/** A closed curve round an axle, counter-clockwise. Arcs count from the polar angle 0, and wrap round. */
export interface PitchCurve {
  length: number;
  leastRadius: number;
  greatestRadius: number;
  /** The least radius of curvature, convex or concave. */
  leastBend: number;
  /** The greatest angle between the curve's normal and the line from the axle. For an ellipse on its focus, `asin e`. */
  obliquity: number;
  at(arc: number): PitchPoint;
  arcAt(polarAngle: number): number;
  radiusAt(polarAngle: number): number;
}

/** The cubic with these values and slopes at 0 and 1. */
const hermite = (t: number, from: number, fromSlope: number, to: number, toSlope: number): number =>
  from +
  t * (fromSlope + t * (3 * (to - from) - 2 * fromSlope - toSlope + t * (2 * (from - to) + fromSlope + toSlope)));

/**
 * The curve through samples at equal polar angles ψ from 0, with cubics between them. Its speed is
 * `ds/dψ = √(r² + r′²)`, and its tangent points along `ψ + atan2(r, r′)`.
 */
export function pitchCurve(samples: readonly PolarSample[]): PitchCurve {
  const step = TURN / samples.length;
  const closed = [...samples, samples[0]];
  const speeds = closed.map(({ radius, slope }) => Math.hypot(radius, slope));
  const speedAt = (n: number): number => speeds[withinPeriod(n, samples.length)];
  const arcs = [0];
  for (const n of samples.keys()) {
    arcs.push(arcs[n] + (step * (13 * (speeds[n] + speeds[n + 1]) - speedAt(n - 1) - speedAt(n + 2))) / 24);
  }
  const length = arcs[samples.length];
  const headings = closed.map(({ radius, slope }, n) => n * step + Math.atan2(radius, slope));
  const curvatures = samples.map((_, n) => (headings[n + 1] - headings[n]) / (arcs[n + 1] - arcs[n]));
  const nodes = closed.map(({ radius }, n) => ({
    x: radius * Math.cos(n * step),
    y: radius * Math.sin(n * step),
    tx: Math.cos(headings[n]),
    ty: Math.sin(headings[n]),
  }));

  function at(arc: number): PitchPoint {
    const along = withinPeriod(arc, length);
    let n = 0;
    for (let high = samples.length; high - n > 1; ) {
      const middle = (n + high) >> 1;
      if (arcs[middle] <= along) n = middle;
      else high = middle;
    }
    const from = nodes[n];
    const to = nodes[n + 1];
    const span = arcs[n + 1] - arcs[n];
    const t = (along - arcs[n]) / span;
    const heading = headings[n] + t * (headings[n + 1] - headings[n]);
    return {
      x: hermite(t, from.x, span * from.tx, to.x, span * to.tx),
      y: hermite(t, from.y, span * from.ty, to.y, span * to.ty),
      tx: Math.cos(heading),
      ty: Math.sin(heading),
      curvature: curvatures[n],
    };
  }

  const byPolarAngle =
    (values: readonly number[], slopes: readonly number[]) =>
    (polarAngle: number): number => {
      const place = withinTurn(polarAngle) / step;
      const n = Math.min(Math.floor(place), samples.length - 1);
      return hermite(place - n, values[n], step * slopes[n], values[n + 1], step * slopes[n + 1]);
    };

  const radii = closed.map(({ radius }) => radius);
  const slopes = closed.map(({ slope }) => slope);
  return {
    length,
    leastRadius: Math.min(...radii),
    greatestRadius: Math.max(...radii),
    leastBend: 1 / Math.max(...curvatures.map(Math.abs)),
    obliquity: Math.max(...samples.map(({ radius, slope }) => Math.atan2(Math.abs(slope), radius))),
    at,
    arcAt: byPolarAngle(arcs, speeds),
    radiusAt: byPolarAngle(radii, slopes),
  };
}

/** The eccentricity of the ellipse on its focus that has the same least and greatest radius. */
export const eccentricityOf = ({ leastRadius, greatestRadius }: PitchCurve): number =>
  (greatestRadius - leastRadius) / (greatestRadius + leastRadius);
