import { type Command, InvalidArgumentError, Option } from 'commander';
import { describeReading, type TableOptions, type TableReading } from '../../core/files/tables/reading.ts';
import { type Quantity, unitNamed, unitNames } from '../../core/files/tables/units.ts';
import { note } from './output.ts';

export interface TableFlags {
  columns?: string[];
  /** One of length, one of angle, or both with a comma between. */
  units?: string;
  poseForm?: string;
  lines?: TableOptions['lines'];
  decimal?: 'point' | 'comma';
}

export const TABLE_FLAGS = ['columns', 'units', 'lines', 'decimal'] as const;

function units(text: string): string {
  const quantities = text.split(',').map((word) => unitNamed(word.trim())?.quantity);
  if (!quantities.includes(undefined) && new Set(quantities).size === quantities.length) return text;
  const [lengths, angles] = [unitNames('length').join(', '), unitNames('angle').join(', ')];
  throw new InvalidArgumentError(`Give one of ${lengths}, one of ${angles}, or both, as in m,rad.`);
}

function lines(text: string): TableOptions['lines'] {
  const [, first, last] = /^(\d*)-(\d*)$/.exec(text) ?? [];
  if (first || last) return [Number(first || 1), last ? Number(last) : undefined];
  throw new InvalidArgumentError('Give the first and the last line, as in 3-40, or leave one out, as in 3-.');
}

export function addTableOptions(command: Command): void {
  command
    .optionsGroup('Reading a table:')
    .option('--columns <names>', 'each column in order, as in _,x,y; or by heading or number: x=toe_x,y=5', (text) =>
      text.split(','),
    )
    .option('--units <units>', 'the unit of length (of a DXF too), of angle or of both, as in m,rad', units)
    .option('--pose-form <form>', 'how a pose is written, such as quaternion-last, euler-zyx or two-points')
    .option('--lines <first-last>', 'the lines of the file that hold the rows', lines)
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, where 1,234 leaves it open').choices(['point', 'comma']),
    );
}

export function tableOptions({ columns, units = '', poseForm, lines, decimal }: TableFlags): TableOptions {
  const unitOf = (quantity: Quantity): string | undefined =>
    units
      .split(',')
      .map((word) => unitNamed(word.trim()))
      .find((unit) => unit?.quantity === quantity)?.name;
  const decimalMark = decimal && (decimal === 'point' ? '.' : ',');
  return { columns, lengthUnit: unitOf('length'), angleUnit: unitOf('angle'), poseForm, lines, decimalMark };
}

/** Says how a table was read, and passes on what was read from it. */
export function announced<T extends { reading: TableReading }>(file: string, read: T): T {
  const { remarks, units } = read.reading;
  const isInDoubt =
    remarks.some((remark) => /unit|metres|radians/.test(remark)) && units.some(({ source }) => source === 'assumed');
  note(`${file}: ${describeReading(read.reading)}${isInDoubt ? ' --units sets another unit.' : ''}`);
  return read;
}
