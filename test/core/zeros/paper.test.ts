import { expect, test } from 'vitest';
import { convert } from '../../../core/algebra/polynomial.ts';
import { readPolynomial } from '../../../core/algebra/read.ts';
import { ringOf } from '../../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { doubles } from '../../../core/numbers/field.ts';
import { formatRational, rational } from '../../../core/numbers/rational.ts';
import { distance } from '../../../core/numbers/vector.ts';
import { readElement } from '../../../core/zeros/elements.ts';
import { findZeros, squareRoots } from '../../../core/zeros/index.ts';
import { jacobian, newtonZero } from '../../../core/zeros/newton.ts';

const { coquaternion } = ALGEBRAS;
const ring = ringOf(coquaternion, doubles);

// Janovská and Opfer, examples and tables 10.1 to 10.4.
// biome-ignore format: one zero on each line
const EXAMPLES = [
  { name: '10.1', count: 15, singular: 6, p: [[2, -2, 2, 3], [-4, -5, 1, 1], [-1, 0, -5, -1], [2, 2, -1, 0]], table: [
    [0.92079219487786, -0.477350655832754, 2.42845879639007, -1.654108298624764],
    [2.450727144208431, 0.977395660928656, 0.31730176784547, -1.652159929881599],
    [0.0384993593008, -0.45945581662221, 0.51763340345503, 0.178975644511005],
    [0.040708445821269, -0.839407205920705, -0.328922433104592, 1.295950832229326],
    [0.709019332932411, -0.294621664264792, -0.112477811982268, 0.46133567887054],
    [-0.448518057687961, 1.536978387850394, 2.034978412068015, 0.749577465189058],
    [0.410896918015976, -0.063043960237222, 0.222327740640928, 0.635721599205228],
    [-1.489226503509231, -0.051244615268034, 0.422127971968205, -0.252540209891112],
  ] },
  { name: '10.2', count: 7, singular: 4, p: [[1, -5, -2, 0], [3, 3, -2, 4], [-4, -3, -5, 2], [-3, -4, 1, -2]], table: [
    [-0.084025738354299, 1.111175126311441, -0.574783886624048, 0.584853095346396],
    [-1.280365616247547, 0.0208771148751, 0.503907316675033, 2.157051290547817],
    [-0.285608645398092, 1.407387895553819, 1.602481962888596, -0.292825912129321],
    [0.734696869093826, -0.802514241229524, -0.739507355478451, 0.370330803674946],
    [-1.480332927529147, -0.481980935905488, 0.945158732810532, 1.843761755812835],
    [-2.300671130739401, 0.360373154160493, -0.0674025750427, 1.246070549138632],
    [-0.085641334116581, 3.501590113862619, 3.639869657498098, 0.231312656003601],
  ] },
  { name: '10.3', count: 3, singular: 2, p: [[7, 6, 5, 1], [2, 3, 5, 7], [4, -3, 2, 1], [1, 3, 2, 4]], table: [
    [-1.618852521797113, 6.46389926353139, 2.829324921055154, 5.65197085683254],
    [0.41832647640579, -1.691555573954496, 0.998887526357887, 0.39536511405526],
    [-0.099473954608707, -1.081012068817781, -0.782231163978552, -1.127180514797187],
  ] },
  { name: '10.4', count: 3, singular: 0, p: [[0, 2, 0, 5], [0, 1, 0, 1], [-2, -4, 4, 1], [1, 0, 4, -2]], table: [
    [-1.466507448592167, 1.32491549161747, 1.123223813460332, -0.564677198394439],
    [0.781247091809576, 0.634161128551769, -0.200695566535362, 0.065867128807512],
    [-0.156844906375301, -2.299180524759707, 1.304072974458774, -1.766122605663109],
  ] },
];

test.each(EXAMPLES)('example $name has the zeros of its table, and $count in all', ({ p, table, count, singular }) => {
  const found = findZeros(coquaternion, convert(p, rational));
  expect(found.zeros.map(({ kind }) => kind)).toEqual(Array(count).fill('isolated'));
  expect(found.singular).toHaveLength(singular);
  // One printed row is right to eleven digits only.
  for (const row of table)
    expect(Math.min(...found.zeros.map(({ value }) => distance(value, row)))).toBeLessThan(1e-10);
});

test('example 8.3: the Jacobian at 0, and the zero that Newton’s method reaches from there', () => {
  const { p, table } = EXAMPLES[2];
  expect(jacobian(ring, p, ring.zero)).toEqual([
    [2, -3, 5, 7],
    [3, 2, 7, -5],
    [5, 7, 2, -3],
    [7, -5, 3, 2],
  ]);
  const { value, steps } = newtonZero(coquaternion, convert(p, rational), ring.zero);
  expect(distance(value, table[2])).toBeLessThan(1e-14);
  expect(steps).toBeLessThanOrEqual(7);
});

test('example 1.5: none, none, four and two square roots', () => {
  const rootsOf = (text: string) =>
    squareRoots(coquaternion, readElement(text, coquaternion)).map(({ value }) => value);
  expect(['1 + 2i + 3j + 4k', '-2 + i + 2j', '4 + 6i + 5j + k'].map((text) => rootsOf(text).length)).toEqual([0, 0, 2]);
  const [a, b] = [ring.scale([1 / 2, 1 / 2, 1, 0], Math.SQRT2), ring.scale([1 / 2, 1 / 6, 1 / 3, 0], Math.sqrt(6))];
  expect(distance(rootsOf('2 + i + 2j').flat(), [ring.negate(b), ring.negate(a), a, b].flat())).toBeLessThan(1e-15);
});

test('example 6.12, mended, has the printed companion and no zero', () => {
  const { companion, zeros } = findZeros(
    coquaternion,
    readPolynomial('t^2 + (-15 + 6i - 6j - 20k)/25 t + 1', coquaternion),
  );
  expect(companion?.map(formatRational)).toEqual(['1', '-6/5', '43/25', '-6/5', '1']);
  expect(zeros).toEqual([]);
});
