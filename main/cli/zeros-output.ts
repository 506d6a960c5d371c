import type { Algebra } from '../../core/algebra/tables.ts';
import { countZeros, describeZero, printZero, valueToJson } from '../../core/zeros/print.ts';
import type { Zero, Zeros } from '../../core/zeros/zero.ts';
import { print } from './output.ts';

export function zeroToJson(algebra: Algebra, zero: Zero): object {
  const { kind, dimension, shape, description, roots } = zero;
  const directions = zero.directions.map((direction) => valueToJson(algebra, direction));
  const spread = kind === 'line' ? { direction: directions[0] } : directions.length > 0 && { directions };
  return {
    kind,
    value: valueToJson(algebra, zero),
    ...spread,
    exact: zero.exact !== undefined,
    dimension,
    shape,
    description,
    roots,
  };
}

/** A search that found nothing has proved nothing. */
export function reportCompleteness({ zeros, complete }: Zeros): void {
  if (!complete && zeros.length === 0) process.exitCode = 3;
}

export function printZeros(
  algebra: Algebra,
  { zeros, complete }: Pick<Zeros, 'zeros' | 'complete'>,
  noun?: string,
): void {
  const lines = zeros.flatMap((zero) => {
    const description = describeZero(algebra, zero);
    return [
      `  ${zero.kind.padEnd(10)}${printZero(algebra, zero, 'text')}`,
      ...(description && [' '.repeat(12) + description]),
    ];
  });
  print([countZeros(zeros, noun) + (complete ? '' : ' found') + (zeros.length ? ':' : '.'), ...lines].join('\n'));
  if (!complete) print('The list may not be complete: in this algebra it comes from a search.');
}
