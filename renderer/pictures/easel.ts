import type { Shot } from '../../core/scene/shot.ts';
import { paintLayers } from '../canvas/paint-context.ts';

export interface Easel {
  canvas: OffscreenCanvas;
  /** Paints the linkage at a driving angle over whatever was there. */
  paint(angle: number): void;
  pixels(): Uint8ClampedArray;
}

export function easelFor({ size, magnification, paper, scene }: Shot): Easel {
  const canvas = new OffscreenCanvas(size.width, size.height);
  const context = canvas.getContext('2d', { willReadFrequently: true }) as OffscreenCanvasRenderingContext2D;
  return {
    canvas,
    paint(angle) {
      context.fillStyle = paper;
      context.fillRect(0, 0, size.width, size.height);
      paintLayers(context, scene(angle), magnification);
    },
    pixels: () => context.getImageData(0, 0, size.width, size.height).data,
  };
}
