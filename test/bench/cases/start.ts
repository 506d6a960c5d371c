// What a user waits for from a cold start. LINKWRIGHT_BESIDE may name another built checkout, which then takes turns with this one.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SKETCHES } from '../../support/sketches.ts';
import type { BenchCase, Figure } from '../harness.ts';
import { median } from '../harness.ts';

const RUNS = 15;
const ROOTS = ['.', process.env.LINKWRIGHT_BESIDE].filter(Boolean).map((root) => resolve(root));
const FILES = {
  'heart.csv': SKETCHES.heart.points.join('\n'),
  'poses.csv': 'x,y,angle\n0,0,0\n-10,45,20\n-55,60,85\n',
};
const QUADRATIC = 't^2 - (2i + j + 2)t + 2i + j + 2k + 1';

function beside(name: string, timeOf: (root: string) => number, atMost?: number, runs = RUNS): Figure[] {
  const rounds = Array.from({ length: runs + 1 }, () => ROOTS.map(timeOf)).slice(1);
  const [own, other] = ROOTS.map((_, n) => median(rounds.map((round) => round[n])));
  return [
    { name, value: own, unit: 'ms' },
    ...(other ? [{ name: 'The same, against the other build', value: own / other, unit: '×', atMost }] : []),
  ];
}

/** The time that a program prints, which has the library's `factor`. */
const inProgram = (body: string) => (root: string) => {
  const input = `const { factor } = await import(${JSON.stringify(pathToFileURL(join(root, 'out/library/index.js')).href)}); ${body}`;
  return Number(execFileSync(process.execPath, ['--input-type=module'], { input }));
};

/** So many calls, each on a formula of its own, with both factorizations written out. */
const factoring = (calls: number): string => `const start = performance.now();
  for (let n = 1; n <= ${calls}; n++) for (const { text } of factor(${calls > 1 ? `'(t - ' + n + ' - i)(t - 2j - k)'` : `'${QUADRATIC}'`}, 'quaternion').all) text.length;
  console.log((performance.now() - start) / ${calls});`;

export const cases: BenchCase[] = [
  {
    name: 'cold starts',
    run() {
      const cwd = mkdtempSync(join(tmpdir(), 'linkwright-'));
      for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
      const command =
        (...words: string[]) =>
        (root: string) => {
          const start = performance.now();
          execFileSync(
            process.execPath,
            [join(root, 'out/cli/linkwright.mjs'), 'design', ...words, '-o', 'a.linkwright'],
            { cwd, stdio: 'ignore' },
          );
          return performance.now() - start;
        };
      const figures = [
        ...beside('A heart at 1 %, whole process', command('--trace', 'heart.csv'), 0.6),
        ...beside('Three poses, whole process', command('--poses', 'poses.csv'), 0.6),
        ...beside(
          'The public `factor()` on a quadratic formula, for each of 1,000 calls',
          inProgram(factoring(1000)),
          1 / 8,
          5,
        ),
        ...beside('The public `factor()`, its first call', inProgram(factoring(1))),
      ];
      rmSync(cwd, { recursive: true });
      return figures;
    },
  },
];
