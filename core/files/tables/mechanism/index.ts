import type { MechanismDraft } from '../../../draft/draft.ts';
import { placed } from '../../../failure.ts';
import type { Geometry, GeometryName } from '../../../geometry/geometry.ts';
import { namesOf } from '../columns.ts';
import type { TableOptions, TableReading } from '../reading.ts';
import { readTable, type Table } from '../table.ts';
import { DH_NAMES, readDhTable } from './denavit-hartenberg.ts';
import { LINK_NAMES, readJointRows } from './joints.ts';
import { readAxes, SCREW_NAMES } from './screw-axes.ts';

export interface TableMechanism {
  draft: MechanismDraft;
  /** A table of axes describes a loop in space, whatever geometry was asked for. */
  geometry: GeometryName;
  reading: TableReading;
}

/** Whether a table's names show it to hold a linkage, and not points or poses. */
export function holdsMechanism(table: Table): boolean {
  const names = namesOf(table);
  return LINK_NAMES.some((name) => names.includes(name)) || [DH_NAMES, SCREW_NAMES].some((form) => hasAll(names, form));
}

const hasAll = (names: readonly string[], form: Readonly<Record<string, readonly string[]>>): boolean =>
  Object.entries(form).every(([role, aliases]) => [role, ...aliases].some((name) => names.includes(name)));

export function mechanismIn(table: Table, geometry: Geometry): TableMechanism {
  const names = namesOf(table);
  const hasLinks = LINK_NAMES.some((name) => names.includes(name));
  const reader = hasAll(names, DH_NAMES)
    ? readDhTable
    : hasAll(names, SCREW_NAMES) || (!hasLinks && names.includes('dz'))
      ? readAxes
      : readJointRows;
  const read = reader(table, geometry);
  if (read.geometry !== geometry.name) read.reading.remarks.push('Such a table describes a linkage in space.');
  return read;
}

/** A linkage by its joints and the links that meet at each, or a loop by its Denavit–Hartenberg table or its axes. */
export const readMechanism = (
  bytes: Uint8Array,
  file: string,
  geometry: Geometry,
  options?: TableOptions,
): TableMechanism => placed({ file }, () => mechanismIn(readTable(bytes, 'mechanismRows', options), geometry));
