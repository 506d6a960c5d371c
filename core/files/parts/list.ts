import { type Entry, partsListOf } from '../../parts/kit/parts-list.ts';
import { writeCsv } from '../text.ts';
import type { Kit } from './kit.ts';

/** With a byte-order mark, without which spreadsheets garble × and Ø. Warnings are rows at the end. */
export function writePartsList({ machine, cutting, warnings }: Kit): string {
  const { cut, bought } = partsListOf(machine, cutting);
  const rows = (source: string, entries: readonly Entry[]) =>
    entries.map(({ count, name, details, where }) => [source, count, name, details, where]);
  const head = ['source', 'count', 'item', 'details', 'where'];
  const notes = warnings.map((warning) => ['warning', '', '', warning, '']);
  return `\ufeff${writeCsv([head, ...rows('buy', bought), ...rows('cut', cut), ...notes])}`;
}
