import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { convert, evaluate } from '../../../../core/algebra/polynomial.ts';
import { readPolynomial } from '../../../../core/algebra/read.ts';
import { ringOf } from '../../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../../core/algebra/tables.ts';
import { solve } from '../../../../core/design/solve.ts';
import { Failure } from '../../../../core/failure.ts';
import { writeLatex } from '../../../../core/files/programs/latex.ts';
import { readStudy, writeStudy } from '../../../../core/files/programs/study.ts';
import { GEOMETRIES } from '../../../../core/geometry/index.ts';
import { frameAt, homeAxes } from '../../../../core/linkage/frames.ts';
import { outputLink } from '../../../../core/linkage/linkage.ts';
import { doubles } from '../../../../core/numbers/field.ts';
import { rationalToNumber } from '../../../../core/numbers/rational.ts';
import { distance, dot, normalize, scale } from '../../../../core/numbers/vector.ts';
import { designOf, NAMES, randomLinkage, withSlider } from '../../analysis/linkages.ts';

const dual = ringOf(ALGEBRAS.dual, doubles);
const eight = (element) => dual.zero.map((_, n) => element[n] ?? 0);
const solved = (geometry, draft, choices = {}) => {
  const request = { geometry, draft, choices };
  return { name: 'solved', ...request, chosen: solve(request).candidates[0] };
};

/** How far an element is from being a multiple of the output link's pose. */
function offPose(linkage, s, element) {
  const pose = GEOMETRIES[linkage.geometry].multiply(frameAt(linkage, s).poses[outputLink(linkage)], linkage.home);
  const [a, b] = [pose, element].map((q) => normalize(eight(q)));
  return distance(a, scale(b, Math.sign(dot(a, b))));
}

describe('study', () => {
  describe.each(['planar', 'spherical', 'spatial'])('%s', (name) => {
    const linkage = randomLinkage(name, 3, 'braced', 2);
    const { data } = writeStudy(designOf(linkage));

    test('the motion and each factorization give the output link’s pose', () => {
      const { motion, factorizations, home, joints } = JSON.parse(data);
      expect(offPose(linkage, 0.7, evaluate(dual, motion, dual.scalar(0.7)))).toBeLessThan(1e-12);
      expect(joints).toEqual([
        ['J1', 'J2', 'J3'],
        ['J4', 'J5', 'J3'],
        ['J1', 'J6', 'J7'],
      ]);
      for (const factors of factorizations) {
        const product = factors.reduceRight((rest, h) => dual.multiply(dual.subtract(dual.scalar(0.7), h), rest), home);
        expect(offPose(linkage, 0.7, product)).toBeLessThan(1e-12);
      }
    });

    test('read back, it has the same chain and moves the same tracer', () => {
      const { geometry, draft } = readStudy(data);
      const again = solved(geometry, draft).chosen.linkage;
      const [before, after] = [linkage, again].map((each) => frameAt(each, -0.4));
      expect(distance(before.tracers[0], after.tracers[0])).toBeLessThan(1e-9);
      for (const n of linkage.chain) expect(distance(homeAxes(linkage)[n], draft.joints[n].axis)).toBeLessThan(1e-9);
    });
  });

  test('a rotation about the line x = 5, y = 0 has the documented order and sign', () => {
    const draft = { kind: 'chain', joints: [{ axis: [5, 0, 1], centre: 2, rate: 3 }], tracer: [0, 0] };
    const [[h]] = JSON.parse(writeStudy(solved('planar', draft, { linkage: 'chain' })).data).factorizations;
    expect(distance(h, [2, 0, 0, 3, 0, 0, 15, 0])).toBeLessThan(1e-12);
  });

  test('a slider, a motion alone, or a motion edited since, comes back as a formula', () => {
    const linkage = withSlider();
    const { geometry, draft } = readStudy(writeStudy(designOf(linkage)).data);
    const again = solved(geometry, draft, { linkage: 'chain' }).chosen.linkage;
    expect(distance(frameAt(linkage, 1).tracers[0], frameAt(again, 1).tracers[0])).toBeLessThan(1e-9);
    const motion = [[0, 0, 0, -1, 0, 0, 0, 0], dual.one];
    for (const factorizations of [undefined, [[[0, 0, 0, 2, 0, 0, 0, 0]]]]) {
      expect(readStudy(JSON.stringify({ motion, factorizations }))).toEqual({
        geometry: 'spatial',
        draft: { kind: 'motion', formula: 't − k' },
      });
    }
  });

  test.each([
    '',
    '[1',
    'null',
    '{}',
    '{"motion": [[1], [2]]}',
    '{"motion": [[1,0,0,0,0,0,0,1e999], [1,0,0,0,0,0,0,0]]}',
  ])('%s is refused', (text) => {
    expect(() => readStudy(text)).toThrow(Failure);
  });
});

