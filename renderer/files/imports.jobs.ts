import type { Draft } from '../../core/draft/draft.ts';
import { Failure, placed } from '../../core/failure.ts';
import { decodeText } from '../../core/files/decode.ts';
import { readStudy } from '../../core/files/programs/study.ts';
import { readPath, readPoints } from '../../core/files/tables/points.ts';
import { readPoses } from '../../core/files/tables/poses/index.ts';
import type { Geometry, GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { LIMITS } from '../../core/limits.ts';
import { DEFAULT_TOLERANCE } from '../state/drafts.ts';

/** One way to take a file as a draft. */
export interface Reading {
  title: string;
  geometry: GeometryName;
  draft: Draft;
}

type Reader = (bytes: Uint8Array, name: string, geometry: Geometry) => { title: string; draft: Draft }[];

export type ImportKind = 'poses' | 'trace' | 'points';

const READERS: Record<ImportKind, Reader> = {
  poses(bytes, name, geometry) {
    const poses = readPoses(bytes, name, geometry).poses;
    const fitted = poses.length > LIMITS.exactPoses.most && { tolerance: DEFAULT_TOLERANCE };
    return [{ title: 'Poses', draft: { kind: 'poses', poses, ...fitted } }];
  },
  trace: (bytes, name, geometry) => [
    {
      title: 'Outline',
      draft: {
        kind: 'trace',
        points: readPath(bytes, name, geometry).points,
        closed: true,
        tolerance: DEFAULT_TOLERANCE,
      },
    },
  ],
  points: (bytes, name, geometry) => [
    { title: 'Points to pass through', draft: { kind: 'points', points: readPoints(bytes, name, geometry).points } },
  ],
};

function attempt<T>(read: () => T[], failures: Failure[]): T[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    failures.push(error);
    return [];
  }
}

/** Every sensible reading of a file, or only those of one kind. Where there is none, the likeliest one's failure. */
export function readings(bytes: Uint8Array, name: string, here: GeometryName, only?: ImportKind): Reading[] {
  const failures: Failure[] = [];
  const read = (kind: ImportKind, geometry: GeometryName): Reading[] =>
    attempt(() => READERS[kind](bytes, name, GEOMETRIES[geometry]), failures).map((found) => ({ ...found, geometry }));
  const study = (): Reading[] => {
    return [{ title: 'Motion', ...placed({ file: name }, () => readStudy(decodeText(bytes))) }];
  };
  const plane = GEOMETRIES[here].chart ? here : 'planar';

  let found: Reading[];
  if (only) found = read(only, here);
  else if (/\.(study|json)$/i.test(name)) return study();
  else {
    const motions = attempt(study, []);
    if (motions.length) return motions;
    // A table that does not suit the present geometry is tried in the others.
    const anywhere = (kind: ImportKind, others: GeometryName[]): Reading[] =>
      others.reduce(
        (first, at) => (first.length ? first : read(kind, at)),
        read(kind, kind === 'trace' ? plane : here),
      );
    const few = ({ draft }: Reading): boolean => 'points' in draft && draft.points.length <= LIMITS.exactPoints.most;
    const places = [
      ...anywhere('trace', ['planar', 'spherical']),
      ...anywhere('points', ['planar', 'spatial']).filter(few),
    ];
    const known = failures.length;
    const poses = anywhere('poses', ['planar', 'spherical', 'spatial']);
    // A bad cell in a table of poses must not leave its first two columns to pass for an outline.
    const badCell = failures.slice(known).find(({ reason }) => reason.includes('not a number'));
    if (poses.length === 0 && badCell) throw badCell;
    found = [...poses, ...places.filter(({ geometry }) => poses.every((other) => other.geometry === geometry))];
  }
  if (found.length === 0) throw failures[0];
  return found;
}
