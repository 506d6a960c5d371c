import { expect, test } from 'vitest';
import { formatNumber } from '../../../renderer/ui/format.ts';
import { calculate } from '../../../renderer/ui/quantity.jobs.ts';
import { withoutUnits } from '../../../renderer/ui/quantity.ts';

test.each([
  ['12,5', 'length', 1, 12.5],
  ['−3.5 mm', 'length', 1, -3.5],
  ['2in', 'length', 1, 50.8],
  ['1/4" + 2 mm', 'length', 1, 8.35],
  ['1 1/2 in', 'length', 1, 38.1],
  ['25,4mm', 'length', 25.4, 1],
  ['2 Inches + 1 1/2"', 'length', 1, 88.9],
  ['1 ft', 'length', 25.4, 12],
  ['120/3', 'length', 25.4, 40],
  ['1e2 mm', 'length', 1, 100],
  ['2pi rad / 4', 'angle', 1, 90],
  ['1/4 turn', 'angle', 1, 90],
  ['3 cm / 2', 'length', 1, 15],
  ['2(3 + 4)', 'plain', 1, 14],
  ['100 sin(30)', 'length', 1, 50],
  ['sqrt(2)^2', 'plain', 1, 2],
  ['pi/2 rad', 'angle', 1, 90],
  ['360°/8', 'angle', 1, 45],
])('%s as a %s in units of %d is %d', (text, quantity, shown, value) => {
  expect(calculate(withoutUnits(text, quantity, shown))).toBeCloseTo(value, 10);
});

test('a unit of the wrong kind, and a word, are refused', () => {
  expect(() => calculate(withoutUnits('3 in', 'angle'))).toThrow();
  expect(() => calculate(withoutUnits('wide', 'length'))).toThrow();
});

test('numbers are shown short, with their whole part intact', () => {
  const shown = [1234567.8, -0.000123456, 1e-13, 2.5, Infinity].map((value) => formatNumber(value));
  expect(shown).toEqual(['1234568', '−0.0001235', '0', '2.5', '∞']);
});
