import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { writeAtomically } from '../../main/atomic-write.ts';
import { emptyFolder } from './folder.ts';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

const { platform } = process;
afterEach(() => {
  Object.defineProperty(process, 'platform', { value: platform });
  vi.restoreAllMocks();
  vi.mocked(renameSync).mockReset();
});

/** Saves over an earlier file while the system refuses the first renames with these codes. */
function saveWhileHeld(system: string, codes: string[]) {
  const folder = emptyFolder();
  const path = join(folder, 'lid.linkwright');
  writeAtomically(path, 'earlier');
  Object.defineProperty(process, 'platform', { value: system });
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  for (const code of codes) {
    vi.mocked(renameSync).mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code, syscall: 'rename' });
    });
  }
  let message = '';
  try {
    writeAtomically(path, 'later');
  } catch (error) {
    message = error.message;
  }
  expect(readdirSync(folder)).toEqual(['lid.linkwright']);
  return [readFileSync(path, 'utf8'), message];
}

test('on Windows a save waits for a file that is held for a moment', () => {
  expect(saveWhileHeld('win32', ['EPERM', 'EBUSY', 'EACCES'])).toEqual(['later', '']);
});

test.each([
  ['win32', Array(20).fill('EBUSY'), 'another program is using it'],
  ['win32', ['ENOSPC'], 'the disk is full'],
  ['linux', ['EPERM'], 'permission is denied'],
])('on %s a lasting refusal is reported, and the earlier file stays', (system, codes, cause) => {
  expect(saveWhileHeld(system, codes)).toEqual(['earlier', expect.stringContaining(cause)]);
});
