import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeDesign } from '../../core/files/design-file.ts';
import { writeAtomically } from '../../main/atomic-write.ts';
import { readBounded } from '../../main/read-file.ts';
import { linkwright } from '../support/command.ts';
import { sampleDesign } from '../support/linkages.ts';
import { emptyFolder } from './folder.ts';

const SABOTAGE = resolve('test/main/sabotage.cjs');

describe.each([
  ['saving a design', ['design', '--motion', 't^2 - 3kt - 2 + 60eps(jt + i)']],
  ['exporting', ['export', 'source.linkwright', '--format', 'json']],
])('%s', (_, words) => {
  /** Sabotages the first step, then the second and so on, until a run gets through. */
  function everyStep(how, check) {
    const cwd = emptyFolder();
    writeFileSync(join(cwd, 'source.linkwright'), writeDesign(sampleDesign('planar', 2)));
    writeFileSync(join(cwd, 'target'), 'earlier');
    for (let step = 1; step < 20; step++) {
      const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(SABOTAGE)}`, SABOTAGE: `${how} ${step}` };
      const run = linkwright([...words, '-o', 'target'], { cwd, env });
      const content = readFileSync(join(cwd, 'target'), 'utf8');
      if (run.status === 0) return { steps: step - 1, written: JSON.parse(content) };
      expect(content).toBe('earlier');
      check(run, readdirSync(cwd));
    }
  }

  test('the earlier file survives a kill at every step', () => {
    const outcome = everyStep('kill', ({ stderr }) => expect(stderr).toBe(''));
    expect(outcome).toMatchObject({ steps: 5, written: { geometry: 'planar' } });
  });

  test('a write that fails at any step is reported, and leaves nothing behind', () => {
    const outcome = everyStep('fail', ({ status, stderr }, files) => {
      expect([status, files]).toEqual([2, ['source.linkwright', 'target']]);
      expect(stderr).toMatch(/^target: The file cannot be written: the disk is full\. .*\n$/);
    });
    expect(outcome.steps).toBe(5);
  });
});

test.skipIf(process.platform === 'win32')('a symbolic link stays one, and permissions are kept (POSIX)', () => {
  const [file, link] = ((folder) => [join(folder, 'file'), join(folder, 'link')])(emptyFolder());
  writeFileSync(file, 'earlier');
  chmodSync(file, 0o640);
  symlinkSync(file, link);
  writeAtomically(link, new Uint8Array([1, 2]));
  expect([lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777, [...readBounded(file)]]).toEqual([
    true,
    0o640,
    [1, 2],
  ]);
});

test('a name of the greatest length can be written', () => {
  const path = join(emptyFolder(), 'n'.repeat(255));
  writeAtomically(path, 'ü');
  expect(readFileSync(path, 'utf8')).toBe('ü');
});

test('a folder or a missing place is named as such', () => {
  const folder = emptyFolder();
  expect(() => writeAtomically(join(folder, 'gone', 'file'), '')).toThrow('does not exist');
  expect(() => writeAtomically(folder, '')).toThrow('cannot be written');
  expect(() => readBounded(folder)).toThrow('it is a folder');
  expect(readdirSync(folder)).toEqual([]);
});
