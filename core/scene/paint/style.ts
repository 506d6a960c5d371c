import { clamp, distance } from '../../numbers/vector.ts';
import type { Emphasis } from '../figure/emphasis.ts';
import type { Figure } from '../figure/figure.ts';
import { placesOf, type View } from '../views/view.ts';
import { linkTone, type Palette } from './palette.ts';
import type { Colour } from './shapes.ts';

/** A bar's width in pixels, and as a share of a typical bar's length. */
const BAR = { least: 4, most: 16, share: 0.08 };
/** With more links than this the bars grow thinner, so that they leave gaps to see through. */
const CROWD = 5;
export const EDGE = 1.1;

/** What every part of a linkage's drawing needs. */
export interface Style {
  view: View;
  palette: Palette;
  figure: Figure;
  emphasis: Emphasis;
  /** The width of a bar in pixels. Pins, pivots and hubs are sized by it. */
  bar: number;
  /** By link. */
  colours: readonly { body: Colour; edge: Colour }[];
}

export function barWidth(view: View, { plates }: Figure): number {
  const lengths = plates.slice(1).flatMap(({ corners }) => {
    const places = placesOf(
      view.model,
      corners.map(({ point }) => point),
    );
    return places.slice(1).map((place, n) => distance(place, places[n]));
  });
  const typical = lengths.toSorted((a, b) => a - b)[lengths.length >> 1] ?? Infinity;
  const thinning = Math.min(1, (CROWD / plates.length) ** 0.35);
  const most = Math.min(BAR.most, Math.min(view.size.width, view.size.height) / 34) * thinning;
  return clamp(BAR.share * typical * view.zoom, BAR.least, Math.max(BAR.least, most));
}

export function styleOf(view: View, palette: Palette, figure: Figure, emphasis: Emphasis): Style {
  const colours = emphasis.links.map((presence, link) => {
    const tone = linkTone(palette, figure.linkage, link);
    return presence === 'full' ? tone : { body: tone.dimBody, edge: tone.dimEdge };
  });
  return { view, palette, figure, emphasis, bar: barWidth(view, figure), colours };
}
