import type { Draft } from '../../core/draft/draft.ts';
import { readPath, readPoints } from '../../core/files/tables/points.ts';
import { readPoses } from '../../core/files/tables/poses/index.ts';
import type { TableOptions, TableReading } from '../../core/files/tables/reading.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { LIMITS } from '../../core/limits.ts';
import { DEFAULT_TOLERANCE } from '../state/drafts.ts';

export type ImportKind = 'poses' | 'trace' | 'points';

/** All that decides what a table becomes. */
export interface TableRequest {
  kind: ImportKind;
  geometry: GeometryName;
  options: TableOptions;
}

export function tableDraft(
  bytes: Uint8Array,
  name: string,
  { kind, geometry, options }: TableRequest,
): { draft: Draft; reading: TableReading } {
  if (kind === 'poses') {
    const { poses, reading } = readPoses(bytes, name, GEOMETRIES[geometry], options);
    const fitted = poses.length > LIMITS.exactPoses.most && { tolerance: DEFAULT_TOLERANCE };
    return { draft: { kind, poses, ...fitted }, reading };
  }
  const { points, reading } = (kind === 'trace' ? readPath : readPoints)(bytes, name, GEOMETRIES[geometry], options);
  return {
    draft: kind === 'trace' ? { kind, points, closed: true, tolerance: DEFAULT_TOLERANCE } : { kind, points },
    reading,
  };
}
