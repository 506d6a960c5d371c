import { describe, expect, test } from 'vitest';
import { solve } from '../../../../core/design/solve.ts';
import { draftTrace } from '../../../../core/draft/trace/index.ts';
import { productAt } from '../../../../core/geometry/displacement.ts';
import { GEOMETRIES } from '../../../../core/geometry/index.ts';
import { tracerPath } from '../../../../core/linkage/frames.ts';
import { seededRandom } from '../../../../core/numbers/random.ts';
import { add, bounds, distance, dot, normalize, scale, subtract } from '../../../../core/numbers/vector.ts';
import { failureOf } from '../../../support/failures.ts';
import { around, heartAt, SKETCHES } from '../../../support/sketches.ts';

const draftOf = ({ points, closed = true }, more = {}) => ({ kind: 'trace', points, closed, tolerance: 0.01, ...more });
const fit = (sketch, more = {}, progress = undefined) =>
  draftTrace(draftOf(sketch, more), { geometry: GEOMETRIES[sketch.geometry ?? 'planar'], progress });
const jointsOf = (family) => family.motion([]).factors.length;

/** By brute force, from every vertex of one polyline to the other. */
function directed(points, line) {
  const edges = line.slice(1).map((end, n) => subtract(end, line[n]));
  const gap = (point) =>
    edges.reduce((least, edge, n) => {
      let [along, square] = [0, 0];
      for (let k = 0; k < edge.length; k++) along += (point[k] - line[n][k]) * edge[k];
      const share = Math.max(0, Math.min(1, along / (dot(edge, edge) || 1)));
      for (let k = 0; k < edge.length; k++) square += (point[k] - line[n][k] - share * edge[k]) ** 2;
      return Math.min(least, square);
    }, Infinity);
  return Math.sqrt(Math.max(...points.map(gap)));
}

function errorOf(linkage, { points, closed, geometry }) {
  const round = (line) => (closed ? [...line, line[0]] : line);
  const given = round(geometry === 'spherical' ? points.map(normalize) : points);
  const steps = Math.ceil(600 / given.length);
  const dense = given
    .slice(1)
    .flatMap((end, n) =>
      Array.from({ length: steps }, (_, k) => add(given[n], scale(subtract(end, given[n]), k / steps))),
    );
  const drawn = round(tracerPath(linkage, 1500, 0).map(GEOMETRIES[geometry].coordinatesOf));
  const { min, max } = bounds(given);
  return Math.max(directed([...dense, given.at(-1)], drawn), directed(drawn, given)) / distance(min, max);
}

describe('a sketch becomes a small linkage that draws it', () => {
  test.each([
    ['heart', 8],
    ['square', 12],
    ['letter L', 16],
    ['open spiral', 10],
    ['heart on the sphere', 10],
    ['triangle in the disc', 12],
  ])('%s in at most %i links', (name, links) => {
    const sketch = SKETCHES[name];
    const { candidates, missed } = solve({ geometry: sketch.geometry, draft: draftOf(sketch), choices: {} });
    const [{ linkage, figures }] = candidates;
    expect(missed).toBe(false);
    expect(figures.links).toBeLessThanOrEqual(links);
    expect(figures.ratio).toBeLessThan(8);
    expect(figures.sweep).toBeLessThan(5);
    expect(figures.error).toBeLessThanOrEqual(0.01);
    expect(Math.abs(errorOf(linkage, sketch) - figures.error)).toBeLessThan(2e-4);
  });
});

describe('the heart takes three joints', () => {
  const { points } = SKETCHES.heart;
  test.each([
    ['backwards', points.toReversed()],
    ['from another start', [...points.slice(77), ...points.slice(0, 77)]],
    ['with repeated points', [...points.flatMap((point, n) => (n % 3 ? [point] : [point, point, point])), points[0]]],
    ['unevenly spaced', around(2000, (a) => heartAt(a + 0.15 * Math.sin(6 * a)))],
    ['tiny', points.map((point) => scale(point, 1e-8))],
    ['huge and far away', points.map(([x, y]) => [1e4 * x + 3e9, 1e4 * y - 1e9])],
    ['from 20,000 points', around(20_000, heartAt)],
  ])('%s', (_, variant) => {
    const { families } = fit({ points: variant });
    expect(jointsOf(families[0])).toBe(3);
    expect(families.every(({ error }) => error <= 0.01)).toBe(true);
  });

  test('and a joint more when the hand shakes', () => {
    const random = seededRandom(4);
    const { families, missed } = fit({
      points: around(5000, (a) => heartAt(a).map((value) => value + random() - 0.5)),
    });
    expect([missed, jointsOf(families[0])]).toEqual([false, 4]);
  });
});

