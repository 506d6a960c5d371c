import { TURN } from '../../core/numbers/vector.ts';
import {
  BALL_LIGHT,
  type Ball,
  type Circle,
  LABEL_STYLE,
  type Label,
  type Path,
} from '../../core/scene/paint/shapes.ts';
import type { Layers } from '../../core/scene/scene.ts';

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

function paintOutline(context: Context, shape: Path | Circle): void {
  context.beginPath();
  if (shape.kind === 'circle') context.arc(shape.x, shape.y, shape.radius, 0, TURN);
  else {
    for (const polyline of shape.polylines) {
      context.moveTo(polyline[0], polyline[1]);
      for (let n = 2; n < polyline.length; n += 2) context.lineTo(polyline[n], polyline[n + 1]);
      if (shape.fill) context.closePath();
    }
  }
  if (shape.fill) {
    context.fillStyle = shape.fill;
    context.fill();
  }
  if (shape.stroke) {
    context.strokeStyle = shape.stroke;
    context.lineWidth = shape.width ?? 1;
    context.lineCap = shape.flatEnds ? 'butt' : 'round';
    context.stroke();
  }
}

function paintBall(context: Context, { x, y, radius, lit, shaded }: Ball): void {
  const [lightX, lightY] = [x + BALL_LIGHT.x * radius, y + BALL_LIGHT.y * radius];
  const gradient = context.createRadialGradient(lightX, lightY, 0, lightX, lightY, BALL_LIGHT.reach * radius);
  gradient.addColorStop(0, lit);
  gradient.addColorStop(1, shaded);
  context.fillStyle = gradient;
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
  context.fill();
}

function paintLabel(context: Context, { x, y, text, colour, halo }: Label): void {
  const baseline = y + 0.36 * LABEL_STYLE.size;
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = LABEL_STYLE.halo;
    context.strokeText(text, x, baseline);
  }
  context.fillStyle = colour;
  context.fillText(text, x, baseline);
}

/** Paints on a 2D canvas: for Pixi's Canvas renderer, and for the frames of exported pictures. */
export function paintLayers(context: Context, layers: Layers, magnification: number): void {
  context.save();
  context.setTransform(magnification, 0, 0, magnification, 0, 0);
  context.lineJoin = 'round';
  context.textAlign = 'center';
  context.font = `${LABEL_STYLE.weight} ${LABEL_STYLE.size}px ${LABEL_STYLE.family}`;
  for (const layer of layers) {
    for (const shape of layer) {
      context.globalAlpha = ('alpha' in shape ? shape.alpha : undefined) ?? 1;
      if (shape.kind === 'ball') paintBall(context, shape);
      else if (shape.kind === 'label') paintLabel(context, shape);
      else paintOutline(context, shape);
    }
  }
  context.restore();
}
