import { add, bounds, subtract, TURN, type Vector } from '../../numbers/vector.ts';
import type { Plate, Stack } from '../model.ts';
import { boreOf } from '../settings.ts';
import { type Contour, outlineOf } from '../shapes/outline.ts';
import { convexHull, edgesOf, inset, turned } from '../shapes/polygon.ts';
import { hasInnerHole } from './labels.ts';
import { type Box, layOut } from './sheets.ts';

/** The radius of a window's corners, against half the plate's width. */
const WINDOW_ROUNDING = 0.6;

/** A plate or a spacer as the lines that a cutter follows, seen from the front. */
export interface Piece {
  outline: Contour;
  /** The opening that makes a large plate a frame. */
  window?: Contour;
  holes: readonly { centre: Vector; diameter: number }[];
  /** The plate in the same place, from which its names are laid out. */
  plate: Plate;
}

export interface Cutting {
  /** The stack's plates in their order, then the spacers. */
  pieces: readonly Piece[];
  sheets: readonly Box[];
  /** The names of the plates that are larger than a sheet. */
  oversize: readonly string[];
}

/** Each spacer as a round plate with one hole, in its place at home. */
export function spacersOf({ pins, settings }: Stack): Plate[] {
  return pins.flatMap(({ spacers, corners, form, radius, link }) => {
    const holes = [{ name: '', centre: corners[0], diameter: boreOf(settings), fit: 'running' as const }];
    return spacers.map((layer) => ({ name: 'spacer', link, corners, form, radius, layer, bent: false, holes }));
  });
}

/** Every line lies half the kerf into the waste, so that the part comes out at its true size. */
export function pieceOf(plate: Plate, kerf: number): Piece {
  const { corners, form, radius, holes } = plate;
  const rounding = WINDOW_ROUNDING * radius;
  const opening = form === 'solid' && !hasInnerHole(plate) ? inset(corners, radius + kerf / 2 + rounding) : [];
  return {
    outline: outlineOf(plate, radius + kerf / 2),
    window: opening.length > 2 ? outlineOf({ corners: opening, form }, rounding) : undefined,
    holes: holes.map(({ centre, diameter }) => ({ centre, diameter: Math.max(diameter - kerf, diameter / 2) })),
    plate,
  };
}

export function movedPlate(plate: Plate, move: (point: Vector) => Vector): Plate {
  const holes = plate.holes.map((hole) => ({ ...hole, centre: move(hole.centre) }));
  return { ...plate, corners: plate.corners.map(move), holes };
}

function sizeOf(corners: readonly Vector[], rim: number): number[] {
  const { min, max } = bounds(corners);
  return [0, 1].map((n) => max[n] - min[n] + 2 * rim);
}

/** Turned to lie on the edge that makes it lowest. */
export function lying(plate: Plate): Plate {
  const angles = edgesOf(convexHull(plate.corners)).map(([a, b]) => -Math.atan2(b[1] - a[1], b[0] - a[0]));
  const ways = angles.map((angle) => movedPlate(plate, (point) => turned(point, angle)));
  return ways.reduce((a, b) => (sizeOf(b.corners, 0)[1] < sizeOf(a.corners, 0)[1] - 1e-6 ? b : a));
}

/** All plates and spacers, front side up, laid out on sheets. */
export function cuttingOf(stack: Stack, kerf = stack.settings.kerf): Cutting {
  const plates = [...stack.plates, ...spacersOf(stack)].map(lying);
  const rimOf = ({ radius }: Plate): number => radius + kerf / 2;
  const { sheets, places, oversize } = layOut(
    plates.map((plate) => sizeOf(plate.corners, rimOf(plate))),
    stack.settings,
  );
  const pieces = plates.map((flat, n) => {
    const plate = places[n].turned ? movedPlate(flat, (point) => turned(point, TURN / 4)) : flat;
    const shift = subtract(add(places[n].corner, [rimOf(plate), rimOf(plate), 0]), bounds(plate.corners).min);
    return pieceOf(
      movedPlate(plate, (point) => add(point, shift)),
      kerf,
    );
  });
  return { pieces, sheets, oversize: [...new Set(oversize.map((n) => plates[n].name))] };
}
