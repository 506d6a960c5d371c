import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { KIND_CHOICES } from '../../../core/design/design.ts';
import { unit } from '../../../renderer/state/preferences.ts';
import { worded } from '../../../renderer/state/wording.ts';

afterEach(() => {
  unit.value = 'mm';
});

test('kinds and geometries take the names of their controls, and the user’s own names stay', () => {
  expect(worded('The kind “loop” does not suit. Choose “auto” or “scissor” (--linkage).')).toBe(
    'The kind “Single loop” does not suit. Choose “Best” or “Scissor”.',
  );
  expect(worded('Choose the geometry “spatial”.')).toBe('Choose the geometry “Space”.');
  expect(worded('The link “chain” is named once.')).toBe('The link “chain” is named once.');
});

test.each([
  ['A sheet of 508 × 254 mm, from 25.4 to 12.7 mm.', 'A sheet of 20 × 10 in, from 1 to 0.5 in.'],
  ['Between J1 and 127 mm, at 254 mm/s.', 'Between J1 and 5 in, at 10 in/s.'],
  ['Take M3 × 20 mm bolts; “3 mm” is no number.', 'Take M3 × 20 mm bolts; “3 mm” is no number.'],
  ['Spans of at least 0.523599 rad.', 'Spans of at least 30°.'],
])('in inches, “%s” reads “%s”', (given, shown) => {
  unit.value = 'in';
  expect(worded(given)).toBe(shown);
});

test('no sentence of the core reaches the app with a flag or a kind’s inner name in it', () => {
  const inner = new RegExp(`[a-z,] --[a-z]{3}|“(${KIND_CHOICES.join('|')})”`);
  const files = readdirSync('core', { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  const sentences = files.flatMap(
    (file) => readFileSync(`core/${file}`, 'utf8').match(/^(?!\s*(\/\/|\/?\*)).*['`].*(--[a-z]|“).*$/gm) ?? [],
  );
  expect(sentences.filter((line) => inner.test(line)).length).toBeGreaterThan(0);
  expect(sentences.map(worded).filter((line) => inner.test(line))).toEqual([]);
});
