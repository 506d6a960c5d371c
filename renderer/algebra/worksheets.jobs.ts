import type { Polynomial } from '../../core/algebra/polynomial.ts';
import { printElement, printPolynomial } from '../../core/algebra/print.ts';
import { readElementList, ringFor } from '../../core/algebra/read.ts';
import { type Ring, ringOf } from '../../core/algebra/ring.ts';
import { ALGEBRAS, type Algebra, type AlgebraName } from '../../core/algebra/tables.ts';
import { evaluateTyped } from '../../core/mappings/evaluation-exact.ts';
import {
  evaluateExactly,
  expandMapping,
  parseMapping,
  readComponents,
  readQuaternions,
} from '../../core/mappings/expression.ts';
import { evaluateOnGrid, gridPoints } from '../../core/mappings/grid.ts';
import { readAxes, readFrame } from '../../core/mappings/grid-text.ts';
import { interpolate } from '../../core/mappings/interpolation.ts';
import { exactQuaternions, type Mapping, mappingDegree } from '../../core/mappings/mapping.ts';
import { describeZeroTest, printComponents, printMapping } from '../../core/mappings/print.ts';
import { dividePolynomials, multiplyPolynomials, readSequence } from '../../core/mappings/sequences.ts';
import { isZeroAtRandom, isZeroExactly } from '../../core/mappings/zero-test.ts';
import { doubles } from '../../core/numbers/field.ts';
import { readConstant } from '../../core/zeros/elements.ts';
import { printValue } from '../../core/zeros/print.ts';
import { exactValue, type Value } from '../../core/zeros/zero.ts';
import { elementBlocks } from './element-blocks.ts';
import { type Block, DIGITS, formulaRow, orWhyNot, type Row, readField } from './results.ts';
import type { Inputs } from './sheets.ts';

const SHOWN_VALUES = 200;

const { quaternion } = ALGEBRAS;
const quaternions = ringOf(quaternion, doubles);
const algebraOf = ({ algebra }: Inputs): Algebra => ALGEBRAS[algebra as AlgebraName];
const readList = (text: string): ReturnType<typeof readElementList> => readElementList(text, quaternion);

const polynomialRow = <T>(ring: Ring<T>, label: string, p: Polynomial<T>): Row =>
  formulaRow(label, (notation, digits) => printPolynomial(ring, p, notation, digits));

/** The first values, each as `name(point) = value`. */
function valueRows(name: string, points: readonly string[], values: readonly Value[]): Row[] {
  const rows = values
    .slice(0, SHOWN_VALUES)
    .map((value, n) =>
      formulaRow(`${name}(${points[n]}) =`, (notation, digits) => printValue(quaternion, value, notation, digits)),
    );
  const more = { words: `${values.length - SHOWN_VALUES} more are not shown. The command line lists them all.` };
  return values.length > SHOWN_VALUES ? [...rows, more] : rows;
}

const texOf = <T>(ring: Ring<T>, points: Polynomial<T>): string[] =>
  points.slice(0, SHOWN_VALUES).map((point) => printElement(ring, point, 'latex', DIGITS));

/** A formula in the plain notation of mappings, typeset. */
const plainRow = (label: string, text: string): Row =>
  formulaRow(label, (notation) =>
    notation === 'text'
      ? text
      : text
          .replace(/[ijk]/g, '\\mathbf{$&}')
          .replace(/\(\((.*?)\)\/4\)/g, '\\left(\\frac{$1}{4}\\right)')
          .replace(/(\d+)\/(\d+)/g, '\\tfrac{$1}{$2}')
          .replace(/\^(\d+)/g, '^{$1}')
          .replaceAll('·', '\\,')
          .replaceAll('−', '-'),
  );

export function elements(inputs: Inputs): Block[] {
  const algebra = algebraOf(inputs);
  const [a, b] = ['a', 'b'].map((name) => readField(inputs, name, (text) => readConstant(text, algebra)));
  return elementBlocks(ringFor(algebra, [a, b]), a.element, b.element);
}

export function arithmetic(inputs: Inputs): Block[] {
  const algebra = algebraOf(inputs);
  const readings = ['p', 'q'].map((name) => readField(inputs, name, (text) => readSequence(text, algebra)));
  const [ring, [p, q]] = [ringFor(algebra, readings), readings.map(({ polynomial }) => polynomial)];
  const division = (side: 'left' | 'right', tex: string): Block => ({
    title: `Division on the ${side}`,
    rows: orWhyNot(() => {
      const { quotient, remainder } = dividePolynomials(ring, p, q, side);
      return [{ tex }, polynomialRow(ring, 'u =', quotient), polynomialRow(ring, 'r =', remainder)];
    }),
  });
  const products = [
    polynomialRow(ring, 'pq =', multiplyPolynomials(ring, [p, q])),
    polynomialRow(ring, 'qp =', multiplyPolynomials(ring, [q, p])),
  ];
  return [{ title: 'Products', rows: products }, division('right', 'p = uq + r'), division('left', 'p = qu + r')];
}

