import type { MechanismDraft } from '../../draft/draft.ts';
import type { Culprit } from '../../failure.ts';
import type { Point } from '../../geometry/geometry.ts';
import { GROUND } from '../../linkage/mechanism/connections.ts';
import { linkNames, pinsOn } from '../../linkage/mechanism/editing/links.ts';
import { mean, toRadians } from '../../numbers/vector.ts';
import { inOrder } from '../figure/figure.ts';
import type { Palette } from '../paint/palette.ts';
import { mix } from '../paint/palette.ts';
import type { Sides } from '../paint/polylines.ts';
import { lineOf, stroked } from '../paint/polylines.ts';
import { dashed, path, polylineOf, type Shape, stepFrom } from '../paint/shapes.ts';
import { EDGE } from '../paint/style.ts';
import type { View } from '../views/view.ts';
import { through } from '../views/view.ts';
import { drawStand } from './symbols.ts';

const BAR = 9;
/** Half the length of the rail that marks a slider or a slot, in pixels. */
const RAIL = 46;

/** The links of a drawn linkage that cannot move, and those that the motor does not hold. */
export type LinkFaults = Pick<Culprit, 'locked' | 'loose'>;

/** Each moving link of a drawn linkage at home, as the line round its pins. A guide's is without the pin that slides. */
export function barsOfDraft(view: View, { pins }: MechanismDraft): { link: string; line: Sides; corners: Point[] }[] {
  return linkNames(pins)
    .filter((link) => link !== GROUND)
    .map((link) => {
      const corners = inOrder(pinsOn(pins, link).map((pin) => ({ point: view.geometry.pointFrom(pins[pin].at) }))).map(
        ({ point }) => point,
      );
      return {
        link,
        corners,
        line: lineOf(view, through(view.model, corners.length > 2 ? [...corners, corners[0]] : corners)),
      };
    });
}

/** A drawn linkage at home: in full while it does not move, and else as a thin guide for its handles. */
export function drawSkeleton(
  view: View,
  palette: Palette,
  draft: MechanismDraft,
  isAlone: boolean,
  { locked = [], loose = [] }: LinkFaults,
): Shape[] {
  if (!view.geometry.isSurface) return [];
  const bars = barsOfDraft(view, draft);
  if (!isAlone)
    return [
      path(
        dashed(
          bars.flatMap(({ line }) => line.near),
          4,
        ),
        { stroke: palette.draft, width: 1, alpha: 0.45 },
      ),
    ];
  const links = bars.flatMap(({ link, line, corners }, n): Shape[] => {
    const state = locked.includes(link) ? 'locked' : loose.includes(link) ? 'loose' : undefined;
    const tone = palette.links[n % palette.links.length];
    const edge = state === 'locked' ? palette.fault : state ? palette.draft : tone.edge;
    const body = state ? mix(edge, palette.paper, 0.72) : tone.body;
    const spots = corners.flatMap((corner) => view.project(corner) ?? []);
    const [x, y] = spots.length > 1 ? mean(spots.map((spot) => [spot.x, spot.y])) : [];
    return [
      ...(corners.length > 2 ? [path(line.near, { fill: body, alpha: 0.3 })] : []),
      ...stroked(line, { stroke: edge, width: BAR + 2 * EDGE }),
      ...stroked(line, { stroke: body, width: BAR }),
      ...(state && x !== undefined
        ? [{ kind: 'label', x, y, text: state, colour: edge, halo: palette.paper } as const]
        : []),
    ];
  });
  const supports = draft.pins.flatMap(({ at, links: own, type, angle = 0 }) => {
    const spot = view.project(view.geometry.pointFrom(at));
    if (!spot) return [];
    const rail = [-RAIL, RAIL].map((step) => stepFrom(spot, -toRadians(angle), step));
    if (type) return [path([polylineOf(rail)], { stroke: palette.ground.edge, width: 3 })];
    return own.includes(GROUND) ? drawStand(spot, 20, palette.ground) : [];
  });
  return [...supports, ...links];
}
