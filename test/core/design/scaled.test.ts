import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../assets/examples/index.ts';
import { solved } from '../../../assets/examples/solved.ts';
import { scaledDesign, sizeOfDesign } from '../../../core/design/scaled.ts';
import { rebuild, solve } from '../../../core/design/solve.ts';
import { labelOf } from '../../../core/draft/parameter-labels.ts';
import { scaledDraft } from '../../../core/draft/scale.ts';
import { readDesign, writeDesign } from '../../../core/files/design-file.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { frameAt } from '../../../core/linkage/frames.ts';
import { samplePositions } from '../../../core/linkage/positions.ts';

const FACTOR = 2.5;
const designs = EXAMPLES.map(solved);
const poses = [
  [0, 0, 0],
  [40, 30, 20],
  [90, 40, 55],
];
const lid = {
  name: 'A lid on dyads',
  geometry: 'planar',
  draft: { kind: 'poses', poses },
  choices: { linkage: 'dyads' },
};
designs.push({ ...lid, chosen: solve(lid).candidates[0] });
const sized = designs.filter((design) => sizeOfDesign(design, design.chosen.linkage));

/** How far the pins and tracers of one linkage are from those of another times a factor, against their size. */
function mismatch(linkage, other, factor = 1) {
  const [places, others] = [linkage, other].map((one) => samplePositions(one, 7));
  return (
    Math.max(...places.map((value, n) => Math.abs(value - factor * others[n]))) / Math.max(...places.map(Math.abs))
  );
}

test.each(sized)('$name keeps its linkage at another size', (design) => {
  const scaled = scaledDesign(design, undefined, FACTOR).design;
  const { linkage, recipe } = readDesign(writeDesign(scaled)).chosen;
  expect(mismatch(linkage, design.chosen.linkage, FACTOR)).toBeLessThan(1e-6);
  expect(sizeOfDesign(scaled, linkage) / sizeOfDesign(design, design.chosen.linkage)).toBeCloseTo(FACTOR, 3);
  // A sketch would be fitted anew, which takes long.
  if (design.draft.kind === 'trace') return;
  const again = recipe ? rebuild(scaled, recipe) : solve(scaled).candidates[0];
  // Teeth do not grow with the size, so idlers are laid anew. The arms stay.
  if (linkage.meshes) {
    const arms = (one) => one.chain.flatMap((joint) => frameAt(one, 2).centres[joint]);
    expect(arms(again.linkage)).toEqual(arms(linkage).map((value) => expect.closeTo(value, 4)));
  } else expect(mismatch(again.linkage, linkage)).toBeLessThan(1e-5);
});

test('the gallery has a size for every kind of draft', () => {
  const kinds = (list) => new Set(list.map(({ draft }) => draft.kind));
  expect(kinds(sized)).toEqual(kinds(designs));
});

test.each([
  ['curve', '(3 cos(a), sin(a))', '6(3 cos(a)), 6(sin(a))'],
  ['curve', '2(cos(a)) + 2(1), 2(sin(a))', '6(2(cos(a)) + 2(1)), 6(2(sin(a)))'],
  ['motion', '(t - k)(t - 2k + eps i)', '(t - k)(t - 2k + (6ε) i)'],
  ['motion', 't - k + (5ε)i + εj', 't - k + (5(6ε))i + (6ε)j'],
])('scaling the %s %s twice writes one factor', (kind, formula, written) => {
  const twice = [2, 3].reduce((draft, factor) => scaledDraft(draft, GEOMETRIES.planar, factor), { kind, formula });
  expect(twice.formula).toBe(written);
});

test('every free parameter of the gallery is labelled for a designer', () => {
  const names = designs.flatMap(({ chosen }) => chosen.parameters.map(({ name }) => name));
  expect(names.length).toBeGreaterThan(10);
  expect(names.filter((name) => labelOf(name).label === name && labelOf(name).scale === 'plain')).toEqual([]);
  expect(labelOf('Way point: turn about x')).toEqual({ label: 'Detour: turn about x', scale: 'angle' });
});
