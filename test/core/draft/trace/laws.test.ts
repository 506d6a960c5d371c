import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differentiate, emptyPath, traceAt } from '../../../../core/draft/trace/chain.ts';
import { indexLine, twoSidedDistance } from '../../../../core/draft/trace/distance.ts';
import { chordOf, keyVertices, polylineOf, squaredDistance } from '../../../../core/draft/trace/polyline.ts';
import { bareChain, fromHome, moved, toHome } from '../../../../core/draft/trace/search/moves.ts';
import { splineThrough } from '../../../../core/draft/trace/spline.ts';
import { seededRandom } from '../../../../core/numbers/random.ts';
import { add, distance, scale, subtract } from '../../../../core/numbers/vector.ts';

const forSeeds = (check) => fc.assert(fc.property(fc.nat(), (seed) => void check(seededRandom(seed))));

function randomChain(random) {
  const chain = bareChain(4, 2, 0.7, random);
  for (const at of chain.values.keys()) if (at % 4 < 2) chain.values[at] = 0.6 * (random() - 0.5);
  return chain;
}

function stateAt(chain, curvature, angle) {
  const path = emptyPath(1);
  traceAt(chain, curvature, angle, path, 0);
  return { path, place: [path.x[0], path.y[0]], speed: [path.speedX[0], path.speedY[0]] };
}

test.each([0, 0.8, -1.2])('the derivatives agree with differences at curvature %f', (curvature) => {
  forSeeds((random) => {
    const [chain, angle] = [randomChain(random), 6 * random()];
    const slope = (placeAt) => scale(subtract(placeAt(1e-6), placeAt(-1e-6)), 5e5);
    const { path, speed } = stateAt(chain, curvature, angle);
    const derivatives = new Float64Array(2 * chain.values.length);
    differentiate(chain, curvature, path, 0, 1, 0, derivatives, 0, 2);
    expect(
      distance(
        speed,
        slope((h) => stateAt(chain, curvature, angle + h).place),
      ),
    ).toBeLessThan(1e-6);
    for (const [p, value] of chain.values.entries()) {
      const wanted = slope(
        (h) => stateAt({ ...chain, values: chain.values.with(p, value + h) }, curvature, angle).place,
      );
      expect(distance([derivatives[2 * p], derivatives[2 * p + 1]], wanted)).toBeLessThan(1e-6);
    }
  });
});

test('flipping joints into another order keeps the path in the plane', () => {
  forSeeds((random) => {
    const [chain, angle] = [randomChain(random), 6 * random()];
    const { joints, tracer } = toHome(chain);
    const other = fromHome({ joints: moved(moved(joints, 0, 3), 2, 0), tracer });
    expect(other.senses).not.toEqual(chain.senses);
    expect(distance(stateAt(other, 0, angle).place, stateAt(chain, 0, angle).place)).toBeLessThan(1e-9);
  });
});

const scribble = (random, count) => Array.from({ length: count }, () => [random(), random(), random()]);

test('the two-sided distance is the greatest anywhere along the segments', () => {
  const STEPS = 400;
  const sampled = (points, line) =>
    Math.max(
      ...points.slice(1).flatMap((end, n) =>
        Array.from({ length: STEPS + 1 }, (_, step) => {
          const point = add(points[n], scale(subtract(end, points[n]), step / STEPS));
          return Math.min(
            ...Array.from({ length: line.length / 3 - 1 }, (_, k) => squaredDistance(line, k, k + 1, ...point)),
          );
        }),
      ),
    ) ** 0.5;
  forSeeds((random) => {
    const [a, b] = [scribble(random, 2 + Math.floor(14 * random())), scribble(random, 11)];
    const [lineA, lineB] = [a, b].map(polylineOf);
    const wanted = Math.max(sampled(a, lineB), sampled(b, lineA));
    const found = twoSidedDistance(indexLine(lineA), indexLine(lineB));
    expect(found).toBeGreaterThan(wanted * (1 - 2e-4));
    expect(found).toBeLessThan(wanted + 1 / STEPS);
  });
});

test('key vertices keep every other vertex within the tolerance', () => {
  forSeeds((random) => {
    const line = polylineOf(Array.from({ length: 300 }, (_, n) => [n / 300, Math.sin(n / 20) + 0.01 * random()]));
    const keys = keyVertices(line, 0.02, 300);
    expect(keys.length).toBeLessThan(60);
    expect(Math.max(...keys.slice(1).map((key, n) => chordOf(line, keys[n], key).deviation))).toBeLessThanOrEqual(0.02);
  });
});

test.each([true, false])('a spline passes through its points without a kink (closed: %s)', (closed) => {
  forSeeds((random) => {
    const points = Array.from({ length: 6 }, (_, n) => scale([Math.cos(n), Math.sin(n)], 1 + 0.3 * random()));
    const spline = splineThrough(closed ? [...points, points[0]] : points, closed);
    for (const point of points) expect(spline).toContainEqual(point);
    const round = closed ? [...spline, spline[1]] : spline;
    const headings = round.slice(1).map(([x, y], n) => Math.atan2(y - round[n][1], x - round[n][0]));
    expect(Math.min(...headings.slice(1).map((heading, n) => Math.cos(heading - headings[n])))).toBeGreaterThan(0.999);
  });
});
