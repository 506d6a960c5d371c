import { expect, test } from 'vitest';
import { solve } from '../../core/design/solve.ts';
import { verdictOf } from '../../core/parts/verdict/index.ts';

const ellipse = (size) => ({ kind: 'curve', formula: `${size}cos(a), ${size / 2}sin(a)` });
const LID = {
  kind: 'poses',
  poses: [
    [0, 0, 0],
    [-20, 90, 20],
    [-110, 120, 85],
  ],
};
const solved = (draft, choices, geometry = 'planar') => solve({ geometry, draft, choices });
const kindsOf = ({ candidates }) => candidates.map(({ linkage }) => linkage.kind);

test('all kinds are ranked by their links, and each that suits the draft has a place', () => {
  const solution = solved(LID, { linkage: 'all' });
  const links = solution.candidates.map(({ figures }) => figures.links);
  expect(links).toEqual(links.toSorted((a, b) => a - b));
  expect(kindsOf(solution)).toEqual(expect.arrayContaining(['four-bar', 'dyads']));
  expect(kindsOf(solution).indexOf('dyads')).toBeLessThan(kindsOf(solution).indexOf('four-bar'));
  expect(kindsOf(solved(ellipse(120), {}))).not.toContain('geared');
});

test('a buildable machine passes the verdict, and has its play', () => {
  const { candidates, stops } = solved(ellipse(120), { buildable: true });
  expect(stops).toBeUndefined();
  for (const { linkage, figures } of candidates)
    expect(verdictOf(linkage)).toMatchObject({ passes: true, play: { worst: figures.play } });
});

test('where none passes, the nearest comes with what stops it', () => {
  const { candidates, stops } = solved(ellipse(120), { buildable: true, linkage: 'scissor' });
  expect(candidates).toHaveLength(1);
  expect(stops.map(({ cause }) => cause).join(' ')).toMatch(/flat/);
});

test('there is no buildable machine in the disc, and a faulty draft is refused as before', () => {
  expect(() => solved(ellipse(0.4), { buildable: true }, 'hyperbolic')).toThrow(
    /no verdict on a linkage in the hyperbolic/,
  );
  expect(() => solved({ kind: 'curve', formula: '1 +' }, { linkage: 'all' })).toThrow(
    expect.objectContaining({ kind: 'input' }),
  );
});
