import { expect, test } from 'vitest';
import { linkwright } from '../../support/command.ts';

function factor(formula, algebra, ...flags) {
  const { status, stdout, stderr } = linkwright(['factor', formula, '--algebra', algebra, ...flags]);
  return { status, stdout, stderr, json: flags.includes('--json') && stdout ? JSON.parse(stdout) : undefined };
}

test('people get the norm, the kind and the factors', () => {
  const { stdout } = factor('-t^2 + (2i + j + 2)t - 2i - j - 2k - 1', 'quaternion', '--all');
  expect(stdout).toContain('(t² − 2t + 2)(t² − 2t + 5)');
  expect(stdout).toContain('(−1)(t − 1 − 2i)(t − 1 − j)');
  expect(stdout).toMatch(/2 factorizations, exact\.\n$/);
});

test('a listing that stops at its limit is still whole JSON, and knows the count', () => {
  const { json, stderr } = factor('t^5 + it + j + 2', 'quaternion', '--all', '--limit', '7', '--json');
  expect([json.factorizations.length, json.count, json.exact]).toEqual([7, 120, false]);
  expect(stderr).toMatch(/--limit/);
});

test('a family’s member is picked by its parameters', () => {
  const { json } = factor('t^2 + 1 - eps(jt + i)', 'dual', '--parameters', '1/3,0.5', '--json');
  expect(json).toMatchObject({ count: 'infinite', exact: true, parameters: [['1/3', '1/2']] });
  expect(json.factorizations[0][1]).toEqual(['0', '0', '0', '-1', '0', '1/3', '1/2', '0']);
  expect(factor('(t - i)(t - 2j)', 'quaternion', '--parameters', '1').status).toBe(2);
});

test('a proof exits 1, and the lack of one 3', () => {
  expect(factor('t^2 + 2i', 'split', '--json')).toMatchObject({ status: 1, json: { count: 0, factorizations: [] } });
  const unsettled = '(t^2 + 1)(t - i)(t - j)((t^2 + 1)^4 + eps(i + 2j + 4k))(t - k)(t - i)';
  expect(factor(unsettled, 'dual', '--json')).toMatchObject({ status: 3, json: { count: null } });
});

test('a substitution, a range and a move are reported', () => {
  expect(factor('1 + eps it', 'dual', '--json').json.substitution).toEqual([0, -1, 1, 0]);
  expect(factor('t - eps i', 'dual', '--range', '1,3', '--cofactor', 'real', '--json').json.range.numerator).toEqual([
    '1',
    '0',
    '3',
  ]);
  const { json, stderr } = factor('t - 0.333i - 0.667j - eps(0.285i - 0.143j)', 'dual', '--json');
  expect(json.moved).toBeLessThan(1e-3);
  expect(stderr).toMatch(/nearest motion/);
});
