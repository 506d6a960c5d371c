import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import * as library from '../../core/index.ts';

const { algebra, factor, Failure } = library;
const { ALGEBRAS, doubles, rational, rationals, ringOf } = algebra;

const SQUARE = [
  [0, 1, 0, 0],
  [0, 0, 0, 0],
  [1, 0, 0, 0],
];
const [I, J] = [
  [0, 1, 0, 0],
  [0, 0, 1, 0],
];
const exact = ringOf('quaternion', rationals);
const request = { geometry: 'planar', draft: { kind: 'motion', formula: '(t - k - 30εi)(t - 2k - 1 + 20εj)' } };
const [chosen] = library.solve(request).candidates;
const { linkage } = chosen;
const design = { name: 'Four-bar', ...request, chosen };
const mapping = algebra.expandMapping('X i X');
const halving = { add: (a, b) => a + b, subtract: (a, b) => a - b, multiply: (a, b) => a * b, halve: (a) => a / 2 };
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"><circle r="5"/></svg>';

/** Good arguments, in plain numbers, for each function. */
const CALLS = {
  analyseCycle: [linkage, { angles: [0, 1], seconds: 2 }],
  centrodes: [linkage, 4],
  changePoints: [linkage],
  dhTables: [linkage],
  drive: [linkage, { law: 'rest-to-rest', steps: 3, between: [0, 1] }],
  exportDesign: [design, 'json', { at: [0, Infinity] }],
  factor: [SQUARE, 'quaternion', { cofactor: 'real', range: [0, 1] }],
  frameAt: [linkage, 0.5],
  jointTable: [linkage, 4],
  nearest: [linkage, { point: [1, 2] }],
  readMechanism: ['joint,x,y,links\nA,0,0,ground a\nB,1,2,a', 'a.csv', 'planar', {}],
  parameterAt: [linkage, 1],
  readDesign: [library.writeDesign(design)],
  readDrawing: [SVG, 'a.svg', 'planar', { dpi: 72 }],
  readOutlines: [SVG, 'a.svg', 'planar', {}],
  readPoints: ['x,y\n0,0\n1,2\n3,1', 'a.csv', 'planar', {}],
  readPointTable: ['0,0\n1,2', 'a.csv', 'planar', { columns: ['y', 'x'], lengthUnit: 'cm', lines: [1, 2] }],
  readPoseTable: ['0,0,0\n1,2,30', 'a.csv', 'planar', { poseForm: 'angle', angleUnit: 'deg', decimalMark: '.' }],
  readPoses: ['x,y,angle\n0,0,0\n1,2,30', 'a.csv', 'planar', {}],
  rebuild: [request, chosen.recipe],
  resize: [
    {
      kind: 'points',
      points: [
        [0, 0],
        [1, 2],
      ],
    },
    'planar',
    50,
  ],
  samplePositions: [linkage, 2],
  solve: [{ ...request, choices: { linkage: 'chain' } }, {}],
  writeDesign: [design],
};

const ALGEBRA_CALLS = {
  clifford: [2, 0, 1, 'even'],
  dividePolynomials: [exact, SQUARE, [I, J], 'left'],
  evaluate: [exact, SQUARE, J, 'left'],
  evaluateFold: [[SQUARE, SQUARE], [J]],
  evaluateMapping: [exact, mapping, J],
  evaluateOnGrid: [mapping, { steps: [[0, 1], [1], [2], [3]], origin: I }],
  evaluateOneSided: [SQUARE, [J], 'left'],
  expandMapping: [algebra.parseMapping('X i')],
  factorDoubles: [ALGEBRAS.quaternion, SQUARE, 1e-9],
  findZeros: [ALGEBRAS.quaternion, SQUARE],
  flippedFactors: ['quaternion', SQUARE, algebra.factorDoubles('quaternion', SQUARE)],
  interpolate: [
    [I, J],
    [J, I],
  ],
  isZeroAtRandom: ['X i - i X', 0.01, 2],
  isZeroExactly: ['X - X'],
  largestRealFactor: [SQUARE],
  mappingDegree: [mapping],
  multiplyInEight: [halving, I, J],
  multiplyMappings: [[mapping, mapping]],
  multiplyPolynomials: [exact, [SQUARE, [I, J]]],
  newtonZero: ['quaternion', SQUARE, [1, -1, 0, 0]],
  normPolynomial: [exact, SQUARE],
  parseMapping: ['X i'],
  printComponents: [mapping],
  printElement: [exact, I, 'text', 3],
  printMapping: [mapping],
  printPolynomial: [exact, SQUARE, 'latex', 3],
  rational: [1, 2],
  readComponents: ['w, x, y, z'],
  readElement: ['i', 'quaternion'],
  readPolynomial: ['t', 'quaternion'],
  ringOf: ['quaternion', doubles],
  sandwich: [exact, I, J],
  similarity: ['quaternion', I, J],
  squareRoots: ['quaternion', I],
};

