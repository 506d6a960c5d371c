import { expect, test } from 'vitest';
import { solve } from '../../../core/design/solve.ts';
import { TURN } from '../../../core/numbers/vector.ts';
import { snapshot } from '../../../renderer/state/design.ts';
import { advance, angle, repeat, SECONDS_PER_TURN, seek, stroke } from '../../../renderer/state/playback.ts';

function load(draft) {
  const request = { geometry: 'spherical', draft, choices: {} };
  snapshot.value = { design: { ...request, name: 'Test', chosen: solve(request).candidates[0] } };
}

test('a loop comes round to where it began', () => {
  load({ kind: 'motion', formula: '(t - i)(t - 2j)' });
  repeat.value = 'loop';
  seek(-1);
  expect(angle.value).toBeCloseTo(TURN - 1);
  for (let n = 0; n < 100; n++) advance(SECONDS_PER_TURN / 100);
  expect(angle.value).toBeCloseTo(TURN - 1);
});

test('a swing reaches both ends of an open stroke and never leaves it', () => {
  load({ kind: 'motion', formula: '(t - i)(t - 2j)' });
  const { design } = snapshot.value;
  const chosen = { ...design.chosen, linkage: { ...design.chosen.linkage, stroke: [-1, 2] } };
  snapshot.value = { design: { ...design, chosen } };
  const [from, to] = stroke.value;
  repeat.value = 'swing';
  seek(to + 0.01);
  expect(angle.value).toBe(to);
  const seen = Array.from({ length: 200 }, () => {
    advance(SECONDS_PER_TURN / 100);
    return angle.value;
  });
  expect([Math.min(...seen), Math.max(...seen)]).toEqual([from, to]);
});
