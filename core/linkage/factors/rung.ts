import type { Element } from '../../algebra/ring.ts';
import { conjugated } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { pointTowards } from '../../geometry/shifts.ts';
import { seededRandom } from '../../numbers/random.ts';
import type { Vector } from '../../numbers/vector.ts';
import { type Grounded, normKey } from './chains.ts';

const STARTS = 24;
/** Pins nearer than this to the tracer, against its distance from the origin, give no size. */
const ONE_SPOT = 1e-12;

/** For a draft that has no length of its own: 50 mm, or half the radius of curvature. */
export const usualSpan = ({ lengthUnit }: Geometry): number => (lengthUnit ? 50 : 0.5);

interface Scales {
  size: number;
  centre: number;
  rate: number;
}

/** A search tries many rungs on one motion. */
let last: { grounded: Grounded; scales: Scales } | undefined;

/** The chain's own length and time scales: with them a moved or scaled draft gets the moved or scaled rung. */
function scalesOf({ geometry, origin, sources: [chain] }: Grounded): Scales {
  const pins = geometry.centres(chain.map(geometry.axisOf), [], origin);
  const norms = chain.map((h) => normKey(geometry, h));
  const average = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
  const size = average(pins.map((pin) => geometry.span(pin, origin)));
  return {
    size: size > ONE_SPOT * Math.hypot(...origin) ? size : usualSpan(geometry),
    centre: average(norms.map(([centre]) => centre)),
    rate: Math.exp(average(norms.map(([, rate]) => Math.log(Math.abs(rate) || 1)))),
  };
}

/** The rung on the output link. `shape`: its norm's centre and signed rate, its place, and in space its direction. */
export function rungOf(grounded: Grounded, shape: Vector): Element {
  const { geometry, home } = grounded;
  if (last?.grounded !== grounded) last = { grounded, scales: scalesOf(grounded) };
  const { size, centre, rate } = last.scales;
  const [shift, sense, x, y, z, azimuth, tilt] = shape;
  const direction = [Math.cos(azimuth) * Math.sin(tilt), Math.sin(azimuth) * Math.sin(tilt), Math.cos(tilt)];
  const axis = geometry.axisThrough(pointTowards(geometry, [x, y, z], size), direction);
  return conjugated(geometry, home, geometry.factorAbout(axis, centre + rate * shift, rate * sense));
}

export function rungStarts({ geometry }: Grounded): Vector[] {
  const random = seededRandom(1);
  const spread = (width: number): number => width * (2 * random() - 1);
  return Array.from({ length: STARTS }, (_, n) => {
    const norm = [spread(1.5), (n % 2 ? -1 : 1) * Math.exp(spread(1.3))];
    const place = [spread(1), spread(1)];
    return geometry.isSurface
      ? [...norm, ...place]
      : [...norm, ...place, spread(1), spread(Math.PI), Math.acos(random())];
  });
}
