// Sets up what the tests need, and runs them all.
import { spawnSync } from 'node:child_process';
import './build.mjs';
import { say, tool } from './run.mjs';

const { findChromium } = await import('./chromium.mjs');

const works = (program, ...args) => spawnSync(program, args, { stdio: 'ignore' }).status === 0;
const exists = (program) => !spawnSync(program, ['--help'], { stdio: 'ignore' }).error;

function installFromDebian(packages) {
  if (packages.length === 0 || process.getuid?.() !== 0 || !works('apt-get', '--version')) return;
  say(`Installing ${packages.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One unreachable source fails the update, though the others may hold what is needed.
  spawnSync('apt-get', ['update', '-qq'], { stdio: 'inherit', env });
  spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { stdio: 'inherit', env });
}

if (!findChromium()) installFromDebian(['chromium', 'fonts-dejavu-core', 'fonts-liberation']);
if (!findChromium()) tool('@playwright/test', 'playwright', ['install', '--no-shell', 'chromium']);
if (!exists('firefox-esr') && !exists('firefox')) installFromDebian(['firefox-esr']);
if (!exists('check_urdf')) installFromDebian(['liburdfdom-tools']);

tool('vitest', 'vitest', ['run']);
tool('@playwright/test', 'playwright', ['test']);
