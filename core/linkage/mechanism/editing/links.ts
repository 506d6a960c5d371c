import type { MechanismDraft, MechanismPin } from '../../../draft/draft.ts';
import type { Vector } from '../../../numbers/vector.ts';
import { GROUND } from '../connections.ts';

// Changes to which pins there are, and which links they are on. Each returns the same draft if it changes nothing.

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

function firstUnused(taken: readonly string[], nameAt: (n: number) => string): string {
  let n = 0;
  while (taken.includes(nameAt(n))) n++;
  return nameAt(n);
}

const unusedPin = (pins: readonly MechanismPin[]): string =>
  firstUnused(
    pins.map(({ name }) => name),
    (n) => `${LETTERS[n % LETTERS.length]}${Math.floor(n / LETTERS.length) || ''}`,
  );
const unusedLink = (taken: readonly string[]): string => firstUnused(taken, (n) => `L${n + 1}`);

export const linkNames = (pins: readonly MechanismPin[]): string[] => [...new Set(pins.flatMap(({ links }) => links))];
export const pinsOn = (pins: readonly MechanismPin[], link: string): number[] =>
  [...pins.keys()].filter((pin) => pins[pin].links.includes(link));

export const withPin = (draft: MechanismDraft, index: number, fields: Partial<MechanismPin>): MechanismDraft => ({
  ...draft,
  pins: draft.pins.with(index, { ...draft.pins[index], ...fields }),
});

export const addPin = (draft: MechanismDraft, at: Vector): MechanismDraft => ({
  ...draft,
  pins: [...draft.pins, { name: unusedPin(draft.pins), at, links: [] }],
});

export function attach(draft: MechanismDraft, pin: number, link: string): MechanismDraft {
  const { links } = draft.pins[pin];
  if (links.includes(link)) return draft;
  // The ground comes first, since a slider's or a slot's first link is its guide.
  return withPin(draft, pin, { links: link === GROUND ? [link, ...links] : [...links, link] });
}

function renamed(draft: MechanismDraft, nameOf: (link: string) => string | undefined): MechanismDraft {
  const pins = draft.pins.map((pin) => ({
    ...pin,
    links: [...new Set(pin.links.flatMap((link) => nameOf(link) ?? []))],
  }));
  return { ...draft, pins };
}

export const removeLink = (draft: MechanismDraft, link: string): MechanismDraft =>
  renamed(draft, (name) => (name === link ? undefined : name));

export function toggleGround(draft: MechanismDraft, pin: number): MechanismDraft {
  const { links } = draft.pins[pin];
  return links.includes(GROUND)
    ? withPin(draft, pin, { links: links.filter((link) => link !== GROUND) })
    : attach(draft, pin, GROUND);
}

/** A bar between two pins. One that closes a triangle of moving links makes one plate of them, since it is rigid. */
export function addBar(draft: MechanismDraft, from: number, to: number): MechanismDraft {
  const { pins } = draft;
  if (pins[from].links.some((link) => pins[to].links.includes(link))) return draft;
  const moving = ({ links, type }: MechanismPin): string[] =>
    links.slice(type ? 1 : 0).filter((link) => link !== GROUND);
  for (const corner of pins.filter(({ type }) => !type)) {
    const [first, second] = [from, to].map((end) => moving(corner).find((link) => moving(pins[end]).includes(link)));
    if (first && second) return renamed(draft, (link) => (link === second ? first : link));
  }
  const link = unusedLink(linkNames(pins));
  return attach(attach(draft, from, link), to, link);
}

/** The draft with only some of its pins. A link that is left with one pin goes too. */
export function keepPins(draft: MechanismDraft, keep: (index: number) => boolean): MechanismDraft {
  const pins = draft.pins.filter((_, n) => keep(n));
  const motor = pins.some(({ name }) => name === draft.motor) ? draft.motor : undefined;
  const isLeft = (link: string): boolean =>
    link === GROUND || draft.loop !== undefined || pinsOn(pins, link).length > 1;
  return renamed({ ...draft, pins, motor }, (link) => (isLeft(link) ? link : undefined));
}

/** With copies of more pins, which get names and links of their own. */
export function addCopies(draft: MechanismDraft, more: readonly MechanismPin[]): MechanismDraft {
  const names = new Map([[GROUND, GROUND]]);
  for (const link of linkNames(more))
    names.set(link, names.get(link) ?? unusedLink([...linkNames(draft.pins), ...names.values()]));
  const pins = [...draft.pins];
  for (const pin of more)
    pins.push({ ...pin, name: unusedPin(pins), links: pin.links.map((link) => names.get(link) ?? link) });
  return { ...draft, pins };
}
