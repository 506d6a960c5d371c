import type { Element } from '../../algebra/ring.ts';
import type { Draft } from '../../draft/draft.ts';
import { splineThrough } from '../../draft/trace/spline.ts';
import type { Geometry, Point } from '../../geometry/geometry.ts';
import { GROUND } from '../../linkage/mechanism/connections.ts';
import type { Box } from '../../linkage/wishes.ts';
import { distance, TURN, type Vector } from '../../numbers/vector.ts';
import {
  ARM,
  type Handle,
  handlesOf,
  hasRings,
  itemPoints,
  MOST_HANDLES,
  poseHandle,
  ringOf,
} from '../editing/handles.ts';
import type { Part } from '../figure/emphasis.ts';
import { mix, type Palette } from '../paint/palette.ts';
import { curveOf, facingAway, lineOf, stroked } from '../paint/polylines.ts';
import type { Colour } from '../paint/shapes.ts';
import {
  arrowhead,
  bearing,
  circle,
  dashed,
  gap,
  type Pixel,
  path,
  polylineOf,
  type Shape,
  stepFrom,
} from '../paint/shapes.ts';
import { through, type View } from '../views/view.ts';
import type { LinkFaults } from './skeleton.ts';

/** A long sketch or recording is thinned to this many points for drawing. */
const MOST_DRAWN = 3000;
const EDGE_STEPS = 12;

export interface DraftMarks extends LinkFaults {
  selection?: readonly number[];
  /** The items that a failure blames. */
  culprits?: readonly number[];
  hover?: Part;
}

function thinned<T>(items: readonly T[]): readonly T[] {
  const stride = Math.ceil(items.length / MOST_DRAWN);
  return stride > 1 ? items.filter((_, n) => n % stride === 0 || n === items.length - 1) : items;
}

/** The places that a draft marks, which a fitted camera has to show. */
export function draftPoints(geometry: Geometry, draft: Draft): Point[] {
  if (draft.kind === 'trace') return thinned(draft.points).map((row) => geometry.pointFrom(row));
  if (draft.kind === 'mechanism' && draft.target)
    return [...itemPoints(geometry, draft), ...thinned(draft.target.points).map((row) => geometry.pointFrom(row))];
  return itemPoints(geometry, draft.kind === 'poses' ? { ...draft, poses: thinned(draft.poses) } : draft);
}

function smoothed(
  { coordinatesOf, pointFrom, remedyFor }: Geometry,
  points: readonly Point[],
  closed: boolean,
): Point[] {
  const rows = points
    .map((point) => coordinatesOf(point))
    .filter((row, n, all) => n === 0 || distance(row, all[n - 1]) > 0);
  return splineThrough(rows, closed).flatMap((row) => (remedyFor(row) ? [] : [pointFrom(row)]));
}

/** A sketch or a recorded motion, as a broad pale stroke for the path to be compared with. */
export function drawSketch(view: View, palette: Palette, draft: Draft, alone: boolean): Shape[] {
  if (draft.kind === 'mechanism')
    return draft.target ? drawSketch(view, palette, { kind: 'trace', tolerance: 0, ...draft.target }, false) : [];
  const points = draftPoints(view.geometry, draft);
  if (draft.kind !== 'trace' && points.length <= MOST_HANDLES) return [];
  const round = draft.kind === 'trace' && draft.closed && points.length > 2 ? [...points, points[0]] : points;
  const course =
    draft.kind === 'trace' && draft.smooth && points.length <= MOST_HANDLES
      ? smoothed(view.geometry, round, draft.closed)
      : round;
  const line = course.length > MOST_HANDLES ? curveOf(view, course) : lineOf(view, through(view.model, course));
  if (alone) return stroked(line, { stroke: palette.draft, width: 2.5 });
  return stroked(line, { stroke: palette.draft, width: 8, alpha: 0.17 });
}

/** A box with a caption: its outline in the plane and the disc, else its twelve edges. */
export function drawBox(view: View, palette: Palette, { min, max }: Box, text: string, stroke: Colour): Shape[] {
  const corners = Array.from({ length: 2 ** min.length }, (_, bits) =>
    min.map((low, n) => (bits & (1 << n) ? max[n] : low)),
  );
  const place = (row: Vector): Point => (row.length === 2 ? view.geometry.pointFrom(row) : row);
  // In the disc the box may reach past the rim, where its coordinates name no point.
  const exists = (row: Vector): boolean => !view.geometry.remedyFor(row);
  const edges = corners.flatMap((corner, bits) =>
    min.flatMap((low, n) => {
      if (bits & (1 << n)) return [];
      const rows = Array.from({ length: EDGE_STEPS + 1 }, (_, k) =>
        corner.with(n, low + ((max[n] - low) * k) / EDGE_STEPS),
      );
      const { near, far } = lineOf(view, rows.filter(exists).map(place));
      return [...near, ...far];
    }),
  );
  const spots = corners.filter(exists).flatMap((corner) => view.project(place(corner)) ?? []);
  const [top] = spots.sort((a, b) => a.y - b.y || a.x - b.x);
  const caption: Shape[] = top
    ? [{ kind: 'label', x: top.x + 42, y: top.y - 10, text, colour: stroke, halo: palette.paper }]
    : [];
  return [path(dashed(edges), { stroke, width: 1.3 }), ...caption];
}

