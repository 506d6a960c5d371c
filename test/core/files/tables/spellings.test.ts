import { expect, test } from 'vitest';
import { readOutlines } from '../../../../core/files/outline.ts';
import { readPoints } from '../../../../core/files/tables/points.ts';
import { GEOMETRIES } from '../../../../core/geometry/index.ts';
import { failureOf } from '../../../support/failures.ts';

const read = (content, geometry = 'planar') => readPoints(Buffer.from(content), 'p.csv', GEOMETRIES[geometry]).points;
const PLAIN = 'x,y\n1.5,-27\n0.25,1200\n-3,4.125\n';
const POINTS = [
  [1.5, -27],
  [0.25, 1200],
  [-3, 4.125],
];
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ['a byte-order mark and CRLF', `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`],
  ['carriage returns alone', PLAIN.replaceAll('\n', '\r')],
  ['UTF-16 with tabs', Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(PLAIN, 'utf16le').swap16()],
  ['UTF-32', utf32(`\ufeff${PLAIN}`)],
  [
    'a Windows title and empty rows',
    Buffer.from(`Hebel für Tür, Teil 2\n,\n${PLAIN.replaceAll('\n', '\n\n')}`, 'latin1'),
  ],
  ['semicolons and decimal commas', 'sep=;\nx;y\n1,5;-27\n0,25;1.200\n-3;4,125'],
  ['spaces and decimal commas', '1,5  -27\n 0,25 1200\n-3   4,125'],
  ['commas with spaces, and decimal commas', '1,5, -27\n0,25, 1200\n-3, 4,125'],
  ['quoted cells', '"x","y"\n"1.5","-27"\n"0.25","1,200"\n"-3","4.125"'],
  ['bare numbers and typeset signs', '+1.5,−27.\n.25,1.2E3\n-3.,4125e-3'],
  ['comments', '# A "cam, 3 points\n1.5 -27 # start\n% more\n0.25 1200\n// and\n-3 4.125\nEnd'],
  ['a header in a comment', '# y x\n-27 1.5\n1200 0.25\n4.125 -3'],
  ['named columns in any order', 'Name; Y [mm]; Position X; time\nA;-27;1.5;0\nB;1200;0.25;1\nC;4.125;-3;2'],
  ['units in the header', 'x (cm),y\n0.15,-27\n0.025,1200\n-0.3,4.125'],
  ['a row of units', 'x,y\ncm,mm\n0.15,-27\n0.025,1200\n-0.3,4.125'],
  ['a row counter and a flat z', '1,1.5,-27,0\n2,0.25,1200,0\n3,-3,4.125,0'],
  ['a data frame’s labels', ',0,1\n0,1.5,-27\n1,0.25,1200\n2,-3,4.125'],
  ['labels and trailing separators', 'P1|1.5|-27|\nP2|0.25|1200|\nP3|-3|4.125|'],
  ['a pasted list', '[[1.5, -27],\n [0.25, 1200],\n (-3, 4.125)]'],
  ['line breaks in quoted cells', 'name,"y\n(mm)",x\n"home\nagain",-27,1.5\nB,1200,0.25\nC,4.125,-3'],
  ['a row of totals', 'A,1.5,-27\nB,0.25,1200\nC,-3,4.125\nTotal,-1.25,1177.125'],
  ['a repeated header', 'x,y\n1.5,-27\nx,y\n0.25,1200\n-3,4.125\n\x1a'],
])('reads %s', (_, content) => {
  expect(read(content)).toEqual(POINTS);
});

test.each([
  ['', /p\.csv: The file is empty/],
  ['x\n1\n2', /No line holds two numbers/],
  ['x,y\n0,0\n\n1,oops\n3,4', /line 4, column 2: “oops” is not a number/],
  ['x,y\r\n0,0\r\n1\r\n3,4', /line 3, column 2: The value of y is missing/],
  ['x,y\n,5\n0,0\n3,4', /line 2, column 1/],
  ['x,y\n1,1\n#REF!,5\n0,0\n3,4', /line 3, column 1/],
  ['x,y\nn/a,n/a\n0,0\n3,4', /line 2, column 1/],
  ['1,oops,0\n0,0,0\n3,4,0', /line 1, column 2/],
  ['1,oops\n0,0\n3,4', /line 1, column 2/],
  ['x,y\n0,0\n1,2\n(1.5),2\n', /“\(1.5\)” is not a number/],
  ['x\ty\n1,234\t5\n6\t7', /line 2, column 1: “1,234” can mean 1.234 or 1234/],
  ['x,y\n1,5,2,5\n3,5,4,5', /decimal commas/],
  ['1,5,2,5\n3,5,4,5', /4 columns of numbers.*decimal commas/],
  ['x,y,x\n1,2,3\n4,5,6', /Two columns are named x/],
  ['x,y,z\n1,2,3\n4,5,6', /line 3: The column z varies/],
  ['0,0\n1e13,0', /line 2, column 1.*limit/],
  ['0,0\n1e999,0', /line 2, column 1.*limit/],
  ['PK\x03\x04', /workbook/],
  ['1,'.repeat(60_000), /line 1.*characters in a line/],
])('refusal %#', (content, says) => {
  expect(failureOf(() => read(content)).message).toMatch(says);
});

test('a point outside the disc is refused with its line', () => {
  expect(failureOf(() => read('x,y\n0,0\n\n1,1', 'hyperbolic')).message).toMatch(/line 4: Point 2 lies outside/);
});

test('a table is one outline, which may be open or closed', () => {
  const outlines = readOutlines(Buffer.from(PLAIN), 'misnamed.svg', GEOMETRIES.planar);
  expect(outlines).toEqual([{ name: 'misnamed.svg', points: POINTS, closed: undefined }]);
});

test('too many rows are refused by their count, before any cell is read', () => {
  const rows = (count) => `x1,y1\n# 2 columns\noops,1\n${'1,2\n'.repeat(count - 1)}`;
  expect(failureOf(() => read(rows(100_001))).reason).toMatch(/^100,001 is past the limit/);
  expect(failureOf(() => read(rows(100_000))).reason).toMatch(/oops/);
  const outline = () => readOutlines(Buffer.from(rows(1_000_001)), 'p.csv', GEOMETRIES.planar);
  expect(failureOf(outline).reason).toMatch(/^1,000,001 is past the limit/);
});
