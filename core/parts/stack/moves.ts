import { type Arrangement, type Conflict, holderOf, linkOf } from './arrangement.ts';
import { type Catalogue, type Column, isDoubled, type Option, type Style } from './catalogue.ts';

/** A search in progress: what it may use, and its seeded source of chance. */
export interface Search {
  catalogue: Catalogue;
  /** The most elaborate shapes allowed. */
  style: Style;
  random(): number;
}

export const pick = <T>({ random }: Search, items: readonly T[]): T => items[Math.floor(random() * items.length)];

/** Any place but the ground's, and more often than not one near `near`. */
function placeIn({ random }: Search, count: number, near: number): number {
  const place = random() < 0.6 ? near + Math.floor(random() * 9) - 4 : 1 + Math.floor(random() * count);
  return Math.max(1, Math.min(count, place));
}

/** Moves a plate, at times with its neighbours. */
function relocated(search: Search, arrangement: Arrangement, plate: number): Arrangement {
  const { order } = arrangement;
  const from = Math.max(1, order.indexOf(plate));
  const block = order.slice(from, from + pick(search, [1, 1, 1, 1, 2, 2, 3, 4]));
  if (search.random() < 0.5) block.reverse();
  const rest = order.toSpliced(from, block.length);
  return { ...arrangement, order: rest.toSpliced(placeIn(search, rest.length, from), 0, ...block) };
}

/** A way to cut a link as two plates. A pin is the shaft of one link at most. */
function twinShape(search: Search, { shapes }: Arrangement, link: number): Option {
  const { catalogue, style, random } = search;
  const cranked = style === 'cranked' && random() < 0.6 ? pick(search, catalogue.options(link, style)) : undefined;
  const taken = shapes.some((other) => other.link !== link && other.shaft === cranked?.shaft);
  return cranked && !taken ? cranked : pick(search, catalogue.options(link, 'posted'));
}

function reshaped(search: Search, arrangement: Arrangement, link: number): Arrangement {
  const { catalogue, random } = search;
  const single = search.style === 'straight' || random() < 0.4 ? 'straight' : 'bent';
  const option = isDoubled(arrangement.shapes[link])
    ? twinShape(search, arrangement, link)
    : pick(search, catalogue.options(link, single));
  return option ? { ...arrangement, shapes: arrangement.shapes.with(link, option) } : arrangement;
}

/** Gives a link a twin plate, which takes `pin` right next to another of that pin's plates. */
function doubled(search: Search, arrangement: Arrangement, link: number, pin: Column): Arrangement {
  const { order, shapes, onTwin } = arrangement;
  const partner = pick(
    search,
    pin.links.filter((other) => other !== link),
  );
  const beside = order.indexOf(holderOf(arrangement, pin, partner));
  return {
    order: order.toSpliced(beside < order.indexOf(2 * link) ? beside + 1 : beside, 0, 2 * link + 1),
    shapes: shapes.with(link, twinShape(search, arrangement, link)),
    onTwin: onTwin.with(link, [pin.id]),
  };
}

function undoubled(search: Search, { order, shapes, onTwin }: Arrangement, link: number): Arrangement {
  return {
    order: order.filter((plate) => plate !== 2 * link + 1),
    shapes: shapes.with(link, pick(search, search.catalogue.options(link, 'straight'))),
    onTwin: onTwin.with(link, []),
  };
}

function repinned(arrangement: Arrangement, link: number, { id }: Column): Arrangement {
  const ids = arrangement.onTwin[link];
  const changed = ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
  return { ...arrangement, onTwin: arrangement.onTwin.with(link, changed) };
}

/** A small change at random: to the plate or the column of a conflict, or anywhere without one. */
export function changed(search: Search, arrangement: Arrangement, conflict?: Conflict): Arrangement {
  const column = conflict?.column ?? pick(search, search.catalogue.pins);
  const plate = conflict?.plate ?? pick(search, arrangement.order);
  const link = pick(search, column.links);
  // A post or a pen, which no other link shares.
  const alone = column.links.length === 1;
  const twinned = isDoubled(arrangement.shapes[link]);
  const chance = search.random();
  if (chance < 0.3) return relocated(search, arrangement, plate);
  if (chance < 0.5) return reshaped(search, arrangement, linkOf(plate));
  if (chance < 0.85 || search.style === 'straight' || search.style === 'bent') {
    const holder = alone && twinned ? 2 * link + pick(search, [0, 1]) : holderOf(arrangement, column, link);
    return relocated(search, arrangement, holder);
  }
  if (!twinned) return alone ? relocated(search, arrangement, 2 * link) : doubled(search, arrangement, link, column);
  if (chance > 0.95) return undoubled(search, arrangement, link);
  return alone || column === arrangement.shapes[link].shaft
    ? reshaped(search, arrangement, link)
    : repinned(arrangement, link, column);
}
