import type { Draft } from '../../core/draft/draft.ts';
import { Failure, type FailureReport } from '../../core/failure.ts';
import { rolesOf } from '../../core/files/tables/columns.ts';
import { columnsOf } from '../../core/files/tables/meaning/header.ts';
import { pointForms, pointTable } from '../../core/files/tables/points.ts';
import { POSE_FORM_TITLES, POSE_FORMS } from '../../core/files/tables/poses/forms.ts';
import { poseTable } from '../../core/files/tables/poses/index.ts';
import { type TableChoice, TableQuestion } from '../../core/files/tables/question.ts';
import { describeReading, type TableReading } from '../../core/files/tables/reading.ts';
import type { Row } from '../../core/files/tables/text/cells.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { type TableRequest, tableDraft } from './table-drafts.ts';

const SHOWN_ROWS = 6;
const SHOWN_COLUMNS = 400;

export interface TableGrid {
  /** A role is `_` for a column that is left out. */
  columns: { heading: string; role: string }[];
  /** The first rows, the last, and the one at fault. */
  rows: Row[];
  roles: string[];
}

export interface TablePreview {
  grid?: TableGrid;
  poseForms: [name: string, title: string][];
  read?: { draft: Draft; reading: TableReading; description: string };
  problem?: FailureReport & { choices?: readonly TableChoice[] };
}

function gridOf(
  bytes: Uint8Array,
  { kind, geometry, options }: TableRequest,
  { read, problem }: TablePreview,
): TableGrid {
  const table =
    kind === 'poses' ? poseTable(bytes, options) : pointTable(bytes, GEOMETRIES[geometry], 'points', options);
  const { length } = table.rows[0].cells;
  const roles = rolesOf(
    kind === 'poses'
      ? POSE_FORMS.filter((form) => form.roles.length <= Math.max(length, 7))
      : pointForms(GEOMETRIES[geometry]),
  );
  const named = columnsOf({ ...table, options: {} }, roles).slice(0, SHOWN_COLUMNS);
  const columns = named.map(({ text, index, senses }) => {
    const plain = senses.find(({ role, group, weak }) => roles.includes(role) && !group && !weak)?.role;
    const chosen = options.columns?.some((name) => name.includes('=')) ? undefined : options.columns;
    const role = read
      ? read.reading.columns.find(({ column }) => column === index + 1)?.role
      : chosen
        ? chosen[index]
        : plain;
    return { heading: text, role: role ?? '_' };
  });
  const faulty = table.rows.findIndex(({ line }) => line === problem?.culprit?.line);
  const rows = table.rows.filter((_, n) => n < SHOWN_ROWS || n === faulty || n === table.rows.length - 1);
  return {
    columns,
    rows,
    roles: [...new Set(['x', 'y', ...roles.toSorted((a, b) => Number(/\d/.test(a)) - Number(/\d/.test(b)))])],
  };
}

/** What a table becomes, or why it cannot; and its cells, if they at least can be found. */
export function preview(bytes: Uint8Array, name: string, request: TableRequest): TablePreview {
  const shown: TablePreview = { poseForms: [...POSE_FORM_TITLES] };
  const attempt = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      shown.problem ??= { ...error.report(), choices: error instanceof TableQuestion ? error.choices : undefined };
    }
  };
  attempt(() => {
    const read = tableDraft(bytes, name, request);
    shown.read = { ...read, description: describeReading(read.reading) };
  });
  attempt(() => {
    shown.grid = gridOf(bytes, request, shown);
  });
  return shown;
}
