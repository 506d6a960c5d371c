// npm run survey [-- COUNT [KIND ...] | -- planted [COUNT [ROW]]]: see test/bench/survey.ts.
import './build.mjs';
import { runTypeScript } from './typescript.mjs';

await runTypeScript('test/bench/survey.ts');
