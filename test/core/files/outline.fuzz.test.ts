import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '../../../core/failure.ts';
import { readOutlines } from '../../../core/files/outline.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { dxf } from '../../support/dxf.ts';
import { FUZZ_RUNS } from '../../support/failures.ts';

const NUMBERS = [
  '0',
  '-0',
  '1e308',
  '1e-320',
  '-1',
  '.',
  '1,234',
  '9'.repeat(30),
  'NaN',
  'Infinity',
  '-',
  'e',
  ' ',
  '',
];
const TABLES = [
  '# cam\nx (mm),y,z\n0.1,0.2,0\n-0.3,0.4,0\n0.5,-.6,0\n',
  'Title\r\n\r\n"X";"Y";"Z"\r\n0,1;0,2;1\r\n0,3;0,4;1\r\n',
  '1\t0.5\t0.25\n2\t0.125\t-0.75\n3\t0\t0\n',
];
const TABLE_WORDS = [...',;\t\n\r"\'#()[]|\0\ufeff−°', 'x', 'z', 'rad', 'constructor'];
const DRAWINGS = [
  '<svg><style>g > .a:not(#b), @media screen { path { scale: 2 } } g { rotate: 9deg; transform-box: fill-box; transform-origin: 50% top }</style><g clip-path="url(#c)"><path class="a" stroke="red" d="M0 0h5M5 0l-2 4M3 4L0 0.01"/></g></svg>',
  '<svg width="9cm" height="50" viewBox="0 0 90 50"><g transform="rotate(30 1 2) scale(2)"><path d="M1 2c3 4 5 6 7 8s1 2 3 4q1 2 3 4t5 6a5 9 30 1 0 7 7h3v4z m1 1 2 2"/></g></svg>',
  '<svg><style>.a{fill:none}</style><symbol id="s" viewBox="0 0 5 5"><rect class="a" width="5" height="4" rx="1"/></symbol><use href="#s" x="2" width="7"/><circle r="3"/><ellipse rx="2" ry="1"/><line x2="3"/><polygon points="1,2 3,4 5,0"/></svg>',
];
const CAD_FILES = [
  dxf(
    [
      'LINE 10=0 20=0 11=4 21=0',
      'ARC 10=2 20=0 40=2 50=0 51=180 210=0 220=0 230=-1',
      'ELLIPSE 10=1 20=2 30=3 11=4 21=0 40=0.5 41=1 42=3',
      'INSERT 2=A 8=L 10=1 20=2 41=2 50=30 70=2 44=9',
    ],
    {
      header: '9=$INSUNITS 70=1',
      layers: ['LAYER 2=L 70=0 62=7'],
      blocks: ['BLOCK 2=A 10=1 20=1', 'LWPOLYLINE 70=1 10=0 20=0 42=0.5 10=3 20=0 10=1 20=2', 'ENDBLK'],
    },
  ),
  dxf([
    'SPLINE 70=1 71=2 40=0 40=0 40=0 40=1 40=1 40=1 41=1 41=2 41=1 10=0 20=0 10=3 20=0 10=3 20=4',
    'SPLINE 70=0 12=1 22=0 11=0 21=0 11=2 21=3 11=5 21=1',
    'POLYLINE 70=1',
    'VERTEX 10=0 20=0 42=1',
    'VERTEX 10=5 20=1',
    'SEQEND',
  ]),
];
const DXF_WORDS = [
  '\n',
  '\n0\n',
  '\n\n',
  'INSERT',
  'BLOCK',
  'VERTEX',
  'ENDSEC',
  'EOF',
  '10',
  '20',
  '42',
  '230',
  '2',
  'A',
];
const SVG_WORDS = [
  ...'MzaAtS%"<>/&;#',
  '<g>',
  '</g>',
  '<use href="#s"/>',
  '&a;',
  ' transform="skewX(90)"',
  '__proto__',
];

/** A sound file with a few of its words replaced, or others put in. */
const damaged = (files, words) =>
  fc
    .tuple(
      fc.constantFrom(...files),
      fc.array(fc.tuple(fc.nat(), fc.constantFrom(...NUMBERS, ...words), fc.boolean()), { maxLength: 4 }),
    )
    .map(([file, edits]) => {
      const tokens = file.match(/[\d.]+|[a-zA-Z]+|./gs);
      for (const [at, word, replaces] of edits) tokens.splice(at % tokens.length, Number(replaces), word);
      return Buffer.from(tokens.join(''));
    });

test.each([
  ['tables', damaged(TABLES, TABLE_WORDS), true],
  ['drawings', damaged(DRAWINGS, SVG_WORDS), true],
  ['DXF files', damaged(CAD_FILES, DXF_WORDS), true],
  ['random bytes', fc.uint8Array({ maxLength: 200 }), false],
])('%s give finite points or a typed failure', { timeout: 0 }, (_, files, someAreRead) => {
  const outcomes = new Set();
  const property = fc.property(files, fc.constantFrom(...Object.values(GEOMETRIES)), (bytes, geometry) => {
    try {
      const outlines = readOutlines(bytes, 'file', geometry);
      const isSound = (point) => point.length >= 2 && point.every(Number.isFinite);
      expect(outlines.length > 0 && outlines.every(({ points }) => points.length > 0 && points.every(isSound))).toBe(
        true,
      );
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      outcomes.add('refused');
    }
  });
  fc.assert(property, { numRuns: FUZZ_RUNS ?? 500 });
  expect([...outcomes]).toEqual(expect.arrayContaining(someAreRead ? ['read', 'refused'] : ['refused']));
});
