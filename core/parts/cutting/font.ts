import { add, type Vector } from '../../numbers/vector.ts';
import { turned } from '../shapes/polygon.ts';

/** A line of text, centred on its capitals. */
export interface Label {
  text: string;
  centre: Vector;
  /** In radians. */
  angle: number;
  /** Of its capitals. */
  height: number;
}

// A single-stroke font on a grid. A glyph is its strokes with spaces between, and a stroke is a run of digit pairs `xy`.
// x runs from 0 to 4. The baseline is y = 2, small letters reach 6, and capitals 8.
const [BASELINE, CAPITAL, GLYPH, PITCH] = [2, 6, 4, 5.4];

/** From one character to the next, against the height. */
const ADVANCE = PITCH / CAPITAL;

// biome-ignore format: a table
const GLYPHS: Record<string, string> = {
  A: '022842 1434', B: '02083847463505 3544433202', C: '4738180703123243', D: '02082846442202', E: '48080242 0535',
  F: '480802 0535', G: '47381807031232434525', H: '0208 4248 0545', I: '1838 2822 1232', J: '4843321203',
  K: '0208 4804 1542', L: '080242', M: '0208254842', N: '02084248', O: '120307183847433212', P: '02083847463505',
  Q: '120307183847433212 2442', R: '02083847463505 2542', S: '473818070615354443321203', T: '0848 2822',
  U: '080312324348', V: '082248', W: '0812253248', X: '0248 0842', Y: '082548 2522', Z: '08480242',
  a: '16364542 441403123243', b: '08023243453606', c: '461605031242', d: '48421203051646', e: '321203051636454404',
  f: '12172838 0636', g: '431304051646413010', h: '0802 06364542', i: '162622 2728', j: '2636312010 3738',
  k: '0802 3603 1442', l: '18282332', m: '0206364542 2622', n: '0206364542', o: '120305163645433212',
  p: '00063645433202', q: '40461605031242', r: '1216 14364645', s: '4616051434433202', t: '18132232 0636',
  u: '0603124246', v: '062246', w: '0612253246', x: '0246 0642', y: '0622 4610', z: '06460242',
  0: '120307183847433212 1436', 1: '172822 1232', 2: '07183847460242', 3: '07183847463525 354443321203',
  4: '32380444', 5: '480805354443321203', 6: '38180703123243443505', 7: '084812',
  8: '15060718384746351504031232434435', 9: '12324347381807061545',
  ' ': '', '+': '0545 2327', '-': '1535', '=': '0444 0646', _: '0141', '.': '2223', ',': '2311', ':': '2223 2526',
  '/': '0248', '(': '38262432', ')': '18262412', "'": '2826', '#': '1218 3238 0444 0646',
};
const UNKNOWN = '0208484202';

/** Accents are left off. */
const lettersOf = (text: string): string[] => [...text.normalize('NFKD').replace(/\p{M}/gu, '')];

/** The characters that the font lacks. Each is drawn as a box. */
export const missingFrom = (text: string): string[] =>
  lettersOf(text).filter((letter) => !Object.hasOwn(GLYPHS, letter));

export const widthOf = ({ text, height }: Pick<Label, 'text' | 'height'>): number =>
  ADVANCE * height * lettersOf(text).length;

/** The open lines that a laser follows to write a label. */
export function strokesOf({ text, centre, angle, height }: Label): Vector[][] {
  const [letters, unit] = [lettersOf(text), height / CAPITAL];
  return letters.flatMap((letter, n) => {
    const left = (n - (letters.length - 1) / 2) * PITCH - GLYPH / 2;
    const place = ([x, y]: string): Vector =>
      add(centre, turned([(left + Number(x)) * unit, (Number(y) - BASELINE - CAPITAL / 2) * unit], angle));
    const strokes = (GLYPHS[letter] ?? UNKNOWN).match(/\d+/g) ?? [];
    return strokes.map((stroke) => (stroke.match(/../g) ?? []).map(place));
  });
}
