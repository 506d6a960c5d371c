import { button, field, radio, savedDesign, settled, start } from './app.ts';
import { choose, expect, test } from './support.ts';

const WALK = `# recorded by gait.m\ntime,toe_x,toe_y,<b>load\n${Array.from({ length: 40 }, (_, n) => [n / 50, (6 * Math.cos((n * Math.PI) / 20)).toFixed(3), (2 * Math.sin((n * Math.PI) / 20)).toFixed(3), n % 7]).join('\n')}`;
const ROBOT = 'time,X,Y,Z,A,B,C\n0.5,0,0,0,0,0,0\n1.0,50,30,25,90,0,0\n1.5,20,90,40,90,0,90\n';

const dialog = (page) => page.getByRole('dialog');
const importing = (page, name, text) => choose(page, () => page.keyboard.press('Control+I'), name, text);
const shoot = (page, name) => process.env.SHOTS && page.screenshot({ path: `${process.env.SHOTS}/${name}.png` });

async function draftOf(page) {
  await settled(page);
  return (await savedDesign(page)).draft;
}

test.beforeEach(({ page }) => start(page));

test('a plain table is taken at once, says how it was read, and can be read otherwise', async ({ page }) => {
  await importing(page, 'walk.csv', WALK);
  await expect(page.locator('.notice')).toContainText(/40 points: x, y from columns 2, 3.*mm \(assumed\).*line 1/);
  await shoot(page, 'notice');
  await button(page, 'Change…').click();
  await expect(dialog(page).getByRole('columnheader').last()).toContainText('<b>load');
  await dialog(page).getByLabel('Lengths').selectOption('cm');
  await expect(dialog(page)).toContainText('lengths in cm');
  await dialog(page).getByLabel('Column 2').selectOption('y');
  await expect(dialog(page).getByLabel('Column 3')).toHaveValue('x');
  await shoot(page, 'preview');
  await field(page, 'First line').fill('4');
  await button(page, 'Import').click();
  await expect(dialog(page)).toBeHidden();
  const { points } = await draftOf(page);
  expect(points).toHaveLength(39);
  expect(points[0]).toEqual([expect.closeTo(3.13), expect.closeTo(59.26)]);
});

test('an unclear table is not taken before its question is answered', async ({ page }) => {
  await importing(page, 'robot.csv', ROBOT);
  await dialog(page)
    .getByRole('button', { name: /^Poses/ })
    .click();
  await expect(dialog(page)).toContainText('in which order the three angles turn');
  await expect(button(page, 'Import')).toBeDisabled();
  await shoot(page, 'question');
  await page.getByRole('radio', { name: /FANUC/ }).check();
  await page.getByRole('radio', { name: /KUKA/ }).check();
  await expect(dialog(page).locator('.message')).toContainText('KUKA');
  await shoot(page, 'answered');
  await button(page, 'Import').click();
  await expect(radio(page, 'Space')).toBeChecked();
  expect((await draftOf(page)).poses[1]).toEqual(
    [50, 30, 25, Math.SQRT1_2, 0, 0, Math.SQRT1_2].map((value) => expect.closeTo(value)),
  );
});

test('a refused table is shown with its faulty cell, and can be cut short of it', async ({ page }) => {
  await importing(page, 'cam.csv', 'x,y\n0,0\n40,5\n30,30\n5,20\n7,oops\n');
  await button(page, 'Show the table…').click();
  await expect(dialog(page).locator('.faulty')).toHaveText('oops');
  await shoot(page, 'fault');
  await field(page, 'Last line').fill('5');
  await page.keyboard.press('Enter');
  await button(page, 'Import').click();
  expect((await draftOf(page)).points).toHaveLength(4);
});
