import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const WINDOWS_FOLDERS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];

/** Software WebGL is ten times slower than the Canvas renderer, and the rest keeps the browser off the network. */
const ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** @returns {string | undefined} The path of an installed Chrome or Chromium. */
export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [
    process.env.CHROME_PATH,
    ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...WINDOWS_FOLDERS.map((name) => join(process.env[name] ?? '', 'Google', 'Chrome', 'Application', 'chrome.exe')),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/** @returns {import('@playwright/test').LaunchOptions} */
export function launchOptions() {
  return { executablePath: findChromium(), args: ARGUMENTS };
}
