import type { Pixel } from '../../core/scene/paint/shapes.ts';
import 'pixi.js/unsafe-eval';
import { CanvasRenderer, Container, RenderContainer, Sprite, Texture, Ticker, WebGLRenderer } from 'pixi.js';
import type { Colour, Size } from '../../core/scene/paint/shapes.ts';
import type { Layers } from '../../core/scene/scene.ts';
import { type Context, paintLayers } from './paint-context.ts';
import { graphicsPainter } from './paint-graphics.ts';

/** A picture under all layers. Its middle and its sides are in pixels. */
export interface Underlay extends Pixel, Size {
  image: HTMLImageElement;
  alpha: number;
}

export interface Surface {
  kind: 'webgl' | 'canvas';
  canvas: HTMLCanvasElement;
  draw(layers: Layers, paper: Colour, size: Size, resolution: number, underlay?: Underlay): void;
  destroy(): void;
}

/** Pixi accepts WebGL in software, which is many times slower than its Canvas renderer; the driver's name tells. */
export function hasGpu(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const name = gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|softpipe|software|basic render/i.test(String(name));
}

export async function createSurface(kind: Surface['kind']): Promise<Surface> {
  // Pixi's own ticker would ask for frames for ever. It only collects garbage, which can wait for our next frame.
  Ticker.system.autoStart = false;
  const renderer = kind === 'webgl' ? new WebGLRenderer() : new CanvasRenderer();
  await renderer.init({ antialias: true, skipExtensionImports: true });
  const root = new Container();
  const sprite = new Sprite({ anchor: 0.5 });
  const whole = new Container({ children: renderer instanceof WebGLRenderer ? [sprite, root] : [root] });
  let shown: Layers = [];
  let under: Underlay | undefined;
  const paintGraphics = renderer instanceof WebGLRenderer ? graphicsPainter(root) : undefined;
  if (renderer instanceof CanvasRenderer) {
    // Graphics built anew for each frame would only be translated back into these same calls.
    const render = (): void => {
      const context = renderer.canvasContext.activeContext;
      if (under) {
        context.save();
        context.setTransform(renderer.resolution, 0, 0, renderer.resolution, 0, 0);
        context.globalAlpha = under.alpha;
        context.drawImage(
          under.image,
          under.x - under.width / 2,
          under.y - under.height / 2,
          under.width,
          under.height,
        );
        context.restore();
      }
      paintLayers(context as unknown as Context, shown, renderer.resolution);
    };
    root.addChild(new RenderContainer({ render }));
  }
  let last = '';
  return {
    kind,
    canvas: renderer.canvas,
    draw(layers, paper, { width, height }, resolution, underlay) {
      const now = `${paper} ${width} ${height} ${resolution}`;
      if (now !== last) {
        renderer.background.color = paper;
        renderer.resize(width, height, resolution);
        Object.assign(renderer.canvas.style, { width: `${width}px`, height: `${height}px` });
        last = now;
      }
      shown = layers;
      under = underlay;
      sprite.visible = underlay !== undefined;
      if (underlay && paintGraphics) {
        const { image, ...place } = underlay;
        Object.assign(sprite, { texture: Texture.from(image) }, place);
      }
      paintGraphics?.(layers);
      renderer.render(whole);
      Ticker.system.update();
    },
    destroy() {
      whole.destroy({ children: true });
      renderer.destroy({ removeView: true });
    },
  };
}
