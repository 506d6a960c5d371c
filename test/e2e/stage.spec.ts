import type { Page } from '@playwright/test';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { frameAt } from '../../core/linkage/frames.ts';
import { outputLink } from '../../core/linkage/linkage.ts';
import { distance } from '../../core/numbers/vector.ts';
import { PALETTES } from '../../core/scene/paint/palette.ts';
import { sampleDesign } from '../support/linkages.ts';
import {
  button,
  drawLoop,
  openDesign,
  radio,
  savedDesign,
  settled,
  stage,
  start,
  summary,
  typeFormula,
} from './app.ts';
import { expect, test } from './support.ts';

const { path, output, driver } = PALETTES.light;

/** The pixels of the window, within the stage, that have this colour on the screen. */
async function pixelsOf(page: Page, colour: string): Promise<number[][]> {
  const box = await stage(page).boundingBox();
  const clip = { ...box, y: box.y + 56, height: box.height - 112 };
  const picture = (await page.screenshot({ clip, scale: 'css' })).toString('base64');
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  const found = await page.evaluate(
    async ({ picture, red, green, blue, clip }) => {
      const image = new Image();
      image.src = `data:image/png;base64,${picture}`;
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const found = [];
      for (let n = 0; n < data.length / 4; n++) {
        const miss = Math.abs(data[4 * n] - red) + Math.abs(data[4 * n + 1] - green) + Math.abs(data[4 * n + 2] - blue);
        if (miss < 30) found.push([clip.x + (n % image.width), clip.y + Math.floor(n / image.width)]);
      }
      // Playwright carries one string far faster than many small arrays.
      return JSON.stringify(found);
    },
    { picture, red, green, blue, clip },
  );
  return JSON.parse(found);
}

const nearest = (pixels: number[][], to: number[]) => Math.min(...pixels.map((pixel) => distance(pixel, to)));

async function middleOf(page: Page) {
  const { x, y, width, height } = await stage(page).boundingBox();
  return (dx: number, dy: number): [number, number] => [x + width / 2 + dx, y + height / 2 + dy];
}

async function expectOutputMoves(page: Page) {
  let before = '';
  const area = async () => {
    const pixels = await pixelsOf(page, output.body);
    before = String(pixels);
    return pixels.length;
  };
  await expect.poll(area).toBeGreaterThan(50);
  await expect.poll(async () => String(await pixelsOf(page, output.body))).not.toBe(before);
  expect((await pixelsOf(page, path)).length).toBeGreaterThan(50);
}

test('a typed motion moves in each geometry', async ({ page }) => {
  await start(page);
  for (const [name, label] of Object.entries({
    planar: 'Plane',
    spherical: 'Sphere',
    hyperbolic: 'Hyperbolic',
    spatial: 'Space',
  })) {
    await radio(page, label).check();
    await typeFormula(page, sampleDesign(name, 2).draft.formula, label);
    await expect(summary(page)).toContainText('4 links');
    await expectOutputMoves(page);
  }
});

for (const label of ['Plane', 'Sphere', 'Hyperbolic']) {
  test(`the pen makes a linkage that draws the stroke: ${label}`, async ({ page }) => {
    await start(page);
    await radio(page, label).check();
    await drawLoop(page, 2);
    await settled(page);
    const { draft, chosen } = await savedDesign(page);
    expect([draft.kind, draft.closed, draft.points.length]).toEqual(['trace', true, 49]);
    expect(chosen.figures.error).toBeLessThanOrEqual(draft.tolerance);
    await expectOutputMoves(page);
  });
}

