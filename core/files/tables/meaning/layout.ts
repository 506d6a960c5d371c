// Chooses what each column is. Names come first, then the order of the columns; where neither settles it, it asks.
import { Failure } from '../../../failure.ts';
import { TableQuestion } from '../question.ts';
import { type ColumnReading, describeColumns, describeRoles } from '../reading.ts';
import type { Table } from '../table.ts';
import { readNumber } from '../text/numbers.ts';
import { namedLayouts } from './by-names.ts';
import { orderedLayouts, rowsIn, type Sample, unnamed, type Weighed } from './by-order.ts';
import { EVIDENCE, type Form, type Layout } from './form.ts';
import { type Column, SAMPLED_ROWS } from './header.ts';

/** What is to be read, and the forms that it may have, the one to prefer first. */
export interface Subject<F extends Form> {
  /** As in “3 poses”. */
  item: string;
  forms: readonly F[];
  /** The roles that a refusal asks for. */
  usual: readonly string[];
  /** `mm`, or empty where lengths have no unit. */
  lengthUnit?: string;
  /** Whether a layout would silently lose what this unused column holds. */
  loses?(layout: Layout<F>, column: Column, values: readonly number[]): boolean;
  /** Why the layouts cannot be told apart, if there is more to say than that. */
  doubt?(layouts: readonly Layout<F>[]): string | undefined;
  /** Whether the choice of a form is an option. */
  namesForms?: boolean;
}

export const sampleOf = ({ rows, decimalMark }: Table): Sample =>
  rows
    .slice(0, SAMPLED_ROWS)
    .map(({ cells }) => cells.map((cell) => readNumber(cell, decimalMark)?.value ?? Number.NaN));

const columnReading = ({ index, text }: Column, role?: string): ColumnReading => ({
  column: index + 1,
  ...(text && { heading: text }),
  ...(role && role !== '_' && { role }),
});

/** The used columns in the order of their roles, then the others. */
export const columnReadings = (columns: readonly Column[], { form, columns: own }: Layout): ColumnReading[] => [
  ...own.map((index, n) => columnReading(columns[index], form.roles[n])),
  ...columns.filter(({ index }) => !own.includes(index)).map((column) => columnReading(column)),
];

/** Puts the layouts to the user. A short table's columns are named in order, a wide one's by number. */
export function ask<F extends Form>(
  reason: string,
  layouts: readonly Layout<F>[],
  columns: readonly Column[],
  namesForms: boolean | undefined,
  line?: number,
): TableQuestion {
  const choices = layouts.map((layout) => {
    const { form, columns: own } = layout;
    const last = Math.max(...own);
    const names =
      last < 2 * own.length
        ? columns.slice(0, last + 1).map(({ index }) => form.roles[own.indexOf(index)] ?? '_')
        : form.roles.map((role, n) => `${role}=${own[n] + 1}`);
    const shared = layouts.filter((other) => other.form.name === form.name);
    const byForm = namesForms && shared.length < layouts.length;
    const byColumns =
      !namesForms ||
      shared.length > 1 ||
      layouts.some((other) => `${[...other.columns].sort()}` !== `${[...own].sort()}`);
    const isPlain = layouts.length === 1 || layouts.some((other) => other.form.title !== form.title);
    const roles = describeRoles(columnReadings(columns, layout));
    const isTitled = form.title && isPlain && shared.filter((other) => other.form.title === form.title).length === 1;
    return {
      title: isTitled ? form.title : roles,
      options: { ...((byForm || !byColumns) && { poseForm: form.name }), ...(byColumns && { columns: names }) },
    };
  });
  return new TableQuestion(reason, choices, { line });
}

function noLayout<F extends Form>(table: Table, columns: readonly Column[], { usual }: Subject<F>): Failure {
  const numeric = columns.filter((column) => column.numeric);
  const line = table.rows[0].line;
  if (table.options.columns || table.options.poseForm)
    return new Failure('input', `The chosen columns do not give ${usual.join(', ')}.`, 'Name a column for each.');
  const nameThem =
    'Name the columns, in a header or as an option (--columns), or choose the geometry that the file was made for.';
  if (numeric.length >= usual.length && numeric.some(({ kind, senses }) => kind || senses.length > 0)) {
    const reason = `The names of ${describeColumns(numeric.map((column) => columnReading(column)))} do not give ${usual.join(', ')}.`;
    return new Failure('input', reason, nameThem, { line: table.header?.line });
  }
  return new Failure(
    'input',
    `The file has ${numeric.length} columns of numbers, where ${usual.length} are needed: ${usual.join(', ')}.`,
    numeric.length < usual.length
      ? 'Add the missing columns, or choose the geometry that the file was made for.'
      : `${nameThem} With decimal commas, put semicolons between the numbers.`,
    { line },
  );
}

