import { boreOf, type PartSettings, spacerDiameter, WALL } from '../settings.ts';
import type { Hardware } from './machine.ts';

/** A metric thread with its socket head (ISO 4762) and its nut (ISO 4032), in millimetres. */
export interface Thread {
  name: string;
  diameter: number;
  head: { diameter: number; height: number };
  nut: { flats: number; height: number };
}

const metric = (diameter: number, head: number, flats: number, height: number): Thread => ({
  name: `M${diameter}`,
  diameter,
  head: { diameter: head, height: diameter },
  nut: { flats, height },
});

const THREADS = [
  metric(2, 3.8, 4, 1.6),
  metric(2.5, 4.5, 5, 2),
  metric(3, 5.5, 5.5, 2.4),
  metric(4, 7, 7, 3.2),
  metric(5, 8.5, 8, 4.7),
  metric(6, 10, 10, 5.2),
  metric(8, 13, 13, 6.8),
];
/** Beyond these, both are sold in steps of 10 mm. */
const BOLT_LENGTHS = [6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50];
const STANDOFF_LENGTHS = [5, 6, 8, 10, 12, 15, 18, 20, 25, 30, 35, 40, 45, 50];
/** A length this much short of a stock one, in millimetres, is rounding. */
const SAME_LENGTH = 1e-6;

/** For a diameter that is not metric, a bolt of the usual proportions. */
export const threadOf = (diameter: number): Thread =>
  THREADS.find((thread) => thread.diameter === diameter) ?? {
    ...metric(diameter, 1.75 * diameter, 1.75 * diameter, 0.8 * diameter),
    name: `Ø${diameter}`,
  };

export const cornersOf = ({ nut }: Thread): number => nut.flats / Math.cos(Math.PI / 6);

/** The standoff that serves as a keyed shaft: of the pins' thread, or the largest that the plates have room for. */
export const shaftThread = ({ pin, width, platesOnly }: PartSettings): Thread | undefined =>
  THREADS.findLast((thread) => !platesOnly && thread.diameter <= pin && cornersOf(thread) + 2 * WALL <= width);

/** The distance between the two pins on which a slider runs in its slot. */
export const slideSpanOf = ({ width }: PartSettings): number => 2 * width;

export const penDiameter = ({ pen, pin }: PartSettings): number => pen ?? pin;

/** The radius of all that passes through a layer with a pin, a keyed shaft or the pen: its spacer or its holder. */
export function roomOf(settings: PartSettings): { pin: number; shaft: number; pen: number } {
  const [pin, thread] = [spacerDiameter(settings) / 2, shaftThread(settings)];
  const shaft = thread ? (cornersOf(thread) + settings.clearance) / 2 + WALL : pin;
  const pen = Math.min(settings.width / 2, penDiameter(settings) / 2 + WALL);
  return { pin, shaft: Math.max(pin, shaft), pen: Math.max(pin, pen) };
}

const inStock = (lengths: readonly number[], least: number): number =>
  lengths.find((length) => length >= least - SAME_LENGTH) ?? 10 * Math.ceil(least / 10);

export const stockBolt = (least: number): number => inStock(BOLT_LENGTHS, least);
const brief = (length: number): number => Number(length.toFixed(1));

/** With its head's seat at the depth `seat`, pointing down (1) or up (−1). */
export function bolt({ name, diameter, head }: Thread, length: number, seat: number, sense = 1): Hardware {
  const between = (a: number, b: number) => ({ from: Math.min(a, b), to: Math.max(a, b) });
  return {
    kind: 'bolt',
    name: `${name} × ${length} bolt`,
    prisms: [
      { diameter: head.diameter, ...between(seat - sense * head.height, seat) },
      { diameter, ...between(seat, seat + sense * length) },
    ],
  };
}

export const nut = (thread: Thread, from: number): Hardware => ({
  kind: 'nut',
  name: `${thread.name} nut`,
  prisms: [{ diameter: cornersOf(thread), sides: 6, from, to: from + thread.nut.height }],
});

/** Nothing, if it has no thickness. */
export function washer(inside: number, outside: number, thickness: number, from: number): Hardware[] {
  const name = `washer ${brief(inside)} × ${brief(outside)} × ${thickness}`;
  return thickness ? [{ kind: 'washer', name, prisms: [{ diameter: outside, from, to: from + thickness }] }] : [];
}

export const pinWasher = (settings: PartSettings, from: number): Hardware[] =>
  washer(boreOf(settings), Math.floor(spacerDiameter(settings)), settings.washer, from);

/** The shortest in stock that reaches from the depth `to` up to `from`. */
export function standoff(thread: Thread, from: number, to: number): Hardware {
  const length = inStock(STANDOFF_LENGTHS, to - from);
  return {
    kind: 'standoff',
    name: `${thread.name} × ${length} standoff, ${thread.nut.flats} across flats`,
    prisms: [{ diameter: cornersOf(thread), sides: 6, from: to - length, to }],
  };
}

export const rod = (diameter: number, from: number, to: number): Hardware => ({
  kind: 'rod',
  name: `Ø${diameter} × ${brief(to - from)} rod`,
  prisms: [{ diameter, from, to }],
});

/** The depths between which all of it lies, and its greatest radius. */
export function extentOf(hardware: readonly Hardware[]): { from: number; to: number; radius: number } {
  const prisms = hardware.flatMap((item) => item.prisms);
  return {
    from: Math.min(...prisms.map(({ from }) => from)),
    to: Math.max(...prisms.map(({ to }) => to)),
    radius: Math.max(...prisms.map(({ diameter }) => diameter / 2)),
  };
}

/** It has a hole, through which its pin goes. */
export const isThreadedOn = (kind: Hardware['kind']): boolean => kind === 'nut' || kind === 'washer';
