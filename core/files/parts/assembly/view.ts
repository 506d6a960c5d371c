import type { Linkage } from '../../../linkage/linkage.ts';
import { add, bounds, distance, TURN, type Vector } from '../../../numbers/vector.ts';
import { movedPiece, type Piece, pieceOf, turnedOver } from '../../../parts/cutting/pieces.ts';
import { assemblyAngle } from '../../../parts/kit/order.ts';
import { pathOf } from '../../../parts/machine/base.ts';
import type { Machine, Part } from '../../../parts/machine/machine.ts';
import { mechanismOf, poseAt, posed } from '../../../parts/motion/mechanism.ts';
import { circle, flattenedWithin } from '../../../parts/shapes/outline.ts';
import { heading, stepped } from '../../../parts/shapes/polygon.ts';
import { linkTone, PALETTES, type Tone } from '../../../scene/paint/palette.ts';
import { pathData, rounded, tag, textTag } from '../markup.ts';

export const PALETTE = PALETTES.light;
export const SVG = { xmlns: 'http://www.w3.org/2000/svg', 'text-anchor': 'middle', role: 'img' };
/** How far an outline may stray where only its extent matters, in millimetres. */
const COARSE = 0.5;

/** A machine in the position in which it is assembled. All its pictures share one copy of each part's shape. */
export interface View {
  linkage: Linkage;
  machine: Machine;
  angle: number;
  /** A link's point at that angle, as seen from above the standing machine. */
  place(link: number, point: Vector): Vector;
  /** As its builder sees it: turned over, at that angle. */
  piece(part: Part): Piece;
  tone(link: number): Tone;
  /** What the pen draws, from above. */
  path: readonly Vector[];
}

export function viewOf(linkage: Linkage, machine: Machine): View {
  const [mechanism, angle] = [mechanismOf(linkage, machine.scale), assemblyAngle(linkage, machine)];
  const poses = linkage.links.map((_, link) => poseAt(mechanism, link, angle));
  const place = (link: number, point: Vector): Vector => posed(poses[link], point);
  const pieces = machine.parts.map((part) =>
    movedPiece(pieceOf(part), (point) => turnedOver(place(part.link, turnedOver(point)))),
  );
  const pen = machine.pins.find(({ role }) => role === 'pen');
  return {
    ...{ linkage, machine, angle, place },
    piece: (part) => pieces[machine.parts.indexOf(part)],
    tone: (link) => linkTone(PALETTE, linkage, link),
    path: pen ? pathOf(mechanism, pen.link, [pen.centre]) : [],
  };
}

export const faceData = ({ outline, openings, holes }: Piece): string =>
  [
    outline,
    ...openings,
    ...holes.filter(({ pilot }) => !pilot).map(({ centre, diameter }) => circle(centre, diameter / 2)),
  ]
    .map((contour) => pathData(contour, 0))
    .join('');

export const rimOf = ({ outline }: Piece): Vector[] => flattenedWithin(outline, COARSE);

/** To be put once into the page. */
export function sharedShapes({ machine, piece }: View): string {
  const shapes = machine.parts.map((part, n) =>
    tag('path', { id: `part${n}`, d: faceData(piece(part)), 'fill-rule': 'evenodd' }),
  );
  return tag('svg', { xmlns: SVG.xmlns, class: 'shapes', 'aria-hidden': 'true' }, tag('defs', {}, ...shapes));
}

/** A part in its link's colours, or pale if it was laid before. */
export function partTag({ machine, tone }: View, part: Part, line: number, isPale = false): string {
  const { body, edge } = tone(part.link);
  const paint = isPale
    ? { fill: part.layer > 0 ? '#e6e7ea' : '#f7f7f5', stroke: '#a9aeb7' }
    : { fill: body, stroke: edge };
  return tag('use', {
    href: `#part${machine.parts.indexOf(part)}`,
    ...paint,
    'fill-opacity': 0.9,
    'stroke-width': line,
  });
}

export interface Frame {
  viewBox: string;
  /** The height of its lettering, and the width of its lines. */
  letter: number;
  line: number;
}

/** Round these points, for a picture that is printed within `width` by `height` millimetres. */
export function frameOf(points: readonly Vector[], width: number, height: number): Frame {
  const { min, max } = bounds(points);
  const letter = 2.9 * Math.max((max[0] - min[0]) / (width - 16), (max[1] - min[1]) / (height - 12));
  const [left, top] = [min[0] - 2.7 * letter, -max[1] - 2 * letter];
  const viewBox = [left, top, max[0] - min[0] + 5.4 * letter, max[1] - min[1] + 4 * letter].map(rounded).join(' ');
  return { viewBox, letter, line: letter / 14 };
}

export interface Callout {
  text: string;
  at: Vector;
  /** A pin's name stands beside it on a leader. A part's name stands on it. */
  isPin?: boolean;
}

/** Names with a white edge, each where it is furthest from the others. */
export function calloutTags(callouts: readonly Callout[], { letter, line }: Frame): string[] {
  const taken = callouts.filter(({ isPin }) => isPin).map(({ at }) => at);
  const written = callouts
    .toSorted((a, b) => Number(!!a.isPin) - Number(!!b.isPin))
    .map(({ text, at, isPin }) => {
      const half = 0.3 * letter * text.length;
      const around = Array.from({ length: 12 }, (_, n) => heading(((n + 3) * TURN) / 12)).map((way) =>
        add(stepped(at, way, 1.5 * letter), [way[0] * (half - letter / 2), 0, 0]),
      );
      const room = (spot: Vector): number =>
        Math.min(
          (isPin ? 2.4 : 1.3) * letter,
          ...taken.filter((other) => other !== at).map((other) => distance(spot, other)),
        );
      const spot = (isPin ? around : [at, ...around]).reduce((a, b) => (room(b) > room(a) + line ? b : a));
      taken.push(...[-0.6, 0, 0.6].map((side) => add(spot, [side * half, 0, 0])));
      const leader = tag('path', {
        d: `M${rounded(at[0])} ${rounded(-at[1])}L${rounded(spot[0])} ${rounded(-spot[1])}`,
        stroke: PALETTE.ink,
        'stroke-width': line,
      });
      const style = isPin ? { 'font-style': 'italic' } : { 'font-weight': 700 };
      return {
        leader: spot === at ? [] : [leader],
        name: textTag('text', text, { x: spot[0], y: -spot[1] + 0.35 * letter, ...style }),
      };
    });
  const halo = {
    'font-size': letter,
    fill: PALETTE.ink,
    stroke: '#ffffff',
    'stroke-width': letter / 3,
    'stroke-linejoin': 'round',
    'paint-order': 'stroke',
  };
  return [...written.flatMap(({ leader }) => leader), tag('g', halo, ...written.map(({ name }) => name))];
}
