import type { Stack } from '../model.ts';

/** A stack seen from the side, as a chart: one row for each plate with the front at the top, one column for each pin. */
export interface LayerDiagram {
  /** Each layer's first row, and its number of rows. */
  bands: { layer: number; row: number; rows: number }[];
  /** By row: the plate, and the columns of its pins. */
  bars: { name: string; link: number; columns: number[] }[];
  /** By column. Spacers lie in the middle of their bands, so their rows may be halves. */
  pins: { name: string; top: number; bottom: number; spacers: number[] }[];
}

export function layerDiagram({ plates, pins, layers }: Stack): LayerDiagram {
  const rowOf = (plate: number): number => plates.length - 1 - plate;
  const bands = Array.from({ length: layers }, (_, layer) => ({
    layer,
    row: rowOf(plates.findLastIndex((plate) => plate.layer === layer)),
    rows: plates.filter((plate) => plate.layer === layer).length,
  }));
  const middle = ({ plates: held }: Stack['pins'][number]): number => held[0] + held[held.length - 1];
  const columns = pins.toSorted(
    (a, b) => Number(a.role === 'post') - Number(b.role === 'post') || middle(a) - middle(b),
  );
  return {
    bands,
    bars: plates
      .map(({ name, link }, plate) => ({
        name,
        link,
        columns: [...columns.keys()].filter((n) => columns[n].plates.includes(plate)),
      }))
      .reverse(),
    pins: columns.map(({ name, plates: held, spacers }) => ({
      name,
      top: rowOf(held[held.length - 1]),
      bottom: rowOf(held[0]),
      spacers: spacers.map((layer) => bands[layer].row + (bands[layer].rows - 1) / 2),
    })),
  };
}
