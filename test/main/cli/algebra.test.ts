import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linkwright } from '../../support/command.ts';
import { emptyFolder } from '../folder.ts';

function answer(words: string[], options = {}) {
  const { status, stdout } = linkwright([...words, '--json'], options);
  return { status, ...JSON.parse(stdout) };
}

test('zeros lists kinds, directions and singular points', () => {
  expect(answer(['zeros', '-(t - 2)(t - j)', '--algebra', 'coquaternion'])).toMatchObject({
    status: 0,
    zeros: [
      { kind: 'isolated', value: ['0', '0', '1', '0'] },
      { kind: 'isolated', value: ['2', '0', '0', '0'] },
      { kind: 'line', value: ['1/2', '0', '3/2', '0'], direction: ['0', '1', '0', '1'] },
      { kind: 'line', value: ['3/2', '0', '-1/2', '0'], direction: ['0', '1', '0', '-1'] },
    ],
    singular: [
      ['-1', '0', '0', '0'],
      ['1', '0', '0', '0'],
    ],
  });
});

test('Newton’s method starts where it is told, and is undecided where it cannot', () => {
  expect(Number(answer(['zeros', 't^2 - 2', '--from', '-1']).value[0])).toBeCloseTo(-Math.SQRT2, 14);
  expect(linkwright(['zeros', 't^2 - 2', '--from', '0']).status).toBe(3);
});

test('a “no” still prints its JSON', () => {
  expect(answer(['element', 'inverse', '1 + j', '--algebra', 'split'])).toMatchObject({ status: 1, value: null });
  expect(answer(['poly', 'interpolate', '--at', 'i, j, k', '--values', '0, 0, 1'])).toMatchObject({
    status: 1,
    reason: expect.stringMatching(/similar/),
  });
});

test('a printed table reads back as the same polynomial', () => {
  const cwd = emptyFolder();
  writeFileSync(join(cwd, 'p.csv'), linkwright(['poly', 'multiply', 't - i', 't - j/4', '--csv']).stdout);
  expect(answer(['poly', 'divide', 'p.csv', 't - j/4'], { cwd })).toMatchObject({
    exact: false,
    quotient: [
      ['0', '-1', '0', '0'],
      ['1', '0', '0', '0'],
    ],
    remainder: [],
  });
});

test('a mapping is evaluated on an affine grid', () => {
  const { points, values } = answer([
    'mapping',
    'evaluate',
    'X i',
    '--grid',
    '0:1/2:2, 0, 0, 0',
    '--frame',
    'k, 2j, 0, 0, 0',
  ]);
  expect(points).toEqual([
    ['0', '0', '0', '1'],
    ['0', '0', '1', '1'],
  ]);
  expect(values).toEqual([
    ['0', '0', '1', '0'],
    ['0', '0', '1', '-1'],
  ]);
});

test.each([
  [['poly', 'multiply', 't', 't + q'], /^Polynomial 2, column 5: /],
  [['mapping', 'evaluate', 'X', '--grid', '0:1'], /^--grid: “0:1” is no axis/],
])('%j names the place of its fault', (words, message) => {
  expect(linkwright(words)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
