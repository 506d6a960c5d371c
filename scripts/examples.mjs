// Solves the first example and stores its linkage for the app to open on. Run it after a change to the search.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const load = async (path) => (await runnerImport(fromRoot(path))).module;

const [{ EXAMPLES }, { solve }] = await Promise.all([load('assets/examples/index.ts'), load('core/design/solve.ts')]);
const [best] = solve(EXAMPLES[0].design).candidates;
writeFileSync(fromRoot('assets/examples/opening.json'), `${JSON.stringify(best)}\n`);
console.log(`The app now opens on ${best.figures.links} links.`);
