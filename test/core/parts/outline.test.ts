import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add } from '../../../core/numbers/vector.ts';
import { prism } from '../../../core/parts/cutting/mesh.ts';
import { layOut } from '../../../core/parts/cutting/sheets.ts';
import { DEFAULT_PARTS } from '../../../core/parts/settings.ts';
import { packed, packedPoint, skeletonDistance } from '../../../core/parts/shapes/distance.ts';
import { flattened, outlineOf } from '../../../core/parts/shapes/outline.ts';
import { bentShapes, postedShapes, straightShapes } from '../../../core/parts/shapes/plate-shapes.ts';
import { turned } from '../../../core/parts/shapes/polygon.ts';
import { boxOf, crosses, edges, holds, overlaps, toBoundary } from '../../support/solids.ts';

// A coarse grid makes holes in line, right angles and sharp corners common.
const coordinate = fc.integer({ min: -6, max: 6 }).map((n) => 9 * n);
const holes = fc.uniqueArray(fc.tuple(coordinate, coordinate, fc.constant(0)), {
  minLength: 2,
  maxLength: 5,
  selector: String,
});

test('every shape has a simple outline, half a width from its skeleton, with full material round each hole', () => {
  fc.assert(
    fc.property(holes, fc.nat(2), fc.nat(), (centres, style, pick) => {
      const shapes = [straightShapes, bentShapes, postedShapes][style](centres, DEFAULT_PARTS, () => 90);
      fc.pre(shapes.length > 0);
      const shape = shapes[pick % shapes.length];
      const polygon = flattened(outlineOf(shape, 5), 0.1);
      for (const point of polygon) expect(skeletonDistance(packedPoint(point), packed(shape))).toBeCloseTo(5, 3);
      const sides = edges(polygon);
      expect(sides.some((a, n) => sides.slice(n + 2).some((b) => crosses(a, b)))).toBe(false);
      for (const centre of [...centres, ...(shape.post ?? [])]) {
        expect(holds(polygon, centre)).toBe(true);
        expect(toBoundary(polygon, centre)).toBeGreaterThan(4.99);
      }
      expect(prism(polygon, [], (corner) => corner)).toHaveLength(4 * polygon.length - 4);
    }),
    { numRuns: 150 },
  );
});

test('parts lie within their sheets and clear of each other; those too large get a larger sheet', () => {
  const side = fc.integer({ min: 5, max: 330 });
  fc.assert(
    fc.property(fc.array(fc.tuple(side, side), { minLength: 1, maxLength: 25 }), (sizes) => {
      const shapes = sizes.map(([x, y]) => [
        [
          [0, 0, 0],
          [x, 0, 0],
          [x, y, 0],
          [0, y, 0],
        ],
      ]);
      const { sheets, places, oversize } = layOut(shapes, { ...DEFAULT_PARTS, sheetWidth: 300, sheetHeight: 200 });
      const laid = places.map(({ angle, shift }, n) =>
        shapes[n][0].map((corner) => add(turned(corner, angle), shift).slice(0, 2)),
      );
      const boxes = laid.map(boxOf);
      for (const [n, { low, high }] of boxes.entries()) {
        expect(
          sheets.some(({ x, width, height }) => low[0] > x && high[0] < x + width && low[1] > 0 && high[1] < height),
        ).toBe(true);
        expect(laid.slice(n + 1).some((other) => overlaps(laid[n], other))).toBe(false);
        // A slender part may still fit at a slant.
        if (Math.max(...sizes[n]) < 290 && Math.min(...sizes[n]) < 190) expect(oversize).not.toContain(n);
        if (Math.min(...sizes[n]) > 194) expect(oversize).toContain(n);
      }
    }),
  );
});
