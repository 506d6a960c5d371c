import { clamp, distance } from '../../numbers/vector.ts';
import type { Emphasis } from '../figure/emphasis.ts';
import type { Figure } from '../figure/figure.ts';
import { placesOf, type View } from '../views/view.ts';
import { linkTone, mix, type Palette } from './palette.ts';
import type { Colour } from './shapes.ts';

/** A bar's width in pixels, and as a share of a typical bar's length. */
const BAR = { least: 4, most: 16, share: 0.08 };
/** With more links than this the bars grow thinner, so that they leave gaps to see through. */
const CROWD = 5;
/** From this many links on, those off the main chain are paler and thinner by these shares. */
const RECEDING = { links: 12, paleness: 0.45, width: 0.6 };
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
  /** By link: its width, against `bar`. */
  weights: readonly number[];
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
  const { links, chain, joints } = figure.linkage;
  const isCrowded = links.length >= RECEDING.links && emphasis.links.every((presence) => presence === 'full');
  const leading = [0, ...emphasis.litLinks, ...chain.map((joint) => joints[joint].links[1])];
  const recedes = (link: number): boolean => isCrowded && !leading.includes(link);
  const paler = (colour: Colour): Colour => mix(colour, palette.paper, RECEDING.paleness);
  const colours = emphasis.links.map((presence, link) => {
    const tone = linkTone(palette, figure.linkage, link);
    if (recedes(link)) return { body: paler(tone.body), edge: paler(tone.edge) };
    return presence === 'full' ? tone : { body: tone.dimBody, edge: tone.dimEdge };
  });
  return {
    view,
    palette,
    figure,
    emphasis,
    bar: barWidth(view, figure),
    colours,
    weights: links.map((_, link) => (recedes(link) ? RECEDING.width : 1)),
  };
}
