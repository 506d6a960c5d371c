import type { Choices, Request } from '../../core/design/design.ts';
import type { Draft } from '../../core/draft/draft.ts';
import { resized } from '../../core/draft/resize.ts';
import { Failure } from '../../core/failure.ts';
import { isDrawing } from '../../core/files/drawing.ts';
import { readChain } from '../../core/files/tables/chain.ts';
import { readMechanism } from '../../core/files/tables/mechanism/index.ts';
import { readPath, readPoints } from '../../core/files/tables/points.ts';
import { readPoses } from '../../core/files/tables/poses/index.ts';
import type { Geometry, GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import type { Box } from '../../core/linkage/wishes.ts';
import { type DrawingFlags, drawnOutline } from './drawing-file.ts';
import { formulaArgument, note, readInput } from './output.ts';
import { partsFrom } from './part-options.ts';
import { announced, TABLE_FLAGS, type TableFlags, tableOptions } from './table-file.ts';
import { flagOf } from './values.ts';

const DEFAULT_TOLERANCE = 0.01;
/** A mechanism is moved as it is, with no search for these to steer. */
const SEARCH_FLAGS = ['linkage', 'leastTransmission', 'leastLength', 'groundRegion', 'tracer', 'rank'] as const;

export interface DesignFlags extends Partial<Record<Draft['kind'], string>>, DrawingFlags, TableFlags {
  geometry: GeometryName;
  linkage?: Choices['linkage'];
  buildable?: boolean;
  leastTransmission?: number;
  range?: [number, number];
  cofactor?: 'real' | 'quaternion';
  factorization?: number;
  tolerance?: number;
  smooth?: boolean;
  maxLinks?: number;
  keepOrder?: boolean;
  tracer?: number[][];
  driver?: string;
  keepOut?: number[][];
  leastLength?: number;
  groundRegion?: number[];
  rank?: Choices['ranking'];
}

interface Source {
  /** The flags that mean something only for some kinds of draft. */
  flags: (keyof DesignFlags)[];
  /** A file may turn out to be made for another geometry. */
  read(value: string, flags: DesignFlags, geometry: Geometry): Draft | Pick<Request, 'draft' | 'geometry'>;
}

function readTrace(file: string, flags: DesignFlags, geometry: Geometry): Draft {
  const { tolerance = DEFAULT_TOLERANCE, open, smooth, maxLinks } = flags;
  const bytes = readInput(file);
  const points = isDrawing(bytes, file)
    ? drawnOutline(bytes, file, flags, geometry)
    : announced(file, readPath(bytes, file, geometry, tableOptions(flags))).points;
  return { kind: 'trace', points, closed: !open, tolerance, smooth, maxLinks };
}

const SOURCES: Record<Draft['kind'], Source> = {
  motion: {
    flags: ['range', 'cofactor', 'factorization'],
    read: (text, { range, cofactor, factorization }) => ({
      kind: 'motion',
      formula: formulaArgument(text).trim(),
      range,
      cofactor,
      factorization: factorization && factorization - 1,
    }),
  },
  curve: {
    flags: ['range'],
    read: (text, { range }) => ({ kind: 'curve', formula: formulaArgument(text).trim(), range }),
  },
  trace: { flags: ['tolerance', 'open', 'smooth', 'maxLinks', 'outline', 'dpi', ...TABLE_FLAGS], read: readTrace },
  poses: {
    flags: ['tolerance', 'keepOrder', 'poseForm', ...TABLE_FLAGS],
    read: (file, { tolerance, keepOrder, ...flags }, geometry) => ({
      kind: 'poses',
      poses: announced(file, readPoses(readInput(file), file, geometry, tableOptions(flags))).poses,
      tolerance,
      keepOrder,
    }),
  },
  points: {
    flags: [...TABLE_FLAGS],
    read: (file, flags, geometry) => ({
      kind: 'points',
      points: announced(file, readPoints(readInput(file), file, geometry, tableOptions(flags))).points,
    }),
  },
  chain: {
    flags: [...TABLE_FLAGS],
    read: (file, flags, geometry) =>
      announced(file, readChain(readInput(file), file, geometry, tableOptions(flags))).draft,
  },
  mechanism: {
    flags: [...TABLE_FLAGS],
    read(file, flags, asked) {
      const { draft, geometry } = announced(file, readMechanism(readInput(file), file, asked, tableOptions(flags)));
      return { draft: { ...draft, motor: flags.driver }, geometry };
    },
  },
};

function boxOf(flag: string, corners: readonly number[], { pointColumns, place }: Geometry): Box {
  const { length } = pointColumns;
  if (corners.length === 2 * length) return { min: corners.slice(0, length), max: corners.slice(length) };
  const reason = `${flag} takes ${2 * length} numbers ${place}.`;
  throw new Failure('input', reason, `Give ${pointColumns} of its lowest corner, then of its highest.`);
}

function jointIndex(name: string): number {
  const [, number] = /^j?0*([1-9]\d*)$/i.exec(name.trim()) ?? [];
  if (number) return Number(number) - 1;
  throw new Failure('input', `--driver takes a joint, and “${name}” is none.`, 'Give one such as J2.');
}

function choicesOf(flags: DesignFlags, geometry: Geometry): Choices {
  const { linkage, buildable, leastTransmission, leastLength, groundRegion, keepOut, tracer, driver, rank } = flags;
  const columns = geometry.pointColumns;
  if (tracer?.some(({ length }) => length !== columns.length)) {
    throw new Failure('input', `--tracer takes ${columns.length} numbers ${geometry.place}.`, `Give ${columns}.`);
  }
  return {
    linkage: linkage ?? (buildable ? 'all' : 'auto'),
    buildable,
    leastTransmission,
    leastLength,
    groundRegion: groundRegion && boxOf('--ground-region', groundRegion, geometry),
    keepOut: keepOut?.map((corners) => boxOf('--keep-out', corners, geometry)),
    tracers: tracer,
    // A mechanism's draft names its motor.
    driver: driver === undefined || flags.mechanism ? undefined : jointIndex(driver),
    ranking: rank,
    parts: partsFrom({ ...flags, size: undefined }),
  };
}

function atSize(draft: Draft, { size }: DesignFlags, geometry: Geometry): Draft {
  if (size === undefined) return draft;
  const scaled = resized(draft, geometry, size);
  note(scaled.note);
  return scaled.draft;
}

/** What the flags ask for, and the file that the draft came from, if any. */
export function requestOf(flags: DesignFlags): { request: Request; file?: string } {
  const kinds = Object.keys(SOURCES) as Draft['kind'][];
  const [kind, second] = kinds.filter((name) => flags[name] !== undefined);
  if (!kind || second) {
    const reason = second ? `--${kind} and --${second} cannot be given together.` : 'There is nothing to design from.';
    throw new Failure('input', reason, `Give one of ${kinds.map(flagOf).join(', ')}.`);
  }
  const source = SOURCES[kind];
  const stray = [...kinds.flatMap((name) => SOURCES[name].flags), ...(kind === 'mechanism' ? SEARCH_FLAGS : [])].find(
    (flag) => flags[flag] !== undefined && !source.flags.includes(flag),
  );
  if (stray) note(`${flagOf(stray)} has no effect with --${kind}.`);
  const read = source.read(flags[kind] as string, flags, GEOMETRIES[flags.geometry]);
  const geometry = GEOMETRIES['draft' in read ? read.geometry : flags.geometry];
  const choices = choicesOf(flags, geometry);
  const draft = atSize('draft' in read ? read.draft : read, flags, geometry);
  return { request: { geometry: geometry.name, draft, choices }, file: 'formula' in draft ? undefined : flags[kind] };
}