describe('latex', () => {
  /** The sides of the exported equation, as formulas that the project reads. */
  function sidesOf(design) {
    const { data } = writeLatex(design);
    const [body] = data.match(/\\begin\{align\*\}.*\\end\{align\*\}/s);
    expect(katex.renderToString(body, { displayMode: true, strict: 'error' })).toContain('mtable');
    return body
      .replace(/%.*|\\(begin|end)\{align\*\}|\\\\|&\\qquad \{\}/g, '')
      .replace(/\\tfrac\{(\d+)\}\{(\d+)\}/g, '($1/$2)')
      .replace(/ \\cdot 10\^\{(-?\d+)\}/g, 'e$1')
      .replace(/\\mathbf|[{}\n]/g, '')
      .replaceAll('\\varepsilon', 'ε')
      .split('&=')
      .slice(1)
      .map((side) => side.trim());
  }

  test.each(NAMES)('each side is the linkage’s motion: %s', (name) => {
    const linkage = randomLinkage(name, 3, 'loop', 4);
    const algebra = ALGEBRAS[GEOMETRIES[name].algebra];
    const ring = ringOf(algebra, doubles);
    const sides = sidesOf(designOf(linkage));
    expect(sides).toHaveLength(3);
    for (const side of sides) {
      const polynomial = convert(readPolynomial(side, algebra), rationalToNumber);
      expect(offPose(linkage, 1.3, evaluate(ring, polynomial, ring.scalar(1.3)))).toBeLessThan(1e-6);
    }
  });

  test('a typed motion keeps its exact numbers', () => {
    const formula = 't² − (2i + j + 2)t + 2i + j + 2k + 1';
    const sides = sidesOf(solved('spherical', { kind: 'motion', formula }));
    expect(new Set(sides).size).toBe(3);
    for (const side of sides)
      expect(readPolynomial(side, ALGEBRAS.quaternion)).toEqual(readPolynomial(formula, ALGEBRAS.quaternion));
  });

  test('no row holds more than fits on a page, however long the numbers', () => {
    const formula = `(t - 0.${'1234567'.repeat(9)}i - j)(t - 2.${'987654321'.repeat(4)}j + k)`;
    const design = solved('spherical', { kind: 'motion', formula });
    const rows = writeLatex(design)
      .data.split('\n')
      .filter((row) => row.includes('&'));
    // 305 points are free. A digit takes 5 of them, or 4 in a fraction, and a sign over 12.
    const leastWidth = (row) =>
      row
        .replace(/\\tfrac\{(\d+)\}\{\d+\}/g, (_, top) => 'F'.repeat(top.length))
        .replace(/\^\{.*?\}/g, '')
        .replace(/[^\dF+-]/g, '')
        .split('')
        .reduce((sum, sign) => sum + ({ F: 4, '+': 12, '-': 12 }[sign] ?? 5), 0);
    expect(Math.max(...rows.map(leastWidth))).toBeLessThan(305);
    const [typed, ...sides] = [formula, ...sidesOf(design).map((side) => side.replace(/\\backslash\s*/g, ''))];
    for (const side of sides)
      expect(readPolynomial(side, ALGEBRAS.quaternion)).toEqual(readPolynomial(typed, ALGEBRAS.quaternion));
  });

  test('a name stays a remark', () => {
    const { data } = writeLatex(designOf(withSlider(), 'a\n\\input{b}\r\\input{c}'));
    expect(data.split(/[\r\n]/).filter((line) => line.includes('input'))).toEqual([expect.stringMatching(/^% a /)]);
  });
});
