import { bounds, subtract, TURN, type Vector } from '../../numbers/vector.ts';
import type { PartSettings } from '../settings.ts';
import { turned } from '../shapes/polygon.ts';
import { lowestPlace, type Mask, maskOf, type Rows, take } from './raster.ts';

/** In millimetres: the least between two parts, from a part to the sheet's edge, and between two sheets. */
const SPACING = 2;
export const BORDER = 3;
const SHEET_GAP = 30;
/** The grid has cells of a millimetre, or this many along the longest side of all. */
const MOST_CELLS = 1200;
const QUARTERS = [0, 1, 2, 3].map((n) => (n * TURN) / 4);
/** A part that fits no sheet squarely is tried at this many slants. */
const SLANTS = 180;

export interface Sheet {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Its outline, and then its openings, in which other parts may lie. */
export type Shape = readonly (readonly Vector[])[];

/** Sheets lie side by side along x. */
export interface Layout {
  sheets: Sheet[];
  /** Each part is turned about the origin, and then shifted. */
  places: { sheet: number; angle: number; shift: Vector }[];
  /** The parts in the order in which they were placed: one that lies in an opening comes after the part round it. */
  order: number[];
  /** The parts that are larger than a sheet. Each gets a larger one. */
  oversize: number[];
}

type Way = Mask & { angle: number };

function sizeOf(outline: readonly Vector[]): number[] {
  const { min, max } = bounds(outline);
  return subtract(max, min).slice(0, 2);
}

/** Nests shapes by their true outlines, largest first, each as low as it fits on the first sheet with room. */
export function layOut(shapes: readonly Shape[], { sheetWidth, sheetHeight }: PartSettings): Layout {
  const sizes = shapes.map(([outline]) => sizeOf(outline));
  const cell = Math.max(1, Math.max(sheetWidth, sheetHeight, ...sizes.flat()) / MOST_CELLS);
  const cellsIn = (side: number): number => Math.floor((side - 2 * BORDER) / cell);
  const sideFor = (cells: number): number => Math.floor(cells * cell + 2 * BORDER) + 1;
  const area = (part: number): number => sizes[part][0] * sizes[part][1];
  const order = [...sizes.keys()].sort((a, b) => area(b) - area(a));
  const layout: Layout = { sheets: [], places: [], order, oversize: [] };
  const taken: Rows[] = [];

  const wayOf = (shape: Shape, angle: number): Way => {
    const rings = shape.map((ring) => ring.map((point) => turned(point, angle)));
    return { ...maskOf(rings, cell), angle };
  };
  /** How much larger the sheet would have to be. It fits up to 1. */
  const excess = ({ width, rows }: Way): number =>
    Math.max(width / cellsIn(sheetWidth), rows.length / cellsIn(sheetHeight));

  function waysOf(shape: Shape): Way[] {
    const square = QUARTERS.map((angle) => wayOf(shape, angle));
    if (square.some((way) => excess(way) <= 1)) return square;
    const slanted = Array.from({ length: SLANTS }, (_, n) => wayOf([shape[0]], (n * Math.PI) / SLANTS));
    const { angle } = slanted.reduce((a, b) => (excess(b) < excess(a) ? b : a));
    return [wayOf(shape, angle), wayOf(shape, angle + Math.PI)];
  }

  function addSheet(width: number, height: number): void {
    const last = layout.sheets.at(-1);
    layout.sheets.push({ x: last ? last.x + last.width + SHEET_GAP : 0, y: 0, width, height });
    taken.push(Array.from({ length: cellsIn(height) }, () => []));
  }

  function placeOn(sheet: number, part: number, ways: readonly Way[]): boolean {
    const { x: left, width } = layout.sheets[sheet];
    const spots = ways.flatMap((way) => {
      const at = lowestPlace(taken[sheet], cellsIn(width), way);
      return at ? [{ way, at, top: at[1] + way.rows.length }] : [];
    });
    if (!spots.length) return false;
    const [{ way, at }] = spots.sort((a, b) => a.top - b.top || a.at[0] - b.at[0]);
    take(taken[sheet], way, at, Math.ceil(SPACING / cell));
    const corner = [left + BORDER + at[0] * cell, BORDER + at[1] * cell, 0];
    layout.places[part] = { sheet, angle: way.angle, shift: subtract(corner, way.origin) };
    return true;
  }

  for (const part of order) {
    const ways = waysOf(shapes[part]);
    const isOversize = ways.every((way) => excess(way) > 1);
    if (isOversize) layout.oversize.push(part);
    if (layout.sheets.some((_, sheet) => placeOn(sheet, part, ways))) continue;
    const [{ width, rows }] = ways;
    if (isOversize) addSheet(Math.max(sheetWidth, sideFor(width)), Math.max(sheetHeight, sideFor(rows.length)));
    else addSheet(sheetWidth, sheetHeight);
    placeOn(layout.sheets.length - 1, part, ways);
  }
  return layout;
}
