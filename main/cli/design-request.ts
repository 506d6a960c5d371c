import type { Choices, Request } from '../../core/design/design.ts';
import type { Draft } from '../../core/draft/draft.ts';
import { resized } from '../../core/draft/resize.ts';
import { Failure } from '../../core/failure.ts';
import { isDrawing } from '../../core/files/drawing.ts';
import { readChain } from '../../core/files/tables/chain.ts';
import { readPath, readPoints } from '../../core/files/tables/points.ts';
import { readPoses } from '../../core/files/tables/poses/index.ts';
import type { Geometry, GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { type DrawingFlags, drawnOutline } from './drawing-file.ts';
import { formulaArgument, note, readInput } from './output.ts';
import { announced, TABLE_FLAGS, type TableFlags, tableOptions } from './table-file.ts';
import { flagOf } from './values.ts';

const DEFAULT_TOLERANCE = 0.01;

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
  driver?: number;
  leastLength?: number;
  groundRegion?: number[];
  rank?: Choices['ranking'];
}

interface Source {
  /** The flags that mean something only for some kinds of draft. */
  flags: (keyof DesignFlags)[];
  read(value: string, flags: DesignFlags, geometry: Geometry): Draft;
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
};

function choicesOf(
  { linkage, buildable, leastTransmission, leastLength, groundRegion, tracer, driver, rank }: DesignFlags,
  geometry: Geometry,
): Choices {
  const columns = geometry.pointColumns;
  if (tracer?.some(({ length }) => length !== columns.length)) {
    throw new Failure('input', `--tracer takes ${columns.length} numbers ${geometry.place}.`, `Give ${columns}.`);
  }
  if (groundRegion && groundRegion.length !== 2 * columns.length) {
    const reason = `--ground-region takes ${2 * columns.length} numbers ${geometry.place}.`;
    throw new Failure('input', reason, `Give ${columns} of its lowest corner, then of its highest.`);
  }
  return {
    linkage: linkage ?? (buildable ? 'all' : 'auto'),
    buildable,
    leastTransmission,
    leastLength,
    groundRegion: groundRegion && {
      min: groundRegion.slice(0, columns.length),
      max: groundRegion.slice(columns.length),
    },
    tracers: tracer,
    driver: driver && driver - 1,
    ranking: rank,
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
  const stray = kinds
    .flatMap((name) => SOURCES[name].flags)
    .find((flag) => flags[flag] !== undefined && !source.flags.includes(flag));
  if (stray) note(`${flagOf(stray)} has no effect with --${kind}.`);
  const geometry = GEOMETRIES[flags.geometry];
  const choices = choicesOf(flags, geometry);
  const draft = atSize(source.read(flags[kind] as string, flags, geometry), flags, geometry);
  return { request: { geometry: geometry.name, draft, choices }, file: 'formula' in draft ? undefined : flags[kind] };
}
