import katex from 'katex';
import { expect, test } from 'vitest';
import type { Row } from '../../renderer/algebra/results.ts';
import { SHEETS } from '../../renderer/algebra/sheets.ts';
import * as worksheets from '../../renderer/algebra/worksheets.jobs.ts';
import { motionOf } from '../../renderer/algebra/zero-motion.jobs.ts';
import { explain, solve } from '../../renderer/algebra/zeros.jobs.ts';

const JOBS = { ...worksheets };

function rowsOf(name: string, inputs): Row[] {
  if (name !== 'zeros') return JOBS[name](inputs).flatMap(({ rows }) => rows);
  const { rows, zeros, problem } = solve(inputs);
  return [...rows, ...zeros.flatMap((zero) => explain(problem, zero)).flatMap((block) => block.rows)];
}

const EXAMPLES = Object.entries(SHEETS).flatMap(([name, { examples }]) =>
  examples.map((example) => ({ name, ...example })),
);

test.each(EXAMPLES)('the example “$title” has an answer that can be typeset', ({ name, inputs }) => {
  const rows = rowsOf(name, inputs);
  expect(rows.length).toBeGreaterThan(0);
  for (const { label = '', tex = '' } of rows) expect(() => katex.renderToString(`${label} ${tex}`)).not.toThrow();
});

test('each zero of a motion leads to its own factorization, in the right geometry', () => {
  const motionsOf = (algebra: string, p: string) => {
    const { zeros, problem } = solve({ algebra, p });
    return zeros.map((zero) => motionOf(problem, zero));
  };
  const planar = motionsOf('dual', '(t - k - εi)(t - 1 - 2k - εj)');
  expect(planar.map((motion) => motion?.geometry)).toEqual(['planar', 'planar']);
  expect(planar.map((motion) => motion?.factorization).sort()).toEqual([0, 1]);
  expect(motionsOf('dual', 't - k - εk')).toEqual([undefined]);
  expect(motionsOf('quaternion', '(t^2 + 1)(t - 2 - j)')).toEqual([
    { geometry: 'spherical', factorization: 0 },
    { geometry: 'spherical' },
  ]);
});

test('a fault in the second of several polynomials is placed at its typed column', () => {
  expect(() => worksheets.values({ p: 't + 1, t + q', points: '1' })).toThrow(
    expect.objectContaining({ culprit: { file: 'p', column: 12 } }),
  );
});
