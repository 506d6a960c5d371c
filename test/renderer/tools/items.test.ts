import { describe, expect, test } from 'vitest';
import { cross, distance, dot, subtract } from '../../../core/numbers/vector.ts';
import { ringOf } from '../../../core/scene/editing/handles.ts';
import { bearing, gap } from '../../../core/scene/paint/shapes.ts';
import { copySelection, deleteSelection, paste, selectNext } from '../../../renderer/tools/editing.ts';
import { jointTool, pointTool, poseTool } from '../../../renderer/tools/place.ts';
import { selectTool } from '../../../renderer/tools/select.ts';
import { GEOMETRY_NAMES } from '../../support/linkages.ts';
import { at, beside, stageWith } from './bench.ts';

const PLACES = [at(300, 350), at(400, 220), at(520, 330)];

function placed(name, tool) {
  const stage = stageWith(name, tool);
  for (const pixel of PLACES) stage.click(pixel);
  stage.tool.value = selectTool;
  stage.bench.selection.value = [];
  return stage;
}

describe.each(GEOMETRY_NAMES)('%s', (name) => {
  test.each([poseTool, pointTool, jointTool])('$title land under the clicks, one undo step each', (tool) => {
    const { handles, steps } = placed(name, tool);
    for (const [n, pixel] of PLACES.entries()) expect(gap(handles()[n].spot, pixel)).toBeLessThan(1);
    expect(steps).toHaveLength(3);
  });

  test.each([poseTool, pointTool])('$title follow a drag in one step, and Escape rolls one back', (tool) => {
    const { bench, machine, handles, steps, drag, hold } = placed(name, tool);
    drag([PLACES[1], at(410, 230), at(450, 180)]);
    expect(gap(handles()[1].spot, at(450, 180))).toBeLessThan(1.5);
    expect(steps).toHaveLength(4);

    const before = bench.draft.value;
    const last = hold([PLACES[0], at(250, 300)]);
    expect(bench.draft.value).not.toBe(before);
    expect(machine.cancel()).toBe(true);
    machine.move({ ...last, x: 200 });
    machine.up(last);
    expect([bench.draft.value, bench.selection.value, steps.length]).toEqual([before, [1], 4]);
  });

  test('a box selects, the selection moves together, and Delete removes it', () => {
    const { bench, handles, drag } = placed(name, pointTool);
    drag([at(250, 150), at(450, 400)], { shift: true });
    expect([bench.selection.value, bench.feedback.value]).toEqual([[0, 1], undefined]);
    drag([PLACES[0], beside(PLACES[0], 0, 40)]);
    expect(handles().map(({ spot }, n) => Math.round((spot.y - PLACES[n].y) / 10) + 0)).toEqual([4, 4, 0]);
    deleteSelection(bench);
    expect(handles().map(({ spot }) => gap(spot, PLACES[2]) < 1)).toEqual([true]);
  });

  test.each([poseTool, pointTool, jointTool])('copied $title are pasted beside their originals', (tool) => {
    const { bench, handles, click } = placed(name, tool);
    click(PLACES[0]);
    click(PLACES[1], { shift: true });
    copySelection(bench);
    paste(bench);
    expect(bench.selection.value).toEqual([3, 4]);
    expect(gap(handles()[3].spot, PLACES[0])).toBeGreaterThan(5);
    expect(gap(handles()[3].spot, PLACES[0])).toBeLessThan(42);
  });

  test('the keyboard selects and nudges', () => {
    const { bench, machine, handles } = placed(name, poseTool);
    selectNext(bench, -1);
    for (let n = 0; n < 10; n++) machine.arrow(-1, 0, false);
    machine.arrow(0, 1, true);
    expect(gap(handles()[2].spot, beside(PLACES[2], -10, 10))).toBeLessThan(3);
  });
});

test.each(['planar', 'spherical', 'hyperbolic'])('a %s pose turns about its origin to point at the pointer', (name) => {
  const { handles, drag } = placed(name, poseTool);
  const { spot, arms } = handles()[2];
  drag([arms[0], beside(spot, -60, -80)]);
  expect(gap(handles()[2].spot, spot)).toBeLessThan(1e-6);
  expect(bearing(spot, handles()[2].arms[0])).toBeCloseTo(Math.atan2(-80, -60), 2);
});

test('Shift locks a pose’s angle, and the way that it is moved, to 15°', () => {
  const { bench, handles, drag } = placed('planar', poseTool);
  drag([handles()[1].arms[0], beside(PLACES[1], 50, -95)], { shift: true });
  expect(bench.draft.value.poses[1][2]).toBe(60);
  const [, y] = bench.draft.value.poses[0];
  bench.selection.value = [];
  drag([PLACES[0], beside(PLACES[0], -120, 9)], { shift: true });
  expect(bench.draft.value.poses[0][1]).toBe(y);
});

test('snapping finds the grid and other points, unless Alt is down', () => {
  const { bench, drag, handles } = placed('planar', poseTool);
  bench.snapping.value = true;
  const crossing = bench.view.value.project([-60, 20, 1]);
  drag([PLACES[0], beside(crossing, 3, -2)]);
  expect(bench.draft.value.poses[0].slice(0, 2)).toEqual([-60, 20]);
  drag([handles()[2].spot, beside(crossing, 3, 2)], { alt: true });
  expect(bench.draft.value.poses[2].slice(0, 2)).not.toEqual([-60, 20]);
  drag([PLACES[1], beside(handles()[2].spot, 6, 4)]);
  expect(bench.draft.value.poses[1].slice(0, 2)).toEqual(bench.draft.value.poses[2].slice(0, 2));
});

test('nothing is placed off the sphere or outside the disc', () => {
  for (const name of ['spherical', 'hyperbolic']) {
    const { bench, click, steps } = stageWith(name, pointTool);
    click(at(10, 10));
    expect([bench.draft.value.kind, steps]).toEqual(['motion', []]);
  }
});

describe('the handle of a spatial pose', () => {
  test.each([0, 1, 2])('slides along its arm %d', (axis) => {
    const { handles, drag } = placed('spatial', poseTool);
    const { spot, point, arms, directions } = handles()[1];
    drag([arms[axis], beside(arms[axis], arms[axis].x - spot.x, arms[axis].y - spot.y)]);
    const shift = subtract(handles()[1].point, point);
    expect(distance(cross(shift, directions[axis]), [0, 0, 0])).toBeLessThan(1e-8);
    expect(gap(handles()[1].spot, arms[axis])).toBeLessThan(2);
  });

  test.each([0, 1, 2])('turns on its ring %d', (axis) => {
    const { bench, handles, drag, click } = placed('spatial', poseTool);
    click(PLACES[0]);
    const { point, directions } = handles()[0];
    const ring = ringOf(bench.view.value, handles()[0], axis);
    drag([ring[6], ring[18]], { shift: true });
    const turned = handles()[0];
    expect(distance(turned.point, point)).toBeLessThan(1e-8);
    expect(dot(turned.directions[axis], directions[axis])).toBeCloseTo(1, 9);
    expect(dot(turned.directions[(axis + 1) % 3], directions[(axis + 2) % 3])).toBeCloseTo(1, 9);
  });
});
