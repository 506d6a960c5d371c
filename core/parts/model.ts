import type { Fix } from '../failure.ts';
import type { Vector } from '../numbers/vector.ts';
import type { PartSettings } from './settings.ts';

// Plain data. Lengths are millimetres, and places are in the ground's coordinates at home: the design's own, times `scale`.

/** Driving angles in radians, rising. On a closed cycle the second may pass 2π. */
export type Stretch = readonly [from: number, to: number];

/** All points within some radius of a line through these corners, each `[x, y, z]`. */
export interface Skeleton {
  corners: readonly Vector[];
  /** `solid`: the corners run counter-clockwise round a convex polygon with z = 0, whose inside counts too. */
  form: 'path' | 'solid';
}

/** Something that can hit something else: a plate, a pin with its spacers, or a link with hubs. */
export interface Body extends Skeleton {
  name: string;
  /** The link that carries it. */
  link: number;
  radius: number;
}

export interface Collision {
  bodies: readonly [Body, Body];
  during: readonly Stretch[];
}

/** The outcome of a collision check that leaves no gap between its samples. */
export interface Freedom {
  /** Nothing touches in the whole cycle, or in the stroke of an open trace. */
  free: boolean;
  /** The widest stretch in which nothing touches. Absent: there is none. */
  stroke?: Stretch;
  /** Its share of the cycle or stroke, from 0 to 1. */
  freeStroke: number;
  collisions: readonly Collision[];
}

export interface Hole {
  name: string;
  centre: Vector;
  diameter: number;
  /** A `spare` hole takes no pin: the link's other plate does. */
  fit: 'press' | 'running' | 'spare' | 'pen' | 'mount';
  /** It is a hexagon within this circle, with a corner in this direction, in radians. */
  key?: number;
}

export interface Plate extends Body {
  /** From 0, at the back. */
  layer: number;
  bent: boolean;
  holes: readonly Hole[];
}

export interface Pin extends Body {
  /** A post is pressed into both plates of one link, and makes them one. So is a shaft, on which other links turn. */
  role: 'joint' | 'post' | 'shaft';
  /** Indices of the plates that it holds, from back to front. */
  plates: readonly number[];
  /** Those of them in which it is a tight fit. */
  pressed: readonly number[];
  /** The layers in which it carries a spacer. */
  spacers: readonly number[];
  length: number;
}

/** Two holes of one link that leave no room for their pins. */
export interface Crowding {
  link: number;
  holes: readonly [string, string];
  /** The centre of the first. */
  place: Vector;
  distance: number;
}

/** Something that a builder should know, with a change of settings that would mend it. */
export interface Finding {
  text: string;
  fix?: Fix;
  /** The parts are of no use as they are. */
  grave?: boolean;
}

/** What planar and other builds have in common. */
export interface Build extends Freedom {
  settings: PartSettings;
  /** Millimetres for each unit of the design. */
  scale: number;
  /** The longest span. */
  size: number;
  /** Closest first. */
  crowded: readonly Crowding[];
  /** The `size` at which no holes are crowded. */
  curingSize: number;
}

/** What is in the way of the motor's shaft going to the back, and of the pen going to the front. */
export interface Outlets {
  atMotor: readonly Collision[];
  /** In the plane they count among the build's `collisions`, unless the pen may be covered. */
  atPen: readonly Collision[];
}

/** A planar linkage as plates in layers. */
export interface Stack extends Build {
  plates: readonly Plate[];
  pins: readonly Pin[];
  layers: number;
  /** The index of the driving joint's pin. */
  motor: number;
  /** The plate that holds the pen, and the pin that it stands in for if it lies on a joint. */
  pen: { plate: number; centre: Vector; pin?: number };
  /** The plates that pass in front of the pen within the free stroke. */
  penBlockedBy: readonly string[];
}