const WRONG = [undefined, null, Number.NaN, -1, 0.5, 'x', [], [1, 2], [[1]], {}, true];

/** The value with one part of it, at most `depth` levels down, replaced by something wrong. */
function* spoilt(value, depth) {
  yield* WRONG;
  if (depth === 0 || typeof value !== 'object' || value === null) return;
  for (const key of Array.isArray(value) ? Object.keys(value).slice(0, 1) : Object.keys(value)) {
    for (const part of spoilt(value[key], depth - 1))
      yield Array.isArray(value) ? value.with(Number(key), part) : { ...value, [key]: part };
  }
}

describe.each([
  ['the library', library, CALLS],
  ['the algebra namespace', algebra, ALGEBRA_CALLS],
])('%s', (_, functions, calls) => {
  const names = Object.keys(functions).filter(
    (name) => typeof functions[name] === 'function' && !(functions[name].prototype instanceof Error),
  );

  test.each(names)('%s takes plain numbers, and answers wrong arguments with a Failure', (name) => {
    const good = calls[name];
    // A function without good arguments above is still tried with wrong ones.
    if (good) expect(functions[name](...good)).toBeDefined();
    for (const [n, argument] of (good ?? [undefined]).entries()) {
      for (const wrong of spoilt(argument, 2)) {
        try {
          functions[name](...(good ?? [undefined]).with(n, wrong));
        } catch (error) {
          if (!(error instanceof Failure))
            expect.unreachable(`argument ${n} as ${inspect(wrong, { depth: 1 })}: ${error.stack}`);
        }
      }
    }
  });
});

test('plain numbers, text and fractions are the same numbers', () => {
  const { zeros } = algebra.findZeros(ALGEBRAS.quaternion, SQUARE);
  const half = Math.SQRT1_2;
  expect(zeros.map(({ value }) => value)).toEqual([
    [-half, half, 0, 0],
    [half, -half, 0, 0],
  ]);
  expect(exact.multiply([0, 0.1, 0, 0], ['0', 0n, '1/3', rational(0)])).toEqual(
    [0, 0, 0, rational(1, 30)].map((x) => rational(x)),
  );
  expect(ringOf('quaternion', doubles).norm([rational(1, 2), 0, 0, 0])[0]).toBe(0.25);
  expect(rationals.add(0.1, 0.2)).toEqual(rational(3, 10));
  expect(() => algebra.findZeros('dual', SQUARE)).toThrow(/polynomial\[0\] is a list of 4.*8 numbers/);
  expect(() => library.frameAt(linkage, Number.NaN)).toThrow(Failure);
});

describe('factor', () => {
  test('gives every coefficient exactly where it can', () => {
    const { digits, first } = factor('(t^2 + 1/9 + εi)/3', 'dual', { cofactor: 'real' });
    expect([digits.leading[0], digits.cofactor.map(([real]) => real), first.exact]).toEqual([
      '1/3',
      ['1/9', '0', '1'],
      true,
    ]);
  });

  test('takes a range', () => {
    expect(() => factor('t^2 + εi', 'dual', { cofactor: 'real' })).toThrow(/pole/);
    expect(factor('t^2 + εi', 'dual', { cofactor: 'real', range: [1, 2] }).range).toEqual({
      numerator: ['1', '0', '2'],
      denominator: ['1', '0', '1'],
    });
  });

  test('takes a motion that was multiplied out in doubles', () => {
    const ring = ringOf('dual', doubles);
    const factors = [
      [0.1, 0.3, 0.7, 0, 0, 0.7 / 3, -0.1, 1 / 7],
      [1, 0, 0, Math.PI, 0, Math.E, 0.2, 0],
    ];
    const product = algebra.multiplyPolynomials(
      ring,
      factors.map((h) => [ring.negate(h), ring.one]),
    );
    expect(factor(product, 'dual')).toMatchObject({ count: 2n, moved: expect.closeTo(0, 12) });
  });

  test('survives JSON, and can still be listed', () => {
    const result = factor('(t - i)(t - 2j)(t - 1 - k)', 'quaternion');
    const copy = JSON.parse(JSON.stringify(result));
    expect(copy).toMatchObject({ count: 6, more: false, first: { exact: true, digits: result.first.digits } });
    expect(copy.all.map(({ text }) => text)).toEqual([...result.all].map(({ text }) => text));
  });
});
