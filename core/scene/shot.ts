import type { Linkage } from '../linkage/linkage.ts';
import type { Camera } from './camera.ts';
import { figureOf } from './figure.ts';
import { PALETTES, type Theme } from './palette.ts';
import { composeScene, extentOf, type Scene, type Subject } from './scene.ts';
import type { Colour, Size } from './shapes.ts';
import { viewOf } from './view.ts';
import { modelFor } from './views/index.ts';

/** A picture is laid out with a shorter side between these, then scaled: its lines keep their weight at any size. */
const SHORTER_SIDE = { least: 300, most: 640 };

export interface ShotOptions extends Omit<Subject, 'figure'> {
  theme?: Theme;
  grid?: boolean;
  klein?: boolean;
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
  const magnification = shorter / Math.min(SHORTER_SIDE.most, Math.max(SHORTER_SIDE.least, shorter));
  const layout = { width: size.width / magnification, height: size.height / magnification };
  const palette = PALETTES[options.theme ?? 'light'];
  const subject = { ...options, figure: figureOf(linkage) };
  const model = modelFor(linkage.geometry, subject.figure, options.klein);
  const view = viewOf(model, model.fit(extentOf(model, subject), layout, options.camera), layout);
  const backdrop = model.backdrop(view, palette, options.grid ?? true);
  const scene = composeScene(view, palette, subject);
  return { size, magnification, paper: palette.paper, scene: (angle) => [backdrop, ...scene(angle)] };
}
