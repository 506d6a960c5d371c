import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { solved } from '../../../assets/examples/solved.ts';
import { nearestTo } from '../../../core/analysis/nearest.ts';
import { draftOfLinkage } from '../../../core/design/mechanism/copy.ts';
import { refined } from '../../../core/design/mechanism/refine.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { changePoints } from '../../../core/linkage/change-points.ts';
import { tracerPath } from '../../../core/linkage/frames.ts';
import { spansOf, withLength } from '../../../core/linkage/mechanism/editing/lengths.ts';
import { addBar, addCopies, addPin, keepPins, toggleGround } from '../../../core/linkage/mechanism/editing/links.ts';
import { movePin } from '../../../core/linkage/mechanism/editing/places.ts';
import { quickPath } from '../../../core/linkage/mechanism/sampler.ts';
import { moved, pinsFrom } from '../../support/mechanisms.ts';

const { planar } = GEOMETRIES;
const example = (name) => solved(EXAMPLES.find(({ design }) => design.name === name));
const linksOf = ({ pins }) => pins.map(({ name, links }) => `${name} ${links.join(' ')}`);
const nudged = (geometry, draft, pin, step) =>
  movePin(
    geometry,
    draft,
    pin,
    geometry.coordinatesOf(geometry.pointFrom(draft.pins[pin].at.map((x, n) => x + (n ? step : -step)))),
  );
const CRANK_ROCKERS = ['Hoeken’s linkage', 'Spherical crank-rocker', 'Hyperbolic crank-rocker'];

describe('drawing', () => {
  let draft = { kind: 'mechanism', pins: [] };
  for (const at of [
    [0, 0],
    [0, 20],
    [50, 40],
    [60, 0],
    [20, 60],
  ])
    draft = addPin(draft, at);
  for (const [from, to] of [
    [0, 1],
    [1, 2],
    [2, 3],
    [1, 4],
    [4, 2],
  ])
    draft = addBar(draft, from, to);
  draft = toggleGround(toggleGround(draft, 0), 3);

  test('a triangle of bars becomes one plate, whose free corner is traced', () => {
    expect(linksOf(draft)).toEqual(
      ['A ground L1', 'B L1 L4', 'C L4 L3', 'D ground L3', 'E L4'].map((row) =>
        row.replaceAll('L4', draft.pins[4].links[0]),
      ),
    );
    expect(moved('planar', draft).linkage.tracers).toEqual([[20, 60, 1]]);
    expect(addBar(draft, 1, 2)).toBe(draft);
  });

  test('a deleted pin takes its bars with it, and pasted pins get names of their own', () => {
    expect(keepPins(draft, (n) => n !== 3).pins[2].links).toHaveLength(1);
    expect(linksOf(addCopies(draft, draft.pins.slice(0, 2))).slice(5, 6)).toEqual([
      expect.stringMatching(/^F ground L[24]$/),
    ]);
  });
});

describe('typed lengths', () => {
  test.each([...CRANK_ROCKERS.slice(1), 'Jansen’s leg', 'Slider-crank'])(
    'in “%s” one length changes, and no other',
    (name) => {
      const { draft, geometry: place } = example(name);
      const geometry = GEOMETRIES[place];
      const before = spansOf(geometry, draft);
      const index = before.findIndex(({ link }) => link === 'crank');
      const after = spansOf(geometry, withLength(geometry, draft, index, 0.9 * before[index].length));
      for (const [n, { length }] of after.entries())
        expect(length / before[n].length).toBeCloseTo(n === index ? 0.9 : 1, 9);
    },
  );

  test('a parallelogram’s opposite side follows, and a length out of reach names its joints', () => {
    const draft = {
      kind: 'mechanism',
      pins: pinsFrom('A 0 0 ground a', 'B 10 20 a b', 'C 60 20 b c', 'D 50 0 c ground'),
    };
    const lengths = spansOf(planar, withLength(planar, draft, 1, 30)).map(({ length }) => length);
    expect(lengths).toEqual([50, 30, 50, 30].map((length) => expect.closeTo(length, 9)));
    expect(() => withLength(planar, { ...draft, untied: true }, 1, 300)).toThrow(
      /between A and B, the links at A, B, C and D cannot close/,
    );
  });
});

describe('dragging', () => {
  test.each(['Heart', 'Ellipse scissor', 'Viviani’s curve', 'Hyperbolic antiparallelogram'])(
    'a copy of “%s” still turns fully, whichever pin is moved',
    (name) => {
      const { chosen, geometry: place } = example(name);
      const [geometry, draft] = [GEOMETRIES[place], draftOfLinkage(chosen.linkage)];
      for (const pin of draft.pins.keys()) {
        const { linkage } = moved(place, nudged(geometry, draft, pin, geometry.lengthUnit ? 1 : 0.01));
        expect([linkage.stroke, linkage.closedForm], draft.pins[pin].name).toEqual([undefined, true]);
        expect(changePoints(linkage)).toHaveLength(changePoints(chosen.linkage).length);
      }
    },
  );

  test.each([...CRANK_ROCKERS, 'Watt’s linkage', 'Quick return'])('the quick path of “%s” is its path', (name) => {
    const { draft, chosen, geometry: place } = example(name);
    const geometry = GEOMETRIES[place];
    for (const point of quickPath(geometry, draft).filter((_, n) => n % 60 === 10))
      expect(nearestTo(chosen.linkage, { point: geometry.coordinatesOf(point) }).distance).toBeLessThan(1e-5);
  });
});

describe('refining', () => {
  test.each([...CRANK_ROCKERS, 'Jansen’s leg', 'Slider-crank', 'Heart'])(
    'pulls “%s” back to its path, with a joint held',
    (name) => {
      const { chosen, geometry: place } = example(name);
      const geometry = GEOMETRIES[place];
      const target = { points: tracerPath(chosen.linkage, 400).map(geometry.coordinatesOf), closed: true };
      const copy = example(name).draft.kind === 'mechanism' ? example(name).draft : draftOfLinkage(chosen.linkage);
      const held = { ...copy, target, pins: copy.pins.with(0, { ...copy.pins[0], held: true }) };
      const step = geometry.lengthUnit ? 2 : 0.02;
      const { draft, before, after } = refined(
        geometry,
        nudged(geometry, nudged(geometry, held, 1, step), held.pins.length - 1, step),
      );
      expect(before).toBeGreaterThan(0.01);
      expect(after).toBeLessThan(0.002);
      expect(Math.hypot(...draft.pins[0].at.map((x, n) => x - copy.pins[0].at[n]))).toBeLessThan(1e-12);
      expect(moved(place, draft).figures.error).toBeCloseTo(after, 3);
    },
  );
});
