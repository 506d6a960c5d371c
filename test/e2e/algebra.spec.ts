import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { button, radio, savedDesign, settled } from './app.ts';
import { expect, test } from './support.ts';

const results = (page: Page) => page.getByRole('region', { name: 'Results' });
const example = (page: Page, name: string) => button(page, name).click();
const topic = (page: Page, name: string) => radio(page, name).check();
/** The LaTeX of every typeset formula in the results. */
const formulas = (page: Page) => results(page).locator('annotation');

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  await topic(page, 'Algebra');
});

test('the roots are plotted, and a zero is picked in the list, in the plot or by Newton’s method', async ({ page }) => {
  await expect(results(page).getByRole('heading', { name: '15 isolated zeros' })).toBeVisible();
  await expect(page.locator('.root-plot .root.singular')).toHaveCount(6);
  const zeros = page.getByRole('radiogroup', { name: 'Zeros' }).getByRole('radio');
  await zeros.first().focus();
  await page.keyboard.press('ArrowDown');
  await expect(zeros.nth(1)).toBeChecked();
  await page.locator('.root-plot .halo').last().click();
  await expect(page.locator('.root-plot .root').last()).toHaveClass(/used/);
  await page.getByLabel('Start', { exact: true }).fill('2.4 + i + 0.3j - 1.6k');
  await expect(formulas(page).first()).toContainText('z = 2.450727');
  await expect(results(page)).toContainText('A hyperboloid of one sheet');
  expect((await new AxeBuilder({ page }).include('.algebra').analyze()).violations).toEqual([]);
});

test('a zero of a motion opens its linkage; one of a tessarine polynomial does not', async ({ page }) => {
  await example(page, 'Nine zeros of a commutative cubic');
  await expect(results(page)).toContainText('each element is a class of its own');
  await expect(page.getByRole('button', { name: 'Open the linkage' })).toHaveCount(0);
  await example(page, 'A Bennett linkage');
  await expect(results(page)).toContainText('2 isolated zeros');
  await page.locator('.zero-row').last().click();
  await expect(formulas(page).first()).toContainText('z = 1 + 2');
  await button(page, 'Open the linkage').click();
  await expect(radio(page, 'Space')).toBeChecked();
  await settled(page);
  const { draft, chosen } = await savedDesign(page);
  expect(draft).toMatchObject({ kind: 'motion', factorization: expect.any(Number) });
  expect(chosen.linkage.kind).toBe('four-bar');
});

test('a fault is marked in its field, and the last answer stays', async ({ page }) => {
  await expect(results(page)).toContainText('15 isolated zeros');
  await page.getByLabel('Polynomial in t').fill('t^2 + q');
  await expect(page.locator('.algebra').getByRole('alert')).toContainText('“q” is not known');
  await expect(page.locator('.algebra mark')).toHaveText('q');
  await expect(results(page)).toContainText('15 isolated zeros');
});

test('elements, polynomials and mappings are worked out', async ({ page }) => {
  await topic(page, 'Elements');
  await expect(formulas(page).first()).toHaveText('ab = 9 + 12\\mathbf{i} + 16\\mathbf{j} - 12\\mathbf{k}');
  await example(page, 'Four square roots');
  await expect(results(page)).toContainText('4 isolated square roots');
  await topic(page, 'Polynomials');
  await expect(formulas(page).last()).toHaveText('r = 0');
  await topic(page, 'Values');
  await example(page, 'Two-sided');
  await expect(results(page).getByRole('heading')).toHaveText(['Two-sided']);
  await topic(page, 'Interpolation');
  await example(page, 'No polynomial fits');
  await expect(results(page)).toContainText('Points 1, 2 and 3 are similar');
  await topic(page, 'Mappings');
  await example(page, 'Zero in disguise');
  await expect(results(page)).toContainText('Zero for every X.');
  await example(page, 'Too high to expand');
  await expect(results(page)).toContainText('Zero, but for a chance of at most');
  await topic(page, 'From components');
  await expect(formulas(page).last()).toHaveText('\\deg f = 1');
  await expect(page.locator('.katex-error')).toHaveCount(0);
  expect((await new AxeBuilder({ page }).include('.algebra').analyze()).violations).toEqual([]);
});
