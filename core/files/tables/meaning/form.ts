import type { Vector } from '../../../numbers/vector.ts';
import type { Quantity } from '../units.ts';

/** How well numbers suit a form. A doubtful form is offered, and never taken unasked. */
export const EVIDENCE = { against: 0, doubtful: 1, possible: 2, likely: 3, shown: 4 } as const;
export type Evidence = (typeof EVIDENCE)[keyof typeof EVIDENCE];

/** What stands in front of the form's own columns. */
export type Lead = 'counter' | 'time' | 'nanoseconds';

export interface Setting {
  lead?: Lead;
  /** The columns have names, though none that are known. */
  headed: boolean;
}

/** One way to write a point, a pose or any other row. Forms that differ only in their order share a name. */
export interface Form {
  name: string;
  /** As in “3 poses as a position and a quaternion”. */
  title: string;
  /** In the order that a table without names has them. `_` is a column that is not read. */
  roles: readonly string[];
  /** The roles that have a unit. */
  quantities?: Readonly<Record<string, Quantity>>;
  /** Judges the first rows, in the order of `roles`. Without it, the form is possible. */
  evidence?(rows: readonly Vector[], setting: Setting): Evidence;
  /** Names alone do not settle it: the evidence must be shown as well. */
  needsEvidence?: boolean;
  /** It is never taken by the order of the columns. */
  namedOnly?: boolean;
  /** Reading it refuses a row that does not suit it, so it can name the fault where no form suits. */
  checksRows?: boolean;
}

/** A form, and the index of the column for each of its roles. */
export interface Layout<F extends Form = Form> {
  form: F;
  columns: readonly number[];
  by: 'names' | 'order' | 'option';
}
