import { expect, test } from 'vitest';
import { isDrawing, readDrawing } from '../../../core/files/drawing.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { bounds, distance, length } from '../../../core/numbers/vector.ts';
import { dxf, line } from '../../support/dxf.ts';
import { failureOf } from '../../support/failures.ts';

const readFile = (content, options = {}) => readDrawing(Buffer.from(content), 'a.dxf', GEOMETRIES.planar, options);
const read = (entities, parts = {}, options = {}) => readFile(dxf(entities, parts), options);
const boxOf = ({ points }) => Object.values(bounds(points)).flatMap((corner) => corner.map((x) => +x.toFixed(2) + 0));
const boxes = (...given) => read(...given).outlines.map(boxOf);
const points = (code, list) => list.map(([x, y]) => `${code}=${x} ${code + 10}=${y}`).join(' ');
const values = (code, list) => list.map((value) => `${code}=${value}`).join(' ');
const MIRRORED = '210=0 220=0 230=-1';
const CIRCLE = 'CIRCLE 10=0 20=0 40=1';
const HOOK = ['BLOCK 2=Hook 10=1 20=1', 'LWPOLYLINE 10=1 20=1 10=5 20=1 10=5 20=3', 'ENDBLK'];
const SQUARE = [
  [0, 0],
  [6, 0],
  [6, 6],
  [0, 6],
];

test.each([
  ['a circle', ['CIRCLE 10=3 20=4 40=2'], [1, 2, 5, 6], true],
  ['an arc across 0°', ['ARC 10=0 20=0 40=2 50=270 51=90'], [0, -2, 2, 2], false],
  ['an arc of a whole turn', ['ARC 10=0 20=0 40=2 50=30 51=390'], [-2, -2, 2, 2], true],
  ['a mirrored arc', [`ARC 10=5 20=0 40=2 50=0 51=90 ${MIRRORED}`], [-7, 0, -5, 2], false],
  ['a line, which no extrusion moves', [line([1, 2], [3, 5], MIRRORED)], [1, 2, 3, 5], false],
  ['an ellipse', ['ELLIPSE 10=1 20=0 11=0 21=4 40=0.5 41=0 42=6.283185'], [-1, -4, 3, 4], true],
  [
    'half a mirrored ellipse',
    [`ELLIPSE 10=1 20=0 11=4 21=0 40=0.5 41=0 42=3.14159 ${MIRRORED}`],
    [-3, -2, 5, 0],
    false,
  ],
  ['a slot', ['LWPOLYLINE 70=1 10=0 20=0 10=8 20=0 42=1 10=8 20=4 10=0 20=4 42=1'], [-2, 0, 10, 4], true],
  ['a long clockwise bulge', ['LWPOLYLINE 10=0 20=0 42=-2 10=8 20=0'], [-1, 0, 9, 8], false],
  ['a mirrored polyline', [`LWPOLYLINE 10=1 20=0 42=1 10=5 20=0 ${MIRRORED}`], [-5, -2, -1, 0], false],
  [
    'an old polyline, without the frame of its spline',
    ['POLYLINE 70=5', 'VERTEX 10=99 20=99 70=16', 'VERTEX 10=0 20=0 42=1', 'VERTEX 10=4 20=0', 'SEQEND'],
    [0, -2, 4, 0],
    true,
  ],
  [
    'a Bézier spline',
    [`SPLINE 71=3 ${values(40, [0, 0, 0, 0, 1, 1, 1, 1])} ${points(10, SQUARE)}`],
    [0, 0, 4.5, 6],
    false,
  ],
  [
    'a periodic spline with an open one’s knots',
    [`SPLINE 70=11 71=3 ${values(40, [0, 0, 0, 0, 1, 1, 1, 1])} ${points(10, SQUARE)}`],
    [0.25, 0.25, 5.75, 5.75],
    true,
  ],
  ['a circle beside a damaged text', ['TEXT 10=-1.#IND', CIRCLE], [-1, -1, 1, 1], true],
  ['a closed spline with no knots', [`SPLINE 70=3 71=3 ${points(10, SQUARE)}`], [0.25, 0.25, 5.75, 5.75], true],
  [
    'a spline by fit points and tangents',
    ['SPLINE 71=3 12=0 22=1 13=0 23=-1 11=0 21=0 11=8 21=0'],
    [0, 0, 8, 2],
    false,
  ],
  // The periodic spline through a square's corners rises 3/16 of a side above it.
  [
    'a closed spline by fit points',
    [
      `SPLINE 70=1 ${points(
        11,
        SQUARE.map(([x, y]) => [(x * 8) / 3, (y * 8) / 3]),
      )}`,
    ],
    [-3, -3, 19, 19],
    true,
  ],
  ['a sketch on the front plane', ['ARC 10=5 20=1 30=7 40=2 50=0 51=90 210=0 220=-1 230=0'], [5, 1, 7, 3], false],
])('%s', (_, entities, box, closed) => {
  expect(read(entities).outlines.map((outline) => [boxOf(outline), outline.closed])).toEqual([[box, closed]]);
});

