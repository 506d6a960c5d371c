import { GEOMETRIES } from '../geometry/index.ts';
import { distance, type Vector } from '../numbers/vector.ts';
import { jointsByLink, type Linkage, outputLink } from './linkage.ts';
import { samplePositions } from './positions.ts';
import type { Box } from './wishes.ts';

const FRAMES = 360;

/** How deep a point lies in a box, against the box's diagonal. It is 0 outside. */
export function depthIn({ min, max }: Box, point: Vector): number {
  const depth = Math.min(...point.map((value, n) => Math.min(value - min[n], max[n] - value)));
  return Math.max(0, depth) / distance(min, max);
}

/** The segment meets the box if the shares of it that lie within each pair of faces overlap. */
function meets({ min, max }: Box, from: Vector, to: Vector): boolean {
  let [enters, leaves] = [0, 1];
  for (const [n, start] of from.entries()) {
    const [low, high] = [min[n], max[n]].map((face) => (face - start) / (to[n] - start));
    [enters, leaves] = [Math.max(enters, Math.min(low, high)), Math.min(leaves, Math.max(low, high))];
  }
  return enters < leaves;
}

/** The first moving link found in a zone. A link is taken as the straight lines between its pins and traced points. */
export function intrusionOf(linkage: Linkage, zones: readonly Box[] = []): { link: number; zone: number } | undefined {
  if (zones.length === 0) return undefined;
  const { joints, tracers } = linkage;
  const width = GEOMETRIES[linkage.geometry].pointColumns.length;
  const positions = samplePositions(linkage, FRAMES);
  const carried = jointsByLink(linkage);
  carried[outputLink(linkage)].push(...tracers.map((_, n) => joints.length + n));
  for (let first = 0; first < positions.length; first += (joints.length + tracers.length) * width) {
    const at = (point: number): Vector => [...positions.subarray(first + point * width, first + (point + 1) * width)];
    for (let link = 1; link < carried.length; link++) {
      const points = carried[link].map(at);
      const zone = zones.findIndex((box) =>
        points.some((from, n) => points.slice(n).some((to) => meets(box, from, to))),
      );
      if (zone >= 0) return { link, zone };
    }
  }
  return undefined;
}
