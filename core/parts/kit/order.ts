import { changePoints } from '../../linkage/change-points.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { strokeAngles } from '../../linkage/timing.ts';
import type { Hardware, Machine, MachinePin, Part } from '../machine/machine.ts';

// A machine is put together upside down, from the back to the front. Each pin goes through its first part before that
// is laid, and then points up. Whatever comes later drops over it, and its nut goes on while that is still on top. So
// nothing is ever threaded underneath something else.

export type Item = Part | Hardware;

/** What happens on one pin when one of its parts is laid. */
export interface Threading {
  pin: MachinePin;
  part: Part;
  /** What goes on since the part before, or for the first part all that is behind it. */
  before: readonly Item[];
  /** What closes the pin, if this is its last part. */
  after: readonly Item[];
  isFirst: boolean;
  isLast: boolean;
}

/** The parts of one layer, without its rings. */
export interface Course {
  parts: readonly Part[];
  threadings: readonly Threading[];
}

export const isPart = (item: Item): item is Part => 'layer' in item;
export const isRing = ({ kind }: Item): boolean => kind === 'spacer' || kind === 'holder';

/** All that is on a pin, from back to front. A bolt counts where its head is, and the motor's screws come first. */
export function itemsOn({ parts, pitch }: Machine, pin: MachinePin): Item[] {
  const depthOf = (item: Item): number =>
    isPart(item) ? item.layer * pitch + Number.EPSILON ** 0.5 : (item.prisms[0]?.from ?? -Number.MAX_VALUE);
  return [...pin.hardware, ...pin.parts.map((part) => parts[part])].sort((a, b) => depthOf(a) - depthOf(b));
}

function threadingsOf(machine: Machine, pin: MachinePin): Threading[] {
  const items = itemsOn(machine, pin);
  const held = items.filter(isPart).filter((part) => !isRing(part));
  return held.map((part, n) => {
    const [at, isLast] = [items.indexOf(part), n === held.length - 1];
    const before = items.slice(n && items.indexOf(held[n - 1]) + 1, at);
    return { pin, part, before, after: isLast ? items.slice(at + 1) : [], isFirst: !n, isLast };
  });
}

/** From the back to the front. The legs go on afterwards, and so does a pen that joins nothing. */
export function coursesOf(machine: Machine): Course[] {
  const threadings = machine.pins
    .filter(({ role }) => role !== 'leg')
    .flatMap((pin) => threadingsOf(machine, pin))
    .filter(({ pin, isFirst, isLast }) => !(pin.role === 'pen' && isFirst && isLast));
  const laid = machine.parts.filter((part) => !isRing(part));
  const layers = [...new Set(laid.map(({ layer }) => layer))].sort((a, b) => a - b);
  return layers.map((layer) => ({
    parts: laid.filter((part) => part.layer === layer),
    threadings: threadings.filter(({ part }) => part.layer === layer),
  }));
}

/**
 * The driving angle at which to assemble. Gears' timing marks meet at the start of the stroke. Other machines are built
 * within the free stroke, and as far as can be from a change point.
 */
export function assemblyAngle(linkage: Linkage, { meshes, stroke = strokeAngles(linkage) }: Machine): number {
  if (meshes.length) return strokeAngles(linkage)[0];
  const flat = changePoints(linkage).map(({ angle }) => angle);
  const room = (angle: number): number => Math.min(1, ...flat.map((other) => Math.abs(Math.sin((angle - other) / 2))));
  const angles = [4, 3, 5, 2, 6, 1, 7].map((eighths) => stroke[0] + (eighths * (stroke[1] - stroke[0])) / 8);
  return angles.reduce((best, angle) => (room(angle) > room(best) + 1e-6 ? angle : best));
}
