import { expect, test } from 'vitest';
import { readDrawing } from '../../../core/files/drawing.ts';
import { readOutlines } from '../../../core/files/outline.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { bounds, distance, length } from '../../../core/numbers/vector.ts';
import { failureOf } from '../../support/failures.ts';

const PAGE = 'width="100mm" height="100mm" viewBox="0 0 100 100"';
const readFile = (text, geometry = 'planar') => readOutlines(Buffer.from(text), 'a.svg', GEOMETRIES[geometry]);
const read = (body, page = PAGE) => readFile(`<svg xmlns="http://www.w3.org/2000/svg" ${page}>\n${body}</svg>`);
const rounded = (values) => values.map((value) => Math.round(value * 100) / 100 + 0);
const pathOf = (data) => read(`<path stroke="red" d="${data}"/>`)[0].points;

/** Left, top, right and bottom, on a page 100 mm high. */
function boxOf({ points }) {
  const { min, max } = bounds(points);
  return rounded([min[0], 100 - max[1], max[0], 100 - min[1]]);
}

test.each([
  ['m10 10 20 0v10h-20z', 'M10 10L30 10L30 20L10 20Z'],
  ['M010,1e1H+30V.2e2', 'M10 10L30 10 30 20'],
  ['M1.5.5-1-2', 'M1.5 0.5L-1 -2'],
  ['M10 10c0 9 9 9 9 0s9-9 9 0', 'M10 10C10 19 19 19 19 10C19 1 28 1 28 10'],
  ['M10 10q6 9 12 0t12 0T46 10', 'M10 10Q16 19 22 10Q28 1 34 10Q40 19 46 10'],
  ['M0 0Q9 9 18 0S30 9 40 0', 'M0 0C6 6 12 6 18 0C18 0 30 9 40 0'],
  ['M10 10a1 -1 0 0120 0', 'M10 10A10 10 0 0 1 30 10'],
  ['M10 10A0 5 0 0 1 30 10A5 5 0 0 1 30 10', 'M10 10L30 10'],
  ['M1 1h1v1zl50 50h9', 'M1 1L51 51H60'],
])('“%s” is “%s”', (data, same) => {
  expect(pathOf(data).map(rounded)).toEqual(pathOf(same).map(rounded));
});

test('arcs keep to their circle', () => {
  const gaps = pathOf('M80 50A30 30 0 1 0 50 80').map((point) => Math.abs(distance(point, [50, 50]) - 30));
  expect(gaps.length).toBeGreaterThan(100);
  expect(Math.max(...gaps)).toBeLessThan(1e-4);
});

test.each([
  ['<path d="M50 50a10 10 0 0 0 10 10"/>', [50, 50, 60, 60]],
  ['<path d="M50 50a10 10 0 1 1 10 10"/>', [50, 40, 70, 60]],
  ['<path d="M50 50a10 10 0 1 0 10 10"/>', [40, 50, 60, 70]],
  ['<path d="M50 30a20 5 90 0 1 0 40"/>', [50, 30, 55, 70]],
  ['<rect x="10%" y="20" width="30" height="40" rx="99"/>', [10, 20, 40, 60]],
  ['<circle cx="50" cy="40" r="10"/>', [40, 30, 60, 50]],
  ['<ellipse cx="50" cy="40" rx="20" ry="5"/>', [30, 35, 70, 45]],
  ['<line x2="1in" y2="5"/>', [0, 0, 96, 5]],
  ['<polygon points="0,0 10,0 0,20" transform="rotate(90 10 10)"/>', [0, 0, 20, 10]],
  ['<polyline points="0,0 0,10 5,10" transform="matrix(2 0 0 1 3 4),skewX(45)"/>', [3, 4, 33, 14]],
  ['<g transform="translate(10)"><g transform="scale(2 3)"><path d="M1 1h4v4"/></g></g>', [12, 3, 20, 15]],
  ['<path d="M0 0h10v5" style="transform: translate(5px, 5px) rotate(0.25turn)"/>', [0, 5, 5, 15]],
  ['<svg x="10" y="10" width="40" height="20" viewBox="0 0 2 2"><path d="M0 0h2v2"/></svg>', [20, 10, 40, 30]],
  [
    '<svg width="40" height="20" viewBox="0 0 2 2" preserveAspectRatio="none"><path d="M0 0h2v2"/></svg>',
    [0, 0, 40, 20],
  ],
  ['<defs><path id="p" d="M0 0h4v4"/></defs><use xlink:href="#p" x="1" transform="scale(2)"/>', [2, 0, 10, 8]],
  ['<symbol id="s" viewBox="0 0 1 1"><path d="M0 0h1v1"/></symbol><use href="#s" width="9" height="9"/>', [0, 0, 9, 9]],
  ['<path d="M10 10h20v10" transform="scale(2)" transform-origin="10 10"/>', [10, 10, 50, 30]],
  ['<path d="M10 10h20v10" style="transform: rotate(180deg); transform-origin: center"/>', [70, 80, 90, 90]],
  ['<path d="M10 10h20v10" style="scale: 2; transform-box: fill-box"/>', [10, 10, 50, 30]],
  ['<circle r="5" style="transform: translate(100%, 50%); transform-box: fill-box"/>', [5, 0, 15, 10]],
  [
    `<g transform="scale(2)"><g style="transform: rotate(90deg); transform-box: fill-box; transform-origin: bottom right">
      <path d="M0 0h20v10" transform="translate(5 5)"/></g></g>`,
    [50, -10, 70, 30],
  ],
  ['<switch><foreignObject/><path d="M0 0h3v3"/><path d="M0 0h9v9"/></switch>', [0, 0, 3, 3]],
])('%s', (body, box) => {
  expect(read(body).map(boxOf)).toEqual([box]);
});

