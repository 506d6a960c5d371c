import { describe, expect, test } from 'vitest';
import { solve } from '../../../core/design/solve.ts';
import { accuracyOf } from '../../../core/design/tolerance.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { topSpeed } from '../../../core/linkage/factors/speed.ts';
import { homeCentres } from '../../../core/linkage/frames.ts';
import { kinematicsOf } from '../../../core/linkage/kinematics.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { failureOf } from '../../support/failures.ts';

const solved = (draft, geometry = 'planar', choices = {}) => solve({ geometry, draft, choices });
const ARC = [
  [0, 0],
  [15, 14],
  [35, 21],
  [58, 19],
  [75, 9],
];
const stroke = { kind: 'trace', points: ARC, closed: false, tolerance: 0.02 };

describe('the tolerance', () => {
  test('is stated beside the error, with the digits that tell them apart', () => {
    const about = (error, draft = stroke, demanded = undefined) => accuracyOf(draft, { error }, demanded);
    expect(about(0.0123)).toMatchObject({ missed: false, text: 'The tolerance of 2% is met: the error is 1.23%.' });
    expect(about(0.020003).text).toMatch(/^The tolerance of 2% is missed: the error is 2\.0003%\./);
    expect(about(0.05, { ...stroke, maxLinks: 4 })).toEqual({
      error: 0.05,
      missed: false,
      text: expect.stringMatching(/5% with at most 4 links/),
    });
    expect(about(0.05, { ...stroke, maxLinks: 4 }, 0.02).missed).toBe(true);
    expect(about(undefined)).toBeUndefined();
  });

  test('that is missed leaves the nearest candidate first', () => {
    const random = seededRandom(5);
    const poses = Array.from({ length: 24 }, (_, n) => [
      3 * n + random(),
      10 * Math.sin(n / 14) + random(),
      n + random(),
    ]);
    const { missed, candidates } = solved({ kind: 'poses', poses, tolerance: 1e-4 });
    const errors = candidates.map(({ figures }) => figures.error);
    expect(missed).toBe(true);
    expect(errors).toEqual(errors.toSorted((a, b) => a - b));
  });
});

describe('figures', () => {
  test('of a stroke take the top speed over that stroke', () => {
    for (const { linkage, figures } of solved(stroke, 'planar', { driver: 1 }).candidates) {
      const {
        joints,
        stroke: [from, to],
      } = kinematicsOf(linkage);
      const angles = Array.from({ length: 1001 }, (_, n) => from + ((to - from) * n) / 1000);
      const sampled = Math.max(...joints.flatMap(({ ratio }) => angles.map((angle) => Math.abs(ratio(angle)))));
      expect(figures.speed / sampled).toBeCloseTo(1, 3);
    }
    // This joint is fastest at s = 0, and slowest at infinity.
    const norms = [
      { centre: 0, square: 1 },
      { centre: 0, square: 0.01 },
    ];
    expect(topSpeed(norms, 0)).toBeCloseTo(10);
    expect(topSpeed(norms, 0, [-1, 1])).toBeCloseTo(10);
    expect(topSpeed(norms, 0, [1, -1])).toBe(1);
  });

  test('count the tracer’s arm in the span ratio', () => {
    const draft = { kind: 'motion', formula: '(t − k)(t − 1 − 2k − 60εi)' };
    const [{ linkage, figures }] = solved(draft, 'planar', { tracers: [[900, 0]] }).candidates;
    const arm = GEOMETRIES.planar.distance(homeCentres(linkage)[1], linkage.tracers[0]);
    expect(arm).toBeGreaterThan(800);
    expect(figures.ratio).toBeGreaterThanOrEqual(arm / figures.shortest);
    expect(figures.ratio).toBe(figures.longest / figures.shortest);
  });
});

test('of the usable candidates, those with the fewest links come first', () => {
  const figures = solved(stroke).candidates.map((candidate) => candidate.figures);
  const usable = figures.filter(({ ratio, speed }) => ratio <= 8 && speed <= 10).map(({ links }) => links);
  expect(new Set(usable).size).toBeGreaterThan(1);
  expect(figures.slice(0, usable.length).map(({ links }) => links)).toEqual(usable.toSorted((a, b) => a - b));
});

describe.each(Object.values(GEOMETRIES))('factors on one axis $place', ({ name, lengthUnit }) => {
  const recommendedIn = (text) => text.match(/such as (.*)\.$/)[1];

  test('are said to be one joint, in a linkage of a fair size, and what is recommended gives a four-bar', () => {
    const [{ notes, figures }] = solved({ kind: 'motion', formula: '(t − 3k)(t + 2 − k)' }, name).candidates;
    const note = notes.find((text) => text.includes('one axis'));
    expect(figures.shortest).toBeGreaterThan(lengthUnit ? 5 : 0.05);
    const { remedy } = failureOf(() => solved({ kind: 'motion', formula: 't² + 1' }, name));
    expect(recommendedIn(remedy)).toBe(recommendedIn(note));
    const [other] = solved({ kind: 'motion', formula: recommendedIn(note) }, name).candidates;
    expect(other.linkage.kind).toBe('four-bar');
    expect(other.notes).toEqual([]);
  });
});

test('two neighbours on one axis are named', () => {
  const joints = [
    [0, 1],
    [40, 2],
    [40, -3],
  ].map(([x, rate]) => ({ axis: [x, 0, 1], centre: 0, rate }));
  const [{ notes }] = solved({ kind: 'chain', joints, tracer: [70, 0] }, 'planar', { linkage: 'chain' }).candidates;
  expect(notes.join().includes('J2 and J3')).toBe(true);
});
