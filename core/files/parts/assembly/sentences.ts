import { distance } from '../../../numbers/vector.ts';
import { millimetres } from '../../../parts/findings.ts';
import { type Course, type Item, isPart, type Threading } from '../../../parts/kit/order.ts';
import { grouped, nameOf, tenths } from '../../../parts/kit/parts-list.ts';
import type { Machine, Part } from '../../../parts/machine/machine.ts';
import { listedInFull } from '../../../wording.ts';

// What to do when one layer is laid. The plain side of a part is the one without engraving, which faces the table.

/** A sentence, perhaps about one pin. */
export interface Line {
  pin?: string;
  text: string;
}

/** Two centres this close, in millimetres, are one. */
const SAME_PLACE = 1e-6;

const itemName = (item: Item): string => (isPart(item) ? nameOf(item) : item.name);
export const ofKind = (items: readonly Item[], ...kinds: Item['kind'][]): Item[] =>
  items.filter(({ kind }) => kinds.includes(kind));

/** "2 washers (3.2 × 6 × 0.5) and 1 M3 nut" */
export function counted(items: readonly Item[]): string {
  const phrases = grouped(items, itemName).map((same) => {
    const [name, plural] = [itemName(same[0]), same.length > 1 ? 's' : ''];
    const ring = /^(\D+) ([\d.]+ × .*)$/.exec(name);
    if (ring && !ofKind(same, 'bolt', 'standoff', 'rod').length)
      return `${same.length} ${ring[1]}${plural} (${ring[2]})`;
    return same.length > 1 ? `${same.length} ${name}${plural}` : `the ${name.replace(/, .*/, '')}`;
  });
  return listedInFull(phrases);
}

function packing(items: readonly Item[]): string {
  const inTurn = ofKind(items, 'washer').length && items.some(isPart) ? ', in turn, a washer first' : '';
  return `${counted(items)}${inTurn}`;
}

function opening({ settings, pitch }: Machine, { pin, part, before, after, isLast }: Threading): string {
  const [bolts, shafts] = [ofKind(before, 'bolt'), ofKind(before, 'standoff', 'rod', 'pen')];
  const through = `through ${part.name} from the plain side`;
  if (isLast && shafts.length && ofKind(after, 'bolt').length && pin.key === undefined)
    return `Screw ${counted(shafts)} to the plain side of ${part.name} with ${counted(after)}.`;
  if (ofKind(before, 'coupler').length) {
    const height = tenths((pin.layers[1] - part.layer) * pitch);
    return `Slide ${counted(shafts)} through ${part.name}, until it stands ${millimetres(height)} above the engraved side. Its lower end will go into the coupler, whose screws stay loose on it for now.`;
  }
  if (!shafts.length) return `Push ${counted(before)} ${through}.`;
  if (!bolts.length) {
    const fixed = pin.link === part.link && settings.platesOnly ? ', and glue it there' : '';
    return `Push ${counted(shafts)} through ${part.name} until it is flush with the plain side${fixed}.`;
  }
  const at = before.indexOf(shafts[0]);
  const [cap, shims] = [ofKind(before.slice(0, at), 'washer'), before.slice(at + 1)];
  const slipped = shims.length ? `Slip ${counted(shims)} over it, and push` : 'Push';
  return `Screw ${counted(cap)} tightly to one end of ${counted(shafts)}, with ${counted(bolts)}. ${slipped} it ${through}.`;
}

function closing({ pin, after }: Threading, { parts }: Machine): string | undefined {
  const fasteners = after.filter((item) => !isPart(item));
  if (pin.role === 'pen') return undefined;
  if (!fasteners.length) {
    const own = pin.parts.map((part) => parts[part]).filter(({ link, kind }) => link === pin.link && kind !== 'spacer');
    return `It ends flush. Glue it into ${listedInFull(own.map(({ name }) => name))} only, and flare a free end into a countersink.`;
  }
  const how =
    pin.key !== undefined
      ? 'Tighten the bolt against the standoff; the parts must still turn.'
      : pin.role === 'post'
        ? 'Tighten it.'
        : 'Leave it free, with threadlocker.';
  return `Close with ${counted(fasteners)}. ${how}`;
}

const holeOf = ({ pin, part }: Threading) => part.holes.find(({ centre }) => distance(centre, pin.centre) < SAME_PLACE);

