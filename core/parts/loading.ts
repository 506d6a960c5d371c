/** In newtons: about what a ballpoint drags on paper. */
export const USUAL_DRAG = 0.5;
/** In grams for a cubic centimetre. */
export const DENSITIES = { plywood: 0.7, steel: 7.85 };

/** What a slowly turning machine works against. Forces are newtons. */
export interface Loading {
  /** A steady force on the pen, along x and y. */
  load?: readonly [number, number];
  /** A force against the pen's motion. Absent: `USUAL_DRAG`, unless there is a `load` or the machine is `upright`. */
  drag?: number;
  /** The machine hangs on a wall with y up, so that the motor lifts its parts. Lying flat, their weight does no work. */
  upright?: boolean;
  /** Of the cut parts, in g/cm³. Absent: plywood. */
  density?: number;
}
