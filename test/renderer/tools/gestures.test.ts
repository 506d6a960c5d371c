import { describe, expect, test } from 'vitest';
import { solve } from '../../../core/design/solve.ts';
import { outputLink } from '../../../core/linkage/linkage.ts';
import { TURN } from '../../../core/numbers/vector.ts';
import { postureAt } from '../../../core/scene/figure/figure.ts';
import { gap, stepFrom } from '../../../core/scene/paint/shapes.ts';
import { linkTool } from '../../../renderer/tools/link.ts';
import { penTool } from '../../../renderer/tools/pen.ts';
import { regionTool } from '../../../renderer/tools/region.ts';
import { selectTool } from '../../../renderer/tools/select.ts';
import { tracerTool } from '../../../renderer/tools/tracer.ts';
import { GEOMETRY_NAMES, sampleDesign } from '../../support/linkages.ts';
import { at, beside, stageWith } from './bench.ts';

const MIDDLE = at(400, 300);
const round = (turns) => Array.from({ length: 100 * turns + 1 }, (_, n) => stepFrom(MIDDLE, (TURN * n) / 100, 120));

describe.each(['planar', 'spherical', 'hyperbolic'])('the pen, %s', (name) => {
  test('a loop becomes a closed sketch under the stroke, without its overshoot', () => {
    const { bench, drag, steps } = stageWith(name, penTool);
    drag(round(1.08));
    const { points, closed } = bench.draft.value;
    expect([closed, points.length, steps.length, bench.feedback.value]).toEqual([true, 101, 1, undefined]);
    const { project, geometry } = bench.view.value;
    for (const row of points) expect(gap(project(geometry.pointFrom(row)), MIDDLE)).toBeCloseTo(120, 4);
  });

  test('an arc stays open; a tap and an escaped stroke change nothing', () => {
    const { bench, machine, drag, click, hold, steps } = stageWith(name, penTool);
    click(MIDDLE);
    hold(round(0.5));
    expect(bench.feedback.value.stroke).toHaveLength(51);
    machine.cancel();
    expect([steps, bench.feedback.value]).toEqual([[], undefined]);
    drag(round(0.75));
    expect(bench.draft.value.closed).toBe(false);
  });
});

test('with Shift the pen draws a straight line at a multiple of 15°', () => {
  const { bench, drag } = stageWith('planar', penTool);
  drag([MIDDLE, at(440, 290), at(470, 240), at(500, 205)], { shift: true });
  const { points } = bench.draft.value;
  expect(points.length).toBeGreaterThan(1);
  for (const [x, y] of points) expect(y).toBeCloseTo(x, 6);
  expect(points.at(-1)[0]).toBeCloseTo(32.5, 6);
});

