import { describe, expect, test } from 'vitest';
import { solve } from '../../../core/design/solve.ts';
import { draftMotion } from '../../../core/draft/formula.ts';
import { productAt } from '../../../core/geometry/displacement.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { draftParameter } from '../../../core/linkage/timing.ts';
import { distance } from '../../../core/numbers/vector.ts';
import { failureOf } from '../../support/failures.ts';

const drafted = (geometry, formula, more = {}) =>
  draftMotion({ kind: 'motion', formula, ...more }, { geometry: GEOMETRIES[geometry] });
const built = (geometry, formula, more = {}, choices = {}) =>
  solve({ geometry, draft: { kind: 'motion', formula, ...more }, choices }).candidates[0];
const types = ({ linkage }) => [...new Set(linkage.joints.map(({ type }) => type))].sort();
const tracerAt = (name, { leading, factors }, s) =>
  GEOMETRIES[name].movePoint(productAt(GEOMETRIES[name], leading, factors, s), GEOMETRIES[name].origin);
const SIX = 't^2 - (2i + j + 2)t + 2i + j + 2k + 1';

describe('refusals', () => {
  test.each([
    ['spatial', 't^2 + it + eps', {}, 'input', /Study condition/],
    ['planar', '(t - i)(t - 2j - eps k)', {}, 'input', /not planar/],
    ['spherical', '(t^2 + 1)(1 + i)', {}, 'input', /stands still/],
    ['spherical', '0', {}, 'input', /stands still/],
    ['spherical', SIX, { factorization: 2 }, 'input', /no factorization 3/],
    ['spherical', SIX, { range: [2, 1] }, 'input', /empty/],
    ['planar', 't - eps i', { range: [-1, 1] }, 'input', /t = 0/],
    ['planar', 't^2 + eps i', {}, 'impossible', /pole of order 2/],
  ])('%s: %s %j', (geometry, formula, more, kind, reason) => {
    expect(failureOf(() => drafted(geometry, formula, more))).toMatchObject({
      kind,
      reason: expect.stringMatching(reason),
    });
  });

  test('the range that is offered works', () => {
    const { fix } = failureOf(() => drafted('planar', 't^2 + eps i'));
    const motion = drafted('planar', 't^2 + eps i', fix.draft).families[0];
    const made = motion.motion(motion.starts[1]);
    expect(made.stroke.map((s) => draftParameter(made, s))).toEqual(fix.draft.range);
    expect(distance(tracerAt('planar', made, 0.7), [-2 / draftParameter(made, 0.7) ** 2, 0, 1])).toBeLessThan(1e-12);
  });
});

describe('linkages', () => {
  test('a circular translation is a parallelogram, with its four parameters free', () => {
    const { linkage, parameters } = built('planar', 't^2 + 1 - eps(jt + i)');
    expect([linkage.links.length, linkage.mobility, parameters.length]).toEqual([4, 1, 4]);
  });

  test('the pairings of real roots give six legs', () => {
    expect(built('hyperbolic', SIX, {}, { linkage: 'legs' }).linkage.joints).toHaveLength(12);
  });

  test.each([
    ['planar', 't^2 + 1 + eps(2i - jt)', {}, /real cofactor t² \+ 1/],
    ['planar', 't^2 + 1 + eps(2i - jt)', { cofactor: 'quaternion' }, /tracer’s path/],
    ['planar', '(t - i - 10eps j)(t - 2i + 20eps k)', {}, /turned into the xy plane/],
    ['planar', '(t - i - j - eps k)(t - 2i - 2j + eps(i - j))', {}, /turned into the xy plane/],
    ['spherical', `(t^2 + 2)(${SIX})`, {}, /real factor/],
    ['hyperbolic', '(1 + i)t^2 + (2 + i + 2j - 5k)t - 6 + 4i - 2j - 4k', { range: [1, 2] }, /not invertible/],
    ['hyperbolic', 't^2 + 2i', {}, /real cofactor/],
    [
      'spatial',
      '(t - 0.3333i - 0.1429eps j)(t - 1 - 0.3333j - 0.6667k - eps(0.1429i + 0.2222j - 0.1111k))',
      {},
      /moved/,
    ],
    ['planar', '(t - 10eps i)(t - k - 10eps j)', { range: [1, 2] }, /all its joints are revolute/],
  ])('%s: %s %j', (geometry, formula, more, note) => {
    const candidate = built(geometry, formula, more);
    expect(candidate.notes.join(' ')).toMatch(note);
    expect([candidate.linkage.mobility, types(candidate)]).toEqual([1, ['revolute']]);
  });

  test('an unbounded motion gets prismatic joints and the offer of a range', () => {
    const candidate = built('planar', '(t - 10eps i)(t - k - 10eps j)');
    expect(types(candidate)).toEqual(['prismatic', 'revolute']);
    expect(candidate.notes.join(' ')).toMatch(/range of t/);
  });

  test('the chosen factorization is the chain', () => {
    const lastFactor = (factorization) => built('spherical', SIX, { factorization }).linkage.joints[1].factor;
    expect(distance(lastFactor(0), [1, 1.2, 1.6, 0])).toBeLessThan(1e-14);
    expect(distance(lastFactor(1), [1, 0, 1, 0])).toBeLessThan(1e-14);
  });
});

test('every member of a family makes the motion that the formula does', () => {
  const { families, expectations } = drafted('spatial', 't^3 + (eps k - k)t^2 + (1 + eps)t - k');
  expect(families.length).toBeGreaterThan(1);
  for (const family of families) {
    for (const motion of family.starts.slice(0, 3).map(family.motion)) {
      expect(expectations(motion).length).toBeGreaterThan(6);
      for (const { s, pose } of expectations(motion)) {
        expect(distance(tracerAt('spatial', motion, s), GEOMETRIES.spatial.movePoint(pose, [0, 0, 0]))).toBeLessThan(
          1e-12,
        );
      }
    }
  }
});
