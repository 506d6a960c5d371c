import { Failure } from '../../../failure.ts';
import { isKnownName } from '../meaning/names.ts';
import { countNumbers, type Row } from './cells.ts';
import type { Line } from './lines.ts';
import type { List } from './list-syntax.ts';

/** An item with more cells than this is a list of rows itself. */
const WIDEST_ROW = 200;
/** Two or three numbers in a list are coordinates, where the list's name does not say otherwise. */
const AXES = ['x', 'y', 'z'];

interface Found {
  key?: string;
  records: List[];
}

const isNested = (item: string | List): item is List => typeof item !== 'string';

/** A record's cells, and for each the path of keys that leads to it. */
function flatten(list: List, cells: string[], names?: string[], path = ''): string[] {
  for (const [n, item] of list.items.entries()) {
    if (cells.length > WIDEST_ROW) break;
    const isPlace = list.items.length <= AXES.length && !/rot|ori|eul|ang|rpy|ypr|mat|\d$/i.test(path);
    const name = names && [path, list.keys?.[n] ?? (path && (isPlace && !isNested(item) ? AXES[n] : `#${n + 1}`))];
    const joined = name?.filter(Boolean).join('.');
    if (isNested(item)) flatten(item, cells, names, joined);
    else {
      cells.push(item);
      names?.push(joined ?? '');
    }
  }
  return cells;
}

/** Named lists of one length, such as `x = […]` and `y = […]`, as records. */
function zipped({ line, items, keys }: List): List[] | undefined {
  const named = [...items.keys()].filter((n) => keys?.[n] && isNested(items[n]));
  const names = named.map((n) => keys?.[n] as string);
  if (!names.some((name) => isKnownName(name) || /^(?:pos|trans)/i.test(name)) || named.length < 2) return undefined;
  const columns = named.map((n) => items[n] as List);
  const lengths = columns.map((column) => column.items.length);
  if (lengths.some((count) => count !== lengths[0])) {
    if (!names.slice(0, 2).every(isKnownName)) return undefined;
    const reason = `The lists ${names.slice(0, 8).join(', ')} differ in length.`;
    throw new Failure('input', reason, 'Give each one value for every point or pose.', { line: columns[0].line });
  }
  return columns[0].items.map((_, n) => ({ line, keys: names, items: columns.map((column) => column.items[n]) }));
}

/** The outermost lists of records. */
function recordLists(list: List, key?: string): Found[] {
  const columns = zipped(list);
  if (columns) return [{ key, records: columns }];
  const nested = list.items.filter(isNested);
  // A bracket in a title holds no row.
  const isRow = (item: List): boolean => item.items.some(isNested) || countNumbers(item.items as string[]) > 0;
  const records = list.keys || nested.length < list.items.length ? nested.filter(isRow) : nested;
  const widths = records.slice(0, 2).map((record) => flatten(record, []).length);
  const areAlike = records.every((record) => record.items.some(isNested) === records[0].items.some(isNested));
  if (records.length > 1 && areAlike && widths.every((width) => width <= WIDEST_ROW)) return [{ key, records }];
  return list.items.flatMap((item, n) => (isNested(item) ? recordLists(item, list.keys?.[n] ?? key) : []));
}

/** Named values outside the rows, such as `"units": "m"`. */
function notesOf(list: List, rows: ReadonlySet<List>): Line[] {
  if (list.items.some((item) => isNested(item) && rows.has(item)) && !list.keys) return [];
  return list.items.slice(0, WIDEST_ROW).flatMap((item, n) => {
    if (isNested(item)) return rows.has(item) ? [] : notesOf(item, rows);
    return list.keys?.[n] ? [{ line: list.line, text: `${list.keys[n]}: ${item}` }] : [];
  });
}

/** The rows of the longest list of records, with a header if their items have names. */
export function listRows(root: List): { rows: Row[]; header?: Row; notes: Line[]; remarks: string[] } {
  const lists = recordLists(root).sort((a, b) => b.records.length - a.records.length);
  if (lists.length === 0) {
    const reason = 'The brackets hold no list of rows.';
    throw new Failure('input', reason, 'Give each point or pose its own brackets or line, as in [[0, 0], [40, 20]].');
  }
  const [{ key, records }] = lists;
  const names: string[] = [];
  flatten(records[0], [], names);
  const isNamed = names.some(Boolean);
  const rows = records.map((record): Row => {
    if (!isNamed && !record.items.some(isNested)) return { line: record.line, cells: record.items as string[] };
    const own: string[] = [];
    const cells = flatten(record, [], isNamed ? own : undefined);
    // Keys may come in any order.
    const inOrder = !isNamed || names.every((name, n) => name === own[n]);
    return { line: record.line, cells: inOrder ? cells : names.map((name) => cells[own.indexOf(name)] ?? '') };
  });
  const which = key ? `“${key.slice(0, 30)}”` : `on line ${records[0].line}`;
  return {
    rows,
    header: isNamed ? { line: records[0].line, cells: names } : undefined,
    notes: notesOf(root, new Set(records.slice(0, WIDEST_ROW))),
    remarks: lists.length > 1 ? [`The file holds ${lists.length} lists; this is the longest, ${which}.`] : [],
  };
}
