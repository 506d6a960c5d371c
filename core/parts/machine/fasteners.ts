import type { PartSettings } from '../settings.ts';
import {
  bolt,
  cornersOf,
  nut,
  penDiameter,
  pinWasher,
  rod,
  roomOf,
  shaftThread,
  standoff,
  stockBolt,
  type Thread,
  threadOf,
  washer,
} from './hardware.ts';
import type { Hardware, MachinePin, PinPlan } from './machine.ts';

/** Keeps the faces of two layers apart where there are no washers, in millimetres. */
const LEAST_GAP = 0.05;
/** The thickness of the wide washer under the screw that closes a shaft. */
const CAP = 0.8;

export const pitchOf = ({ thickness, washer: gap }: PartSettings): number => thickness + Math.max(gap, LEAST_GAP);

type Layers = MachinePin['layers'];

/** The standoff of a keyed pin, where the plates are wide enough for one. */
export const keyOf = ({ key }: PinPlan, settings: PartSettings): Thread | undefined =>
  key === undefined ? undefined : shaftThread(settings);

export function diameterOf(pin: PinPlan, settings: PartSettings): number {
  const thread = keyOf(pin, settings);
  return thread ? cornersOf(thread) : pin.role === 'pen' ? penDiameter(settings) : settings.pin;
}

/** The radius of its spacers. */
export function radiusOf(pin: PinPlan, settings: PartSettings): number {
  const room = roomOf(settings);
  return keyOf(pin, settings) ? room.shaft : pin.role === 'pen' ? room.pen : room.pin;
}

/** The depths of the gaps between these layers. */
const gapsIn = ([back, front]: Layers, settings: PartSettings): number[] =>
  Array.from({ length: front - back }, (_, n) => (back + n) * pitchOf(settings) + settings.thickness);

const shim = (thread: Thread, settings: PartSettings, from: number): Hardware[] =>
  washer(cornersOf(thread), Math.floor(2 * roomOf(settings).shaft), settings.washer, from);

/** A short screw and a wide washer on the end of a shaft at this depth: at its back (1) or its front (−1). */
function cap(thread: Thread, settings: PartSettings, end: number, sense: number): Hardware[] {
  const wide = washer(thread.diameter + 0.2, Math.floor(2 * roomOf(settings).shaft), CAP, sense > 0 ? end - CAP : end);
  const screw = bolt(thread, stockBolt(thread.diameter), end - sense * CAP, sense);
  return sense > 0 ? [screw, ...wide] : [...wide, screw];
}

/**
 * What holds the parts of a pin in these layers, from back to front: a bolt with its head at the back, or a standoff
 * whose spare length is packed with washers there. A shaft that goes on into a coupler ends at the depth `coupled`.
 */
export function fastenersOf(pin: PinPlan, layers: Layers, settings: PartSettings, coupled?: number): Hardware[] {
  const [back, front] = [layers[0] * pitchOf(settings), layers[1] * pitchOf(settings) + settings.thickness];
  const [gaps, keyed] = [gapsIn(layers, settings), keyOf(pin, settings)];
  if (keyed) {
    const shaft = standoff(keyed, coupled ?? back, front);
    const end = shaft.prisms[0].from;
    const packing = coupled === undefined && settings.washer ? Math.floor((back - end) / settings.washer) : 0;
    const shims = [...Array.from({ length: packing }, (_, n) => back - (packing - n) * settings.washer), ...gaps];
    return [
      ...(coupled === undefined ? cap(keyed, settings, end, 1) : []),
      shaft,
      ...shims.flatMap((depth) => shim(keyed, settings, depth)),
      ...cap(keyed, settings, front, -1),
    ];
  }
  const washers = gaps.flatMap((depth) => pinWasher(settings, depth));
  if (settings.platesOnly || coupled !== undefined) return [rod(settings.pin, coupled ?? back, front), ...washers];
  const thread = threadOf(settings.pin);
  const seat = front + settings.washer;
  return [
    bolt(thread, stockBolt(seat + thread.nut.height - back), back),
    ...washers,
    ...pinWasher(settings, front),
    nut(thread, seat),
  ];
}
