import type { Centrodes } from '../analysis/centrodes.ts';
import type { Draft } from '../draft/draft.ts';
import type { Point } from '../geometry/geometry.ts';
import type { Wishes } from '../linkage/wishes.ts';
import { bounds, type Vector } from '../numbers/vector.ts';
import type { Stack } from '../parts/model.ts';
import type { PartSettings } from '../parts/settings.ts';
import { ARM } from './editing/handles.ts';
import { type Attention, emphasisOf } from './figure/emphasis.ts';
import { type Figure, outputPose, postureAt, sweepOf } from './figure/figure.ts';
import { gearsOf } from './figure/gears.ts';
import { type DraftMarks, draftPoints, drawBox, drawCarriedPose, drawHandles, drawSketch } from './layers/draft.ts';
import { drawGears } from './layers/gears.ts';
import { drawLabels } from './layers/labels.ts';
import type { Showing } from './layers/machine.ts';
import { drawMachine } from './layers/machine.ts';
import {
  drawCollisions,
  drawFixedCentrode,
  drawGhosts,
  drawLit,
  drawMovingCentrode,
  drawSpotlight,
} from './layers/overlays.ts';
import { drawPlates } from './layers/plates.ts';
import { drawSkeleton } from './layers/skeleton.ts';
import { drawShadows, drawSolids } from './layers/solids.ts';
import { drawMotor, drawPivots, drawSliders } from './layers/symbols.ts';
import { drawPathShadow, drawPaths, drawTracers } from './layers/traces.ts';
import type { Palette } from './paint/palette.ts';
import { curveOf, stroked } from './paint/polylines.ts';
import type { Shape, Size } from './paint/shapes.ts';
import { dashed, path } from './paint/shapes.ts';
import { styleOf } from './paint/style.ts';
import type { Camera } from './views/camera.ts';
import { type Model, placesOf, type View } from './views/view.ts';

/** What a picture shows. */
export interface Subject extends Attention, DraftMarks {
  figure?: Figure;
  draft?: Draft;
  region?: Wishes['groundRegion'];
  zones?: Wishes['keepOut'];
  /** While a drawn linkage is edited: its path as it is now, and as it was. */
  paths?: { present?: readonly Point[]; former?: readonly Point[] };
  ghosts?: boolean;
  labels?: boolean;
  dimensions?: boolean;
  /** Thicken the path behind the tracer. */
  trail?: boolean;
  centrodes?: Centrodes;
  /** They decide the teeth of gears. */
  parts?: Partial<PartSettings>;
  /** What touches is marked. */
  stack?: Pick<Stack, 'collisions' | 'scale'>;
  /** The real parts, in place of the links. */
  showing?: Showing;
  /** A place to look at, while the linkage stands at this driving angle. */
  spotlight?: { place: Point; angle: number };
}

/** Painted in order. A layer that does not move is the same array at every angle, so a painter can keep it. */
export type Layers = readonly (readonly Shape[])[];

/** The picture at any driving angle, in radians. It goes over the view's backdrop. */
export type Scene = (angle: number) => Layers;

