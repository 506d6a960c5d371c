import type { ReadonlySignal, Signal } from '@preact/signals';
import type { Choices } from '../../core/design/design.ts';
import type { Draft } from '../../core/draft/draft.ts';
import type { Geometry, Point } from '../../core/geometry/geometry.ts';
import type { Grip } from '../../core/linkage/dyads/burmester/grips.ts';
import type { Attention, Part } from '../../core/scene/figure/emphasis.ts';
import type { Figure } from '../../core/scene/figure/figure.ts';
import type { Pixel } from '../../core/scene/paint/shapes.ts';
import type { Camera } from '../../core/scene/views/camera.ts';
import type { View } from '../../core/scene/views/view.ts';
import type { Feedback } from '../state/display.ts';
import type { Change } from '../state/edit.ts';
import type { Notice } from '../state/notices.ts';

export interface Pointer extends Pixel {
  shift?: boolean;
  alt?: boolean;
}

/** All that tools may see and do. The stage gives them the app's; tests give them their own. */
export interface Bench {
  view: ReadonlySignal<View>;
  draft: ReadonlySignal<Draft>;
  choices: ReadonlySignal<Choices>;
  figure: ReadonlySignal<Figure | undefined>;
  /** The pivots and pins of a four-bar through poses that can be dragged. */
  grips: ReadonlySignal<readonly Grip[]>;
  angle: ReadonlySignal<number>;
  attention: ReadonlySignal<Attention>;
  snapping: ReadonlySignal<boolean>;
  selection: Signal<readonly number[]>;
  hover: Signal<Part | undefined>;
  feedback: Signal<Feedback | undefined>;
  /** Stops the clock while a hand is on the linkage. */
  held: Signal<boolean>;
  look(camera: Camera): void;
  seek(angle: number): void;
  edit(change: Change, merge?: string): void;
  drag(change: Change): void;
  endDrag(): void;
  cancelDrag(): void;
  notify(notice: Notice): void;
  /** Marks two points of the tracing picture. */
  measure(from: Point, to: Point): void;
}

/** From a press to its release. `move` is not called until the pointer has left the place of the press. */
export interface Gesture {
  cursor?: string;
  move(pointer: Pointer): void;
  release?(moved: boolean): void;
  /** Puts back all that the gesture changed. */
  cancel(): void;
}

export interface Tool {
  id: string;
  title: string;
  key: string;
  hint: string;
  /** Strokes on a grid of 24 by 24. */
  icon: string;
  /** It is taken from a panel or a menu, and stands in the toolbar only while it is in hand. */
  isRare?: boolean;
  available(geometry: Geometry): boolean;
  /** Undefined where there is nothing to do: a drag then moves the camera. */
  press(bench: Bench, pointer: Pointer): Gesture | undefined;
  /** The cursor while no button is down, and what it is over. */
  over(bench: Bench, pointer: Pointer): { cursor: string; part?: Part };
}

/** Choices that point into a linkage mean nothing for a draft begun afresh. */
export const FRESH_CHOICES: Partial<Choices> = { tracers: undefined, driver: undefined };
