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

/** Degrees in each unit of angle. */
const ANGLE_UNITS: ReadonlyMap<string, number> = new Map([
  ['°', 1],
  ['deg', 1],
  ['degrees', 1],
  ['rad', 180 / Math.PI],
  ['radians', 180 / Math.PI],
]);

/** What turns a number in this unit into millimetres or degrees; undefined for a word that is no unit. */
export const unitFactor = (unit: string): number | undefined => LENGTH_UNITS.get(unit) ?? ANGLE_UNITS.get(unit);
