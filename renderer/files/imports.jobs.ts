import type { Draft } from '../../core/draft/draft.ts';
import { Failure, orFailure, placed } from '../../core/failure.ts';
import { decodeText } from '../../core/files/decode.ts';
import { readStudy } from '../../core/files/programs/study.ts';
import { holdsMechanism, readMechanism } from '../../core/files/tables/mechanism/index.ts';
import { TableQuestion } from '../../core/files/tables/question.ts';
import { describeReading, type TableOptions } from '../../core/files/tables/reading.ts';
import { readTable } from '../../core/files/tables/table.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { LIMITS } from '../../core/limits.ts';
import { type ImportKind, tableDraft } from './table-drafts.ts';

const TITLES = { poses: 'Poses', trace: 'Outline', points: 'Points to pass through' };
/** One answer may bring another question: the order of three angles, and then their unit. */
const MOST_QUESTIONS = 3;

/** One way to take a file as a draft. */
export interface Reading {
  title: string;
  geometry: GeometryName;
  draft: Draft;
  /** How a linkage's table was read. */
  remark?: string;
  /** Absent for a Study file or a linkage. While the table `asks` a question, the draft is only that of the first answer. */
  table?: { kind: ImportKind; description: string; asks: boolean; isNamed: boolean };
}

function tableReading(bytes: Uint8Array, name: string, kind: ImportKind, geometry: GeometryName): Reading {
  let options: TableOptions = {};
  for (let answered = 0; ; answered++) {
    try {
      const { draft, reading } = tableDraft(bytes, name, { kind, geometry, options });
      return {
        title: TITLES[kind],
        geometry,
        draft,
        table: { kind, description: describeReading(reading), asks: answered > 0, isNamed: reading.by === 'names' },
      };
    } catch (error) {
      if (!(error instanceof TableQuestion) || answered === MOST_QUESTIONS) throw error;
      options = { ...options, ...error.choices[0].options };
    }
  }
}

/** Every sensible reading of a file, or only those of one kind. Where there is none, the likeliest one's failure. */
export function readings(bytes: Uint8Array, name: string, here: GeometryName, only?: ImportKind): Reading[] {
  if (only) return [tableReading(bytes, name, only, here)];
  const text = placed({ file: name }, () => decodeText(bytes));
  if (/\.study$/i.test(name) || /"motion"\s*:/.test(text))
    return [{ title: 'Motion', ...placed({ file: name }, () => readStudy(text)) }];

  const table = orFailure(() => readTable(bytes, 'mechanismRows'));
  if (!(table instanceof Failure) && holdsMechanism(table)) {
    const { geometry, draft, reading } = readMechanism(bytes, name, GEOMETRIES[here]);
    return [{ title: 'Linkage', geometry, draft, remark: describeReading(reading) }];
  }
  const failures: Failure[] = [];
  /** A table that does not suit the first geometry is tried in the others. Points that ask there may be plain here. */
  const anywhere = (kind: ImportKind, geometries: GeometryName[]): Reading[] => {
    const found: Reading[] = [];
    for (const geometry of new Set(geometries)) {
      try {
        const reading = tableReading(bytes, name, kind, geometry);
        if (found.length === 0 || !reading.table?.asks) found.push(reading);
        if (kind === 'poses' || !reading.table?.asks) break;
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        failures.push(error);
      }
    }
    return found;
  };
  const outlines = anywhere('trace', [GEOMETRIES[here].isSurface ? here : 'planar', 'planar', 'spherical']);
  const isMany = ({ draft }: Reading): boolean => 'points' in draft && draft.points.length > LIMITS.exactPoints.most;
  const points = outlines.some(isMany)
    ? []
    : anywhere('points', [here, 'planar', 'spatial']).filter((reading) => !isMany(reading));
  const known = failures.length;
  // Where the header names x and y, a further column that it calls something else is no angle.
  const hasNames = outlines.some(({ table }) => table?.isNamed && !table.asks);
  const poses = anywhere('poses', [here, 'planar', 'spherical', 'spatial']).filter(
    ({ table }) => !hasNames || table?.isNamed || table?.asks,
  );
  // A bad cell in a table of poses must not leave its first two columns to pass for an outline.
  const badCell = failures.slice(known).find(({ reason }) => reason.includes('not a number'));
  if (poses.length === 0 && badCell) throw badCell;
  // Beside poses, only points that plainly lie in the same geometry are worth offering.
  const suits = ({ geometry, table }: Reading): boolean =>
    poses.every(
      (pose) =>
        (pose.table?.asks && pose.geometry === here && !table?.asks) || (pose.geometry === geometry && !table?.asks),
    );
  const found = [...poses, ...[...outlines, ...points].filter(suits)];
  if (found.length === 0) throw failures[0];
  return found;
}
