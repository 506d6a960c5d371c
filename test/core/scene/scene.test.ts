import { describe, expect, test } from 'vitest';
import { centrodes } from '../../../core/analysis/centrodes.ts';
import { frameAt } from '../../../core/linkage/frames.ts';
import { kinematicsOf } from '../../../core/linkage/kinematics.ts';
import { angleAt, parameterAt } from '../../../core/linkage/timing.ts';
import { TURN } from '../../../core/numbers/vector.ts';
import { emphasisOf } from '../../../core/scene/figure/emphasis.ts';
import { figureOf } from '../../../core/scene/figure/figure.ts';
import { PALETTES } from '../../../core/scene/paint/palette.ts';
import { bearing, gap, gapToPolylines } from '../../../core/scene/paint/shapes.ts';
import { composeScene, coverage, extentOf } from '../../../core/scene/scene.ts';
import { buildSteps } from '../../../core/scene/steps.ts';
import { KLEIN, POINCARE } from '../../../core/scene/views/disc.ts';
import { modelFor } from '../../../core/scene/views/index.ts';
import { viewOf } from '../../../core/scene/views/view.ts';
import { GEOMETRY_NAMES, sampleDesign } from '../../support/linkages.ts';

const SIZE = { width: 800, height: 600 };
const palette = PALETTES.light;

function stage(linkage, subject = {}) {
  const figure = figureOf(linkage);
  const model = modelFor(linkage.geometry, figure);
  const view = viewOf(model, model.fit(extentOf(model, { figure }), SIZE), SIZE);
  const scene = composeScene(view, palette, { figure, ...subject });
  return { view, figure, scene, shapes: (angle) => scene(angle).flat() };
}

const polylinesOf = (shapes, stroke) =>
  shapes.filter((shape) => shape.stroke === stroke).flatMap(({ polylines = [] }) => polylines);
const numbersOf = (shapes) =>
  shapes.flatMap((shape) => [shape.width ?? 0, shape.radius ?? 0, ...(shape.polylines?.flat() ?? [shape.x, shape.y])]);

/** An open chain with these factors. */
const chainOf = (geometry, home, tracer, factors, type = 'revolute') => ({
  geometry,
  kind: 'chain',
  links: ['ground', ...factors.map((_, n) => (n < factors.length - 1 ? 'moving' : 'output'))].map((role, n) => ({
    name: `L${n}`,
    role,
  })),
  joints: factors.map((factor, n) => ({
    name: `J${n + 1}`,
    type: n === 1 ? type : 'revolute',
    links: [n, n + 1],
    factor,
  })),
  chain: factors.map((_, n) => n),
  cells: [],
  home,
  tracers: [tracer],
  driver: 0,
  mobility: factors.length,
});

describe.each(GEOMETRY_NAMES)('%s', (name) => {
  const { linkage } = sampleDesign(name, 3).chosen;
  const { view, figure, scene, shapes } = stage(linkage);

  test('the tracer is drawn where the kinematics put it, and on its path', () => {
    for (const angle of [0, 1, 2.5, 4, 6]) {
      const spot = view.project(frameAt(linkage, parameterAt(linkage, angle)).tracers[0]);
      const nib = shapes(angle).find((shape) => shape.fill === palette.path);
      expect(gap(nib, spot)).toBeLessThan(1e-6);
      expect(gapToPolylines(polylinesOf(shapes(angle), palette.path), spot)).toBeLessThan(0.75);
    }
  });

  test('a fitted camera shows every joint all the way round, and is not much wider than that', () => {
    for (let angle = 0.05; angle < TURN; angle += 0.1) {
      expect(coverage(view, extentOf(view.model, { figure }, angle)).inside).toBe(1);
    }
    // The disc is shown whole.
    const rim =
      name === 'hyperbolic'
        ? [
            [0, -1, 0],
            [0, 1, 0],
          ]
        : [];
    expect(coverage(view, [...extentOf(view.model, { figure }), ...rim]).span).toBeGreaterThan(0.5);
  });

  test('layers that do not move are the same arrays at every angle', () => {
    const [first, second] = [scene(1), scene(2)];
    const kept = first.filter((layer, n) => layer === second[n]).flat();
    expect(polylinesOf(kept, palette.path).length).toBeGreaterThan(0);
    expect(polylinesOf(kept, palette.output.body)).toEqual([]);
  });

  test('every overlay adds to the picture, and stays finite', () => {
    const overlays = [{ ghosts: true }, { labels: true }, { dimensions: true }, { trail: true }];
    if (name !== 'spatial') overlays.push({ centrodes: centrodes(linkage) });
    for (const kind of ['joint', 'link', 'cell']) overlays.push({ hover: { kind, index: 1 } });
    for (const overlay of overlays) {
      const drawn = stage(linkage, overlay).shapes(2);
      expect(drawn.length, JSON.stringify(Object.keys(overlay))).toBeGreaterThan(shapes(2).length);
      expect(numbersOf(drawn).every(Number.isFinite)).toBe(true);
    }
  });
});

test.each([1, -1])('the motor’s arrow points the way that the crank turns (rate %d)', (rate) => {
  const linkage = chainOf('planar', [1, 0, 0, 0, 0, 0, 0, 0], [50, 0, 1], [[0, 0, 0, rate, 0, 0, 0, 0]]);
  const { view, shapes } = stage(linkage);
  const pivot = view.project([0, 0, 1]);
  const [before, after] = [1, 1.1].map((angle) => shapes(angle).find((shape) => shape.fill === palette.path));
  const [[x0, y0, x1, y1]] = polylinesOf(shapes(1), palette.driver.edge);
  const sense = (a, b) => Math.sign(Math.sin(bearing(pivot, b) - bearing(pivot, a)));
  expect(sense({ x: x0, y: y0 }, { x: x1, y: y1 })).toBe(sense(before, after));
});