test.each([
  ['width="2in" height="1in" viewBox="10 10 200 100"', [-2.54, 27.94, 22.86, 2.54]],
  ['height="10cm" viewBox="0 0 50 200"', [0, 100, 50, 50]],
  ['width="100%" height="100%" viewBox="0 0 192 192"', [0, 50.8, 26.46, 24.34]],
  ['width="144pt" height="144pt"', [0, 50.8, 26.46, 24.34]],
  ['', [0, 26.46, 26.46, 0]],
])('the page %s gives millimetres with y up', (page, ends) => {
  expect(rounded(read('<path d="M0 0L100 100"/>', page)[0].points.flat())).toEqual(ends);
});

test('outlines come largest first, with the backdrop last and nothing that is hidden', () => {
  const outlines = read(`<style>/* } */ .off, #no { display: none } .line{fill:none;stroke:red}</style>
    <rect id="backdrop" width="100%" height="100%"/> <path id="hook" class="line" d="M1 1h5v5"/>
    <path id="ring" d="M20 20h9v9h-9z M10 10h40v40h-40z"/> <path id="filled" d="M60 60h3v3"/>
    <g class="off"><circle r="90"/></g> <g visibility="hidden"><circle r="90"/></g> <clipPath><circle r="90"/></clipPath>`);
  expect(outlines.map(({ name, closed }) => [name, closed])).toEqual([
    ['ring, 40 × 40 mm', true],
    ['ring, 9 × 9 mm', true],
    ['hook, 5 × 5 mm', false],
    ['filled, 3 × 3 mm', undefined],
    ['backdrop, 100 × 100 mm', true],
  ]);
});

test('loose lines and arcs are joined into one outline', () => {
  const outlines = read(
    '<line x1="10" y1="50" x2="10" y2="70"/><path d="M30 50A10 10 0 0 0 10 50M30 50v20M10 70H30"/>',
  );
  expect(outlines.map((outline) => [boxOf(outline), outline.closed])).toEqual([[[10, 40, 30, 70], true]]);
  const { points } = outlines[0];
  const perimeter = points.reduce((sum, point, n) => sum + distance(point, points.at(n - 1)), 0);
  expect(perimeter).toBeCloseTo(60 + 10 * Math.PI, 2);
});

const describe = (text, options = {}) => readDrawing(Buffer.from(text), 'a.svg', GEOMETRIES.planar, options);
const names = (body) => read(body).map(({ name }) => name.split(',')[0]);

test.each([
  'fill="none"',
  'fill="transparent" stroke="rgba(0, 0, 0, 0)"',
  'fill-opacity="0" stroke="red" stroke-opacity="0.0"',
  'style="opacity:0"',
  'fill="#12345600"',
])('a shape with %s is skipped, unless it is all there is', (paint) => {
  const [big, small] = [`<g ${paint}><circle id="big" r="9"/></g>`, '<circle id="small" r="1" fill="rgb(9, 0, 0)"/>'];
  expect(names(`${big}${small}<line x2="50"/>`)).toEqual(['small']);
  expect(describe(`<svg>${big}${small}</svg>`).remarks).toContain('Skipped: invisible shape (1).');
  expect(describe(`<svg>${big}</svg>`).remarks[1]).toMatch(/invisible ones were taken/);
});

test.each([
  ['circle.a.b { display: none }', ['y', 'z']],
  ['#top > .a { display: none }', ['y', 'z']],
  ['svg g .a { display: none }', ['z']],
  ['.a + g, [data-k="1"] { display: none }', ['x']],
  ['circle:not(.b) { display: none }', ['x']],
  ['#top .a { display: inline } .a { display: none }', ['x', 'y', 'z']],
  ['.b { display: inline } .a { display: none }', ['z']],
  ['.a { display: none !important } #x { display: inline }', ['z']],
  ['@import "b.css"; .b { display: none } @media print { .a { display: none } } a::b%, #z { fill: none }', ['y', 'z']],
  ['@media screen { .b { display: none } } @font-face { font-family: a }', ['y', 'z']],
])('the sheet %s leaves %o', (sheet, shown) => {
  const body = '<g id="top"><circle id="x" class="a b" r="9"/><g><circle id="y" class="a" r="8"/></g></g>';
  expect(names(`<style>${sheet}</style>${body}<circle id="z" data-k="1" r="7"/>`)).toEqual(shown);
});

