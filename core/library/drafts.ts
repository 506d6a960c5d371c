import { Failure } from '../failure.ts';
import { type FileOutline, readOutlines as outlinesIn } from '../files/outline.ts';
import { readPoints as pointsIn } from '../files/tables/points.ts';
import { readPoses as posesIn } from '../files/tables/poses.ts';
import type { Geometry, GeometryName } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import type { Vector } from '../numbers/vector.ts';

/** A file's name tells its kind, and stands in messages. */
type Reader<T> = (content: Uint8Array | string, fileName: string, geometry: GeometryName) => T;

function byName<T>(read: (bytes: Uint8Array, fileName: string, geometry: Geometry) => T): Reader<T> {
  return (content, fileName, geometry) => {
    if (!Object.hasOwn(GEOMETRIES, geometry)) {
      throw new Failure(
        'input',
        `There is no geometry “${geometry}”.`,
        `Choose one of ${Object.keys(GEOMETRIES).join(', ')}.`,
      );
    }
    return read(
      typeof content === 'string' ? new TextEncoder().encode(content) : content,
      fileName,
      GEOMETRIES[geometry],
    );
  };
}

/** The outlines of a list of points or an SVG file, the likeliest first. */
export const readOutlines: Reader<FileOutline[]> = byName(outlinesIn);
export const readPoints: Reader<Vector[]> = byName(pointsIn);
export const readPoses: Reader<Vector[]> = byName(posesIn);
