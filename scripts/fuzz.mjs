// npm run fuzz [-- RUNS]: every test that honours FUZZ_RUNS, with many more inputs than `npm test` gives it.
import './build.mjs';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, tool } from './run.mjs';

const tests = readdirSync(join(ROOT, 'test'), { recursive: true })
  .map((path) => join('test', path))
  .filter((path) => path.endsWith('.test.ts') && readFileSync(join(ROOT, path), 'utf8').includes('FUZZ_RUNS'));
const env = { ...process.env, FUZZ_RUNS: process.argv[2] ?? '100000' };
tool('vitest', 'vitest', ['run', '--testTimeout=0', ...tests], { env });
