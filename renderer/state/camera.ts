import { batch, computed, signal } from '@preact/signals';
import type { Draft } from '../../core/draft/draft.ts';
import type { Vector } from '../../core/numbers/vector.ts';
import { baseExtent } from '../../core/scene/layers/machine.ts';
import type { Size } from '../../core/scene/paint/shapes.ts';
import { coverage, extentOf, leadingPath, withRoomForArms } from '../../core/scene/scene.ts';
import { blend, type Camera, FROM_ABOVE, zoomAt } from '../../core/scene/views/camera.ts';
import { placesOf, viewOf } from '../../core/scene/views/view.ts';
import { design, draft, geometry, opened, preview, solution } from './design.ts';
import { figure, model } from './display.ts';
import { dragging } from './edit.ts';
import { MILLIMETRES, reducedMotion, unit } from './preferences.ts';
import { showing } from './view.ts';

const GLIDE_MS = 320;
/** A new linkage that spans less of the stage than this is brought closer. */
const LEAST_SPAN = 0.4;
/** A camera that the user has aimed moves only when it shows less than this share of a new linkage. */
const LEAST_INSIDE = 0.3;

export const size = signal<Size>({ width: 800, height: 600 });
const camera = signal<Camera>(FROM_ABOVE);
export const view = computed(() =>
  viewOf(model.value, camera.value, size.value, { name: unit.value, millimetres: MILLIMETRES[unit.value] }),
);

/** The camera is where fitting put it, so it may follow the window's size. */
let fitted = true;
let gliding = 0;
/** Drafts that were made by their handles. The camera keeps still for them, so that those stay under the hand. */
const handled = new WeakSet<Draft>();

export function look(next: Camera): void {
  cancelAnimationFrame(gliding);
  fitted = false;
  camera.value = next;
}

/** Makes an edit whose linkage does not move the camera. */
export function steady(change: () => void): void {
  batch(() => {
    handled.add(draft.value);
    change();
    handled.add(draft.value);
  });
}

function glideTo(goal: Camera): void {
  const [from, start] = [camera.value, performance.now()];
  const step = (): void => {
    const share = reducedMotion.value ? 1 : (performance.now() - start) / GLIDE_MS;
    camera.value = share < 1 ? blend(from, goal, 1 - (1 - share) ** 3) : goal;
    if (share < 1) gliding = requestAnimationFrame(step);
  };
  cancelAnimationFrame(gliding);
  step();
}

function pictureCorners(): Vector[] {
  const { picture } = design.value;
  if (!picture || !geometry.value.hasParallelAxes) return [];
  return [-0.5, 0.5].map((side) => [
    picture.centre[0] + side * picture.width,
    picture.centre[1] + side * picture.height,
    0,
  ]);
}

const extent = (): Vector[] => [
  ...extentOf(model.value, { figure: figure.value, draft: draft.value }),
  ...placesOf(model.value, showing.value ? baseExtent(showing.value.machine) : []),
  ...pictureCorners(),
];

const framing = (current?: Camera): Camera =>
  withRoomForArms(
    model.value.fit(extent(), size.value, current, leadingPath({ figure: figure.value, draft: draft.value })),
    model.value,
    size.value,
    draft.value,
  );

function jumpTo(goal: Camera): void {
  look(goal);
  fitted = true;
}

/** Shows the whole motion: from the present direction, or with `afresh` from the usual one. */
export function fit(afresh = false): void {
  glideTo(framing(afresh ? undefined : camera.value));
  fitted = true;
}

const SIDES = {
  front: { right: [1, 0, 0], up: [0, 0, 1] },
  top: { right: [1, 0, 0], up: [0, 1, 0] },
  side: { right: [0, 1, 0], up: [0, 0, 1] },
};

/** Looks along y, down z or back along x, in space or at the sphere. */
export function lookFrom(side: keyof typeof SIDES): void {
  const { solid, start } = model.value;
  look(solid ? framing({ ...camera.value, ...SIDES[side] }) : { ...start, ...SIDES[side] });
}

export function zoomBy(factor: number): void {
  const { width, height } = size.value;
  look(zoomAt(camera.value, size.value, { x: width / 2, y: height / 2 }, factor));
}

/** Puts the floor under what is there now. Nothing else moves. */
function settleFloor(): void {
  if (model.value.solid) camera.value = { ...camera.value, floor: framing(camera.value).floor };
}

function fitIfLost(): void {
  const places = extent();
  if (places.length < 2) return;
  const { inside, span } = coverage(view.value, places);
  const small = span < LEAST_SPAN && framing(camera.value).reach < camera.value.reach / 2;
  if (small || inside < (fitted || draft.value.kind === 'trace' ? 1 : LEAST_INSIDE)) fit();
  else settleFloor();
}

/** Keeps the design in sight, without taking the camera from a user who has aimed it. Returns the way to stop. */
export function keepInSight(): () => void {
  const watched = computed(() => ({
    subject: `${opened.value} ${geometry.value.name}`,
    size: size.value,
    model: model.value,
    figure: figure.value,
    draft: draft.value,
    solution: solution.value,
    changing: dragging.value || preview.value !== undefined,
  }));
  let before: Partial<typeof watched.value> = {};
  return watched.subscribe((now) => {
    const last = before;
    before = now;
    const picked = now.solution !== undefined && now.solution === last.solution && now.figure !== last.figure;
    if (now.subject !== last.subject) jumpTo(framing());
    else if (fitted && (now.size !== last.size || now.model !== last.model)) jumpTo(framing(camera.value));
    else if (now.changing) return;
    else if (handled.has(now.draft) && !picked) settleFloor();
    else if (fitted && now.figure && !last.figure && now.draft.kind !== 'trace') fit(true);
    else if (now.figure !== last.figure || now.draft !== last.draft) fitIfLost();
  });
}
