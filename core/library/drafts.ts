import { Failure } from '../failure.ts';
import { type Drawing, type DrawingOptions, readDrawing as drawingIn } from '../files/drawing.ts';
import { type FileOutline, readOutlines as outlinesIn } from '../files/outline.ts';
import { readMechanism as mechanismIn, type TableMechanism } from '../files/tables/mechanism/index.ts';
import { readPoints as pointsIn, type TablePoints } from '../files/tables/points.ts';
import { readPoses as posesIn, type TablePoses } from '../files/tables/poses/index.ts';
import { describeReading, type TableOptions, type TableReading } from '../files/tables/reading.ts';
import type { Geometry, GeometryName } from '../geometry/geometry.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import type { Vector } from '../numbers/vector.ts';
import { asBytes, asOptions, asText } from './arguments.ts';

/** Each kind of file takes the options that mean something for it. */
export type ReadOptions = DrawingOptions & TableOptions;

/** A file's name tells its kind, and stands in messages. */
type Reader<T> = (content: Uint8Array | string, fileName: string, geometry: GeometryName, options?: ReadOptions) => T;

function byName<T>(
  read: (bytes: Uint8Array, fileName: string, geometry: Geometry, options: ReadOptions) => T,
): Reader<T> {
  return (content, fileName, geometry, options) => {
    if (typeof geometry !== 'string' || !Object.hasOwn(GEOMETRIES, geometry)) {
      throw new Failure(
        'input',
        `There is no geometry “${String(geometry)}”.`,
        `Choose one of ${Object.keys(GEOMETRIES).join(', ')}.`,
      );
    }
    return read(
      asBytes(content),
      asText(fileName, 'fileName'),
      GEOMETRIES[geometry],
      asOptions(options ?? undefined, 'options'),
    );
  };
}

interface Described {
  description: string;
}

const described = <T extends { reading: TableReading }>(read: T): T & Described => ({
  ...read,
  description: describeReading(read.reading),
});

/** The outlines of a list of points or a drawing, the likeliest first. */
export const readOutlines: Reader<FileOutline[]> = byName(outlinesIn);
/** The outlines of an SVG or DXF file, with remarks on how it was read. */
export const readDrawing: Reader<Drawing> = byName(drawingIn);
/** A table's points, and how it was read: as data, and in one line. */
export const readPointTable: Reader<TablePoints & Described> = byName((...file) => described(pointsIn(...file)));
/** A table's poses, and how it was read. */
export const readPoseTable: Reader<TablePoses & Described> = byName((...file) => described(posesIn(...file)));
export const readPoints: Reader<Vector[]> = (...file) => readPointTable(...file).points;
export const readPoses: Reader<Vector[]> = (...file) => readPoseTable(...file).poses;
/** A linkage given by its joints, a Denavit–Hartenberg table or its axes, and how it was read. */
export const readMechanism: Reader<TableMechanism & Described> = byName((...file) => described(mechanismIn(...file)));
