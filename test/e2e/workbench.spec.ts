import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { button, field, openDesign, openExample, radio, savedDesign, settled, stage, start, summary } from './app.ts';
import { choose, drop, expect, expectMotion, test } from './support.ts';

/** Places are pixels from the middle of the stage. */
async function hand(page) {
  const { x, y, width, height } = await stage(page).boundingBox();
  const at = ([dx, dy]) => [x + width / 2 + dx, y + height / 2 + dy];
  return {
    click: (place) => page.mouse.click(...at(place)),
    async drag(from, ...places) {
      await page.mouse.move(...at(from));
      await page.mouse.down();
      for (const place of places) await page.mouse.move(...at(place), { steps: 6 });
      await page.mouse.up();
    },
  };
}

async function type(page, name, value) {
  await field(page, name).fill(value);
  await field(page, name).press('Enter');
}

const spanOf = ({ draft: { pins } }, a, b) => Math.hypot(...[0, 1].map((n) => pins[a].at[n] - pins[b].at[n]));

test('a four-bar is drawn from nothing, given a length, dragged, undone, saved and opened again', async ({ page }) => {
  await start(page);
  await radio(page, 'Your own linkage').check();
  const { click, drag } = await hand(page);
  const [a, b, c, d, e] = [
    [-120, 100],
    [-100, 30],
    [90, -70],
    [110, 100],
    [-30, -130],
  ];
  await drag(a, b);
  await drag(b, c);
  await drag(c, d);
  await click(a);
  await expect(page.getByRole('alert')).toContainText(/loose.*B and C can still move/);
  expect((await savedDesign(page)).draft.pins).toHaveLength(4);
  await click(d);
  await expect(summary(page)).toContainText('Four-bar 4 links');
  await drag(b, e);
  await drag(c, e);
  await settled(page);
  await expectMotion(page);

  await page.keyboard.press('v');
  const drawn = await savedDesign(page);
  await drag(e, [-10, -160]);
  await settled(page);
  const moved = await savedDesign(page);
  expect(moved.draft.pins.map(({ at }, n) => String(at) === String(drawn.draft.pins[n].at))).toEqual([
    true,
    true,
    true,
    true,
    false,
  ]);
  await page.keyboard.press('ControlOrMeta+z');
  await settled(page);
  expect((await savedDesign(page)).draft).toEqual(drawn.draft);

  await type(page, 'A to B', '1 in');
  await expect(field(page, 'A to B')).toHaveValue('25.4');
  await expect(button(page, 'Export')).toBeEnabled();
  await type(page, 'C to D', '900');
  await expect(page.getByRole('alert')).toContainText('cannot close');
  const saved = await savedDesign(page);
  expect([spanOf(saved, 0, 1), spanOf(saved, 1, 2)]).toEqual(
    [25.4, spanOf(drawn, 1, 2)].map((span) => expect.closeTo(span, 6)),
  );
  const { violations } = await new AxeBuilder({ page }).include('.draft-panel').analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  await openExample(page, 'Heart');
  await openDesign(page, saved);
  await expect(summary(page)).toContainText('Four-bar');
  await expect(field(page, 'A to B')).toHaveValue('25.4');
});

test('a fitted result becomes a copy, is knocked off its sketch, and is refined with a joint held', async ({
  page,
}) => {
  await start(page);
  await page.getByRole('radio', { name: /^Machine 2: Dyads/ }).check();
  await button(page, 'Edit a copy').click();
  await expect(radio(page, 'Your own linkage')).toBeChecked();
  await settled(page);
  const copy = await savedDesign(page);
  expect(copy.chosen.figures.error).toBeLessThan(0.01);

  await type(page, 'Joint P, x', String(copy.draft.pins.at(-1).at[0] + 12));
  await button(page, 'Select joint J1').click();
  await page.getByRole('checkbox', { name: 'Held' }).check();
  await settled(page);
  expect((await savedDesign(page)).chosen.figures.error).toBeGreaterThan(0.02);
  await button(page, 'Refine').click();
  await expect(page.getByText(/Refined from/)).toBeVisible();
  await settled(page);
  const refined = await savedDesign(page);
  expect([refined.chosen.figures.error < 0.01, refined.draft.pins[0].at]).toEqual([true, copy.draft.pins[0].at]);
});

