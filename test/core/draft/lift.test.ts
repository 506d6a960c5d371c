import { describe, expect, it } from 'vitest';
import { draftChain } from '../../../core/draft/chain.ts';
import { liftChain } from '../../../core/draft/lift.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { add, complex, conjugate, divide, multiply, subtract } from '../../../core/numbers/complex.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { firstMotion, poseAt, worstMiss } from './drafting.ts';

const { planar, spherical, spatial } = GEOMETRIES;
const tracerAt = (geometry, motion, s) => geometry.movePoint(poseAt(geometry, motion, s), geometry.origin);

it('a complex chain is the path of the origin', () => {
  const random = seededRandom(4);
  const poles = Array.from({ length: 7 }, (_, n) => complex(random() - 0.5, (n % 3 ? 1 : -1) * (0.5 + random())));
  const arms = Array.from({ length: 8 }, () => complex(random(), random()));
  const motion = liftChain({ poles, arms });
  for (const s of [-3, -0.2, 1.1]) {
    const turn = (pole) => divide(subtract(complex(s), pole), subtract(complex(s), conjugate(pole)));
    const w = poles.reduceRight((sum, pole, n) => add(arms[n], multiply(turn(pole), sum)), arms[7]);
    expect(planar.distance([w.re, w.im, 1], tracerAt(planar, motion, s))).toBeLessThan(1e-12);
  }
});

describe('a drafted chain', () => {
  const draft = (geometry, joints, tracer) => draftChain({ kind: 'chain', joints, tracer }, { geometry });

  it('turns each joint about its place, in its own sense', () => {
    const joints = [
      { axis: [10, 0, 1], centre: 0, rate: 1 },
      { axis: [40, 0, 1], centre: 0, rate: -1 },
    ];
    const drafted = draft(planar, joints, [60, 0]);
    const motion = firstMotion(drafted);
    // A quarter turn anticlockwise at the ground, and one clockwise at the elbow.
    expect(tracerAt(planar, motion, -1)).toEqual([30, 30, 1].map((value) => expect.closeTo(value, 10)));
    expect(worstMiss(planar, drafted, motion)).toBeLessThan(1e-12);
  });

  it.each([
    [planar, [], /no joint/],
    [planar, [{ axis: [0, 0, 1], centre: 0, rate: 0 }], /Joint 1 has a rate of 0/],
    [planar, [{ axis: [0, 0], centre: 0, rate: 1 }], /incomplete/],
    [spherical, [{ axis: [0, 0, 0], centre: 0, rate: 1 }], /no axis/],
    [spatial, [{ axis: [0, 0, 1, 0, 0, 5], centre: 0, rate: 1 }], /no line/],
  ])('refusal %#', (geometry, joints, message) => {
    expect(() => draft(geometry, joints, geometry.coordinatesOf(geometry.origin))).toThrow(message);
  });
});
