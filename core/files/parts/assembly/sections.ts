import { bounds, type Vector } from '../../../numbers/vector.ts';
import { turnedOver } from '../../../parts/cutting/pieces.ts';
import { millimetres } from '../../../parts/findings.ts';
import { isRing } from '../../../parts/kit/order.ts';
import { tenths } from '../../../parts/kit/parts-list.ts';
import { extentOf } from '../../../parts/machine/hardware.ts';
import type { Hardware, MachinePin } from '../../../parts/machine/machine.ts';
import { rounded, tag, textTag } from '../markup.ts';
import { frameOf, PALETTE, rimOf, SVG, type View } from './view.ts';

// Pictures from the side. SVG's y is a depth for the standing machine, and minus that for the one upside down.

const METAL = { fill: '#b9bec7', stroke: PALETTE.ink };
/** A pin's section is printed this many times its size, unless it would then be taller than so many millimetres. */
const [MAGNIFIED, TALLEST] = [1.6, 110];

const bar = (x: Vector, y: Vector, paint: Record<string, string | number>): string =>
  tag('rect', {
    x: Math.min(...x),
    y: Math.min(...y),
    width: Math.abs(x[1] - x[0]),
    height: Math.abs(y[1] - y[0]),
    ...paint,
  });

function hardwareBars(hardware: readonly Hardware[], x: number, sense: number): string[] {
  // Washers lie round the shank, which lies in its standoff.
  const order: Hardware['kind'][] = ['washer', 'bolt', 'standoff', 'rod', 'pen'];
  const rank = ({ kind }: Hardware): number => (order.includes(kind) ? order.indexOf(kind) : order.length);
  return hardware
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap(({ kind, prisms }) =>
      prisms.map(({ diameter, from, to }) =>
        bar([x - diameter / 2, x + diameter / 2], [sense * from, sense * to], {
          ...METAL,
          ...(kind === 'pen' && { fill: PALETTE.path }),
        }),
      ),
    );
}

/** One pin with all that is on it, as it stands while the machine is put together. */
export function pinSection({ machine, tone }: View, pin: MachinePin): string {
  const { pitch, settings } = machine;
  const hardware = pin.hardware.filter(({ kind }) => kind !== 'motor');
  const parts = pin.parts.map((part) => machine.parts[part]);
  const { from, to, radius } = extentOf(hardware);
  const [half, letter] = [Math.max(radius + 1, 0.7 * settings.width), Math.max(1.7, 0.6 * settings.thickness)];
  const bars = parts.flatMap((part) => {
    const [depth, reach] = [part.layer * pitch, isRing(part) ? part.envelope.radius : half];
    const { body, edge } = tone(part.link);
    const paint = isRing(part) ? { fill: '#ffffff', stroke: PALETTE.muted } : { fill: body, stroke: edge };
    const place = { x: half + 0.5 * letter, y: -depth - settings.thickness / 2 + 0.35 * letter };
    return [
      bar([-reach, reach], [-depth, -depth - settings.thickness], paint),
      ...(isRing(part) ? [] : [textTag('text', part.name, place)]),
    ];
  });
  const longest = Math.max(...parts.filter((part) => !isRing(part)).map(({ name }) => name.length));
  const [width, height] = [2 * half + (1 + 0.62 * longest) * letter + 1, to - from + 2];
  const zoom = Math.min(MAGNIFIED, TALLEST / height);
  const viewBox = [-half - 1, -to - 1, width, height].map(rounded).join(' ');
  const size = { width: `${rounded(zoom * width)}mm`, height: `${rounded(zoom * height)}mm` };
  const look = {
    'font-size': letter,
    'text-anchor': 'start',
    'stroke-width': 0.12,
    'aria-label': `${pin.name} from the side`,
  };
  return tag('svg', { ...SVG, viewBox, ...size, ...look }, ...bars, ...hardwareBars(hardware, 0, -1));
}

/** The standing machine from the paper's lower edge, to scale, with the height of its base. */
export function elevation({ machine, piece, place, tone }: View): string {
  const { parts, pins, pitch, paper, settings } = machine;
  const spans = parts.map((part) => bounds(rimOf(piece(part)).map(turnedOver)));
  const top = Math.min(0, extentOf(pins.flatMap(({ hardware }) => hardware)).from);
  const { min, max } = bounds([...spans.flatMap((span) => [span.min, span.max]), paper.min, paper.max]);
  const x = max[0] + 0.02 * (max[0] - min[0]);
  const { viewBox, letter, line } = frameOf(
    [
      [min[0], -top],
      [x + 0.07 * (max[0] - min[0]), -paper.depth],
    ],
    178,
    90,
  );
  const ink = { stroke: PALETTE.ink, fill: 'none' };
  const [left, right, depth] = [x - letter / 2, x + letter / 2, paper.depth].map(rounded);
  return tag(
    'svg',
    {
      ...SVG,
      class: 'elevation',
      viewBox,
      'stroke-width': line / 2,
      'font-size': letter,
      'aria-label': 'The standing machine from the side',
    },
    ...pins.flatMap(({ link, centre, hardware }) => hardwareBars(hardware, place(link, centre)[0], 1)),
    ...parts.map((part, n) => {
      const { body, edge } = tone(part.link);
      const depths = [part.layer * pitch, part.layer * pitch + settings.thickness];
      return bar([spans[n].min[0], spans[n].max[0]], depths, { fill: body, stroke: edge });
    }),
    tag('path', {
      d: `M${rounded(min[0])} ${depth}H${right}M${left} 0H${right}M${rounded(x)} 0V${depth}`,
      ...ink,
      'stroke-width': line,
    }),
    bar([paper.min[0], paper.max[0]], [paper.depth, paper.depth + 3 * line], { fill: PALETTE.ink }),
    textTag('text', millimetres(tenths(paper.depth)), { x: right, y: paper.depth / 2, 'text-anchor': 'start' }),
    textTag('text', 'paper', { x: (paper.min[0] + paper.max[0]) / 2, y: paper.depth + 1.3 * letter }),
  );
}
