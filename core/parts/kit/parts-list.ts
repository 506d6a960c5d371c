import { bounds, subtract } from '../../numbers/vector.ts';
import { type Cutting, lying } from '../cutting/pieces.ts';
import { millimetres } from '../findings.ts';
import type { Hardware, Machine, Part } from '../machine/machine.ts';
import { flattenedWithin } from '../shapes/outline.ts';
import { isRing } from './order.ts';

/** Sizes are given to a tenth of a millimetre. */
const SIZE_ERROR = 0.02;

export interface Entry {
  count: number;
  name: string;
  /** What to look for, in a shop or among the cut parts. */
  details: string;
  /** The sheets on which it is cut, or the pins on which it goes. */
  where: string;
}

export interface PartsList {
  cut: readonly (Entry & { part: Part })[];
  bought: readonly Entry[];
}

/** In the order in which they are listed. */
const DETAILS: Record<Hardware['kind'], string> = {
  bolt: 'socket head (ISO 4762); the length is without the head',
  nut: 'plain hexagon (ISO 4032); a taller locking nut would hit other parts',
  washer: 'inside × outside × thickness; the thickness matters most',
  standoff: 'hexagonal, with a female thread at each end',
  rod: 'cut to length',
  coupler: 'with set screws',
  motor: 'with a driver and a power supply',
  pen: 'cut a longer refill to this length',
};

export const tenths = (length: number): number => Number(length.toFixed(1));

/** Things with equal keys, in the order of their first. */
export function grouped<T>(things: readonly T[], keyOf: (thing: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const thing of things) groups.set(keyOf(thing), [...(groups.get(keyOf(thing)) ?? []), thing]);
  return [...groups.values()];
}

const ringSize = ({ envelope, holes }: Part): string => `${tenths(holes[0].diameter)} × ${tenths(2 * envelope.radius)}`;

/** Rings carry no name, so they go by their size. */
export const nameOf = (part: Part): string => (isRing(part) ? `${part.name} ${ringSize(part)}` : part.name);

function detailsOf(part: Part): string {
  if (isRing(part)) return 'inside × outside; no name is engraved';
  const { min, max } = bounds(flattenedWithin(lying(part).outline, SIZE_ERROR));
  const [width, height] = subtract(max, min).map(tenths);
  return `${part.kind === 'drive' ? 'plate' : part.kind}, ${width} × ${height} mm`;
}

const distinct = (names: readonly (string | number)[]): string => [...new Set(names)].join(', ');

export function partsListOf({ parts, pins, settings }: Machine, { pieces, sheets }: Cutting): PartsList {
  const inOrder = parts.toSorted((a, b) => Number(isRing(a)) - Number(isRing(b)) || a.layer - b.layer);
  const cut = grouped(inOrder, nameOf).map((same) => {
    const on = pieces.filter(({ index }) => same.includes(parts[index])).map(({ sheet }) => sheet + 1);
    const [part] = same;
    const where = `sheet ${distinct(on.sort((a, b) => a - b))}`;
    return { count: same.length, name: nameOf(part), details: detailsOf(part), where, part };
  });
  const kinds = Object.keys(DETAILS);
  const items = pins.flatMap(({ name: pin, hardware }) => hardware.map((item) => ({ ...item, pin })));
  items.sort(
    (a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || a.name.localeCompare(b.name, 'en', { numeric: true }),
  );
  const hardware = grouped(items, ({ name }) => name).map((same) => {
    const [{ name, kind }] = same;
    return { count: same.length, name, details: DETAILS[kind], where: distinct(same.map(({ pin }) => pin)) };
  });
  const material = grouped(sheets, ({ width, height }) => `${width} ${height}`).map((same) => ({
    count: same.length,
    name: `sheet ${same[0].width} × ${same[0].height} × ${settings.thickness}`,
    details: `plywood, MDF or acrylic that measures ${millimetres(settings.thickness)}`,
    where: 'cut parts',
  }));
  return { cut, bought: [...material, ...hardware] };
}