test('a table of joints is dropped, and its free end is made to slide', async ({ page }) => {
  await start(page);
  await drop(page, 'arm.csv', 'joint,x,y,links\nA,0,0,ground crank\nB,0,30,crank rod\nC,90,0,rod\nP,40,50,rod\n');
  await expect(page.getByRole('alert')).toContainText('loose');
  await button(page, 'Select joint C').click();
  await page.getByLabel('Type', { exact: true }).selectOption('Pin in a slot');
  await expect(summary(page)).toContainText('4 links');
  await page.getByRole('tab', { name: 'Analysis' }).click();
  await expect(page.getByText(/The motor needs up to [\d.]+ N·mm/)).toBeVisible();
});

test('a loop in space is typed as a table or by its axes', async ({ page }) => {
  await start(page);
  await radio(page, 'Space').check();
  await radio(page, 'Your own linkage').check();
  await expect(summary(page)).toContainText('4 links');
  await type(page, 'Joint 1, a', '55');
  await expect(page.getByRole('alert')).toBeVisible();
  await type(page, 'Joint 1, a', '40');
  await expect(button(page, 'Export')).toBeEnabled();
  for (const [form, column] of [
    ['Screw axes', 'dz'],
    ['DH table', 'α'],
  ]) {
    await radio(page, form).click();
    await expect(field(page, `Joint 4, ${column}`)).toBeVisible();
    await expect(button(page, 'Export')).toBeEnabled();
  }
});

test('a picture is scaled by two points and saved, and a keep-out zone is kept', async ({ page }) => {
  await start(page);
  await settled(page);
  await choose(page, () => page.keyboard.press('ControlOrMeta+i'), 'logo.png', readFileSync('assets/icon.png'));
  await button(page, 'Scale by two points').click();
  const before = (await savedDesign(page)).picture;
  const { drag } = await hand(page);
  await drag([-100, 0], [100, 0]);
  const measured = Number(await field(page, 'Their distance').inputValue());
  await type(page, 'Their distance', String(2 * measured));
  expect((await savedDesign(page)).picture).toMatchObject({
    data: before.data,
    width: expect.closeTo(2 * before.width, 1),
  });

  await button(page, 'Draw a keep-out zone').click();
  await drag([-330, -300], [-300, -270]);
  await settled(page);
  expect((await savedDesign(page)).choices.keepOut).toHaveLength(1);
});

test('a second stroke continues an open sketch, or says that it took its place', async ({ page }) => {
  await start(page);
  await page.getByRole('checkbox', { name: 'Closed' }).uncheck();
  await button(page, 'Pen').click();
  const { drag } = await hand(page);
  await drag([-250, 250], [-200, 200], [-150, 250]);
  await drag([150, -200], [200, -250], [250, -200]);
  await expect(page.getByText('This stroke took the place of the last one.')).toBeVisible();
  await button(page, 'Join them').click();
  expect((await savedDesign(page)).draft.points.length).toBeGreaterThan(20);
});

test('poses in space are typed as Euler angles, or as an axis and an angle', async ({ page }) => {
  await start(page);
  await openExample(page, 'Three poses in space');
  await page.getByLabel('Turns as').selectOption('Euler angles');
  await type(page, 'Pose 1, yaw', '90');
  await page.getByLabel('Turns as').selectOption('Axis and angle');
  await expect(field(page, 'Pose 1, angle')).toHaveValue('90');
  await expect(field(page, 'Pose 1, az')).toHaveValue('1');
});
