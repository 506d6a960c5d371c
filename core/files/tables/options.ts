import { Failure } from '../../failure.ts';
import type { TableOptions } from './reading.ts';
import { type Quantity, unitNamed, unitNames } from './units.ts';

function checkUnit(name: unknown, quantity: Quantity): void {
  if (name === undefined || (typeof name === 'string' && unitNamed(name)?.quantity === quantity)) return;
  throw new Failure(
    'input',
    `“${name}” is no unit of ${quantity}.`,
    `Choose one of ${unitNames(quantity).join(', ')}.`,
  );
}

/** Options come from programs too, so their types are checked as well. */
export function checkOptions({ columns, lengthUnit, angleUnit, lines, decimalMark }: TableOptions): void {
  checkUnit(lengthUnit, 'length');
  checkUnit(angleUnit, 'angle');
  if (columns !== undefined && !(Array.isArray(columns) && columns.every((name) => typeof name === 'string')))
    throw new Failure('input', 'The columns are not a list of names.', 'Give a list such as ["_", "x", "y"].');
  if (lines !== undefined && !(Array.isArray(lines) && lines[0] >= 1 && (lines[1] ?? lines[0]) >= lines[0]))
    throw new Failure('input', 'The lines are not a range.', 'Give the first line, from 1, and then the last.');
  if (decimalMark !== undefined && decimalMark !== '.' && decimalMark !== ',')
    throw new Failure('input', `“${decimalMark}” is no decimal mark.`, 'Give a point or a comma.');
}
