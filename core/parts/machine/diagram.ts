import { isRing } from '../kit/order.ts';
import type { Machine } from './machine.ts';

/** A machine seen from the side, as a chart: a row for each part with the front at the top, and a column for each pin. */
export interface LayerDiagram {
  rows: number;
  /** Each layer's first row, and its number of rows. A layer of spacers alone has one. */
  bands: { layer: number; row: number; rows: number }[];
  /** Each plate or gear, with the columns of its pins. */
  bars: { name: string; link: number; row: number; columns: number[] }[];
  /** By column. Spacers lie in the middle of their bands, so their rows may be halves. */
  pins: { name: string; top: number; bottom: number; spacers: number[] }[];
}

export function layerDiagram({ parts, pins }: Machine): LayerDiagram {
  const columns = pins
    .filter(({ role }) => role !== 'leg')
    .sort((a, b) => a.layers[0] + a.layers[1] - b.layers[0] - b.layers[1]);
  const cut = parts.filter((part) => !isRing(part));
  const [back, front] = [Math.min, Math.max].map((end) => end(...cut.map(({ layer }) => layer)));
  const diagram: LayerDiagram = { rows: 0, bands: [], bars: [], pins: [] };
  for (let layer = front; layer >= back; layer--) {
    const own = cut.filter((part) => part.layer === layer);
    for (const [n, part] of own.entries()) {
      const held = [...columns.keys()].filter((column) => columns[column].parts.includes(parts.indexOf(part)));
      diagram.bars.push({ name: part.name, link: part.link, row: diagram.rows + n, columns: held });
    }
    diagram.bands.push({ layer, row: diagram.rows, rows: own.length || 1 });
    diagram.rows += own.length || 1;
  }
  diagram.pins = columns.map(({ name, parts: held }, column) => {
    const rows = diagram.bars.filter((bar) => bar.columns.includes(column)).map(({ row }) => row);
    const spacers = held
      .filter((part) => parts[part].kind === 'spacer')
      .map((part) => diagram.bands[front - parts[part].layer]);
    return {
      name,
      top: Math.min(...rows),
      bottom: Math.max(...rows),
      spacers: spacers.map(({ row, rows }) => row + (rows - 1) / 2),
    };
  });
  return diagram;
}
