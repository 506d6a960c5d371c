import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromEuler } from '../../../core/files/tables/poses/rotations.ts';
import { ROTATION_FORMS } from '../../../core/geometry/rotation-forms.ts';
import { dot, normalize } from '../../../core/numbers/vector.ts';

const part = fc.integer({ min: -4, max: 4 });

test.each(Object.keys(ROTATION_FORMS))('a rotation written as %s reads back, at gimbal lock too', (name) => {
  const form = ROTATION_FORMS[name];
  fc.assert(
    fc.property(
      fc.tuple(part, part, part, part).filter((q) => q.some(Boolean)),
      (q) => {
        expect(Math.abs(dot(normalize(form.quaternion(form.of(q))), normalize(q)))).toBeCloseTo(1, 10);
      },
    ),
    { numRuns: 300, examples: [[[1, 0, 1, 0]], [[1, -1, 1, 1]], [[1, 1, -1, 1]]] },
  );
});

test('Euler angles turn about x, then y, then z, as the table reader takes them', () => {
  expect(ROTATION_FORMS.euler.quaternion([10, 20, 30])).toEqual(
    fromEuler('zyx', [30, 20, 10]).map((value) => expect.closeTo(value, 12)),
  );
});
