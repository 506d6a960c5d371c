// The core speaks the command line's language, in millimetres and radians. This puts it in the words of the controls.
import type { Choices } from '../../core/design/design.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import type { LinkageKind } from '../../core/linkage/linkage.ts';
import { toDegrees } from '../../core/numbers/vector.ts';
import { MILLIMETRES, unit } from './preferences.ts';

export const KIND_NAMES: Record<LinkageKind | NonNullable<Choices['linkage']>, string> = {
  auto: 'Best',
  all: 'All kinds',
  'four-bar': 'Four-bar',
  loop: 'Single loop',
  legs: 'All legs',
  braced: 'Braced chain',
  scissor: 'Scissor',
  chain: 'Open chain',
  geared: 'Geared arms',
  mechanism: 'Linkage',
  dyads: 'Dyads',
};

export const GEOMETRY_NAMES: Record<GeometryName, string> = {
  planar: 'Plane',
  spherical: 'Sphere',
  hyperbolic: 'Hyperbolic',
  spatial: 'Space',
};

const CONTROL_NAMES = new Map(Object.entries({ ...KIND_NAMES, ...GEOMETRY_NAMES }));
/** The core names a command-line flag only in brackets, so that the app can leave it out. */
const FLAG = / \(--[a-z][^()]*\)/g;
/** Values of a control, as in `the kind “loop”` or `Choose “auto” or “scissor”`. */
const CHOICES = /\b(?:kinds?|geometry|[Cc]hoose|[Tt]ry)(?:(?:,| or| and)? “[a-z-]+”)+/g;

const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+-]?\d+)?`;
/** `3 mm`, `600 × 400 mm` or `2 to 5 mm`. Quoted text is the user's own, and `M3 × 20 mm` is the name of a bolt. */
const MEASURES = new RegExp(
  String.raw`“[^”]*”|\bM${NUMBER} ?× ?${NUMBER} mm|(?<![\w.])(${NUMBER}(?:(?: × | to | and |–)${NUMBER})*)\s(mm|rad)\b`,
  'g',
);
const DIGITS = 3;

function converted(numbers: string, convert: (value: number) => number): string {
  return numbers.replace(new RegExp(NUMBER, 'g'), (text) => {
    const value = convert(Number(text));
    return String(value >= 10 ** DIGITS ? Math.round(value) : Number(value.toPrecision(DIGITS)));
  });
}

function inUsersUnit(whole: string, numbers: string | undefined, name: string): string {
  if (numbers === undefined || name === unit.value) return whole;
  if (name === 'rad') return `${converted(numbers, toDegrees)}°`;
  return `${converted(numbers, (length) => length / MILLIMETRES[unit.value])} ${unit.value}`;
}

/** A sentence of the core as the app shows it. Read during a render, it follows the unit setting. */
export const worded = (text: string): string =>
  text
    .replace(FLAG, '')
    .replace(CHOICES, (list) => list.replace(/(?<=“)[a-z-]+/g, (name) => CONTROL_NAMES.get(name) ?? name))
    .replace(MEASURES, inUsersUnit);
