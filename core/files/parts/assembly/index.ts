import { changePoints } from '../../../linkage/change-points.ts';
import { angleText, collisionNames, collisionTimes, millimetres } from '../../../parts/findings.ts';
import { isRing } from '../../../parts/kit/order.ts';
import { type Entry, partsListOf } from '../../../parts/kit/parts-list.ts';
import { testPieceSteps } from '../../../parts/kit/test-piece.ts';
import { isDuring } from '../../../parts/motion/stretches.ts';
import { escapeXml } from '../../text.ts';
import type { Kit } from '../kit.ts';
import { tag, textTag } from '../markup.ts';
import { thumbnail, topPicture } from './plans.ts';
import { pinSection } from './sections.ts';
import { type Step, stepsOf } from './steps.ts';
import { STYLE } from './style.ts';
import { sharedShapes, type View, viewOf } from './view.ts';

const WAYS = [
  'The machine stands over its paper like a table, but you put it together upside down. Lay every part with its engraved side up. The other side is its plain side. Each picture shows what you see from above, with the new parts in colour and the pins’ names in italics.',
  'A pin is a bolt or a shaft, and its name is engraved beside its holes. It goes through its first part from the plain side, and then points up. A strip of tape over its head keeps it from dropping out; pull that off once the pin is closed.',
  'Keep everything in the position drawn until the last part is on. Two links that are pinned to each other can bend either way, and only the way that is drawn gives your drawing.',
  '“Leave it free” means: run the nut down until it touches, back it off until the parts swing with no drag, and put a drop of threadlocker on the nut alone. On acrylic, which threadlocker cracks, take white glue.',
  'You also need hex keys and spanners for the bolts and nuts, glue, tape and a ruler. Lay tape over the cut rings before you lift the sheet, so that none is lost.',
];

const list = (name: string, sentences: readonly string[]): string =>
  tag(name, {}, ...sentences.map((sentence) => textTag('li', sentence)));
const figure = (picture: string, caption: string): string => tag('figure', {}, picture, textTag('figcaption', caption));

/** Its cells are markup. */
function table(head: readonly string[], rows: readonly (readonly string[])[], className?: string): string {
  const heading = tag('tr', {}, ...head.map((name) => textTag('th', name)));
  const body = rows.map((row) => tag('tr', {}, ...row.map((cell) => tag('td', {}, cell))));
  return tag('table', { class: className }, tag('thead', {}, heading), tag('tbody', {}, ...body));
}

function stepTag({ title, picture, isWide, lines, closeUps = [] }: Step, index: number): string {
  const items = lines.map(({ pin, text }) =>
    tag('li', {}, `${pin ? `${textTag('i', `${pin}:`)} ` : ''}${escapeXml(text)}`),
  );
  const details = closeUps.map((closeUp) => figure(closeUp.picture, closeUp.caption));
  return tag(
    'section',
    { class: isWide ? 'step wide' : 'step' },
    textTag('h3', `${index + 1}. ${title}`),
    tag('div', {}, picture, ...(details.length ? [tag('div', { class: 'row' }, ...details)] : [])),
    tag('ul', {}, ...items),
  );
}

function partsLists(view: View, { machine, cutting }: Kit): string[] {
  const { cut, bought } = partsListOf(machine, cutting);
  const cells = ({ count, name, details, where }: Entry): string[] =>
    [String(count), name, details, where].map(escapeXml);
  const pictured = cut.map((entry) => [...cells(entry), isRing(entry.part) ? '' : thumbnail(view, entry.part)]);
  return [
    textTag('h2', 'To buy'),
    textTag('p', 'Sizes are millimetres.'),
    table(['Count', 'Item', 'Details', 'For'], bought.map(cells), 'list'),
    textTag('h2', 'To cut'),
    table(['Count', 'Part', 'Details', 'On', 'Shape'], pictured, 'list'),
  ];
}

function troubles({ linkage, machine: { stroke, collisions } }: View): string[] {
  const flat = changePoints(linkage).map(({ angle, cell }) => [
    angleText(angle, linkage),
    escapeXml(linkage.cells[cell].map((joint) => linkage.joints[joint].name).join(', ')),
    stroke && isDuring([stroke], angle) ? 'yes' : 'no',
  ]);
  const meaning =
    'At these angles the four joints of a cell lie on one line. The motor does not decide how the cell opens again: it can pass from crossed to parallel or back, and the pen then leaves its path. Guide it through by hand.';
  const touching = collisions.map((one) => [collisionNames(one), collisionTimes(one)].map(escapeXml));
  return [
    ...(flat.length
      ? [
          textTag('h2', 'Change points'),
          textTag('p', meaning),
          table(['Driver', 'Joints in line', 'Within the free stroke'], flat),
        ]
      : []),
    ...(touching.length
      ? [textTag('h2', 'What touches beyond the free stroke'), table(['Parts', 'Driver'], touching)]
      : []),
  ];
}

/** One self-contained page. After its first line it is also well-formed XML. */
export function writeAssembly(kit: Kit): string {
  const { name, linkage, machine, summary, warnings } = kit;
  const { kerf, clearance, thickness } = machine.settings;
  const view = viewOf(linkage, machine);
  const given = `These parts allow for a kerf of ${millimetres(kerf)}, a clearance of ${millimetres(clearance)} and a sheet ${millimetres(thickness)} thick. The kerf is the width of the cut, and the clearance is the room that a pin has in its hole. The test piece finds yours.`;
  const sections = machine.pins
    .filter(({ role }) => role !== 'leg')
    .map((pin) => figure(pinSection(view, pin), pin.name));
  const body = [
    sharedShapes(view),
    textTag('h1', name),
    textTag('p', summary),
    ...warnings.map((warning) => textTag('p', warning, { class: 'warning' })),
    topPicture(view, 'overview', []),
    ...partsLists(view, kit),
    textTag('h2', 'Before you cut'),
    textTag('p', given),
    list('ol', testPieceSteps(machine.settings)),
    textTag(
      'p',
      'In the cutting files, engrave the blue lines first, as lines and at low power. Then cut the red ones, in the file’s order.',
    ),
    textTag('h2', 'Putting it together'),
    list('ul', WAYS),
    ...stepsOf(view).map(stepTag),
    textTag('h2', 'Every pin from the side'),
    textTag('p', 'As they stand while you build. White boxes are cut rings, and grey is metal.'),
    tag('div', { class: 'row' }, ...sections),
    ...troubles(view),
  ];
  const head = [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { name: 'viewport', content: 'width=device-width' }),
    textTag('title', `${name}: assembly`),
    tag('style', {}, STYLE),
  ];
  return `<!DOCTYPE html>\n${tag('html', { xmlns: 'http://www.w3.org/1999/xhtml', lang: 'en' }, tag('head', {}, ...head), tag('body', {}, ...body))}\n`;
}
