import type { Vector } from '../../numbers/vector.ts';
import type { Label } from '../cutting/labels.ts';
import type { Build, Finding, Hole, Outlets, Skeleton } from '../model.ts';
import type { Contour } from '../shapes/outline.ts';

// A planar machine as it is assembled: plain data, from which every file and picture of its parts is made.
//
// It stands over its paper like a table. The motor is on top of the base (the back), the links hang below it, and the
// pen points down (to the front). Points are `[x, y, 0]` in millimetres, at home, as seen from above, so that the
// drawing is not mirrored. Layers count downwards from the base, which is layer 0; the drive's layers are negative.

/** A flat part at its true size, with no allowance for the kerf. */
export interface Part {
  name: string;
  kind: 'plate' | 'gear' | 'base' | 'drive' | 'holder' | 'spacer';
  /** The link with which it moves. */
  link: number;
  layer: number;
  outline: Contour;
  windows: readonly Contour[];
  holes: readonly Hole[];
  /** The windows in which sliders' bolts run, as all within `radius` of a line. */
  slots?: readonly (Skeleton & { radius: number })[];
  /** Engraved lines and names, on the upper face. */
  marks: readonly (readonly Vector[])[];
  labels: readonly Label[];
  /** What the collision check takes it for: all within `radius` of a skeleton. It holds the outline. */
  envelope: Skeleton & { radius: number };
}

/** Something to buy. Equal things have equal names, such as "M3 × 16 bolt". */
export interface Hardware {
  kind: 'bolt' | 'nut' | 'washer' | 'standoff' | 'rod' | 'coupler' | 'motor' | 'pen';
  name: string;
  /** It is drawn as prisms on its pin's axis, each between two depths below the base's upper face. */
  prisms: readonly { diameter: number; sides?: number; from: number; to: number }[];
}

/** Something round that stands across layers, and is fixed in one link. */
export interface MachinePin {
  name: string;
  /** A `post` joins parts of one link. A `leg` reaches down to the paper's level. */
  role: 'motor' | 'pen' | 'joint' | 'post' | 'leg';
  link: number;
  centre: Vector;
  /** Of a keyed shaft, across its corners. */
  diameter: number;
  /** It is a hexagonal shaft, with a corner in this direction, in radians. */
  key?: number;
  /** The first and the last that it passes, without its head and nut. */
  layers: readonly [back: number, front: number];
  /** Indices of the parts on it, spacers too, from back to front. */
  parts: readonly number[];
  /** From back to front. */
  hardware: readonly Hardware[];
}

export interface Machine extends Build, Outlets {
  parts: readonly Part[];
  pins: readonly MachinePin[];
  /** Indices of two gears in mesh, in the order of the linkage's meshes. */
  meshes: readonly (readonly [number, number])[];
  /** From one layer to the next: layer n fills the depths from `n · pitch` to `n · pitch + thickness`. */
  pitch: number;
  /** A sheet that holds the drawing with a margin, and its depth. A solid's z is this depth less its own. */
  paper: { min: Vector; max: Vector; depth: number };
  /** What its builder should know. A grave one fails the verdict. */
  findings: readonly Finding[];
}

/** Where a pin goes. Its holes, spacers and fasteners follow from this. */
export interface PinPlan extends Pick<MachinePin, 'name' | 'link' | 'centre' | 'key'> {
  role: 'motor' | 'pen' | 'joint' | 'post';
  /** Indices of the parts that get a hole for it: tight or keyed in those of its own link, a running fit in others. */
  parts: readonly number[];
  /** In this one of them it runs in a slot instead. */
  slot?: number;
}

/**
 * What one kind of linkage contributes to a machine: its own parts in consecutive layers, and where its pins go. The
 * first part is the ground's, alone in layer 0, and grows into the base. Pins end flush here; layers for heads and nuts
 * are put in later. Parts have only such holes as take no pin.
 */
export interface Movement extends Pick<Machine, 'settings' | 'scale' | 'size' | 'crowded' | 'curingSize'> {
  parts: readonly Part[];
  pins: readonly PinPlan[];
  /** Their envelopes overlap, so they are left out of the collision check. */
  meshes: Machine['meshes'];
  findings: readonly Finding[];
}
