import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import { PICTURE_EXPORTERS } from '../../../core/files/pictures/index.ts';
import { filmOf } from '../../../core/files/pictures/settings.ts';
import { frameAt } from '../../../core/linkage/frames.ts';
import { parameterAt, strokeAngles } from '../../../core/linkage/timing.ts';
import { distance, TURN, toRadians } from '../../../core/numbers/vector.ts';
import { PALETTES } from '../../../core/scene/paint/palette.ts';
import { failureOf } from '../../support/failures.ts';
import { GEOMETRY_NAMES, sampleDesign } from '../../support/linkages.ts';

const [still, animated] = PICTURE_EXPORTERS;
const read = ({ data }) =>
  new DOMParser({ onError: onErrorStopParsing }).parseFromString(data, 'image/svg+xml').documentElement;
const all = (root, tag) => Array.from(root.getElementsByTagName(tag));
const circles = (root, fill) =>
  all(root, 'circle')
    .filter((circle) => circle.getAttribute('fill') === fill)
    .map((circle) => ['cx', 'cy'].map((name) => Number(circle.getAttribute(name))));

describe.each(GEOMETRY_NAMES)('%s', (name) => {
  const design = sampleDesign(name, 2);

  test('a still has the size and theme asked for, and the same bytes each time', () => {
    const options = { width: 500, height: 1200, theme: 'dark' };
    const written = still.write(design, options);
    const root = read(written);
    expect(['width', 'height'].map((side) => root.getAttribute(side))).toEqual(['500', '1200']);
    expect(all(root, 'rect')[0].getAttribute('fill')).toBe(PALETTES.dark.paper);
    expect(written.data).not.toMatch(/NaN|Infinity|undefined/);
    expect(still.write(structuredClone(design), options).data).toBe(written.data);
  });

  test('an animation shows exactly one frame at any time, each with the tracer elsewhere', () => {
    const root = read(animated.write(design, { duration: 2, frames: 12 }));
    const pages = all(root, 'animate').filter((page) => circles(page.parentNode, PALETTES.light.path).length > 0);
    const times = pages.map((page) => page.getAttribute('keyTimes').split(';').map(Number));
    expect(times.map(([, from]) => from)).toEqual([0, ...times.slice(0, -1).map(([, , to]) => to)]);
    expect([times.length, times.at(-1)[2], pages[0].getAttribute('dur')]).toEqual([12, 1, '2s']);
    expect(new Set(pages.map((page) => String(circles(page.parentNode, PALETTES.light.path)))).size).toBe(12);
  });
});

test('a planar picture is the linkage to scale, the right way up', () => {
  const design = sampleDesign('planar', 2);
  const { linkage } = design.chosen;
  const { centres, tracers } = frameAt(linkage, parameterAt(linkage, toRadians(70)));
  const root = read(still.write(design, { angle: 70 }));
  const [nib] = circles(root, PALETTES.light.path);
  const pins = circles(root, PALETTES.light.pin);
  const furthest = (points, from) => Math.max(...points.map((point) => distance(point, from)));
  const zoom = furthest(pins, nib) / furthest(centres, tracers[0]);
  expect(pins).toHaveLength(4);
  for (const [x, y] of centres) {
    const expected = [nib[0] + zoom * (x - tracers[0][0]), nib[1] - zoom * (y - tracers[0][1])];
    expect(Math.min(...pins.map((pin) => distance(pin, expected)))).toBeLessThan(0.05);
  }
});

test('a design’s name stays text', () => {
  const name = '</title><script>alert(1)</script> & "so"';
  const root = read(still.write({ ...sampleDesign('planar', 2), name }, {}));
  expect(all(root, 'title')[0].textContent).toBe(name);
  expect(all(root, 'script')).toEqual([]);
});

test('a film loops without a jump: round a cycle, or along a stroke and back', () => {
  const { linkage } = sampleDesign('planar', 2).chosen;
  const { angles } = filmOf(linkage, { duration: 2 }, 25);
  expect(angles).toHaveLength(50);
  expect(TURN - angles[49]).toBeCloseTo(angles[1] - angles[0], 12);

  const open = { ...linkage, stroke: [1, -2] };
  const swing = filmOf(open, { duration: 2 }, 25).angles;
  expect([swing[0], swing[25]]).toEqual(strokeAngles(open));
  expect(swing[49]).toBeCloseTo(swing[1], 12);
});

test.each([
  [{ width: 0 }, 'input'],
  [{ height: Number.NaN }, 'input'],
  [{ width: 9000 }, 'limit'],
  [{ duration: -1 }, 'input'],
  [{ duration: 1e6 }, 'limit'],
  [{ frames: 50_000 }, 'limit'],
])('%o is refused', (options, kind) => {
  expect(failureOf(() => animated.write(sampleDesign('planar', 2), options)).kind).toBe(kind);
});