test('a spline’s weights make it a true circle', () => {
  const controls = points(10, [
    [9, 0],
    [9, 9],
    [0, 9],
  ]);
  const spline = `SPLINE 70=4 71=2 ${values(40, [0, 0, 0, 1, 1, 1])} ${values(41, [1, Math.SQRT1_2, 1])} ${controls}`;
  const gaps = read([spline]).outlines[0].points.map((point) => Math.abs(length(point) - 9));
  expect(gaps.length).toBeGreaterThan(50);
  expect(Math.max(...gaps)).toBeLessThan(5e-5);
});

test.each([
  ['INSERT 2=HOOK 10=10 20=20', [[10, 20, 14, 22]]],
  ['INSERT 2=hook 10=10 20=20 41=-2 42=3 50=90', [[4, 12, 10, 20]]],
  [`INSERT 2=Hook 10=10 20=20 ${MIRRORED}`, [[-14, 20, -10, 22]]],
  [
    'INSERT 2=Hook 10=0 20=0 41=2 50=90 70=2 44=30',
    [
      [-2, 0, 0, 8],
      [-2, 30, 0, 38],
    ],
  ],
  ['INSERT 2=Outer 10=100 20=0 41=2 42=2', [[94, 2, 102, 6]]],
])('%s', (insert, expected) => {
  const blocks = [...HOOK, 'BLOCK 2=Outer', 'INSERT 2=Hook 10=1 20=1 41=-1', 'ENDBLK'];
  expect(boxes([insert], { blocks })).toEqual(expected);
});

test('what does not show is skipped, and named', () => {
  const layers = ['LAYER 2=Ice 70=1', 'LAYER 2=Dark 62=-7'];
  const big = (more) => `CIRCLE 10=0 20=0 40=50 ${more}`;
  const hidden = [big('8=ICE'), big('8=Dark'), big('60=1'), big('67=1'), 'INSERT 2=Hook 8=Dark', 'MTEXT 1=a', 'HATCH'];
  const { outlines, remarks } = read([...hidden, CIRCLE], { layers, blocks: HOOK });
  expect(outlines.map(boxOf)).toEqual([[-1, -1, 1, 1]]);
  expect(remarks.at(-1)).toBe(
    'Skipped: frozen layer ICE (1), switched-off layer Dark (2), invisible entity (1), text (1), hatch (1), paper space (1).',
  );
  expect(read([big('67=1')]).remarks).toContain('The model is empty, so paper space was read.');
});

test('borders, centre lines and straight lines come after the part', () => {
  const border = 'LWPOLYLINE 8=Border 70=1 10=-50 20=-50 10=50 20=-50 10=50 20=50';
  const entities = [border, 'CIRCLE 6=CENTER2 10=0 20=0 40=9', line([-7, 0], [7, 0]), CIRCLE];
  expect(boxes(entities).map(([left]) => left)).toEqual([-1, -7, -50, -9]);
});

