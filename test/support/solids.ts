import { Ray, Vector3 } from 'three';
import { STLLoader } from 'three/examples/jsm/loaders/STLLoader.js';

// Plain geometry for measuring parts. It shares no code with the core.

export const edges = (polygon) => polygon.map((point, n) => [point, polygon[(n + 1) % polygon.length]]);
const side = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
export const crosses = ([a, b], [c, d]) =>
  side(a, b, c) * side(a, b, d) < -1e-12 && side(c, d, a) * side(c, d, b) < -1e-12;
export const apart = (a, b) => Math.hypot(...a.map((value, n) => value - b[n]));

export function holds(polygon, [x, y]) {
  const passed = edges(polygon).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]),
  );
  return passed.length % 2 === 1;
}

export function toSegment(point, [a, b]) {
  const along = point.reduce((sum, value, n) => sum + (value - a[n]) * (b[n] - a[n]), 0) / apart(a, b) ** 2 || 0;
  return apart(
    point,
    a.map((value, n) => value + Math.min(1, Math.max(0, along)) * (b[n] - value)),
  );
}

export const toBoundary = (polygon, point) => Math.min(...edges(polygon).map((edge) => toSegment(point, edge)));

export function boxOf(points) {
  const ends = (pick) => points[0].map((_, n) => points.reduce((end, point) => pick(end, point[n]), points[0][n]));
  return { low: ends(Math.min), high: ends(Math.max) };
}

export const boxesMeet = (a, b) => a.low.every((low, n) => low <= b.high[n] && b.low[n] <= a.high[n]);

export function overlaps(a, b) {
  if (!boxesMeet(boxOf(a), boxOf(b))) return false;
  const others = edges(b);
  return holds(a, b[0]) || holds(b, a[0]) || edges(a).some((edge) => others.some((other) => crosses(edge, other)));
}

/** Reads an STL file with three.js, and describes each connected body. */
export function bodiesOf(bytes) {
  const { array } = new STLLoader().parse(bytes.slice().buffer).attributes.position;
  const ids = new Map();
  const corners = Array.from({ length: array.length / 3 }, (_, n) => {
    const at = [...array.subarray(3 * n, 3 * n + 3)];
    if (!ids.has(`${at}`)) ids.set(`${at}`, { at, id: ids.size });
    return ids.get(`${at}`);
  });
  const root = (vertex) => {
    while (vertex.parent) vertex = vertex.parent;
    return vertex;
  };
  const triangles = Array.from({ length: corners.length / 3 }, (_, n) => corners.slice(3 * n, 3 * n + 3));
  for (const [a, b] of triangles.flatMap(edges)) {
    const [older, newer] = [root(a), root(b)].sort((p, q) => p.id - q.id);
    if (older !== newer) newer.parent = older;
  }
  const groups = new Map(triangles.map(([first]) => [root(first), []]));
  for (const triangle of triangles) groups.get(root(triangle[0])).push(triangle);
  return [...groups.values()].map((own) => {
    const directed = new Set(own.flatMap(edges).map(([a, b]) => `${a.id} ${b.id}`));
    const points = [...new Set(own.flat())].map(({ at }) => at);
    const faces = own.map((triangle) => triangle.map(({ at }) => new Vector3(...at)));
    return {
      points,
      box: boxOf(points),
      watertight:
        directed.size === 3 * own.length &&
        own.flatMap(edges).every(([a, b]) => a !== b && directed.has(`${b.id} ${a.id}`)),
      holes: 1 - (points.length - own.length / 2) / 2,
      volume: faces.reduce((sum, [a, b, c]) => sum + a.dot(b.clone().cross(c)) / 6, 0),
      /** How far from a point the surface is met in a direction. */
      reach(from, direction) {
        const ray = new Ray(new Vector3(...from), new Vector3(...direction));
        return Math.min(
          ...faces.map(
            ([a, b, c]) => ray.intersectTriangle(a, b, c, false, new Vector3())?.distanceTo(ray.origin) ?? Infinity,
          ),
        );
      },
    };
  });
}
