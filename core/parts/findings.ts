import type { Fix } from '../failure.ts';
import { kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { TURN, toDegrees, withinPeriod } from '../numbers/vector.ts';
import { listed } from '../wording.ts';
import type { Cutting } from './cutting/pieces.ts';
import type { Build, Collision, Finding, Stack, Stretch } from './model.ts';
import { PART_RANGES, type PartSettings } from './settings.ts';

export const millimetres = (length: number, digits = length < 1 ? 2 : 4): string =>
  `${Number(length.toPrecision(digits))} mm`;

/** A driving angle in whole degrees, within one period. */
export function angleText(angle: number, linkage: Linkage): string {
  const lap = Math.round(toDegrees(kinematicsOf(linkage).period));
  return `${withinPeriod(Math.round(toDegrees(angle)), lap)}°`;
}

/** In tenths of a degree, rounded so that a free stretch never grows and a blocked one never shrinks. */
export function stretchText([from, to]: Stretch, kind: 'free' | 'blocked', period = TURN): string {
  const [low, high] = kind === 'free' ? [Math.ceil, Math.floor] : [Math.floor, Math.ceil];
  const start = low(Number((10 * toDegrees(withinPeriod(from, period))).toFixed(6)));
  const end = high(Number((10 * toDegrees(withinPeriod(from, period) + to - from)).toFixed(6)));
  const lap = Math.round(10 * toDegrees(period));
  return end - start >= lap ? 'always' : `${start / 10}° to ${(end > lap ? end - lap : end) / 10}°`;
}

export const collisionNames = ({ bodies: [a, b] }: Collision): string => `${a.name} and ${b.name}`;

export const collisionTimes = ({ during }: Collision, period = TURN): string =>
  during.map((stretch) => stretchText(stretch, 'blocked', period)).join(', ');

/** One sentence on how far the build moves. */
export function freedomText({ stroke, free, freeStroke, crowded }: Build, linkage: Linkage): string {
  if (crowded.length) return 'It cannot be built at this size.';
  if (free) return linkage.stroke ? 'Nothing touches in the whole stroke.' : 'It turns fully: nothing touches.';
  if (!stroke) return 'It cannot move: in every position something touches.';
  const share = `${Math.floor(100 * freeStroke)} % of ${linkage.stroke ? 'the stroke' : 'a turn'}`;
  return `It moves freely for ${share}, with the driver from ${stretchText(stroke, 'free', kinematicsOf(linkage).period)}.`;
}

const changing = (label: string, settings: PartSettings, change: Partial<PartSettings>): Fix => ({
  label,
  choices: { parts: { ...settings, ...change } },
});

export function crowdingFindings({ crowded, curingSize, size, settings }: Build, linkage: Linkage): Finding[] {
  if (!crowded.length) return [];
  const { link, holes, distance } = crowded[0];
  const others = crowded.length > 1 ? `, the closest of ${crowded.length} such pairs` : '';
  const problem = `Holes ${holes.join(' and ')} of ${linkage.links[link].name} are ${millimetres(distance)} apart${others}: too close for a pin of ${millimetres(settings.pin)}.`;
  const scale = Math.ceil((100 * curingSize) / size) / 100;
  if (curingSize > PART_RANGES.size.most)
    return [
      { text: `${problem} It would take a scale of ${scale} to cure that, so choose another linkage.`, grave: true },
    ];
  const text = `${problem} A scale of ${scale} cures that: a longest span of ${curingSize} mm.`;
  return [{ text, grave: true, fix: changing(`Scale to ${curingSize} mm`, settings, { size: curingSize }) }];
}

export function shaftFindings({ pins, settings }: Stack): Finding[] {
  const names = pins.filter(({ role }) => role === 'shaft').map(({ name }) => name);
  if (!names.length) return [];
  const subject = names.length > 1 ? `Pins ${listed(names)} each join` : `Pin ${names[0]} joins`;
  const text = `${subject} the two plates of one link, as in a crankshaft, and must be glued or keyed.`;
  return [{ text, fix: changing('Use single plates', settings, { singlePlates: true }) }];
}

export function sheetFindings(
  { oversize, sheets }: Pick<Cutting, 'oversize' | 'sheets'>,
  settings: PartSettings,
): Finding[] {
  if (!oversize.length) return [];
  const sheetWidth = Math.max(...sheets.map(({ width }) => width));
  const sheetHeight = Math.max(...sheets.map(({ height }) => height));
  const text = `${listed(oversize)} will not fit on a sheet of ${settings.sheetWidth} × ${settings.sheetHeight} mm. Take a larger sheet, or build it smaller.`;
  const allowed = Math.max(sheetWidth, sheetHeight) <= PART_RANGES.sheetWidth.most;
  return [
    {
      text,
      grave: true,
      fix: allowed
        ? changing(`Use sheets of ${sheetWidth} × ${sheetHeight} mm`, settings, { sheetWidth, sheetHeight })
        : undefined,
    },
  ];
}