describe.each(GEOMETRY_NAMES)('%s', (name) => {
  const { linkage } = sampleDesign(name, 2).chosen;
  const tracerSpot = ({ view, figure }, angle) => view.value.project(postureAt(figure.value, angle).tracers[0]);

  test('a link follows the hand, with the clock held; Escape turns it back', () => {
    const { bench, machine, hold } = stageWith(name, selectTool, { linkage });
    hold([1, 1.2, 1.4, 1.6, 1.8].map((angle) => tracerSpot(bench, angle)));
    expect(bench.angle.value).toBeCloseTo(1.8, 2);
    expect(bench.held.value).toBe(true);
    machine.cancel();
    expect([bench.angle.value, bench.held.value]).toEqual([1, false]);
  });

  test('the joint under the pointer is reported', () => {
    const { bench, machine } = stageWith(name, selectTool, { linkage });
    machine.move({ id: 1, ...bench.view.value.project(postureAt(bench.figure.value, 1).centres[1]) });
    expect(bench.hover.value).toEqual({ kind: 'joint', index: 1 });
    machine.leave();
    expect(bench.hover.value).toBeUndefined();
  });

  test('the tracer tool adds the point of the output link that is under the click', () => {
    const { bench, click } = stageWith(name, tracerTool, { linkage });
    const pixel = beside(tracerSpot(bench, 1), -25, 20);
    click(pixel);
    const { geometry, project } = bench.view.value;
    const pose = geometry.multiply(postureAt(bench.figure.value, 1).poses[outputLink(linkage)], linkage.home);
    const spots = bench.choices.value.tracers.map((row) => project(geometry.movePoint(pose, geometry.pointFrom(row))));
    expect(gap(spots[0], tracerSpot(bench, 1))).toBeLessThan(1e-6);
    expect(gap(spots[1], pixel)).toBeLessThan(1);
  });

  test('a dragged region holds what the box covers, and a click removes it', () => {
    const { bench, drag, click } = stageWith(name, regionTool);
    drag([at(330, 250), at(480, 380)]);
    const { min, max } = bench.choices.value.groundRegion;
    const { geometry, unproject } = bench.view.value;
    const holds = (pixel) =>
      geometry.coordinatesOf(unproject(pixel)).every((value, n) => value >= min[n] && value <= max[n]);
    expect([at(340, 260), at(470, 370), at(200, 300)].map(holds)).toEqual([true, true, false]);
    click(MIDDLE);
    expect(bench.choices.value.groundRegion).toBeUndefined();
  });

  test('Space and the middle button pan with any tool, and two fingers zoom', () => {
    const { bench, machine, drag, steps } = stageWith(name, regionTool);
    const point = bench.view.value.unproject(MIDDLE);
    machine.space(true);
    expect(machine.spaceWasUsed()).toBe(false);
    drag([MIDDLE, at(420, 300)]);
    machine.space(false);
    expect(machine.spaceWasUsed()).toBe(true);
    drag([MIDDLE, at(400, 330)], { button: 'middle' });
    expect(gap(bench.view.value.project(point), at(420, 330))).toBeLessThan(1e-6);

    const { zoom } = bench.view.value;
    machine.down({ id: 1, x: 400, y: 330 });
    machine.down({ id: 2, x: 440, y: 330 });
    machine.move({ id: 1, x: 380, y: 330 });
    machine.move({ id: 2, x: 460, y: 330 });
    machine.up({ id: 2, x: 460, y: 330 });
    machine.up({ id: 1, x: 380, y: 330 });
    expect(bench.view.value.zoom / zoom).toBeCloseTo(2, 9);
    expect(gap(bench.view.value.project(point), at(420, 330))).toBeLessThan(1e-6);
    expect(steps).toEqual([]);
  });
});

test('a stroke that starts at an end of an open sketch continues it, and may close it', () => {
  const { bench, drag } = stageWith('planar', penTool);
  drag(round(0.5));
  drag(round(0.75).slice(51));
  expect([bench.draft.value.points.length, bench.draft.value.closed]).toEqual([76, false]);
  drag(round(1).slice(76).reverse());
  expect([bench.draft.value.points.length, bench.draft.value.closed]).toEqual([101, true]);
  expect(bench.notices.map(({ text }) => text)).toEqual(Array(2).fill('The stroke continues your sketch.'));
});

test.each(['planar', 'spherical', 'hyperbolic'])('the link tool draws a four-bar with a traced point, %s', (name) => {
  const { bench, drag, click } = stageWith(name, linkTool);
  const [a, b, c, d] = [at(300, 380), at(310, 320), at(460, 230), at(490, 380)];
  for (const ends of [
    [a, b],
    [b, c],
    [c, d],
  ])
    drag(ends);
  for (const place of [a, d, at(385, 275)]) click(place);
  const request = { geometry: name, draft: bench.draft.value, choices: {} };
  expect(request.draft.pins.slice(0, 4).map(({ links }) => links.join(' '))).toEqual([
    'ground L1',
    'L1 L2',
    'L2 L3',
    'ground L3',
  ]);
  expect(request.draft.pins[4].links).toEqual(['L2']);
  expect(solve(request).candidates[0].linkage.links).toHaveLength(4);
});
