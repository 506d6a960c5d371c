import { add, distance, mean, type Vector } from '../../../numbers/vector.ts';
import { lying, turnedOver } from '../../../parts/cutting/pieces.ts';
import { isRing } from '../../../parts/kit/order.ts';
import type { MachinePin, Part } from '../../../parts/machine/machine.ts';
import { circleTag, rounded, strokeData, tag } from '../markup.ts';
import {
  type Callout,
  calloutTags,
  type Frame,
  faceData,
  frameOf,
  PALETTE,
  partTag,
  rimOf,
  SVG,
  type View,
} from './view.ts';

// Pictures that look along the pins.

/** The printed sizes of a step's picture and of a whole-page one, and what a close-up shows, in millimetres. */
const [STEP, WIDE, CLOSE_UP] = [[96, 78], [178, 120], 24] as const;

const picture = (name: string, label: string, { viewBox }: Frame, ...tags: string[]): string =>
  tag('svg', { ...SVG, class: name, viewBox, 'aria-label': label }, ...tags);

const byLayer = (parts: readonly Part[]): Part[] => parts.toSorted((a, b) => a.layer - b.layer);
const marksOf = ({ place }: View, { link, marks }: Part): Vector[][] =>
  marks.map((mark) => mark.map((point) => turnedOver(place(link, point))));
const markTag = (marks: readonly Vector[][], width: number): string =>
  tag('path', { d: strokeData(marks, 0), fill: 'none', stroke: PALETTE.path, 'stroke-width': width });

/** From above the machine that lies upside down: the `fresh` parts in colour on the `laid` ones, and the pins that matter now. */
export function stepPicture(
  view: View,
  laid: readonly Part[],
  fresh: readonly Part[],
  pins: readonly MachinePin[],
): string {
  const { machine, piece, place } = view;
  const moving = machine.parts.filter(({ layer }) => layer > 0);
  const framed = fresh.every(({ layer }) => layer > 0) && fresh.length ? moving : [...laid, ...fresh];
  const frame = frameOf(
    framed.flatMap((part) => rimOf(piece(part))),
    ...STEP,
  );
  const at = ({ link, centre }: MachinePin): Vector => turnedOver(place(link, centre));
  const names = fresh.map((part): Callout => {
    const centre = part.labels.at(-1)?.centre ?? mean(part.envelope.corners);
    return { text: part.name, at: turnedOver(place(part.link, centre)) };
  });
  return picture(
    'plan',
    `${fresh.map(({ name }) => name).join(', ') || 'The legs'} in place`,
    frame,
    ...byLayer(laid).map((part) => partTag(view, part, frame.line, true)),
    ...fresh.map((part) => partTag(view, part, 1.3 * frame.line)),
    markTag(
      fresh.flatMap((part) => marksOf(view, part)),
      2.5 * frame.line,
    ),
    ...pins.map((pin) => circleTag(at(pin), Math.max(pin.diameter, frame.letter / 3), 0, { fill: PALETTE.ink })),
    ...calloutTags([...names, ...pins.map((pin) => ({ text: pin.name, at: at(pin), isPin: true }))], frame),
  );
}

/** Where two gears' timing marks meet. */
export function meshPicture(view: View, gears: readonly Part[]): string {
  const [first, second] = gears.map((gear) => marksOf(view, gear));
  const pairs = first.flatMap((a) => second.map((b) => [a, b]));
  const tips = (pair: Vector[][]): Vector[] => pair.map((mark) => mark[mark.length - 1]);
  const apart = (pair: Vector[][]): number => distance(tips(pair)[0], tips(pair)[1]);
  const marks = pairs.reduce((a, b) => (apart(b) < apart(a) ? b : a));
  const [x, y] = mean(tips(marks));
  const side = Math.max(CLOSE_UP, 2.2 * distance(marks[0][0], marks[1][0]));
  const viewBox = [x - side / 2, -y - side / 2, side, side].map(rounded).join(' ');
  const frame = { viewBox, letter: side / 10, line: side / 130 };
  const label = `The marks of ${gears[0].name} and ${gears[1].name} in line`;
  return picture(
    'close-up',
    label,
    frame,
    ...gears.map((gear) => partTag(view, gear, frame.line)),
    markTag(marks, 4 * frame.line),
  );
}

/** The standing machine from above, seen through its base, with the paper and the drawing. */
export function topPicture(view: View, name: 'overview' | 'plan', callouts: readonly Callout[]): string {
  const { machine, piece, path, linkage } = view;
  const { min, max } = machine.paper;
  const parts = byLayer(machine.parts.filter((part) => !isRing(part))).reverse();
  const rims = parts.flatMap((part) => rimOf(piece(part))).map(turnedOver);
  const frame = name === 'plan' ? frameOf([...rims, min, max], ...STEP) : frameOf([...rims, min, max], ...WIDE);
  const shapes = parts.map((part) =>
    part.kind === 'base'
      ? tag('g', { opacity: 0.3 }, partTag(view, part, 3 * frame.line))
      : partTag(view, part, frame.line, name === 'plan'),
  );
  const [width, height] = add(
    max,
    min.map((value) => -value),
  );
  return picture(
    name,
    'The machine over its paper, from above',
    frame,
    tag('rect', {
      x: min[0],
      y: -max[1],
      width,
      height,
      fill: '#fffbe6',
      stroke: PALETTE.ink,
      'stroke-width': frame.line,
    }),
    tag('g', { transform: 'scale(-1 1)' }, ...shapes),
    markTag([linkage.stroke ? [...path] : [...path, ...path.slice(0, 1)]], 2 * frame.line),
    ...callouts.map(({ at }) => circleTag(at, frame.letter / 2, 0, { fill: PALETTE.ink })),
    ...calloutTags(callouts, frame),
  );
}

/** A small picture by which to find a part among those cut. */
export function thumbnail({ tone }: View, part: Part): string {
  const piece = lying(part);
  const frame = frameOf(rimOf(piece), 400, 140);
  const { body, edge } = tone(part.link);
  const paint = { fill: body, stroke: edge, 'stroke-width': frame.letter, 'fill-rule': 'evenodd' };
  return picture('thumbnail', part.name, frame, tag('path', { d: faceData(piece), ...paint }));
}