test.each([
  ['9=$INSUNITS 70=1', {}, 25.4, /in inches, as it states\.$/],
  ['9=$INSUNITS 70=5', {}, 10, /in cm, as it states\.$/],
  ['9=$INSUNITS 70=0 9=$MEASUREMENT 70=0', {}, 1, /names no unit; its settings suggest inches/],
  ['9=$INSUNITS 70=2', { lengthUnit: 'cm' }, 10, /in cm, as asked/],
])('the units of “%s” with %o', (header, options, radius, says) => {
  const { outlines, remarks } = read([CIRCLE], { header }, options);
  expect([boxOf(outlines[0])[2], remarks[0]]).toEqual([radius, expect.stringMatching(says)]);
});

test('a drawing of many metres is doubted', () => {
  const { remarks, likely } = read([line([0, 0], [80, 60])], { header: '9=$INSUNITS 70=6' });
  expect([remarks[0], likely]).toEqual([expect.stringContaining('100 m across'), { lengthUnit: 'mm' }]);
});

test('line ends, padding, comments and decimal commas change nothing', () => {
  const text = dxf(['ARC 10=0.5 20=0 40=2.5 50=0 51=90']);
  const padded = `999\nby a program\n${text.replace(/^(\d+)\n(.*)\n/gm, ' $1\n$2 \n')}`;
  for (const variant of [padded.replaceAll('\n', '\r\n'), text.replaceAll('\n', '\r'), text.replaceAll('.', ',')])
    expect(readFile(variant)).toEqual(readFile(text));
});

test('a column of numbers is no DXF, even if they are the code of a comment', () => {
  expect(isDrawing(Buffer.from('999\r\n'.repeat(500)), 'a.csv')).toBe(false);
});

test('segments far shorter than the widest gap keep their order', () => {
  const count = 5000;
  const at = (n) => [50 * Math.cos((2 * Math.PI * n) / count), 50 * Math.sin((2 * Math.PI * n) / count)];
  const segments = Array.from({ length: count }, (_, n) => line(at((n * 7) % count), at(((n * 7) % count) + 1.001)));
  const [{ points: ring, closed }, ...others] = read(segments).outlines;
  expect([ring.length >= count, closed, others]).toEqual([true, true, []]);
  expect(Math.max(...ring.map((point, n) => distance(point, ring.at(n - 1))))).toBeLessThan(0.07);
});

const nesting = (count, copies) =>
  Array.from({ length: count }, (_, n) => [`BLOCK 2=b${n}`, `INSERT 2=b${n + 1} 70=${copies}`, 'ENDBLK']).flat();

test.each([
  ['AutoCAD Binary DXF\r\n\x1a\0\0\0SECTION\0', /a\.dxf: The file is a binary DXF.*ASCII DXF/],
  ['AC1032\0\0\0\0\0', /a DWG drawing.*ASCII DXF/],
  [dxf([CIRCLE]).slice(0, -20), /ends in the middle|not a number/],
  [dxf(['CIRCLE 10=0 20=x 40=1']), /line \d+: The DXF is damaged: “x” is not a number/],
  [dxf(['LINE 10=0 20=0 11=1']), /line \d+: .*lacks a coordinate/],
  [dxf([`SPLINE 71=3 40=0 40=1 ${points(10, SQUARE)}`]), /4 control points, but 2 knots/],
  [dxf([`SPLINE 71=99 ${points(10, SQUARE)}`]), /degree of a DXF spline/],
  [dxf(['TEXT 1=A']), /no outline.*Explode its text/],
  [dxf(['INSERT 2=A'], { blocks: ['BLOCK 2=A', 'INSERT 2=a', 'ENDBLK'] }), /contains itself/],
  [dxf(['INSERT 2=b0'], { blocks: nesting(70, 1) }), /levels of blocks/],
  [dxf(['INSERT 2=b0'], { blocks: nesting(9, 10) }), /once every block is expanded/],
  [dxf(['CIRCLE 10=0 20=0 40=1e300']), /size of a coordinate/],
])('refusal %#', (content, says) => {
  expect(failureOf(() => readFile(content)).message).toMatch(says);
});