function laying(part: Part, own: readonly Threading[]): string {
  const over = own.filter(({ isFirst }) => !isFirst);
  const names = (some: readonly Threading[]): string => listedInFull(some.map(({ pin }) => pin.name));
  const [inHoles, inSlots] = [over.filter(holeOf), over.filter((one) => !holeOf(one))];
  const spare = part.holes.filter(({ fit }) => fit === 'spare').map(({ name }) => name);
  return [
    `Lay ${part.name}${inHoles.length ? ` over ${names(inHoles)}` : ''}${inSlots.length ? ` with its slot over ${names(inSlots)}` : ''}, as drawn.`,
    over.length ? '' : 'Nothing holds it yet: prop it up.',
    spare.length ? `Nothing goes through its hole ${listedInFull(spare)}.` : '',
  ]
    .join(' ')
    .replace(/ +/g, ' ')
    .trim();
}

/** Which of its six ways a keyed part takes on its shaft. */
function keying({ parts }: Machine, threading: Threading): Line[] {
  const { pin, part } = threading;
  if (holeOf(threading)?.key === undefined) return [];
  const earlier = pin.parts
    .map((n) => parts[n])
    .filter(({ link, layer, kind }) => link === part.link && layer < part.layer && kind !== 'spacer');
  const gear = earlier.find(({ kind }) => kind === 'gear');
  if (gear) {
    const text = `${part.name} fits the shaft in six ways. Only one is right: it points the same way as the line at the hole of ${gear.name}, and as drawn.`;
    return [{ pin: pin.name, text }];
  }
  if (!earlier.some(({ kind }) => kind !== 'drive')) return [];
  return [{ pin: pin.name, text: `${part.name} fits the shaft in six ways. Take the one drawn.` }];
}

/** The motor and its coupler go on its mount before the shaft is there. */
function motorLines({ pins }: Machine, mount: Part): Line[] {
  const hardware = pins.find(({ role }) => role === 'motor')?.hardware ?? [];
  const [motor, coupler] = (['motor', 'coupler'] as const).map((kind) => hardware.find((item) => item.kind === kind));
  if (!motor || !coupler) return [];
  const fixings = hardware.filter(({ prisms }) => !prisms.length);
  const gap = millimetres(tenths(coupler.prisms[0].from - motor.prisms[0].to));
  return [
    { text: `Screw ${counted([motor])} to the plain side of ${mount.name} with ${counted(fixings)}.` },
    { text: `Tighten ${counted([coupler])} on the motor’s shaft, ${gap} from the motor’s face.` },
  ];
}

export function courseLines(machine: Machine, { parts, threadings }: Course): Line[] {
  const line = ({ pin }: Threading, text?: string): Line[] => (text ? [{ pin: pin.name, text }] : []);
  const isGrip = ({ isFirst, isLast }: Threading): boolean => isFirst && isLast;
  const mount = parts.find(({ kind, link }) => kind === 'drive' && link === 0);
  const packed = grouped(
    threadings.filter(({ isFirst, before }) => !isFirst && before.length),
    ({ before }) => packing(before),
  );
  const closed = grouped(
    threadings.filter((one) => one.isLast && !isGrip(one) && closing(one, machine)),
    (one) => closing(one, machine) ?? '',
  );
  const pinsOf = (same: readonly Threading[]): string => same.map(({ pin }) => pin.name).join(', ');
  return [
    ...(mount ? motorLines(machine, mount) : []),
    ...packed.map((same) => ({ pin: pinsOf(same), text: `Put on ${packing(same[0].before)}.` })),
    ...threadings.filter(({ isFirst }) => isFirst).flatMap((one) => line(one, opening(machine, one))),
    ...parts.flatMap((part) => {
      const own = threadings.filter((one) => one.part === part);
      const text = part.layer > 0 ? laying(part, own) : resting(part, own);
      return [{ text }, ...own.flatMap((one) => keying(machine, one))];
    }),
    ...closed.map((same) => ({ pin: pinsOf(same), text: closing(same[0], machine) ?? '' })),
  ];
}

function resting(part: Part, own: readonly Threading[]): string {
  if (part.layer < 0) return `Keep ${part.name} at hand, with its engraved side up.`;
  const over = own.filter(({ isFirst }) => !isFirst).map(({ pin }) => pin.name);
  const start = over.length
    ? `Lower ${part.name} over ${listedInFull(over)}, engraved side up, and rest it`
    : `Rest ${part.name}, engraved side up,`;
  return `${start} on three mugs or an open box, so that you can reach underneath.`;
}