/** The best supported layouts. A clock in front casts doubt on those that would take it for a coordinate. */
function strongest<F extends Form>(weighed: readonly Weighed<F>[]): { layouts: Weighed<F>[]; evidence: number } {
  const hasClock = weighed.some(({ lead, evidence }) => lead === 'counter' && evidence > EVIDENCE.against);
  const ranks = weighed.map(({ lead, evidence }) =>
    hasClock && !lead && evidence === EVIDENCE.possible ? EVIDENCE.doubtful : evidence,
  );
  const evidence = Math.max(...ranks);
  return { layouts: weighed.filter((_, n) => ranks[n] === evidence), evidence };
}

/** Forms that give each column the same role read alike, unless their roles leave the convention open. */
function distinct<F extends Form>(layouts: readonly Layout<F>[]): Layout<F>[] {
  const keys = layouts.map(
    ({ form, columns }) =>
      `${form.needsEvidence && form.name} ${form.roles.map((role, n) => `${role}=${columns[n]}`).sort()}`,
  );
  return layouts.filter((_, n) => keys.indexOf(keys[n]) === n);
}

export function chooseLayout<F extends Form>(table: Table, columns: readonly Column[], subject: Subject<F>): Layout<F> {
  const { forms, loses, doubt, namesForms } = subject;
  const sample = sampleOf(table);
  const isAsked = table.options.poseForm !== undefined && Boolean(namesForms);
  const isChosen = table.options.columns !== undefined;
  const keepsAll = (layout: Layout<F>): boolean =>
    columns.every(
      (column) =>
        !column.numeric ||
        column.chosen ||
        layout.columns.includes(column.index) ||
        !loses?.(layout, column, rowsIn(sample, [column.index]).flat()),
    );
  const question = (reason: string, layouts: readonly Layout<F>[]): TableQuestion =>
    ask(doubt?.(layouts) ?? reason, layouts, columns, namesForms, table.header?.line ?? table.rows[0].line);
  const isShown = ({ form, columns: own }: Layout<F>): boolean => {
    const rows = rowsIn(sample, own);
    return rows.length > 0 && form.evidence?.(rows, { headed: true }) === EVIDENCE.shown;
  };

  const named = forms.flatMap((form) => namedLayouts(columns, form)).filter(keepsAll);
  const settled = named.filter((layout) => isAsked || !layout.form.needsEvidence || isShown(layout));
  const best = settled.filter(({ form }) => form === settled[0].form);
  if (best.length === 1) return { ...best[0], by: isChosen ? 'option' : 'names' };
  if (best.length > 1) {
    const differing = best[0].columns.findIndex((index, n) => index !== best[1].columns[n]);
    const [one, other] = best.map((layout) => columns[layout.columns[differing]].name);
    throw question(
      one === other ? `Two columns are named ${one}.` : `The names fit more than one ${subject.item}.`,
      best,
    );
  }

  // Where the form is given, names of a turn that it does not know are taken in their order.
  const isTurn = ({ senses, numeric, kind }: Column): boolean =>
    numeric && !kind && senses.every(({ role }) => !/^[xyz]$/.test(role));
  const loose = unnamed(columns, sample);
  const free = columns.filter((column) => loose.includes(column) || (isAsked && isTurn(column)));
  const weigh = (some: readonly Column[]): Weighed<F>[] =>
    forms.flatMap((form) => (form.namedOnly ? [] : orderedLayouts(columns, some, form, sample))).filter(keepsAll);
  let weighed = weigh(free);
  const isZero = ({ index }: Column): boolean =>
    table.rows.every(({ cells }) => !readNumber(cells[index] ?? '', '.')?.value);
  while (weighed.length === 0 && free.length > 0 && isZero(free.pop() as Column)) weighed = weigh(free);

  const { layouts, evidence } = strongest(weighed);
  const offered = distinct([...named, ...(evidence > EVIDENCE.against ? layouts : [])]);
  if (offered.length === 0) {
    const fallback = weighed.find(({ form }) => isAsked || form.checksRows);
    if (fallback) return fallback;
    throw noLayout(table, columns, subject);
  }
  const [first] = offered;
  const isInOrder = first.columns.every((index, n) => n === 0 || index > first.columns[n - 1]);
  const isSure =
    named.length === 0 &&
    (isAsked || (evidence > EVIDENCE.doubtful && (isInOrder || isChosen || first.columns.length > 2)));
  if (isSure && offered.length === 1) return first;
  const count = columns.filter(({ numeric }) => numeric).length;
  const mayBeDecimal =
    !table.header && table.separator === ',' && count % 2 === 0 && sample.flat().every(Number.isInteger);
  const commas = mayBeDecimal ? ' Numbers with decimal commas need semicolons between them.' : '';
  const source = table.header ? 'the header does not' : 'no header is there to';
  throw question(`The file has ${count} columns of numbers, and ${source} tell what they are.${commas}`, offered);
}