test.each([
  ['a circle', { points: around(90, (a) => [Math.cos(a), Math.sin(a)]) }, 1],
  ['the equator', { points: around(5, (a) => [Math.cos(a), Math.sin(a), 0]), geometry: 'spherical' }, 1],
  ['a speck at the south pole', { points: around(240, (a) => [...heartAt(a), -1e7]), geometry: 'spherical' }, 3],
  ['a straight stroke', { points: around(2, (a) => [a, 2 * a]), closed: false }, 2],
  ['a curve that crosses itself', SKETCHES['trefoil knot'], 3],
  // Fits once hid whole loops between their samples here, and took twelve joints.
  ['a wave', { points: around(200, (a) => [a, Math.sin(3 * a)]), closed: false }, 6],
])('%s takes few joints, and the factors follow the fitted path', (_, sketch, joints) => {
  const geometry = GEOMETRIES[sketch.geometry ?? 'planar'];
  const drafted = fit(sketch);
  expect(drafted.missed).toBe(false);
  expect(jointsOf(drafted.families[0])).toBeLessThanOrEqual(joints);
  for (const motion of drafted.families.map((family) => family.motion([]))) {
    for (const { s, point } of drafted.expectations(motion)) {
      const reached = geometry.movePoint(productAt(geometry, motion.leading, motion.factors, s), geometry.origin);
      expect(distance(reached, point)).toBeLessThan(1e-11);
    }
  }
});

test('a limit on links gives the least error, also with a joint less', () => {
  const { families, missed, tradeOff } = fit(SKETCHES.heart, { maxLinks: 9 });
  expect([missed, families.map(jointsOf)]).toEqual([false, [4, 3]]);
  expect(families[0].error).toBeLessThan(0.004);
  expect(tradeOff.map(({ joints }) => joints)).toEqual([1, 2, 3, 4]);
  expect(tradeOff.every(({ error }, n) => n === 0 || error < tradeOff[n - 1].error)).toBe(true);
});

test('links that gain nothing are not spent', () => {
  const { families } = fit({ points: around(720, (a) => [Math.cos(a), Math.sin(a)]) }, { maxLinks: 40 });
  expect(families.map(jointsOf)).toEqual([1]);
});

test('smoothing makes a circle of eight points', () => {
  const points = around(8, (a) => [Math.cos(a), Math.sin(a)]);
  expect(fit({ points }, { smooth: true, maxLinks: 2 }).families[0].error).toBeLessThan(5e-4);
  expect(fit({ points }, { maxLinks: 2 }).families[0].error).toBeGreaterThan(0.01);
});

test('a tolerance below the noise gives the best fit, and says so', () => {
  const points = around(2000, (a) => scale([Math.cos(a), Math.sin(a)], 1 + 0.02 * Math.cos(500 * a)));
  const { missed, families } = fit({ points }, { tolerance: 0.002 });
  const noise = 0.02 / (2.04 * Math.SQRT2);
  expect(missed).toBe(true);
  expect(jointsOf(families[0])).toBeLessThan(4);
  expect(Math.abs(families[0].error / noise - 1)).toBeLessThan(0.15);
});

test('progress starts with the first joint, never falls, and changes nothing', () => {
  const reports = [];
  const watched = fit(SKETCHES['half disc'], {}, (motion, _, done) => reports.push([motion.factors.length, done]));
  expect(reports[0][0]).toBe(1);
  expect(reports.every(([, done], n) => done <= 1 && done >= (reports[n - 1]?.[1] ?? 0))).toBe(true);
  expect(watched.families[0].motion([])).toEqual(fit(SKETCHES['half disc']).families[0].motion([]));
});

const rows = (text) => text.split(' ').map((row) => row.split(',').map(Number));

test.each([
  [{ points: [] }, {}, /no two different points/],
  [{ points: rows('1,2 1,2 1,2') }, {}, /no two different points/],
  [{ points: rows('0,0 1,NaN') }, {}, /Point 2 is not 2 numbers/],
  [{ points: rows('0,0 0.8,0.7'), geometry: 'hyperbolic' }, {}, /Point 2 lies outside/],
  [{ points: rows('0,0,1 0,0,0'), geometry: 'spherical' }, {}, /centre of the sphere/],
  [{ points: rows('0,0,1 0,0,-2'), geometry: 'spherical' }, {}, /opposite/],
  [{ points: rows('0,0,1 1,0,0'), geometry: 'spatial' }, {}, /in space/],
  [SKETCHES.square, { tolerance: 0 }, /tolerance/],
  [SKETCHES.square, { maxLinks: 1 }, /fewer than 2 links/],
])('refusal %#', (sketch, more, says) => {
  expect(failureOf(() => fit(sketch, more)).message).toMatch(says);
});