/** A pose in one of the three planes: a right-angled pennant, long along x. */
const flagOf = (spot: Pixel, tip: Pixel): Pixel[] => [
  stepFrom(spot, bearing(spot, tip) - TURN / 4, 0.5 * ARM),
  spot,
  tip,
];

/** The pose that the output link has now, to be seen passing through the draft's. */
export function drawCarriedPose(view: View, palette: Palette, pose: Element): Shape[] {
  return poseHandle(view, pose, 0).flatMap(({ spot, arms }) => {
    const marks =
      arms.length === 1
        ? [
            path([polylineOf(flagOf(spot, arms[0]))], {
              fill: palette.output.body,
              stroke: palette.output.edge,
              width: 1.2,
              alpha: 0.55,
            }),
          ]
        : arms.map((tip, axis) =>
            path([polylineOf([spot, tip])], { stroke: palette.axes[axis], width: 4, alpha: 0.5 }),
          );
    return facingAway(spot, marks);
  });
}

function drawArms(view: View, palette: Palette, handle: Handle, colour: string, rings: boolean): Shape[] {
  const { spot, arms, directions } = handle;
  if (directions.length === 3) {
    return arms.flatMap((tip, axis) => [
      ...(rings
        ? [path([polylineOf(ringOf(view, handle, axis))], { stroke: palette.axes[axis], width: 1.6, alpha: 0.7 })]
        : []),
      path([polylineOf([spot, tip])], { stroke: palette.axes[axis], width: 2.2 }),
      arrowhead(
        stepFrom(tip, bearing(spot, tip), 5),
        bearing(spot, tip),
        4 + (6 * gap(spot, tip)) / ARM,
        palette.axes[axis],
      ),
    ]);
  }
  return arms.flatMap((tip) => {
    const line = [polylineOf(handle.kind === 'pose' ? flagOf(spot, tip) : [spot, tip])];
    return [
      ...(handle.kind === 'pose' ? [path(line, { fill: colour, alpha: 0.2 })] : []),
      path(line, { stroke: colour, width: 2 }),
      circle(tip, 4.5, { fill: palette.paper, stroke: colour, width: 2 }),
    ];
  });
}

/** A draft's poses, points or joints, numbered. */
export function drawHandles(view: View, palette: Palette, draft: Draft, marks: DraftMarks): Shape[] {
  const { selection = [], culprits = [], hover } = marks;
  const handles = handlesOf(view, draft);
  const guide = { stroke: mix(palette.draft, palette.paper, 0.35), width: 1.2 };
  const chain = draft.kind === 'chain' ? lineOf(view, through(view.model, itemPoints(view.geometry, draft))).near : [];
  const drops = view.model.solid
    ? handles.flatMap(({ point }) => lineOf(view, [point, point.with(2, view.camera.floor)]).near)
    : [];

  const drawn = handles.flatMap((handle) => {
    const { index, kind, spot } = handle;
    const pin = draft.kind === 'mechanism' ? draft.pins[index] : undefined;
    const isTraced = kind === 'tracer' || (pin?.links.length === 1 && pin.links[0] !== GROUND);
    const [blamed, selected] = [culprits.includes(index), selection.includes(index)];
    const colour = blamed ? palette.fault : isTraced ? palette.path : palette.draft;
    const lit = selected || (hover?.kind === 'item' && hover.index === index);
    const text = pin?.name ?? `${kind === 'tracer' ? '+' : index + 1}`;
    const [fill, ink] =
      kind === 'pose' || kind === 'point' || pin?.held ? [colour, palette.paper] : [palette.paper, colour];
    const shapes: Shape[] = [
      ...drawArms(view, palette, handle, colour, hasRings(handle, selection)),
      ...(lit ? [circle(spot, 15, { fill: palette.highlight, alpha: 0.35 })] : []),
      ...(selected ? [circle(spot, 15, { stroke: palette.highlight, width: 1.5 })] : []),
      ...(blamed ? [circle(spot, 20, { stroke: palette.fault, width: 2.5 })] : []),
      circle(spot, text.length > 2 ? 12 : 9, { fill, stroke: ink, width: 1.5 }),
      { kind: 'label', x: spot.x, y: spot.y, text, colour: ink },
    ];
    return facingAway(spot, shapes);
  });
  return [path(dashed([...chain, ...drops], 4), guide), ...drawn];
}
