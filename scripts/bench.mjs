// npm run bench [-- AREA ... --json --write]: see test/bench/run.ts.
import './build.mjs';
import { runTypeScript } from './typescript.mjs';

await runTypeScript('test/bench/run.ts');
