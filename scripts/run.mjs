// These scripts run before anything is installed, and on any system: Node's own modules only, and no shell.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

const readJson = (...path) => JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));

/** Progress goes to standard error, which leaves `npm pack --json` and the like readable. */
export const say = (line) => console.error(line);
export const QUIET = { stdio: ['ignore', 2, 2] };

/** Ends this process too if the program fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) say(`${program} could not be run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs a command of an installed package. */
export function tool(name, command, args, options) {
  const { bin } = readJson('node_modules', name, 'package.json');
  run(process.execPath, [join(ROOT, 'node_modules', name, bin[command] ?? bin), ...args], options);
}

/** The program and first arguments that run npm. On Windows `npm` itself is a shell script. */
export function npmCommand() {
  const beside = join(dirname(process.execPath), 'node_modules', 'npm', 'bin', 'npm-cli.js');
  const script = [process.env.npm_execpath, beside].find((path) => path?.endsWith('npm-cli.js') && existsSync(path));
  return script ? [process.execPath, script] : ['npm'];
}

/** Without the settings that a surrounding npm command, such as a global install, hands down. */
export function ownEnvironment() {
  const inherited = /^npm_config_(global|location|prefix|local_prefix|omit|dry_run|json)$/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
}

function installedVersion(name) {
  return (
    existsSync(join(ROOT, 'node_modules', name, 'package.json')) &&
    readJson('node_modules', name, 'package.json').version
  );
}

export function installDependencies() {
  const { dependencies, devDependencies, engines } = readJson('package.json');
  const [major, minor] = process.versions.node.split('.').map(Number);
  const [leastMajor, leastMinor] = engines.node.match(/\d+/g).map(Number);
  if (major < leastMajor || (major === leastMajor && minor < leastMinor)) {
    say(`Linkwright needs Node ${leastMajor}.${leastMinor} or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  const wanted = Object.entries({ ...dependencies, ...devDependencies });
  if (wanted.every(([name, version]) => installedVersion(name) === version)) return;
  say('Installing dependencies…');
  const [program, ...npm] = npmCommand();
  run(program, [...npm, 'ci', '--include=dev', '--ignore-scripts', '--loglevel=error'], {
    ...QUIET,
    env: ownEnvironment(),
  });
}
