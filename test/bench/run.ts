// Arguments: areas to run (default: all), --json to print JSON, --write to rewrite the tables of docs/figures.md.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename } from 'node:path';
import type { BenchCase, Figure } from './harness.ts';

const PAGE = 'docs/figures.md';
const areas = Object.fromEntries(
  Object.entries(import.meta.glob<{ cases: BenchCase[] }>('./cases/*.ts')).map(([path, load]) => [
    basename(path, '.ts'),
    load,
  ]),
);
const words = process.argv.slice(2);
const named = words.filter((word) => !word.startsWith('--'));

const rounded = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en', { maximumSignificantDigits: 3 });
const amount = (value: number, unit: string): string =>
  `${value !== 0 && Math.abs(value) < 1e-4 ? value.toExponential(1) : rounded(value)} ${unit}`.trim();

function row({ name, value, unit, atMost, atLeast }: Figure): string {
  const goal = [
    atLeast !== undefined && `≥ ${amount(atLeast, unit)}`,
    atMost !== undefined && `≤ ${amount(atMost, unit)}`,
  ];
  const met = value <= (atMost ?? value) && value >= (atLeast ?? value);
  return `| ${name} | ${amount(value, unit)} | ${goal.filter(Boolean).join(', ')}${met ? '' : ' (**missed**)'} |`;
}

const table = (figures: Figure[]): string =>
  ['| Work | Measured | Goal |', '|---|---|---|', ...figures.map(row)].join('\n');

/** Each area has a process of its own, so that none inherits another's heap or compiled code. */
function measure(area: string): Figure[] {
  if (!areas[area]) throw new Error(`There is no area ${area}. Choose from ${Object.keys(areas).join(', ')}.`);
  const { status, output } = spawnSync(process.execPath, [...process.execArgv, process.argv[1], area, '--child'], {
    stdio: ['ignore', 2, 2, 'pipe'],
  });
  if (status !== 0) throw new Error(`The benchmark of ${area} failed.`);
  return JSON.parse(String(output[3]));
}

function replaceBetweenMarks(page: string, mark: string, text: string): string {
  const between = new RegExp(`(<!-- ${mark} -->\\n)[^]*?(<!-- end -->)`);
  if (!between.test(page)) throw new Error(`${PAGE} has no place marked for ${mark}.`);
  return page.replace(between, (_, start, end) => `${start}\n${text}\n\n${end}`);
}

if (words.includes('--child')) {
  const figures: Figure[] = [];
  for (const { name, run } of (await areas[named[0]]()).cases) {
    console.error(`${named[0]}: ${name}`);
    figures.push(...(await run()));
  }
  writeFileSync(3, JSON.stringify(figures));
} else {
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${process.platform}, Node ${process.versions.node}`;
  const results = (named.length > 0 ? named : Object.keys(areas)).map((area) => ({ area, figures: measure(area) }));
  if (words.includes('--json')) console.log(JSON.stringify({ machine, results }, null, 2));
  else console.log([machine, ...results.map(({ area, figures }) => `${area}\n${table(figures)}`)].join('\n\n'));
  if (words.includes('--write')) {
    const page = replaceBetweenMarks(readFileSync(PAGE, 'utf8'), 'machine', `Measured on: ${machine}.`);
    writeFileSync(
      PAGE,
      results.reduce((text, { area, figures }) => replaceBetweenMarks(text, area, table(figures)), page),
    );
  }
}
