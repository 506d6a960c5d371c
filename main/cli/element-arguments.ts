// What the commands of the algebra workbench share.
import { Option } from 'commander';
import { ALGEBRA_CHOICES, algebraNamed } from '../../core/algebra/names.ts';
import { convert } from '../../core/algebra/polynomial.ts';
import { elementToJson, printElement } from '../../core/algebra/print.ts';
import type { Element, Ring } from '../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../core/algebra/tables.ts';
import { placed } from '../../core/failure.ts';
import { readFields } from '../../core/files/tables/columns.ts';
import { readTable } from '../../core/files/tables/table.ts';
import { formulaArgument, print, readInput } from './output.ts';
import { announced } from './table-file.ts';

export interface OutputOptions {
  json?: boolean;
  csv?: boolean;
}

/** Its value is the algebra itself. */
export const algebraOption = (): Option =>
  new Option('--algebra <name>', ALGEBRA_CHOICES).argParser(algebraNamed).default(ALGEBRAS.quaternion, 'quaternion');
export const sideOption = (description: string): Option =>
  new Option('--side <side>', description).choices(['right', 'left']).default('right');
export const jsonOption = (): Option => new Option('--json', 'print JSON');
export const csvOption = (): Option => new Option('--csv', 'print a table of numbers').conflicts('json');

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  linkwright ${line}`).join('\n')}`;
export const printJson = (value: unknown): void => print(JSON.stringify(value));

/** No formula ends like a file's name. */
export const isFile = (argument: string): boolean => /\.(?:csv|tsv|txt)$/i.test(argument);

/** Reads a formula, and says in a failure which of several it was. */
export function readArgument<V>(name: string, given: string, read: (text: string) => V): V {
  return placed({ file: name }, () => read(formulaArgument(given)));
}

export const headingsOf = (units: readonly string[]): string[] =>
  units.map((unit) => unit.replace('ε', 'eps') || 'real');

/** A file with one element on each line. */
export function readElements(file: string, units: readonly string[]): Element[] {
  const read = placed({ file }, () => readFields(readTable(readInput(file)), headingsOf(units), { item: 'element' }));
  return announced(file, read).values;
}

export function printTable(headings: readonly string[], rows: readonly (readonly number[])[]): void {
  print([headings, ...rows].join('\n'));
}

/** Values, one on each line. */
export function printValues<T>(ring: Ring<T>, values: readonly Element<T>[], options: OutputOptions): void {
  if (options.json) printJson({ exact: ring.field.exact, values: values.map((value) => elementToJson(ring, value)) });
  else if (options.csv) printTable(headingsOf(ring.algebra.units), convert(values, ring.field.toNumber));
  else print(values.map((value) => printElement(ring, value, 'text')).join('\n'));
}
