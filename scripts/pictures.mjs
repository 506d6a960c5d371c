// Redraws the manual's pictures in docs/pictures, from the built app and library.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import './build.mjs';
import { ROOT } from './run.mjs';

const { chromium } = await import('@playwright/test');
const { runnerImport } = await import('vite');
const { launchOptions } = await import('./chromium.mjs');
const { exportDesign, solve } = await import(pathToFileURL(join(ROOT, 'out/library/index.js')).href);
const load = async (path) => (await runnerImport(join(ROOT, path))).module;
const { EXAMPLES } = await load('assets/examples/index.ts');
const { serveApp } = await load('main/server.ts');

const fileOf = (name) => join(ROOT, 'docs', 'pictures', name);
function example(name) {
  const { design } = EXAMPLES.find((one) => one.design.name === name);
  return { ...design, chosen: solve(design).candidates[0] };
}

const STILLS = {
  'four-bar': ['Antiparallelogram', 60],
  scissor: ['Ellipse scissor', 130],
  braced: ['Heart', 104],
  loop: ['6R loop', 60],
  geared: ['Geared ellipse', 40],
  dyads: ['Heart of dyads', 60],
  own: ['Jansen’s leg', 0],
};
for (const [file, [name, angle]] of Object.entries(STILLS))
  writeFileSync(fileOf(`${file}.svg`), exportDesign(example(name), 'svg', { width: 420, height: 300, angle }).data);
writeFileSync(
  fileOf('heart.svg'),
  exportDesign(example('Heart'), 'animated-svg', { width: 760, height: 460, duration: 6, frames: 72 }).data,
);

const server = await serveApp({ folder: join(ROOT, 'out/renderer'), port: 0 });
const browser = await chromium.launch(launchOptions());

/** A fresh window, and what a user does in it. */
async function session(work) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, reducedMotion: 'reduce' });
  const click = (name) => page.getByRole('button', { name, exact: true }).first().click();
  const check = (name) => page.getByRole('radio', { name, exact: true }).check();
  const tab = (name) => page.getByRole('tab', { name }).click();
  async function turn(degrees) {
    await page.getByRole('slider', { name: 'Driving angle' }).fill(String(degrees));
    await page.getByRole('slider', { name: 'Driving angle' }).blur();
  }
  async function shoot(name, part = 'body') {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(600);
    await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'), null, { timeout: 120_000 });
    // The candidates' pictures are drawn after the search has ended.
    await page.waitForTimeout(900);
    await page
      .locator(part)
      .first()
      .screenshot({ path: fileOf(`${name}.png`) });
  }
  async function open(name) {
    await click('Examples');
    await page.getByRole('dialog').getByText(name, { exact: true }).click();
  }
  await page.goto(server.address);
  await page.waitForSelector('[aria-label=Result][aria-busy=false]');
  await work({ page, click, check, tab, turn, shoot, open });
  await page.close();
}

/** A page of its own, for what the app exports. */
async function printed(name, html, viewport, part) {
  const page = await browser.newPage({ viewport });
  await page.setContent(html);
  await (part ? page.locator(part.selector).nth(part.index) : page).screenshot({ path: fileOf(`${name}.png`) });
  await page.close();
}

try {
  await session(async ({ turn, shoot }) => {
    await turn(20);
    await shoot('app');
  });

  // The guide's own leaf, as its commands make it.
  const leaf = /```csv name=leaf.csv\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/first-linkage.md'), 'utf8'))[1];
  await session(async ({ page, click, check, tab, shoot }) => {
    const chooser = page.waitForEvent('filechooser');
    await click('From a file…');
    await (await chooser).setFiles({ name: 'leaf.csv', mimeType: 'text/csv', buffer: Buffer.from(leaf) });
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await page.getByRole('checkbox', { name: 'Smooth' }).check();
    await shoot('sketch');
    await page.getByRole('radio', { name: /^Machine 1/ }).check();
    await tab('Parts');
    await check('Real parts');
    await page.getByText('Will it run?').evaluate((node) => node.scrollIntoView({ block: 'center' }));
    await shoot('verdict');
    await check('Exploded');
    await shoot('exploded', '.stage-surface');
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+s')]);
    const { readDesign } = await import(pathToFileURL(join(ROOT, 'out/library/index.js')).href);
    const design = readDesign(readFileSync(await download.path(), 'utf8'));
    const sheet = exportDesign(design, 'parts-svg')
      .data.replace(/^<\?.*?>/, '')
      .replaceAll('stroke-width="0.2"', 'stroke-width="0.6"');
    await printed(
      'sheet',
      `<style>svg{width:1000px;height:auto;padding:8px}</style>${sheet}`,
      { width: 1040, height: 900 },
      { selector: 'svg', index: 0 },
    );
    await printed(
      'assembly',
      exportDesign(design, 'assembly').data,
      { width: 900, height: 900 },
      { selector: 'section.step', index: 2 },
    );
  });

  await session(async ({ open, turn, shoot }) => {
    await open('Hatch through four poses');
    await turn(70);
    await shoot('lid');
  });
  await session(async ({ page, check, turn, shoot }) => {
    await check('Motion');
    await check('Hyperbolic');
    const formula = /--motion "(.*?)"/.exec(readFileSync(join(ROOT, 'docs/paper.md'), 'utf8'))[1];
    await page.getByRole('textbox', { name: 'Motion polynomial' }).fill(formula);
    await page.waitForTimeout(1000);
    await turn(70);
    await page.keyboard.press('l');
    await shoot('disc');
  });
  await session(async ({ open, click, shoot }) => {
    await open('Hoeken’s linkage');
    await click('Select joint C');
    await shoot('workbench');
  });
} finally {
  await browser.close();
  await server.close();
}
