import { homeAxes } from '../../linkage/frames.ts';
import { TURN } from '../../numbers/vector.ts';
import { type Corner, outlineOf, type Posture } from '../figure/figure.ts';
import { bearing, gap, LABEL_STYLE, type Label, type Shape, stepFrom } from '../paint/shapes.ts';
import type { Style } from '../paint/style.ts';
import { through } from '../views/view.ts';
import { stackingOrder } from './plates.ts';

/** Axes nearer than this, against the distance between their joints, meet. */
const MEETING = 1e-9;
/** A third corner within this many radians of a bar lies on neither side of it. */
const IN_LINE = 1e-6;
/** A bar shorter than this many pixels has no room for words. */
const LEAST_LABELLED = 44;
const LETTER_WIDTH = 0.62 * LABEL_STYLE.size;

/** Leaves out each label that would run into an earlier one. Zooming in brings them back. */
function uncrowded(labels: readonly Label[]): Label[] {
  const kept: Label[] = [];
  const touch = (a: Label, b: Label): boolean =>
    Math.abs(a.y - b.y) < LABEL_STYLE.size &&
    Math.abs(a.x - b.x) < ((a.text.length + b.text.length) * LETTER_WIDTH) / 2;
  for (const label of labels) if (!kept.some((other) => touch(label, other))) kept.push(label);
  return kept;
}

function dimensionOf({ view, figure }: Style, a: Corner, b: Corner): string {
  const { geometry, linkage } = figure;
  const axes = homeAxes(linkage);
  const span = geometry.distance(a.point, b.point);
  // In the three planes a corner is its own axis; on the sphere, the end of it that is drawn.
  const ends = geometry.isSurface
    ? [a.point, b.point]
    : [a, b].flatMap(({ joint }) => (joint === undefined ? [] : [axes[joint]]));
  const { length, angle } =
    ends.length === 2 ? geometry.separation(ends[0], ends[1]) : { length: span, angle: undefined };
  const unit = geometry.lengthUnit ? view.unit.millimetres : 1;
  const measures = [
    length !== undefined && String(length < MEETING * span ? 0 : Number((length / unit).toPrecision(4))),
    angle !== undefined && `${Number(angle.toFixed(1))}°`,
  ];
  return measures.filter(Boolean).join(' ∠');
}

/** The names of joints and links, and the lengths or angles of the bars. */
export function drawLabels(style: Style, names: boolean, dimensions: boolean): (posture: Posture) => Shape[] {
  if (!names && !dimensions) return () => [];
  const { view, palette, figure, emphasis, bar, colours } = style;
  const plates = stackingOrder(style).filter(({ link }) => emphasis.links[link] === 'full');
  const texts = plates.map(({ link, corners }) =>
    corners.map((corner, n) => {
      const size = dimensions && dimensionOf(style, corner, corners[(n + 1) % corners.length]);
      return [names && n === 0 && figure.linkage.links[link].name, size].filter(Boolean).join(' · ');
    }),
  );
  const label = (x: number, y: number, text: string, colour: string): Label[] =>
    text ? [{ kind: 'label', x, y, text, colour, halo: palette.paper }] : [];

  return (posture) => {
    const onBars = plates.flatMap((plate, index) => {
      const outline = outlineOf(figure, plate, posture);
      return outline.slice(1).flatMap((end, n) => {
        const spots = through(view.model, [outline[n], end]).map(view.project);
        const [first, last] = [spots[0], spots.at(-1)];
        const [a, b] = [spots[(spots.length - 1) >> 1], spots[spots.length >> 1]];
        if (!first || !last || !a || !b || a.facing < 0 || gap(first, last) < LEAST_LABELLED) return [];
        // Beside the bar, on the side away from the rest of the plate.
        const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
        const third = view.project(outline[(n + 2) % plate.corners.length]) ?? first;
        const along = bearing(first, last);
        const normal =
          along + (Math.sin(bearing(first, third) - along) > IN_LINE && plate.corners.length > 2 ? -TURN : TURN) / 4;
        const text = texts[index][n];
        const clearance = bar / 2 + 8 + (Math.abs(Math.cos(normal)) * Math.max(0, text.length - 1) * LETTER_WIDTH) / 2;
        const { x, y } = stepFrom(middle, normal, clearance);
        return label(x, y, text, colours[plate.link].edge);
      });
    });
    const onPins: Label[] = [];
    for (const [joint, centre] of names ? posture.centres.entries() : []) {
      const spot = view.project(centre);
      if (!spot || spot.facing < 0 || emphasis.joints[joint] !== 'full') continue;
      const [own] = label(
        spot.x + 0.5 * bar + 11,
        spot.y - 0.5 * bar - 7,
        figure.linkage.joints[joint].name,
        palette.ink,
      );
      const shared = onPins.find((other) => own && gap(other, own) < 0.01);
      if (shared) shared.text += ` ${own.text}`;
      else if (own) onPins.push(own);
    }
    return uncrowded([...onPins, ...onBars.reverse()]);
  };
}
