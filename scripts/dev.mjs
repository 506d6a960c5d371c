// Serves the app from its sources, and reloads it as they change.
import { installDependencies, tool } from './run.mjs';

installDependencies();
const options = ['--config', 'vite.renderer.config.ts', '--host', '127.0.0.1', '--logLevel', 'info'];
tool('vite', 'vite', [...options, ...process.argv.slice(2)]);
