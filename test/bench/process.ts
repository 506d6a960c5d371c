import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { linkwright } from '../support/command.ts';
import { median } from './harness.ts';

const RUNS = 5;
const PEAK = "process.on('exit', () => console.log(process.resourceUsage().maxRSS));";

/** A whole command among some files: its median time in milliseconds, and its peak memory in megabytes. */
export function wholeProcess(words: string[], files: Record<string, string>, status = 0) {
  const cwd = mkdtempSync(join(tmpdir(), 'linkwright-'));
  for (const [name, content] of Object.entries({ ...files, 'peak.mjs': PEAK })) writeFileSync(join(cwd, name), content);
  const env = { ...process.env, NODE_OPTIONS: `--import=${pathToFileURL(join(cwd, 'peak.mjs')).href}` };
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const done = linkwright(words, { cwd, env, input: files['-'] });
    if (done.status !== status) throw new Error(`${words[0]} exits ${done.status}, not ${status}: ${done.stderr}`);
    return { ms: performance.now() - start, megabytes: Number(done.stdout.trim().split('\n').at(-1)) / 1024 };
  });
  rmSync(cwd, { recursive: true });
  return { ms: median(runs.map(({ ms }) => ms)), megabytes: median(runs.map(({ megabytes }) => megabytes)) };
}
