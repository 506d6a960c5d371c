import {
  button,
  field,
  openDesign,
  openExample,
  radio,
  savedDesign,
  settled,
  start,
  summary,
  typeFormula,
} from './app.ts';
import { expect, test } from './support.ts';

const LID = 'Lid through three poses';

async function enter(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

async function runCommand(page, words) {
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type(words);
  await page.keyboard.press('Enter');
}

test.beforeEach(({ page }) => start(page));

test('a typo is marked in its place, and the last good linkage stays', async ({ page }) => {
  await typeFormula(page, '(t - i)(t - 2j)', 'Sphere');
  await expect(page.getByRole('figure', { name: 'The formula as it was read' }).locator('annotation')).toHaveText(
    /t\^\{?2/,
  );
  await field(page, 'Motion polynomial').fill('(t - i)(t - 2q)');
  await expect(page.getByRole('alert')).toContainText('Column 14');
  await expect(page.locator('.formula-field mark')).toHaveText('q');
  await expect(summary(page)).toContainText('Four-bar');
  await expect(button(page, 'Export')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('alert')).toBeHidden();
});

test('the remedy for an unbounded curve is a button', async ({ page }) => {
  await radio(page, 'Curve').check();
  await field(page, 'Curve formula').fill('20t, 20t²');
  await expect(page.getByRole('alert')).toContainText('such as -1 to 1.');
  await page.getByRole('alert').getByRole('button').click();
  await settled(page);
  await expect(page.getByRole('checkbox', { name: 'Only a range of t' })).toBeChecked();
  await expect(button(page, 'Swinging: switch to a loop')).toBeVisible();
  await expect(button(page, 'Export')).toBeEnabled();
});

test('a looser tolerance takes fewer links', async ({ page }) => {
  await settled(page);
  await expect(page.getByRole('img', { name: /Links against error: .*links reach/ })).toBeVisible();
  const before = await savedDesign(page);
  await page.getByRole('slider', { name: 'Tolerance' }).press('Home');
  await settled(page);
  const after = await savedDesign(page);
  expect(after.draft.tolerance).toBe(0.1);
  expect(after.chosen.figures.links).toBeLessThan(before.chosen.figures.links);
});

test('a fit says whether it met its tolerance', async ({ page }) => {
  const result = page.getByRole('region', { name: 'Result' });
  await expect(result).toContainText(/The error is within the tolerance of 1\s%/);
  const poses = Array.from({ length: 30 }, (_, n) => [4 * n, 20 * Math.sin(n / 9) + (n % 2), n]);
  await openDesign(page, {
    name: 'Jitter',
    geometry: 'planar',
    draft: { kind: 'poses', poses, tolerance: 0.001 },
    choices: {},
  });
  await expect(result.locator('.message.warning')).toContainText(/The tolerance of 0\.1\s% is missed: the error is/);
});

test('the heart is carried through every geometry, and comes back as it was', async ({ page }) => {
  const before = await savedDesign(page);
  for (const [key, geometry, kind] of [
    ['2', 'spherical', 'trace'],
    ['3', 'hyperbolic', 'trace'],
    ['4', 'spatial', 'points'],
  ]) {
    await page.keyboard.press(key);
    await settled(page);
    expect(await savedDesign(page)).toMatchObject({ geometry, draft: { kind }, chosen: { linkage: { geometry } } });
  }
  await page.keyboard.press('1');
  expect((await savedDesign(page)).draft).toEqual(before.draft);
});

test('rows take expressions, commas and inches, and a repeated pose is blamed', async ({ page }) => {
  await openExample(page, LID);
  await enter(page, 'Pose 2, x', '-1/2 in + 2,7');
  await expect(field(page, 'Pose 2, x')).toHaveValue('−10');
  await runCommand(page, 'inches');
  await enter(page, 'Pose 2, y', '2');
  await enter(page, 'Pose 2, angle', 'wide');
  await expect(field(page, 'Pose 2, angle')).toHaveAttribute('aria-invalid', 'true');
  await page.keyboard.press('Escape');
  expect((await savedDesign(page)).draft.poses[1]).toEqual([-10, 50.8, 20]);

  for (const column of ['x', 'y', 'angle']) await enter(page, `Pose 3, ${column}`, '0');
  await expect(page.getByRole('alert')).toContainText(/1.*3/);
  await expect(page.locator('.blamed .row-name')).toHaveText(['1', '3']);
});

test('Ctrl+S saves a number that was typed but not yet entered', async ({ page }) => {
  await openExample(page, LID);
  await field(page, 'Pose 2, y').fill('47');
  expect((await savedDesign(page)).draft.poses[1][1]).toBe(47);
});

test('a chain and its wishes can be made from the panel alone', async ({ page }) => {
  await radio(page, 'Chain').check();
  for (let n = 0; n < 3; n++) await button(page, 'Add a joint').click();
  await button(page, 'Joint 3: reverse its sense').click();
  await page.getByLabel('Kind', { exact: true }).selectOption('scissor');
  await enter(page, 'Least length', '15');
  await settled(page);
  await page.getByRole('checkbox', { name: 'Keep ground pivots in a region' }).check();
  await settled(page);
  await button(page, 'Trace another point').click();
  await settled(page);
  const { draft, chosen, choices } = await savedDesign(page);
  expect(draft.joints.map(({ rate }) => Math.sign(rate))).toEqual([1, -1, -1]);
  expect([chosen.linkage.kind, chosen.linkage.tracers.length]).toEqual(['scissor', 2]);
  expect(chosen.figures.shortest).toBeGreaterThanOrEqual(15);
  expect(choices.groundRegion).toBeDefined();
});

test('picking a candidate and sliding a free parameter are one step each', async ({ page }) => {
  await openExample(page, LID);
  const first = await savedDesign(page);
  await page.getByRole('radio', { name: /^Candidate 2/ }).check();
  const second = await savedDesign(page);
  expect(second.chosen.figures).not.toEqual(first.chosen.figures);

  const slider = page.getByRole('region', { name: 'Draft' }).getByRole('slider').first();
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + 0.45 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.6 * width, y + height / 2, { steps: 8 });
  await page.mouse.up();
  await settled(page);
  const { recipe } = (await savedDesign(page)).chosen;
  expect(recipe.values[0]).toBeCloseTo(Number(await slider.inputValue()), 1);
  expect(recipe.values).not.toEqual(second.chosen.recipe.values);

  await button(page, 'Undo').click();
  expect(await savedDesign(page)).toEqual(second);
  await button(page, 'Undo').click();
  expect(await savedDesign(page)).toEqual(first);
});

test('the timeline stops at targets and change points, and Space plays', async ({ page }) => {
  await openExample(page, LID);
  await expect(page.getByRole('button', { name: /^Change point/ })).toHaveCount(2);
  const mark = page.getByRole('button', { name: /^Pose 2 at/ });
  await mark.click();
  await expect(page.locator('.number-row.lit .row-name')).toHaveText('2');
  const at = await page.locator('.readout').innerText();
  await expect(mark).toHaveAccessibleName(`Pose 2 at ${at}`);
  await page.keyboard.press('PageDown');
  await expect(page.locator('.readout')).not.toHaveText(at);
  await page.keyboard.press('PageUp');
  await expect(page.locator('.readout')).toHaveText(at);
  await page.keyboard.press('Space');
  await expect(button(page, 'Pause')).toBeVisible();
  await expect(page.locator('.readout')).not.toHaveText(at);
});

test('a cell can be picked out, and the construction stepped through', async ({ page }) => {
  await openExample(page, 'Ellipse scissor');
  await button(page, 'Cell 2').click();
  await expect(page.locator('.caption')).toHaveText('Cell 2');
  await button(page, 'Step through the construction').click();
  for (const title of ['The curve', 'The chain', 'Cell 1 of 3']) {
    await expect(page.locator('.caption strong')).toContainText(title);
    await button(page, 'Next step').click();
  }
  await page.keyboard.press('Escape');
  await expect(button(page, 'Next step')).toBeHidden();
});

test('a fit can be cancelled, and taken up again', async ({ page }) => {
  await settled(page);
  await page.getByRole('slider', { name: 'Tolerance' }).press('End');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('alert')).toContainText('cancelled');
  await button(page, 'Search again').click();
  await expect(page.getByRole('alert')).toBeHidden();
  await settled(page);
  expect((await savedDesign(page)).chosen.figures.error).toBeLessThan(0.003);
});

test('a fit’s preview does not show the figures of the linkage before it', async ({ page }) => {
  await settled(page);
  // Watched from within the page, since a preview may be gone before the test next looks.
  const shown = page.waitForFunction(
    () => document.body.textContent.includes('Best so far') && document.querySelector('.figures dd').textContent,
  );
  await page.getByRole('slider', { name: 'Tolerance' }).press('End');
  expect(await (await shown).jsonValue()).toBe('…');
});

test('a search outlives the silent death of its worker', async ({ page }) => {
  await openExample(page, LID);
  for (const worker of page.workers()) {
    await worker
      .evaluate(async () => {
        // A worker that is still loading would put its own handler back.
        while (!self.onmessage) await new Promise((resolve) => setTimeout(resolve, 10));
        self.onmessage = () => self.close();
      })
      .catch(() => {});
  }
  const workers = page.workers();
  await enter(page, 'Pose 2, y', '50');
  await settled(page);
  expect(page.workers().some((worker) => !workers.includes(worker))).toBe(true);
  const { draft, chosen } = await savedDesign(page);
  expect([draft.poses[1], chosen.figures.links]).toEqual([[-10, 50, 20], 4]);
});