export function values(inputs: Inputs): Block[] {
  // Spaces stand in for what comes before each polynomial, so that a failure names the column as typed.
  const readings = readField(inputs, 'p', (text) =>
    [...text.matchAll(/(?:^|,)([^,]*)/g)].map((match) =>
      readSequence(match[1].padStart(match.index + match[0].length), quaternion),
    ),
  );
  const list = readField(inputs, 'points', readList);
  const ring = ringFor(quaternion, [...readings, list]);
  const [sequences, points] = [readings.map(({ polynomial }) => polynomial), list.elements];
  const block = (title: string, tex: string, side: 'left' | 'right'): Block => ({
    title,
    rows: [
      { label: 'p(X) =', tex: `\\textstyle\\sum ${tex}` },
      ...valueRows('p', texOf(ring, points), evaluateTyped(ring, sequences, points, side)),
    ],
  });
  if (sequences.length === 1)
    return [block('Powers on the right', 'a_n X^n', 'right'), block('Powers on the left', 'X^n a_n', 'left')];
  const term = sequences.map((_, n) => `${'abcdefg'[n]}_n`).join(' X^n ');
  return [block(sequences.length === 2 ? 'Two-sided' : `${sequences.length - 1}-fold`, term, 'right')];
}

export function interpolation(inputs: Inputs): Block[] {
  const lists = ['points', 'values'].map((name) => readField(inputs, name, readList));
  const [points, targets] = lists.map(({ elements: list }) => list);
  const rows = orWhyNot(() => {
    const { exact, polynomial, error, ambiguity } = interpolate(points, targets);
    return [
      exact
        ? polynomialRow(ringFor(quaternion, lists), 'p(t) =', exact)
        : polynomialRow(quaternions, 'p(t) =', polynomial),
      {
        words: ambiguity
          ? `${ambiguity} Other polynomials fit too; this one has the least degree.`
          : `No other polynomial of degree below ${points.length} fits.`,
      },
      ...(exact
        ? []
        : [{ words: `Computed in doubles: the values are met to ${error.toExponential(1)} of the largest.` }]),
    ];
  });
  return [{ title: 'The polynomial through the values', rows }];
}

export function mapping(inputs: Inputs): Block[] {
  const formula = readField(inputs, 'formula', parseMapping);
  const given = (name: string): boolean => Boolean(inputs[name]?.trim());
  const sampled = given('error') && readField(inputs, 'error', (text) => isZeroAtRandom(formula, Number(text)));
  let expanded: Mapping | undefined;
  const components = orWhyNot(() => {
    expanded = expandMapping(formula);
    const rows = printComponents(expanded).map((text, n) => plainRow(`f_${n} =`, text));
    const tex = 'f(w + x\\mathbf i + y\\mathbf j + z\\mathbf k) = f_0 + f_1\\mathbf i + f_2\\mathbf j + f_3\\mathbf k';
    return [{ tex }, ...rows, { label: '\\deg f =', tex: String(mappingDegree(expanded)) }];
  });
  const blocks = [
    { title: 'Four real polynomials', rows: components },
    { title: 'Zero test', rows: orWhyNot(() => [{ words: describeZeroTest(sampled || isZeroExactly(formula)) }]) },
  ];
  if (given('points')) {
    const points = readField(inputs, 'points', readQuaternions);
    const images = points.map((point) => evaluateExactly(formula, point)).map(exactValue);
    blocks.push({ title: 'At the points', rows: valueRows('f', texOf(exactQuaternions, points), images) });
  }
  if (given('grid')) {
    const grid = {
      steps: readField(inputs, 'grid', readAxes),
      ...(given('frame') && readField(inputs, 'frame', readFrame)),
    };
    const rows = orWhyNot(() => {
      const images = evaluateOnGrid(expanded ?? expandMapping(formula), grid).map((value) => ({ value }));
      return valueRows('f', texOf(quaternions, gridPoints(grid)), images);
    });
    blocks.push({ title: 'On the grid', rows });
  }
  return blocks;
}

export function components(inputs: Inputs): Block[] {
  const whole = readField(inputs, 'components', readComponents);
  return [
    {
      title: 'In X alone',
      rows: [plainRow('f(X) =', printMapping(whole)), { label: '\\deg f =', tex: String(mappingDegree(whole)) }],
    },
  ];
}
