import type { Page } from '@playwright/test';
import { readDesign, writeDesign } from '../../core/files/design-file.ts';
import { choose, downloaded, expect } from './support.ts';

export const stage = (page: Page) => page.getByRole('application', { name: 'Stage' });
export const summary = (page: Page) => page.getByRole('status', { name: 'Linkage' });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

/** Waits until the search for the present draft has ended, well or badly. */
export async function settled(page: Page) {
  await expect(page.getByRole('region', { name: 'Result' })).toHaveAttribute('aria-busy', 'false');
}

export async function start(page: Page) {
  // Listening only once a key is pressed would be too late for the dialog that it opens.
  page.on('filechooser', () => {});
  await page.goto('/');
  await expect(summary(page)).toBeVisible();
}

/** Types a motion polynomial, and then picks the geometry by its label. */
export async function typeFormula(page: Page, formula: string, geometry = 'Plane') {
  await radio(page, 'Motion').check();
  await field(page, 'Motion polynomial').fill(formula);
  await radio(page, geometry).check();
  await settled(page);
}

export async function openExample(page: Page, name: string) {
  await button(page, 'Examples').click();
  await page.getByRole('dialog', { name: 'Examples' }).getByText(name, { exact: true }).click();
  await expect(field(page, 'Name of the design')).toHaveValue(name);
  await settled(page);
}

export async function openDesign(page: Page, design) {
  await choose(page, () => page.keyboard.press('ControlOrMeta+o'), 'test.linkwright', writeDesign(design));
  await expect(page).toHaveTitle(/test\.linkwright/);
}

/** The design as the app saves it. */
export async function savedDesign(page: Page) {
  return readDesign((await downloaded(page, () => page.keyboard.press('ControlOrMeta+s'))).text);
}

/** Draws a lopsided loop with the pen. */
export async function drawLoop(page: Page, lobes = 3) {
  await button(page, 'Pen').click();
  const { x, y, width, height } = await stage(page).boundingBox();
  const steps = 48;
  for (let n = 0; n <= steps; n++) {
    const turn = (2 * Math.PI * n) / steps;
    const radius = (height / 5) * (1 + 0.25 * Math.cos(lobes * turn));
    await page.mouse.move(x + width / 2 + 1.2 * radius * Math.cos(turn), y + height / 2 + radius * Math.sin(turn));
    if (n === 0) await page.mouse.down();
  }
  await page.mouse.up();
}
