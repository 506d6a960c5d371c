import { distance, TURN, type Vector } from '../../numbers/vector.ts';
import { roomOf } from '../machine/hardware.ts';
import { heading, stepped } from '../shapes/polygon.ts';
import type { Mounting } from './part.ts';
import type { PitchCurve } from './pitch-curve.ts';
import type { GearPlan } from './plan.ts';
import { DEDENDUM } from './rack.ts';
import { postRoom } from './rule.ts';

const DIRECTIONS = 72;
/** In plate widths: a bolt further than this from the shaft holds a gear no better. */
const AMPLE_LEVER = 2.5;
/** A bolt that lies on the arm as it is may have this share of the best lever. */
const ON_THE_ARM = 0.6;

const directionsFrom = (first: number): number[] =>
  Array.from({ length: DIRECTIONS }, (_, n) => first + ((n % 2 ? 1 : -1) * Math.ceil(n / 2) * TURN) / DIRECTIONS);

/** The way in which a pitch curve is widest; for a circle, `first`. */
export const widestWay = ({ radiusAt }: PitchCurve, first: number): number =>
  directionsFrom(first).reduce((a, b) => (radiusAt(b) > 1.0001 * radiusAt(a) ? b : a));

/**
 * Where the bolt goes that fixes a gear to the link before its arm: on that link's own line, at the angle `back`, or as
 * near to it as the gear's shape and the link's other `pins` allow.
 */
export function boltedMounting(
  plan: GearPlan,
  gear: number,
  back: number,
  pins: readonly Vector[],
): Required<Omit<Mounting, 'key'>> {
  const { rolling, settings, toothings } = plan;
  const curve = rolling.curves[gear];
  const axle = rolling.seats[gear].axle.map((value) => value * rolling.scale);
  const { least, wall } = postRoom(settings);
  const ways = [...directionsFrom(back), widestWay(curve, back)].flatMap((spoke) => {
    // Where the curve leans, the nearest tooth is nearer than the one straight ahead.
    const { tx, ty } = curve.at(curve.arcAt(spoke));
    const cosine = Math.cos(spoke) * ty - Math.sin(spoke) * tx;
    const most = Math.min(
      AMPLE_LEVER * settings.width,
      curve.radiusAt(spoke) - (DEDENDUM * toothings[gear].module + wall) / cosine,
    );
    return [most, (most + least) / 2, least]
      .filter((post) => post <= most && post >= least)
      .map((post) => ({ spoke, post }));
  });
  const isClear = ({ spoke, post }: (typeof ways)[number]): boolean =>
    pins.every((pin) => distance(pin, stepped(axle, heading(spoke), post)) > 2 * roomOf(settings).shaft);
  const clear = ways.filter(isClear);
  const best = Math.max(...clear.map(({ post }) => post));
  return clear.find(({ post }) => post >= ON_THE_ARM * best) ?? { spoke: widestWay(curve, back), post: least };
}
