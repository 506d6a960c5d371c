// Solves every example and stores its best linkage, so that the first frame and the gallery wait for no search.
// Run it after a change to an example or to the search.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT, tool } from './run.mjs';

const STORE = join(ROOT, 'assets/examples/solved.json');
const load = async (path) => (await runnerImport(join(ROOT, path))).module;

const { EXAMPLES } = await load('assets/examples/index.ts');
const { solve } = await load('core/design/solve.ts');
const { writeJson } = await load('core/files/json.ts');
const solved = Object.fromEntries(EXAMPLES.map(({ design }) => [design.name, solve(design).candidates[0]]));
writeFileSync(STORE, JSON.stringify(JSON.parse(writeJson(solved))));
tool('@biomejs/biome', 'biome', ['format', '--write', STORE]);