test('the Klein view shows joints outside the circle, also where the norm vanishes', () => {
  expect(stage(sampleDesign('hyperbolic', 2).chosen.linkage).view.model).toBe(POINCARE);
  const linkage = chainOf(
    'hyperbolic',
    [1, 0, 0, 0],
    [0, 0, 1],
    [
      [0, 0.2, 0, 1],
      [0.5, 1, 0.3, 0.6],
    ],
  );
  const { view, shapes } = stage(linkage, { labels: true, dimensions: true, ghosts: true, trail: true });
  expect(view.model).toBe(KLEIN);
  const singular = kinematicsOf(linkage).singularAngles;
  expect(singular).toHaveLength(2);
  for (const angle of singular.flatMap((at) => [at - 1e-3, at, at + 1e-9])) {
    expect(Math.max(...numbersOf(shapes(angle)).map(Math.abs))).toBeLessThan(1000);
  }
  const centre = view.project([0, 0, 1]);
  for (const polyline of polylinesOf(shapes(0), palette.path)) {
    for (let n = 2; n < polyline.length; n += 2) {
      expect(gap({ x: polyline[n], y: polyline[n + 1] }, centre)).toBeLessThan(view.zoom + 0.01);
      expect(Math.hypot(polyline[n] - polyline[n - 2], polyline[n + 1] - polyline[n - 1])).toBeLessThan(30);
    }
  }
});

test('a slider is a block on a rail, and may leave through infinity', () => {
  const factors = [
    [0, 0, 0, 1, 0, 0, 20, 0],
    [0.5, 0, 0, 0, 0, 10, 0, 0],
  ];
  const linkage = chainOf('planar', [1, 0, 0, 0, 0, 0, 0, 0], [0, 0, 1], factors, 'prismatic');
  const { view, shapes } = stage(linkage);
  const block = shapes(1).find((shape) => shape.fill === palette.output.body);
  const tracer = view.project(frameAt(linkage, parameterAt(linkage, 1)).tracers[0]);
  expect((block.polylines[0][0] + block.polylines[0][4]) / 2).toBeCloseTo(tracer.x, 6);
  expect(gapToPolylines(polylinesOf(shapes(1), palette.ground.body), tracer)).toBeLessThan(1e-6);
  expect(view.camera.reach).toBeLessThan(200);
  expect(numbersOf(shapes(angleAt(linkage, 0.5))).every(Number.isFinite)).toBe(true);
});

test('the step-through adds the chain, then one cell at a time, until all is there', () => {
  const { linkage } = sampleDesign('planar', 3).chosen;
  const shown = buildSteps(linkage).map(
    (_, step) => emphasisOf(linkage, { step }).links.filter((p) => p !== 'absent').length,
  );
  expect(shown).toEqual([0, 4, 6, 7, 8]);
  const { links, joints } = emphasisOf(linkage, { focus: 1 });
  expect([links, joints].map((all) => all.filter((presence) => presence === 'full').length)).toEqual([4, 4]);
});

test('culprits are ringed, and collisions show only while they last', () => {
  const { linkage } = sampleDesign('planar', 2).chosen;
  const draft = {
    kind: 'points',
    points: [
      [0, 0],
      [20, 5],
      [30, -8],
    ],
  };
  const blamed = stage(linkage, { draft, culprits: [1] });
  const rings = blamed.shapes(0).filter((shape) => shape.stroke === palette.fault);
  expect(rings.map((ring) => gap(ring, blamed.view.project([20, 5, 1])))).toEqual([0]);

  const body = (link) => ({
    name: `L${link}`,
    link,
    corners: [
      [0, 0, 0],
      [10, 0, 0],
    ],
    radius: 3,
    form: 'path',
  });
  const { shapes } = stage(linkage, {
    stack: { scale: 2, collisions: [{ bodies: [body(1), body(2)], during: [[6, 7]] }] },
  });
  expect([0.5, 3, 6.1].map((angle) => polylinesOf(shapes(angle), palette.fault).length)).toEqual([2, 0, 2]);
});

// How the three kinds of dichromat see a colour, in linear RGB.
const EYES = {
  protan: [
    [0.152, 1.053, -0.205],
    [0.115, 0.786, 0.099],
    [-0.004, -0.048, 1.052],
  ],
  deutan: [
    [0.367, 0.861, -0.228],
    [0.28, 0.673, 0.047],
    [-0.012, 0.043, 0.969],
  ],
  tritan: [
    [1.256, -0.077, -0.179],
    [-0.078, 0.931, 0.148],
    [0.005, 0.691, 0.304],
  ],
};

test.each(Object.entries(PALETTES))(
  'colour-blind eyes tell driver, output link, path and paper apart (%s)',
  (_, colours) => {
    for (const [eye, matrix] of Object.entries(EYES)) {
      const seen = [colours.driver.body, colours.output.body, colours.path, colours.paper].map((colour) => {
        const light = [1, 3, 5].map((at) => (Number.parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2);
        return matrix.map((row) => Math.max(0, row[0] * light[0] + row[1] * light[1] + row[2] * light[2]) ** (1 / 2.2));
      });
      for (const [n, a] of seen.entries()) {
        for (const b of seen.slice(0, n))
          expect(Math.hypot(...a.map((value, k) => value - b[k])), eye).toBeGreaterThan(0.2);
      }
    }
  },
);
