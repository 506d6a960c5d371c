import type { Vector } from '../../../numbers/vector.ts';
import { placesFor } from './by-names.ts';
import { EVIDENCE, type Evidence, type Form, type Layout, type Lead } from './form.ts';
import type { Column } from './header.ts';

/** Steps of a clock differ by less than this share, however its times are rounded. */
const EVEN_STEPS = 0.1;
/** No coordinate is this large, and seconds since 1970 are. */
const LEAST_EPOCH = 1e8;
const LEAST_NANOSECONDS = 1e15;

export interface Weighed<F extends Form> extends Layout<F> {
  evidence: Evidence;
  lead?: Lead;
}

/** The first rows' numbers by column, with NaN for any other cell. */
export type Sample = readonly Vector[];

export const rowsIn = (sample: Sample, columns: readonly number[]): Vector[] =>
  sample.map((row) => columns.map((column) => row[column])).filter((row) => row.every(Number.isFinite));

/** What a rising column is, and whether that is more than a guess. */
function leadIn(sample: Sample, column: number): { lead: Lead; sure: boolean } | undefined {
  const values = rowsIn(sample, [column]).flat();
  const steps = values.slice(1).map((value, n) => value - values[n]);
  if (steps.some((step) => step < 0) || (steps.length > 0 && steps.every((step) => step === 0))) return undefined;
  if (values[0] >= LEAST_EPOCH) return { lead: values[0] >= LEAST_NANOSECONDS ? 'nanoseconds' : 'time', sure: true };
  if (steps.includes(0) || steps.length === 0) return undefined;
  if ((values[0] === 0 || values[0] === 1) && steps.every((step) => step === 1)) return { lead: 'counter', sure: true };
  return { lead: 'time', sure: steps.length > 1 && steps.every((step) => Math.abs(step / steps[0] - 1) < EVEN_STEPS) };
}

/** The columns of numbers that no name speaks for. A “sample” or “point” that falls is no clock. */
export const unnamed = (columns: readonly Column[], sample: Sample): Column[] =>
  columns.filter(({ numeric, kind, senses, chosen, index, name }) => {
    if (!numeric || kind === 'other') return false;
    if (kind) return !chosen && /^(?:point|pose|sample|frame|s|n)$/.test(name) && !leadIn(sample, index);
    return senses.every(({ weak }) => weak);
  });

/** The column that a name gives each role, or −1. */
function namedPart(columns: readonly Column[], form: Form): number[] {
  const [place, second] = placesFor(columns, form);
  const placeRoles = form.roles.filter((role) => /^[xyz]$/.test(role));
  return form.roles.map((role) => {
    if (place && !second && placeRoles.includes(role)) return place.columns[placeRoles.indexOf(role)];
    const named = columns.filter(({ senses }) => senses.some((sense) => sense.role === role && !sense.weak));
    return named.length === 1 ? named[0].index : -1;
  });
}

/** The ways to give a form's unnamed roles to the `free` columns in order, with or without a clock in front. */
export function orderedLayouts<F extends Form>(
  columns: readonly Column[],
  free: readonly Column[],
  form: F,
  sample: Sample,
): Weighed<F>[] {
  const named = namedPart(columns, form);
  const open = free.map(({ index }) => index).filter((index) => !named.includes(index));
  const extra = open.length - named.filter((index) => index < 0).length;
  const clock = extra === 1 ? leadIn(sample, open.shift() as number) : undefined;
  if (extra !== 0 && !clock) return [];
  const headed = open.some((index) => columns[index].text !== '');
  const own = named.map((index) => (index < 0 ? (open.shift() as number) : index));
  if (new Set(own).size < own.length) return [];
  const rows = rowsIn(sample, own);
  let evidence =
    rows.length > 0 ? (form.evidence?.(rows, { lead: clock?.lead, headed }) ?? EVIDENCE.possible) : EVIDENCE.possible;
  if (clock?.sure && evidence === EVIDENCE.possible) evidence = EVIDENCE.likely;
  if (clock && !clock.sure && evidence < EVIDENCE.shown) evidence = Math.min(evidence, EVIDENCE.doubtful) as Evidence;
  return [{ form, columns: own, by: 'order', evidence, lead: clock?.lead }];
}
