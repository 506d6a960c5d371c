import { Failure, placed } from '../failure.ts';
import type { Geometry } from '../geometry/geometry.ts';
import { complex } from '../numbers/complex.ts';
import { bounds, distance, mean } from '../numbers/vector.ts';
import { decodeText } from './decode.ts';
import { readDxf } from './dxf/index.ts';
import type { Drawing, DrawingOptions, FileOutline } from './strokes/outlines.ts';
import { readSvg } from './svg/index.ts';

export type { Drawing, DrawingOptions, FileOutline };

/** On the sphere and in the disc a drawing has no size of its own: its corners are put this far out in the chart. */
const CHART_RADIUS = 0.6;
const SNIFFED_BYTES = 2048;
const SVG = /^\s*</;
const DXF_COMMENT = '999';

/** Drawings that cannot be read, by their first bytes. */
const BINARY: readonly [signature: RegExp, what: string, remedy: string][] = [
  [
    /^AutoCAD Binary DXF/,
    'a binary DXF, and only ASCII DXF is read',
    'Save it again from your CAD program as ASCII DXF.',
  ],
  [/^AC(10\d\d|[12]\.\d+)\0/, 'a DWG drawing, which cannot be read', 'Save it from your CAD program as ASCII DXF.'],
];

const binaryKind = (bytes: Uint8Array) =>
  BINARY.find(([signature]) => signature.test(String.fromCharCode(...bytes.subarray(0, 32))));

function readerOf(bytes: Uint8Array, file: string): typeof readSvg | undefined {
  const head = decodeText(bytes.subarray(0, SNIFFED_BYTES));
  if (SVG.test(head)) return readSvg;
  const lines = head
    .trimStart()
    .split(/\r\n|[\r\n]/)
    .map((line) => line.trim());
  let at = 0;
  while (lines[at] === DXF_COMMENT) at += 2;
  const hasSection = lines[at] === '0' && /^SECTION$/i.test(lines[at + 1]);
  // Long comments may hide the first section.
  return hasSection || (at > 0 && /\.dxf$/i.test(file)) ? readDxf : undefined;
}

function laidOn({ chart, coordinatesOf }: Geometry, outline: FileOutline): FileOutline {
  if (!chart?.curvature) return outline;
  const { min, max } = bounds(outline.points);
  const [[cx, cy], zoom] = [mean([min, max]), (2 * CHART_RADIUS) / distance(min, max)];
  const points = outline.points.map(([x, y]) =>
    coordinatesOf(chart.fromComplex(complex(zoom * (x - cx), zoom * (y - cy)))),
  );
  return { ...outline, points };
}

/** The content tells a drawing from a table. */
export const isDrawing = (bytes: Uint8Array, file: string): boolean =>
  placed({ file }, () => Boolean(binaryKind(bytes) ?? readerOf(bytes, file)));

/** The outlines in an SVG or DXF file, and how they were read. */
export function readDrawing(
  bytes: Uint8Array,
  file: string,
  geometry: Geometry,
  options: DrawingOptions = {},
): Drawing {
  return placed({ file }, () => {
    const { dpi } = options;
    if (dpi !== undefined && !(Number.isFinite(dpi) && dpi > 0))
      throw new Failure(
        'input',
        `There cannot be ${dpi} pixels to an inch.`,
        'Give a positive number, such as 72 or 96.',
      );
    const [, what, remedy] = binaryKind(bytes) ?? [];
    if (remedy) throw new Failure('input', `The file is ${what}.`, remedy);
    if (bytes.length === 0)
      throw new Failure('input', 'The file is empty.', 'Save it again from your drawing program.');
    const read = readerOf(bytes, file);
    if (!read)
      throw new Failure('input', 'The file is neither SVG nor DXF.', 'Save it again from your drawing program.');
    const drawing = read(decodeText(bytes), options);
    if (geometry.lengthUnit) return drawing;
    return {
      outlines: drawing.outlines.map((outline) => laidOn(geometry, outline)),
      remarks: [`Centred and scaled to fit ${geometry.place}.`, ...drawing.remarks.slice(1)],
      inDoubt: false,
      used: {},
    };
  });
}
