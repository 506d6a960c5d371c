import { expect, test } from 'vitest';
import { exportDesign, frameAt, jointTable, readDesign, rebuild, solve, writeDesign } from '../../../core/index.ts';
import { singularValueDecomposition } from '../../../core/numbers/matrix.ts';
import { subtract } from '../../../core/numbers/vector.ts';

const requestFor = (formula) => ({ geometry: 'spatial', draft: { kind: 'motion', formula }, choices: {} });
const GENERAL = '(t^2 - 2t + 10 + 25ε(3k + (t - 1)j))(t - 1 - i - 2j - 2k - 20ε(2i - j))';

test.each([
  ['a Darboux motion', GENERAL],
  ['one given by its ellipses', '(t^2 + 1 + ε(30it + 20kt + 10j))(t - k)'],
  ['an inverse one', '(t - j - 15εi)(t^2 + 1 + 30ε(it + j))'],
  ['one that does not start at home', '(2 + i + 7ε(j - k))(t^2 + 4 + 10ε(it + 2k))(t - 2i)'],
])('%s closes into a loop of seven revolute joints with one degree of freedom', (_, formula) => {
  const [{ linkage, figures }] = solve(requestFor(formula)).candidates;
  expect([linkage.kind, linkage.mobility, linkage.links.length]).toEqual(['loop', 1, 7]);
  expect(linkage.joints.map(({ type, multiple = 1 }) => `${type} ${multiple}`).sort()).toEqual([
    ...Array(6).fill('revolute 1'),
    'revolute 2',
  ]);
  expect(figures.speed).toBeCloseTo(2, 6);
  expect(figures.ratio).toBeLessThan(6);
});

test('any point of its output link stays in a plane', () => {
  const [{ linkage }] = solve({ ...requestFor(GENERAL), choices: { tracers: [[13, -40, 22]] } }).candidates;
  const path = [-5, -1, 0, 0.7, 2, 3, 9].map((s) => frameAt(linkage, s).tracers[0]);
  const { values } = singularValueDecomposition(path.map((point) => subtract(point, path[0])));
  expect(values[1]).toBeGreaterThan(1);
  expect(values[2]).toBeLessThan(1e-9);
});

test('the double joint is listed, saved in format 2, rebuilt and exported', () => {
  const request = requestFor(GENERAL);
  const [chosen] = solve(request).candidates;
  const design = { name: 'Darboux', ...request, chosen };
  expect(jointTable(chosen.linkage).joints.filter(({ multiple }) => multiple === 2)).toHaveLength(1);
  expect(JSON.parse(writeDesign(design)).version).toBe(2);
  expect(readDesign(writeDesign(design)).chosen.linkage.joints.map(({ multiple }) => multiple)).toEqual(
    chosen.linkage.joints.map(({ multiple }) => multiple),
  );
  expect(rebuild(request, chosen.recipe).linkage).toEqual(chosen.linkage);
  for (const format of ['json', 'csv', 'latex', 'study', 'mjcf', 'stl'])
    expect(exportDesign(design, format).data.length).toBeGreaterThan(100);
});
