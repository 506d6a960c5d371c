import type { Linkage } from '../../linkage/linkage.ts';
import type { Box } from '../../linkage/wishes.ts';
import { scale } from '../../numbers/vector.ts';
import { collisionsOf } from '../collisions.ts';
import { isRing } from '../kit/order.ts';
import type { Machine } from '../machine/machine.ts';
import { bodyOf } from '../machine/parts.ts';
import type { Body, Collision } from '../model.ts';
import { mechanismOf } from '../motion/mechanism.ts';

/** A moving part keeps this many millimetres from a keep-out zone. */
const ZONE_MARGIN = 0.5;

/** The moving parts of a planar machine that enter a zone, which is given in the design's own units. */
export function zoneCollisions(
  linkage: Linkage,
  { parts, scale: millimetres }: Machine,
  zones: readonly Box[],
): Collision[] {
  const pairs = zones.flatMap(({ min, max }, n) => {
    const corners = [min, [max[0], min[1]], max, [min[0], max[1]]].map(([x, y]) => scale([x, y, 0], millimetres));
    const zone: Body = { name: `keep-out zone ${n + 1}`, link: 0, corners, form: 'solid', radius: ZONE_MARGIN };
    return parts.filter((part) => part.link > 0 && !isRing(part)).map((part): [Body, Body] => [bodyOf(part), zone]);
  });
  return collisionsOf(mechanismOf(linkage, millimetres), pairs, 0);
}
