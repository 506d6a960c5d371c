import type { Vector } from '../../numbers/vector.ts';
import type { PartSettings } from '../settings.ts';

/** In millimetres: between two parts, from a part to the sheet's edge, and between two sheets. */
const SPACING = 3;
const BORDER = 3;
const SHEET_GAP = 30;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Sheets lie side by side along x. */
export interface Layout {
  sheets: Box[];
  /** For each part: its lower left corner, and whether it was given a quarter turn. */
  places: { corner: Vector; turned: boolean }[];
  /** The parts that are larger than a sheet. Each gets a larger one. */
  oversize: number[];
}

const contains = (a: Box, b: Box): boolean =>
  a.x <= b.x && a.y <= b.y && a.x + a.width >= b.x + b.width && a.y + a.height >= b.y + b.height;

/** The largest empty rectangles that are left once `used` is taken. */
function without(empty: readonly Box[], used: Box): Box[] {
  const [right, top] = [used.x + used.width, used.y + used.height];
  const rests = empty.flatMap((box) => {
    if (used.x >= box.x + box.width || right <= box.x || used.y >= box.y + box.height || top <= box.y) return [box];
    return [
      { ...box, width: used.x - box.x },
      { ...box, height: used.y - box.y },
      { ...box, x: right, width: box.x + box.width - right },
      { ...box, y: top, height: box.y + box.height - top },
    ].filter(({ width, height }) => width > SPACING && height > SPACING);
  });
  return rests.filter((box, n) => !rests.some((other, k) => contains(other, box) && (k < n || !contains(box, other))));
}

/** Packs rectangles `[width, height]`, largest first, each as low as it fits on the first sheet with room. */
export function layOut(sizes: readonly Vector[], { sheetWidth, sheetHeight }: PartSettings): Layout {
  const layout: Layout = { sheets: [], places: [], oversize: [] };
  const empty: Box[][] = [];
  const fits = (w: number, h: number): boolean => w + 2 * BORDER <= sheetWidth && h + 2 * BORDER <= sheetHeight;

  function addSheet(width: number, height: number): void {
    const last = layout.sheets.at(-1);
    const x = last ? last.x + last.width + SHEET_GAP : 0;
    layout.sheets.push({ x, y: 0, width, height });
    empty.push([
      { x: x + BORDER, y: BORDER, width: width - 2 * BORDER + SPACING, height: height - 2 * BORDER + SPACING },
    ]);
  }

  function placeOn(sheet: number, part: number): boolean {
    const [w, h] = sizes[part].map((side) => side + SPACING - 1e-9);
    const spots = empty[sheet].flatMap((box) =>
      [
        { x: box.x, y: box.y, width: w, height: h, turned: false },
        { x: box.x, y: box.y, width: h, height: w, turned: true },
      ].filter(({ width, height }) => width <= box.width && height <= box.height),
    );
    const [spot] = spots.sort((a, b) => a.y + a.height - b.y - b.height || a.x - b.x);
    if (!spot) return false;
    empty[sheet] = without(empty[sheet], spot);
    layout.places[part] = { corner: [spot.x, spot.y, 0], turned: spot.turned };
    return true;
  }

  const area = (part: number): number => sizes[part][0] * sizes[part][1];
  for (const part of [...sizes.keys()].sort((a, b) => area(b) - area(a))) {
    const [w, h] = sizes[part];
    const oversize = !fits(w, h) && !fits(h, w);
    if (oversize) layout.oversize.push(part);
    if (layout.sheets.some((_, sheet) => placeOn(sheet, part))) continue;
    if (oversize)
      addSheet(Math.max(sheetWidth, Math.ceil(w + 2 * BORDER)), Math.max(sheetHeight, Math.ceil(h + 2 * BORDER)));
    else addSheet(sheetWidth, sheetHeight);
    placeOn(layout.sheets.length - 1, part);
  }
  return layout;
}