export function composeScene(view: View, palette: Palette, subject: Subject): Scene {
  const { figure, draft, region, zones = [], paths: { present, former } = {}, centrodes, stack } = subject;
  const sketch = [
    ...(region ? drawBox(view, palette, region, 'Ground pivots', palette.ground.edge) : []),
    ...zones.flatMap((zone, n) => drawBox(view, palette, zone, `Keep out (${n + 1})`, palette.fault)),
    ...(draft ? drawSketch(view, palette, draft, !figure) : []),
    ...(former ? [path(dashed(curveOf(view, former).near, 4), { stroke: palette.path, width: 1.5, alpha: 0.55 })] : []),
    ...(draft?.kind === 'mechanism' ? drawSkeleton(view, palette, draft, !figure, subject) : []),
    ...(present && !figure ? stroked(curveOf(view, present), { stroke: palette.path, width: 2.2 }) : []),
  ];
  const handles = draft ? drawHandles(view, palette, draft, subject) : [];
  if (!figure) return () => [sketch, handles];

  const style = styleOf(view, palette, figure, emphasisOf(figure.linkage, subject));
  if (subject.showing) {
    const [parts, { exploded }] = [drawMachine(style, subject.showing), subject.showing];
    const paths = exploded ? [] : drawPaths(style);
    return (angle) => {
      const posture = postureAt(figure, angle);
      const faults = exploded
        ? []
        : [
            ...(stack ? drawCollisions(style, stack, posture) : []),
            ...drawSpotlight(style, posture, subject.spotlight),
          ];
      return [parts(posture), paths, faults];
    };
  }
  const below = [
    ...(view.model.solid ? drawPathShadow(style) : []),
    ...sketch,
    ...(subject.ghosts ? drawGhosts(style) : []),
    ...(centrodes ? drawFixedCentrode(style, centrodes) : []),
  ];
  const gears = drawGears(style, gearsOf(figure, subject.parts ?? {}));
  const links = view.model.solid ? drawSolids(style) : drawPlates(style);
  const labels = drawLabels(style, subject.labels ?? false, subject.dimensions ?? false);
  const [pivots, paths] = [drawPivots(style), drawPaths(style)];

  return (angle) => {
    const posture = postureAt(figure, angle);
    const floor = view.model.solid ? drawShadows(style, posture) : gears(posture);
    const linkage = [
      ...(centrodes ? drawMovingCentrode(style, centrodes, posture) : []),
      ...links(posture),
      ...drawSliders(style, posture),
      ...drawMotor(style, posture),
      ...(draft?.kind === 'poses' ? drawCarriedPose(view, palette, outputPose(figure, posture)) : []),
      ...(stack ? drawCollisions(style, stack, posture) : []),
      ...drawLit(style, posture),
    ];
    const marks = [
      ...drawTracers(style, posture, subject.trail ?? false),
      ...labels(posture),
      ...drawSpotlight(style, posture, subject.spotlight),
    ];
    return [floor, below, pivots, linkage, paths, marks, handles];
  };
}

/** All that a fitted camera has to show of a subject: at one driving angle, or else through the whole motion. */
export function extentOf(model: Model, { figure, draft }: Pick<Subject, 'figure' | 'draft'>, angle?: number): Vector[] {
  const marked = draft ? draftPoints(model.geometry, draft) : [];
  return placesOf(model, [...(figure ? sweepOf(figure, angle) : []), ...marked]);
}

/** The path that a camera in space should face: one that the user asked for by its shape. */
export const leadingPath = ({ figure, draft }: Pick<Subject, 'figure' | 'draft'>): readonly Point[] | undefined =>
  draft?.kind === 'curve' || draft?.kind === 'points' ? figure?.paths[0].points : undefined;

/** A fitted camera, drawn back so that the arms of poses show too: they have their length in pixels. */
export function withRoomForArms(camera: Camera, { geometry }: Model, size: Size, draft?: Draft): Camera {
  if (draft?.kind !== 'poses' || !geometry.lengthUnit) return camera;
  return { ...camera, reach: camera.reach * (1 + (1.5 * ARM) / Math.min(size.width, size.height)) };
}

/** The share of the places that are in the picture, and the share of its width or height that they span. */
export function coverage({ toScreen, size }: View, places: readonly Vector[]): { inside: number; span: number } {
  const shares = places.flatMap((place) => toScreen(place) ?? []).map(({ x, y }) => [x / size.width, y / size.height]);
  if (shares.length === 0) return { inside: 0, span: 0 };
  const { min, max } = bounds(shares);
  const inside = shares.filter((place) => place.every((share) => share >= 0 && share <= 1));
  return { inside: inside.length / places.length, span: Math.max(max[0] - min[0], max[1] - min[1]) };
}
