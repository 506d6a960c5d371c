import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readPolynomial } from '../../../core/algebra/read.ts';
import { ALGEBRAS } from '../../../core/algebra/tables.ts';
import { Failure } from '../../../core/failure.ts';
import { readDesign, writeDesign } from '../../../core/files/design-file.ts';
import { migrated, NEWEST_VERSION } from '../../../core/files/design-versions.ts';
import { exportDesign } from '../../../core/files/exporters.ts';
import { escapeXml, writeCsv } from '../../../core/files/text.ts';
import { sampleFrames } from '../../../core/linkage/frames.ts';
import { rationalToNumber } from '../../../core/numbers/rational.ts';
import { randomDyads } from '../../support/dyads.ts';
import { FUZZ_RUNS, failureOf } from '../../support/failures.ts';
import { gearedArms } from '../../support/geared.ts';
import { GEOMETRY_NAMES, sampleDesign } from '../../support/linkages.ts';

const sample = sampleDesign('planar', 3);
const text = writeDesign(sample);
const holding = (linkage) => ({ ...sample, chosen: { ...sample.chosen, linkage, recipe: undefined } });
const [dyads, geared] = [randomDyads('planar', 2, 1), gearedArms([1, 2], 0)].map(holding);

test.each([
  ['nothing new', sample, 1],
  ['a released setting for its parts', { ...sample, choices: { parts: { clearPen: true }, buildable: undefined } }, 1],
  ['a new choice', { ...sample, choices: { leastTransmission: 40 } }, 2],
  ['a new kind to search for', { ...sample, choices: { linkage: 'all' } }, 2],
  ['a new setting for its parts', { ...sample, choices: { parts: { module: 1.5 } } }, 2],
  ['no recipe', holding(sample.chosen.linkage), 2],
  ['dyads', dyads, 2],
  ['gears', geared, 2],
])('a design with %s is written in the oldest format that holds it, and opens whole', (_, design, version) => {
  const written = writeDesign(design);
  expect(JSON.parse(written).version).toBe(version);
  expect(readDesign(written)).toEqual(JSON.parse(JSON.stringify(design)));
});

test('migrating format 1 loses nothing', () => {
  const stored = JSON.parse(text);
  expect(migrated(stored, 1)).toEqual({ ...stored, version: NEWEST_VERSION });
  expect(readDesign(JSON.stringify(migrated(stored, 1)))).toEqual(readDesign(text));
});

test.each(GEOMETRY_NAMES)('a %s design is saved and opened to the last digit', (name) => {
  const design = sampleDesign(name, 3);
  design.chosen.linkage.targets = [Number.POSITIVE_INFINITY, 0.1];
  const opened = readDesign(writeDesign(design));
  expect(opened.chosen.linkage.targets).toEqual([Number.POSITIVE_INFINITY, 0.1]);
  expect(JSON.parse(writeDesign(opened))).toEqual(JSON.parse(writeDesign(design)));
});

test.each([
  ['cut short', text.slice(0, 400), /cut short/],
  ['empty', '', /empty/],
  ['of another program', '{"a": 1}', /not a Linkwright design/],
  ['from a newer version', text.replace('"version": 1', '"version": 3'), /newer/],
  ['with a word for a number', text.replace(/"driver": 0/, '"driver": "x"'), /chosen\.linkage\.driver/],
  ['with a joint to nowhere', text.replace('"links": [0, 1]', '"links": [0, 99]'), /linkage\.joints/],
  [
    'with a dyad in the wrong cell',
    writeDesign(holding({ ...dyads.chosen.linkage, cells: [[0, 1, 3, 2]] })),
    /linkage\.cells/,
  ],
  ['with a mesh of one joint', writeDesign(geared).replace('"joints": [0, 1]', '"joints": [1, 1]'), /linkage\.meshes/],
  ['with a changed factor', text.replace(/"factor": \[[^,]+/, '"factor": [9'), /does not close/],
])('a file %s is refused with its reason', (_, damaged, cause) => {
  expect(failureOf(() => readDesign(damaged)).reason).toMatch(cause);
});

test.each([sample, dyads, geared])(
  'whatever is changed in a $chosen.linkage.kind file, it is refused or moves',
  (saved) => {
    const text = writeDesign(saved);
    const values = [...text.matchAll(/-?\d[\d.e-]*|"[^"]*"|\[[^[\]{}]*\]/g)];
    const wrong = fc.constantFrom(
      '0',
      '-1',
      '7',
      '1e308',
      '1e999',
      'null',
      '"inf"',
      '""',
      '[]',
      '{}',
      '[0, 0, 0]',
      '"spatial"',
      '',
    );
    fc.assert(
      fc.property(fc.constantFrom(...values), wrong, (match, value) => {
        let design = sample;
        try {
          design = readDesign(text.slice(0, match.index) + value + text.slice(match.index + match[0].length));
        } catch (error) {
          expect(error).toBeInstanceOf(Failure);
        }
        const frames = design.chosen ? sampleFrames(design.chosen.linkage, 3) : [];
        expect(frames.flatMap(({ axes, tracers }) => [...axes, ...tracers].flat()).every(Number.isFinite)).toBe(true);
      }),
      { numRuns: FUZZ_RUNS ?? 600 },
    );
  },
);

test('the joint table reads back, and its lengths are the distances of its joints', () => {
  const { data: rows } = Papa.parse(exportDesign(sample, 'csv').data, {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  const joints = Object.fromEntries(rows.filter(({ record }) => record === 'joint').map((row) => [row.name, row]));
  const spans = rows.filter(({ record }) => record === 'link');
  expect([Object.keys(joints).length, spans.length]).toEqual([10, 16]);
  for (const { from, to, 'length (mm)': span } of spans) {
    expect(Math.hypot(...['x (mm)', 'y (mm)'].map((column) => joints[from][column] - joints[to][column]))).toBeCloseTo(
      span,
      10,
    );
  }
  const [constant] = readPolynomial(joints.J2.factor, ALGEBRAS.dual);
  for (const [n, value] of constant.entries())
    expect(-rationalToNumber(value)).toBeCloseTo(sample.chosen.linkage.joints[1].factor[n], 12);
});

test('users’ text stays text', () => {
  expect(writeCsv([['=1+1', ' @x', 'a,"b"', -2]])).toBe(`'=1+1,' @x,"a,""b""",-2\n`);
  expect(escapeXml('<a b="c">&\u0000')).toBe('&#60;a b=&#34;c&#34;&#62;&#38;\ufffd');
});
