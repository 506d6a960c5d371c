import { changePoints } from '../../linkage/change-points.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { strokeAngles } from '../../linkage/timing.ts';
import { toDegrees } from '../../numbers/vector.ts';
import { lying } from '../../parts/cutting/pieces.ts';
import { collisionNames, collisionTimes, freedomText, isSound, millimetres } from '../../parts/findings.ts';
import type { Pin, Plate, Stack } from '../../parts/model.ts';
import { isDuring } from '../../parts/motion/stretches.ts';
import { boreOf, spacerDiameter } from '../../parts/settings.ts';
import { escapeXml } from '../text.ts';
import { drawing, sideView, thumbnail } from './assembly-figures.ts';
import { tag } from './markup.ts';

const STYLE = `
@page { margin: 16mm }
html { background: #fff; color: #1d2430; font: 10pt/1.4 Arial, Helvetica, sans-serif; print-color-adjust: exact }
body { max-width: 178mm; margin: 12mm auto }
@media print { body { margin: 0 auto } }
h1 { font-size: 19pt; margin: 0; overflow-wrap: anywhere }
h2 { font-size: 12pt; margin: 7mm 0 2mm; break-after: avoid }
h2 + p { break-after: avoid }
p, ol { margin: 1.5mm 0 }
.warning { border-left: 1mm solid #d9480f; padding-left: 3mm }
table { border-collapse: collapse; width: 100%; font-size: 9pt }
th, td { text-align: left; padding: 0.8mm 3mm 0.8mm 0; border-bottom: 0.2mm solid #d5d8de }
th { border-color: #1d2430; white-space: nowrap }
tr, svg { break-inside: avoid }
svg { display: block }
.drawing { width: 100%; max-height: 135mm; margin: 4mm 0 }
.side { max-width: 100%; max-height: 230mm }
.thumbnail { width: 26mm; height: 9mm }
`;

const text = (name: string, words: string, className?: string): string =>
  tag(name, { class: className }, escapeXml(words));
const count = (amount: number, thing: string): string => `${amount} ${thing}${amount === 1 ? '' : 's'}`;
const degrees = (angle: number): string => `${Number(toDegrees(angle).toFixed(1))}°`;

/** A cell is text, or markup in a list of one. */
function table(head: readonly string[], rows: readonly (readonly (string | [string])[])[]): string {
  const cell = (value: string | [string]): string =>
    Array.isArray(value) ? tag('td', {}, ...value) : text('td', value);
  const body = rows.map((row) => tag('tr', {}, ...row.map(cell)));
  return tag(
    'table',
    {},
    tag('thead', {}, tag('tr', {}, ...head.map((name) => text('th', name)))),
    tag('tbody', {}, ...body),
  );
}

/** The driving angle at which to assemble: within the free stroke, and as far as can be from a change point. */
function assemblyAngle(linkage: Linkage, { stroke = strokeAngles(linkage) }: Stack): number {
  const flat = changePoints(linkage).map(({ angle }) => angle);
  const room = (angle: number): number => Math.min(1, ...flat.map((other) => Math.abs(Math.sin((angle - other) / 2))));
  const angles = [4, 3, 5, 2, 6, 1, 7].map((eighths) => stroke[0] + (eighths * (stroke[1] - stroke[0])) / 8);
  return angles.reduce((best, angle) => (room(angle) > room(best) + 1e-6 ? angle : best)) % (2 * Math.PI);
}

function partsList({ plates, pins, settings }: Stack): string {
  const { thickness, width, pin, washer } = settings;
  const ring = `${millimetres(spacerDiameter(settings))} outside, ${millimetres(boreOf(settings))} inside`;
  const lengths = [...new Set(pins.map(({ length }) => length))].sort((a, b) => a - b);
  const total = (each: (pin: Pin) => number): number => pins.reduce((sum, one) => sum + each(one), 0);
  const rows: [number, string, string][] = [
    [plates.length, 'Plates', `${millimetres(thickness)} thick, arms ${millimetres(width)} wide`],
    [
      total(({ spacers }) => spacers.length),
      'Spacers',
      `${millimetres(thickness)} thick, ${ring}; cut with the plates`,
    ],
    [
      washer && total((one) => one.plates.length + one.spacers.length - 1),
      'Washers',
      `${millimetres(washer)} thick, at most ${ring}`,
    ],
    ...lengths.map((length): [number, string, string] => [
      total((one) => Number(one.length === length)),
      'Pins',
      `${millimetres(pin)} rod, ${millimetres(length)} long`,
    ]),
    [2, 'Screws', `countersunk, through the holes M of ${plates[0].name}`],
  ];
  return table(
    ['Count', 'Part', 'Size'],
    rows.filter(([amount]) => amount).map(([amount, ...words]) => [String(amount), ...words]),
  );
}

function plateRow(linkage: Linkage, plate: Plate): (string | [string])[] {
  const driven = plate.link === linkage.joints[linkage.driver].links[1];
  const role = { ground: 'ground', output: 'pen holder', moving: '' }[linkage.links[plate.link].role];
  const remarks = [
    role,
    driven && 'driven',
    plate.bent && 'bent',
    plate.name !== linkage.links[plate.link].name && 'one of two',
  ];
  const holes = plate.holes.map(({ name, fit }) => (fit === 'spare' ? `${name} (stays empty)` : name));
  return [
    String(plate.layer + 1),
    plate.name,
    [thumbnail(linkage, lying(plate))],
    holes.join(', '),
    remarks.filter(Boolean).join(', '),
  ];
}

