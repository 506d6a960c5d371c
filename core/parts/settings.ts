/** How a linkage is built. Lengths are millimetres. */
export interface PartSettings {
  /** The longest span on any link. Absent: the design's own units are millimetres. */
  size?: number;
  width: number;
  thickness: number;
  pin: number;
  /** Added to the diameter of a hole in which a pin turns. */
  clearance: number;
  /** The width of the cut. */
  kerf: number;
  sheetWidth: number;
  sheetHeight: number;
}
