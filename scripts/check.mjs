// Lint, types and the direction of imports.
import { wrongImports } from './imports.mjs';
import { installDependencies, ROOT, say, tool } from './run.mjs';

installDependencies();
tool('@biomejs/biome', 'biome', ['ci', '--error-on-warnings']);
tool('typescript', 'tsc', []);
const wrong = wrongImports(ROOT);
for (const line of wrong) say(line);
if (wrong.length > 0) process.exit(1);
say('Lint, types and imports are in order.');
