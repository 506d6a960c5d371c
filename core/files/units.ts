/** Millimetres in each unit of length. */
export const LENGTH_UNITS: ReadonlyMap<string, number> = new Map([
  ['mm', 1],
  ['cm', 10],
  ['m', 1000],
  ['in', 25.4],
  ['inch', 25.4],
  ['inches', 25.4],
  ['px', 25.4 / 96],
  ['pt', 25.4 / 72],
  ['pc', 25.4 / 6],
]);
