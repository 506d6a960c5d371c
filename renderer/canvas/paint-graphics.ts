import { Container, FillGradient, Graphics, Text } from 'pixi.js';
import {
  BALL_LIGHT,
  type Ball,
  type Circle,
  LABEL_STYLE,
  type Label,
  type Path,
  type Shape,
} from '../../core/scene/paint/shapes.ts';
import type { Layers } from '../../core/scene/scene.ts';

/** One layer's objects. Labels are kept by their look, since a new `Text` costs a texture. */
interface Sheet {
  shapes?: readonly Shape[];
  container: Container;
  graphics: Graphics;
  labels: Map<string, Text>;
}

const gradients = new Map<string, FillGradient>();

function gradientOf({ lit, shaded }: Ball): FillGradient {
  const center = { x: (1 + BALL_LIGHT.x) / 2, y: (1 + BALL_LIGHT.y) / 2 };
  const colorStops = [lit, shaded].map((color, offset) => ({ color, offset }));
  const gradient =
    gradients.get(lit) ??
    new FillGradient({ type: 'radial', center, outerCenter: center, outerRadius: BALL_LIGHT.reach / 2, colorStops });
  gradients.set(lit, gradient);
  return gradient;
}

// Pixi takes a number as it is, but parses a string anew each time.
const numberOf = (colour: string): number => Number.parseInt(colour.slice(1), 16);

function addOutline(graphics: Graphics, shape: Path | Circle): void {
  const { fill, stroke, width = 1, alpha = 1 } = shape;
  if (shape.kind === 'circle') graphics.circle(shape.x, shape.y, shape.radius);
  else if (shape.polylines.length === 0) return;
  else for (const polyline of shape.polylines) graphics.poly([...polyline], fill !== undefined);
  if (fill) graphics.fill({ color: numberOf(fill), alpha });
  if (stroke)
    graphics.stroke({ color: numberOf(stroke), alpha, width, join: 'round', cap: shape.flatEnds ? 'butt' : 'round' });
}

function textOf({ text, colour, halo }: Label): Text {
  const { size: fontSize, weight: fontWeight, family: fontFamily } = LABEL_STYLE;
  const stroke = halo ? { color: halo, width: LABEL_STYLE.halo, join: 'round' as const } : undefined;
  return new Text({ text, anchor: 0.5, style: { fontSize, fontWeight, fontFamily, fill: colour, stroke } });
}

function redraw(sheet: Sheet, shapes: readonly Shape[]): void {
  const { graphics, container, labels: unused } = sheet;
  Object.assign(sheet, { shapes, labels: new Map() });
  graphics.clear();
  for (const shape of shapes) {
    if (shape.kind === 'ball') graphics.circle(shape.x, shape.y, shape.radius).fill(gradientOf(shape));
    else if (shape.kind !== 'label') addOutline(graphics, shape);
    else {
      let key = `${shape.colour}${shape.halo}${shape.text}`;
      while (sheet.labels.has(key)) key += '\n';
      const text = unused.get(key) ?? container.addChild(textOf(shape));
      text.position.set(shape.x, shape.y);
      unused.delete(key);
      sheet.labels.set(key, text);
    }
  }
  for (const text of unused.values()) text.destroy();
}

/** Paints with Pixi's `Graphics`, for WebGL. A layer that did not change keeps its triangles. */
export function graphicsPainter(root: Container): (layers: Layers) => void {
  const sheets: Sheet[] = [];
  return (layers) => {
    while (sheets.length < layers.length) {
      const container = root.addChild(new Container({ isRenderGroup: true }));
      sheets.push({ container, graphics: container.addChild(new Graphics()), labels: new Map() });
    }
    for (const [n, sheet] of sheets.entries()) {
      const shapes = layers[n] ?? [];
      if (sheet.shapes !== shapes && (shapes.length > 0 || sheet.shapes?.length)) redraw(sheet, shapes);
    }
  };
}
