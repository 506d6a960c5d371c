import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { parseFormulas } from '../../../core/algebra/parse.ts';
import { printFactors, printPolynomial } from '../../../core/algebra/print.ts';
import { readPolynomial } from '../../../core/algebra/read.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { Failure } from '../../../core/failure.ts';
import { doubles, rationals } from '../../../core/numbers/field.ts';
import { FUZZ_RUNS, failureOf } from '../../support/failures.ts';

const read = (text) => readPolynomial(text, ALGEBRAS.dual);
const ring = ringOf(ALGEBRAS.dual, rationals);

test.each([
  ['t² − (2i + j + 2)t + 2k', 't² − (2 + 2i + j)t + 2k'],
  ['t**2 + 4/5*i', 't² + 4/5i'],
  ['t(t-1)', 't² − t'],
  ['2ij + 3ji', '−k'],
  ['60ε(jt + i)', '60εjt + 60εi'],
  ['eps i + epsilon*j + 2eps', '2ε + εi + εj'],
  ['1.5e-3 + 2E2t', '200t + 3/2000'],
  ['t/2i', '1/2it'],
  ['-t^2 + 2^-1 + 2⁻²t', '−t² + 1/4t + 1/2'],
  ['[t · i] × {j}', 'kt'],
  ['j/(1 + i)', '1/2j + 1/2k'],
  ['t^2^3', 't⁸'],
  ['t - i - j\n  - k', 't − i − j − k'],
])('%s is %s', (typed, printed) => {
  expect(printPolynomial(ring, read(typed), 'text')).toBe(printed);
});

test.each([
  ['t^2 + ', 6, /ends too early/],
  ['t² + q', 6, /“q”/],
  ['createUnit(t)', 1, /createUnit/],
  ['t + (i * )', 10, /missing/],
  ['t + (i', 5, /never closed/],
  ['t + i)', 6, /never opened/],
  ['t + 1,5', 6, /point/],
  ['t + 1 5', 7, /Two numbers/],
  ['t = 3', 3, /no meaning/],
  ['i/t', 3, /denominator/],
  ['t/eps', 3, /zero divisor/],
  ['t^(1/2)', 4, /whole number/],
  ['(t+i)^99999999', 7, /limit/],
  ['9^9^9', 5, /limit/],
  ['1e999999999', 1, /limit/],
  [`${'('.repeat(9000)}t${')'.repeat(9000)}`, 66, /nesting/],
  [`${'-'.repeat(9000)}t`, 65, /nesting/],
  [`${'t^'.repeat(9000)}t`, 130, /nesting/],
  ['', 1, /empty/],
])('refusal %#, with its column', (typed, column, cause) => {
  const failure = failureOf(() => read(typed));
  expect([failure.culprit.column, failure.message]).toEqual([column, expect.stringMatching(cause)]);
});

test('a sum of many terms is no deep tree', () => {
  expect(printPolynomial(ring, read(Array(20_000).fill('i').join('+')), 'text')).toBe('20000i');
});

test('functions are read as they are printed in books', () => {
  const shape = (text) =>
    JSON.stringify(parseFormulas(text, { symbols: ['a'], functions: ['sin', 'cos'] }), (key, value) =>
      key === 'column' || key === 'value' ? undefined : value,
    );
  expect(shape('(sin²a cos 2a, cos^3(a))')).toBe(shape('sin(a)^2*cos(2*a), cos(a)^3'));
});

test('LaTeX is typeset without complaint', () => {
  const tex = printFactors(ringOf(ALGEBRAS.dual, doubles), [[-1e-9, 0.5, 0, 0, 0, 2, 0, -1]], 'latex', 4);
  expect(tex).toBe('(t + 1 \\cdot 10^{-9} - 0.5\\mathbf{i} - 2{\\varepsilon}\\mathbf{i} + {\\varepsilon}\\mathbf{k})');
  expect(katex.renderToString(tex, { strict: true })).toContain('katex');
});

test('any text gives a polynomial or a failure that names its column', () => {
  const piece = fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom(...'ttijkε0123.e+-*/^()() ,²⁻', 'eps', '**', '99', '1e30') },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      let result = [];
      try {
        result = read(pieces.join(''));
      } catch (error) {
        expect(error).toBeInstanceOf(Failure);
        expect(error.culprit.column).toBeGreaterThan(0);
      }
      expect(result.flat().every(({ d }) => d > 0n)).toBe(true);
    }),
    { numRuns: FUZZ_RUNS ?? 3000 },
  );
});