test('the output link passes through the new place of a dragged pose', async ({ page }) => {
  await start(page);
  const at = await middleOf(page);
  await button(page, 'Poses').click();
  for (const place of [at(-140, 60), at(-20, -70), at(130, -20)]) await page.mouse.click(...place);
  await settled(page);
  await button(page, 'Select').click();
  const before = await savedDesign(page);
  const goal = at(10, -150);
  expect(nearest(await pixelsOf(page, path), goal)).toBeGreaterThan(25);

  await page.mouse.move(...at(-20, -70));
  await page.mouse.down();
  await page.mouse.move(...goal, { steps: 8 });
  // The path disappears under the handle, which is 10 pixels in radius and may have snapped by 5.
  await expect.poll(async () => nearest(await pixelsOf(page, path), goal)).toBeLessThan(22);
  await page.mouse.up();
  await settled(page);

  const { draft, chosen } = await savedDesign(page);
  const { linkage } = chosen;
  const { multiply, rowOf } = GEOMETRIES.planar;
  expect(draft.poses[1][1]).toBeGreaterThan(before.draft.poses[1][1]);
  const reached = rowOf(multiply(frameAt(linkage, linkage.targets[1]).poses[outputLink(linkage)], linkage.home));
  expect(distance(reached, draft.poses[1])).toBeLessThan(1e-6);

  await page.keyboard.press('ControlOrMeta+z');
  expect((await savedDesign(page)).draft).toEqual(before.draft);
  await page.mouse.move(...at(130, -20));
  await page.mouse.down();
  await page.mouse.move(...at(150, 90), { steps: 3 });
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect((await savedDesign(page)).draft).toEqual(before.draft);
});

test('paused, it draws nothing until a hand turns it; the wheel zooms and F fits', async ({ page }) => {
  await start(page);
  await openDesign(page, sampleDesign('planar', 2));
  await settled(page);
  await button(page, 'Pause').click();
  const slider = page.getByRole('slider', { name: 'Driving angle' });
  await slider.fill('250');
  const framesAsked = () =>
    page.evaluate(async () => {
      const ask = requestAnimationFrame;
      let count = 0;
      globalThis.requestAnimationFrame = (callback) => ++count && ask(callback);
      await new Promise((resolve) => setTimeout(resolve, 400));
      globalThis.requestAnimationFrame = ask;
      return count;
    });
  await expect.poll(framesAsked).toBe(0);

  const fitted = await pixelsOf(page, path);
  const crank = await pixelsOf(page, driver.body);
  const [x, y] = crank[crank.length >> 1];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 40, { steps: 4 });
  await page.mouse.up();
  expect(Math.abs(Number(await slider.inputValue()) - 250)).toBeGreaterThan(3);

  const onPath = fitted[0];
  await page.mouse.move(...(await middleOf(page))(0, 0));
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => nearest(await pixelsOf(page, path), onPath)).toBeGreaterThan(10);
  await page.keyboard.press('f');
  await expect.poll(async () => nearest(await pixelsOf(page, path), onPath)).toBeLessThan(1.5);
});

test.describe('on a dense screen with a GPU', () => {
  test.use({ deviceScaleFactor: 2, viewport: { width: 1024, height: 640 }, reducedMotion: 'reduce' });

  test('WebGL draws sharply, comes back after a lost context, and gives way after a second', async ({ page }) => {
    // The browser's software WebGL stands in for a GPU.
    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return getContext.call(this, kind, { ...options, failIfMajorPerformanceCaveat: false });
      };
      const { getParameter } = WebGL2RenderingContext.prototype;
      const UNMASKED_RENDERER = 0x9246;
      WebGL2RenderingContext.prototype.getParameter = function (name) {
        return name === UNMASKED_RENDERER ? 'A real GPU' : getParameter.call(this, name);
      };
    });
    await start(page);
    const canvas = stage(page).locator('canvas');
    const areas = [];
    for (const renderer of ['webgl', 'webgl', 'canvas']) {
      await expect(page.locator(`[data-renderer=${renderer}] canvas:not([data-lost])`)).toBeVisible();
      expect(await canvas.evaluate((element) => element.width / element.clientWidth)).toBe(2);
      areas.push((await pixelsOf(page, output.body)).length);
      await canvas.evaluate((element) => {
        element.dataset.lost = '';
        element.getContext('webgl2')?.getExtension('WEBGL_lose_context').loseContext();
      });
    }
    expect(areas[0]).toBeGreaterThan(100);
    expect(areas[1]).toBe(areas[0]);
    expect(areas[2] / areas[0]).toBeCloseTo(1, 0);
  });
});
