import type { Linkage } from '../linkage/linkage.ts';
import { bounds, clamp, distance } from '../numbers/vector.ts';
import { figureOf, type Posture, postureSamples } from './figure/figure.ts';
import { PALETTES, type Theme } from './paint/palette.ts';
import type { Colour, Size } from './paint/shapes.ts';
import { composeScene, extentOf, leadingPath, type Scene, type Subject, withRoomForArms } from './scene.ts';
import type { Camera } from './views/camera.ts';
import { modelFor } from './views/index.ts';
import { placesOf, viewOf } from './views/view.ts';

/** A picture is laid out with a shorter side between these, then scaled: its lines keep their weight at any size. */
const SHORTER_SIDE = { least: 230, most: 640 };
const POSTURES_TRIED = 18;

export interface ShotOptions extends Omit<Subject, 'figure'> {
  theme?: Theme;
  grid?: boolean;
  klein?: boolean;
  /** Frame the linkage at this driving angle alone. */
  still?: number;
  /** Its direction is kept. */
  camera?: Camera;
}

/** A linkage framed for a picture that stands by itself. */
export interface Shot {
  /** In the picture's pixels. */
  size: Size;
  /** The picture's pixels for each pixel of the scene. */
  magnification: number;
  paper: Colour;
  /** With the backdrop as its first layer. */
  scene: Scene;
}

export function shotOf(linkage: Linkage, size: Size, options: ShotOptions = {}): Shot {
  const shorter = Math.min(size.width, size.height);
  const magnification = shorter / clamp(shorter, SHORTER_SIDE.least, SHORTER_SIDE.most);
  const layout = { width: size.width / magnification, height: size.height / magnification };
  const palette = PALETTES[options.theme ?? 'light'];
  // The handles of a chain or a mechanism are for editing, and would only repeat its joints.
  const draft = options.draft?.kind === 'chain' || options.draft?.kind === 'mechanism' ? undefined : options.draft;
  const subject = { ...options, draft, figure: figureOf(linkage) };
  const model = modelFor(linkage.geometry, subject.figure, options.klein);
  const fitted = model.fit(
    extentOf(model, subject, options.ghosts ? undefined : options.still),
    layout,
    options.camera,
    leadingPath(subject),
  );
  const view = viewOf(model, withRoomForArms(fitted, model, layout, draft), layout);
  const backdrop = model.backdrop(view, palette, options.grid ?? true);
  const scene = composeScene(view, palette, subject);
  return { size, magnification, paper: palette.paper, scene: (angle) => [backdrop, ...scene(angle)] };
}

/** The driving angle at which the linkage is easiest to read: no two of its pins are near each other. */
export function clearestAngle(linkage: Linkage): number {
  const figure = figureOf(linkage);
  const model = modelFor(linkage.geometry, figure);
  const { min, max } = bounds([...placesOf(model, figure.home), ...placesOf(model, linkage.tracers)]);
  const softening = 0.05 * distance(min, max) || 1;
  const crowding = ({ centres, tracers }: Posture): number => {
    const places = placesOf(model, [...centres, ...tracers]);
    let sum = 0;
    for (const [n, place] of places.entries()) {
      for (let m = 0; m < n; m++) sum += 1 / (distance(place, places[m]) + softening);
    }
    return sum;
  };
  const postures = postureSamples(figure, POSTURES_TRIED + 2).slice(1, -1);
  const scores = postures.map(crowding);
  return postures[scores.indexOf(Math.min(...scores))].angle;
}