function pinRow({ plates }: Stack, { name, role, length, pressed, plates: held }: Pin): string[] {
  const through = held.map((plate) => plates[plate]);
  const order = through.flatMap((plate, n) => {
    const spacers = n ? plate.layer - through[n - 1].layer - 1 : 0;
    return spacers ? [count(spacers, 'spacer'), plate.name] : [plate.name];
  });
  return [
    role === 'joint' ? name : `${name} (${role})`,
    millimetres(length),
    order.join(' · '),
    pressed.map((plate) => plates[plate].name).join(' and '),
  ];
}

function driving({ joints, driver, mobility }: Linkage, { pins, plates, layers }: Stack): string {
  if (mobility > 1)
    return `This linkage needs ${mobility} motors, and was checked only for the motion that it was designed for.`;
  const { name } = joints[driver];
  const ends = pins.find((pin) => pin.name.split('+').includes(name))?.plates.map((plate) => plates[plate]) ?? [];
  const outer = ends.find(({ link, layer }) => link === 0 && (layer === 0 || layer === layers - 1));
  return `Drive it at ${name}.${outer ? ` That pin may run on outwards through ${outer.name}, as the motor’s shaft.` : ''}`;
}

function steps(linkage: Linkage, stack: Stack, angle: number): string {
  const { pins, settings } = stack;
  const sentences = [
    `Lay every plate with its engraved side to the front, and build from layer 1 forwards, in the position drawn (driver at ${degrees(angle)}).`,
    `Press or glue each pin into the plate named for it; it turns in the others.${settings.washer ? ' Put a washer between any two parts on a pin.' : ''}`,
    'Pins end flush with their outer plates, since other plates sweep over them. Flare a free end into a countersink to hold it.',
    pins.some(({ role }) => role === 'post') &&
      'Glue both pins of a post into both of its plates, last of all. The two plates then move as one link.',
    pins.some(({ role }) => role === 'shaft') &&
      'Before a shaft’s glue sets, line up its two plates with a loose pin through another of their holes.',
    driving(linkage, stack),
  ];
  return tag('ol', {}, ...sentences.filter((sentence) => sentence !== false).map((sentence) => text('li', sentence)));
}

function changePointSection(linkage: Linkage, { stroke }: Stack): string[] {
  const rows = changePoints(linkage).map(({ angle, cell }) => [
    degrees(angle),
    linkage.cells[cell].map((joint) => linkage.joints[joint].name).join(', '),
    stroke && isDuring([stroke], angle) ? 'yes' : 'no',
  ]);
  if (!rows.length)
    return [text('p', 'No cell lies flat during the motion, so the build cannot fold into another one.')];
  const meaning =
    'At these angles the four joints of a cell lie on one line. The motor does not decide how the cell opens again: it can pass from crossed to parallel or back, and the pen then leaves its path. Carry it through with some speed, guide it by hand, or add a spring or a pair of meshing teeth. Expect play and high pin forces nearby.';
  return [text('p', meaning), table(['Driver', 'Joints in line', 'Within the free stroke'], rows)];
}

/** One self-contained page. After its first line it is also well-formed XML. */
export function writeAssembly(name: string, linkage: Linkage, stack: Stack, warnings: readonly string[]): string {
  const { plates, pins, layers, collisions, settings, size } = stack;
  const angle = assemblyAngle(linkage, stack);
  const depth = layers * (settings.thickness + settings.washer) - settings.washer;
  const body = [
    text('h1', name),
    text(
      'p',
      `Assembly sheet: ${count(linkage.links.length, 'link')} in ${count(layers, 'layer')}, ${millimetres(depth)} deep. The longest span is ${millimetres(size)}.`,
    ),
    text('p', freedomText(stack, linkage), isSound(stack) ? undefined : 'warning'),
    ...warnings.map((warning) => text('p', warning, 'warning')),
    drawing(linkage, stack, angle),
    text('h2', 'Parts list'),
    partsList(stack),
    text('h2', 'Putting it together'),
    steps(linkage, stack, angle),
    text('h2', 'Layer order'),
    text('p', 'From the side, with the front at the top. A dot is a pin in a plate, and a box is a spacer.'),
    sideView(linkage, stack),
    text('h2', 'Plates'),
    table(
      ['Layer', 'Plate', 'Shape', 'Holes', 'Remarks'],
      plates.map((plate) => plateRow(linkage, plate)),
    ),
    text('h2', 'Pins and spacers'),
    table(
      ['Pin', 'Length', 'From back to front', 'Pressed into'],
      pins.map((pin) => pinRow(stack, pin)),
    ),
    text('h2', 'Change points'),
    ...changePointSection(linkage, stack),
    ...(collisions.length
      ? [
          text('h2', 'What touches beyond the free stroke'),
          table(
            ['Parts', 'Driver'],
            collisions.map((one) => [collisionNames(one), collisionTimes(one)]),
          ),
        ]
      : []),
  ];
  const head = [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { name: 'viewport', content: 'width=device-width' }),
    text('title', `${name}: assembly`),
    tag('style', {}, STYLE),
  ];
  return `<!DOCTYPE html>\n${tag('html', { xmlns: 'http://www.w3.org/1999/xhtml', lang: 'en' }, tag('head', {}, ...head), tag('body', {}, ...body))}\n`;
}
