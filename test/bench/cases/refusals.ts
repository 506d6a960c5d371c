import { readFileSync } from 'node:fs';
import { LIMITS } from '../../../core/limits.ts';
import { dxf, line } from '../../support/dxf.ts';
import type { BenchCase } from '../harness.ts';
import { wholeProcess } from '../process.ts';

type Attempt = () => [words: string[], files: Record<string, string>];

const past = (limit: keyof typeof LIMITS): number => LIMITS[limit].most + 1;
const factor = (formula: string): ReturnType<Attempt> => [['factor', '-', '--algebra', 'quaternion'], { '-': formula }];
const motion = (formula: string, geometry: string): ReturnType<Attempt> => [
  ['design', '--motion', formula, '--geometry', geometry],
  {},
];
const file = (option: string, name: string, content: string): ReturnType<Attempt> => [
  ['design', option, name],
  { [name]: content },
];
const svg = (body: string) => file('--trace', 'a.svg', `<svg xmlns="http://www.w3.org/2000/svg">${body}</svg>`);
const rows = (count: number, row: (n: number) => number[]): string =>
  Array.from({ length: count }, (_, n) => row(n)).join('\n');
const tenfold = (n: number): string => `<g id="g${n + 1}">${`<use href="#g${n}"/>`.repeat(10)}</g>`;

const ATTEMPTS: Record<string, Attempt> = {
  'a typo': () => motion('t^2 + * i', 'spherical'),
  'a polynomial that is no motion': () => motion('t^2 + i t + eps', 'spatial'),
  'a motion that is not planar': () => motion('(t - i)(t - 2j - eps k)', 'planar'),
  degree: () => factor('(t + i)^99999999'),
  'degree, by a long product': () => factor('(t + 7i - 3j)'.repeat(past('degree'))),
  digits: () => factor('((9^99)^99)^99 t + i'),
  nesting: () => factor(`${'('.repeat(100_000)}t${')'.repeat(100_000)}`),
  'length of a formula': () => factor('t+'.repeat(past('formulaLength'))),
  'degree for zeros': () => [['zeros', `t^${past('zerosDegree')} + i`, '--algebra', 'quaternion'], {}],
  'degree of a sequence': () => [['poly', 'multiply', `t^${past('sequenceDegree')}`, 't + i'], {}],
  'degree of a mapping': () => [['mapping', 'expand', `(X + i)^${past('mappingDegree')}`], {}],
  points: () =>
    file(
      '--trace',
      'a.csv',
      rows(past('points'), (n) => [n / 7, (n % 1000) / 3]),
    ),
  poses: () =>
    file(
      '--poses',
      'a.csv',
      rows(5 * past('draftRows'), (n) => [n / 7, n / 3, n % 360]),
    ),
  'one endless line': () => file('--trace', 'a.csv', 'a '.repeat(20_000_000)),
  frames: () => [
    ['export', 'a.linkwright', '--format', 'json', '--frames', '1000000000'],
    { 'a.linkwright': readFileSync('test/fixtures/version-1/curve.linkwright', 'utf8') },
  ],
  'file size': () => file('--trace', 'a.csv', ' '.repeat(past('fileBytes'))),
  'DXF entities': () => file('--trace', 'a.dxf', dxf(Array(past('dxfEntities')).fill(line([0, 0], [1, 1])))),
  'DXF expansion': () =>
    file(
      '--trace',
      'a.dxf',
      dxf(['INSERT 2=A 70=30000 71=30000'], { blocks: ['BLOCK 2=A', line([0, 0], [1, 1]), 'ENDBLK'] }),
    ),
  'SVG depth': () => svg(`${'<g>'.repeat(100_000)}${'</g>'.repeat(100_000)}`),
  'SVG elements': () => svg('<path d="M0 0L1 1"/>'.repeat(past('svgElements'))),
  'SVG expansion': () =>
    svg(`<defs><circle id="g0" r="5"/>${[...Array(9).keys()].map(tenfold).join('')}</defs><use href="#g9"/>`),
};

export const cases: BenchCase[] = [
  {
    name: 'refusals',
    run() {
      const runs = Object.entries(ATTEMPTS).map(([name, attempt]) => ({ name, ...wholeProcess(...attempt(), 2) }));
      const [slowest] = runs.toSorted((a, b) => b.ms - a.ms);
      const [largest] = runs.toSorted((a, b) => b.megabytes - a.megabytes);
      for (const { name, ms, megabytes } of runs)
        console.error(`  ${name}: ${Math.round(ms)} ms, ${Math.round(megabytes)} MB`);
      return [
        {
          name: `The slowest of ${runs.length} refusals (${slowest.name})`,
          value: slowest.ms,
          unit: 'ms',
          atMost: 1000,
        },
        { name: `The most memory (${largest.name})`, value: largest.megabytes, unit: 'MB', atMost: 300 },
      ];
    },
  },
];