test('clips and masks are named', () => {
  const text = '<svg><g mask="url(#m)"><circle r="9" style="clip-path: url(#c)"/></g></svg>';
  expect(describe(text).remarks.at(-1)).toBe('Ignored, so shapes are taken whole: mask (1), clip path (1).');
});

test('the data of a plot come before its frame, scraps come last, and only a rectangle is a backdrop', () => {
  const plot = `<g id="figure_1"><g id="axes_1" stroke="black"><g id="patch_2"><path d="M5 5 L85 5 L85 85 L5 85 z"/></g>
    <g id="line2d_1"><path id="data" d="M9 9l30 9 9 30" clip-path="url(#p)"/></g></g></g>`;
  expect(names('<circle id="scrap" cx="-50" r="40"/><circle r="5"/>')).toEqual(['circle', 'scrap']);
  expect(names(plot)).toEqual(['data', 'path']);
  expect(names('<path d="M0 0h100L50 100z"/><circle r="5"/>')).toEqual(['path', 'circle']);
});

test.each([
  [
    '<!-- Generator: Adobe Illustrator 24 --><svg viewBox="0 0 144 144">',
    {},
    38.1,
    /96 pixels.*Illustrator counts 72/,
    72,
  ],
  ['<svg inkscape:version="0.48.4" width="210mm" height="297mm">', {}, 38.1, /before 0.92 counts 90/, 90],
  ['<svg inkscape:version="1.3" data-name="a">', {}, 38.1, /no real unit\.$/, undefined],
  [
    '<svg width="144px" height="144px" viewBox="0 0 144 144">',
    { dpi: 72 },
    50.8,
    /72 pixels to the inch, as asked/,
    undefined,
  ],
  [
    '<svg width="1in" viewBox="0 0 144 144">',
    { dpi: 72 },
    25.4,
    /states in inches, so 72 dpi has no effect/,
    undefined,
  ],
])('the scale of %s with %o', (head, options, width, says, likelyDpi) => {
  const { outlines, remarks, likely } = describe(`${head}<path d="M0 0h144v9"/></svg>`, options);
  expect([boxOf(outlines[0])[2], remarks[0], likely?.dpi]).toEqual([width, expect.stringMatching(says), likelyDpi]);
});

test('a drawing is laid onto the sphere and into the disc', () => {
  const text = '<svg><rect x="500" width="300" height="400"/></svg>';
  expect(rounded(readFile(text, 'hyperbolic')[0].points.map(length))).toEqual([0.6, 0.6, 0.6, 0.6]);
  expect(rounded(readFile(text, 'spherical')[0].points.map(length))).toEqual([1, 1, 1, 1]);
});

test('entities and scripts are left alone', () => {
  const head =
    '<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY ns "M0 0h9v9">]><svg xmlns:a="&ns;"><script>throw 1</script>';
  expect(readFile(`${head}<path d="M0 0h1v1"/></svg>`)).toHaveLength(1);
  expect(failureOf(() => readFile(`${head}<path d="&ns;"/></svg>`)).message).toMatch(/Entities are never expanded/);
});

const doubling = Array.from({ length: 30 }, (_, n) => `<g id="g${n + 1}"><use href="#g${n}"/><use href="#g${n}"/></g>`);

test.each([
  ['<path d="M0 0L1 x"/>', /a\.svg, line 2: The path cannot be read at “x”/],
  ['<path d="L0 0"/>', /path cannot be read/],
  ['<circle r="3furlongs"/>', /length cannot be read/],
  ['<path d="M0 0h1" transform="spin(3)"/>', /transform cannot be read/],
  ['<g><path d="M0 0h1"></g>', /line 2, column \d+: The SVG is damaged/],
  ['<text>A</text>', /Convert its text to paths/],
  ['<use href="other.svg#a"/>', /never loaded/],
  ['<g id="a"><use href="#a"/></g>', /contains it/],
  ['<path d="M0 0h1e300"/>', /size of a coordinate/],
  [
    `<style>x ${'g '.repeat(12)}path { fill: red }</style>${'<g>'.repeat(60)}<path/>${'</g>'.repeat(60)}`,
    /style sheet/,
  ],
  ['<g>'.repeat(300), /levels of nesting/],
  [`<defs><g id="g0"/>${doubling.join('')}</defs><use href="#g30"/>`, /once every <use> is expanded/],
  [`<path d="M0 0${'a1 1 0 1 1 1 1'.repeat(90_000)}"/>`, /limit of 1,000,000 points/],
])('refusal %#', (body, says) => {
  expect(failureOf(() => read(body)).message).toMatch(says);
});
