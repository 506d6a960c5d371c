import { expect, test } from 'vitest';
import { EXAMPLES } from '../../assets/examples/index.ts';
import { SAMPLES } from '../../assets/examples/samples.ts';
import { solved } from '../../assets/examples/solved.ts';
import { solve } from '../../core/design/solve.ts';
import { readDesign, writeDesign } from '../../core/files/design-file.ts';

const byName = Object.fromEntries(EXAMPLES.map((example) => [example.design.name, example]));
const samples = Object.entries(SAMPLES).flatMap(([kind, byGeometry]) =>
  Object.entries(byGeometry).flatMap(([geometry, list]) => list.map((sample) => ({ kind, geometry, ...sample }))),
);

test('the gallery has sixteen examples or more, each with its own name and two sentences', () => {
  expect(Object.keys(byName)).toHaveLength(EXAMPLES.length);
  expect(EXAMPLES.length).toBeGreaterThanOrEqual(16);
  for (const { notice } of EXAMPLES) expect(notice.match(/\.( |$)/g), notice).toHaveLength(2);
});

test.each(Object.keys(byName))('the stored linkage of “%s” is the one that the core finds', (name) => {
  const design = solved(byName[name]);
  const { candidates, missed } = solve(byName[name].design);
  const sizes = ({ linkage, figures }) => [linkage.kind, figures.links, figures.shortest, figures.longest];
  const found = sizes(candidates[0]).map((value) => (typeof value === 'number' ? expect.closeTo(value, 4) : value));
  expect(sizes(design.chosen), 'Run node scripts/examples.mjs').toEqual(found);
  expect([missed, design.chosen.linkage.mobility]).toEqual([false, 1]);
  expect(readDesign(writeDesign(design)).chosen.linkage.targets).toEqual(design.chosen.linkage.targets);
});

test.each([
  ['Antiparallelogram', 'four-bar', 4],
  ['Spherical antiparallelogram', 'four-bar', 4],
  ['Hyperbolic antiparallelogram', 'four-bar', 4],
  ['Parallelogram', 'four-bar', 4],
  ['Lid through three poses', 'four-bar', 4],
  ['Through five points', 'four-bar', 4],
  ['Lemniscate', 'four-bar', 4],
  ['Bennett linkage', 'four-bar', 4],
  ['Three poses in space', 'four-bar', 4],
  ['6R loop', 'loop', 6],
  ['7R Darboux loop', 'loop', 7],
  ['Six-legged four-bar', 'legs', 8],
  ['Ellipse scissor', 'scissor', 8],
])('“%s” is the %s of %d links that its words promise', (name, kind, links) => {
  const { linkage } = solved(byName[name]).chosen;
  expect([linkage.kind, linkage.links.length]).toEqual([kind, links]);
});

test.each(samples)('the $geometry sample “$title” gives a linkage', ({ kind, geometry, formula }) => {
  expect(solve({ geometry, draft: { kind, formula }, choices: {} }).candidates[0].linkage.mobility).toBe(1);
});
