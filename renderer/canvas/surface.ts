import 'pixi.js/unsafe-eval';
import { CanvasRenderer, Container, RenderContainer, Ticker, WebGLRenderer } from 'pixi.js';
import type { Colour, Size } from '../../core/scene/paint/shapes.ts';
import type { Layers } from '../../core/scene/scene.ts';
import { type Context, paintLayers } from './paint-context.ts';
import { graphicsPainter } from './paint-graphics.ts';

export interface Surface {
  kind: 'webgl' | 'canvas';
  canvas: HTMLCanvasElement;
  draw(layers: Layers, paper: Colour, size: Size, resolution: number): void;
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
  let shown: Layers = [];
  const paintGraphics = renderer instanceof WebGLRenderer ? graphicsPainter(root) : undefined;
  if (renderer instanceof CanvasRenderer) {
    // Graphics built anew for each frame would only be translated back into these same calls.
    const render = (): void =>
      paintLayers(renderer.canvasContext.activeContext as unknown as Context, shown, renderer.resolution);
    root.addChild(new RenderContainer({ render }));
  }
  let last = '';
  return {
    kind,
    canvas: renderer.canvas,
    draw(layers, paper, { width, height }, resolution) {
      const now = `${paper} ${width} ${height} ${resolution}`;
      if (now !== last) {
        renderer.background.color = paper;
        renderer.resize(width, height, resolution);
        Object.assign(renderer.canvas.style, { width: `${width}px`, height: `${height}px` });
        last = now;
      }
      shown = layers;
      paintGraphics?.(layers);
      renderer.render(root);
      Ticker.system.update();
    },
    destroy() {
      root.destroy({ children: true });
      renderer.destroy({ removeView: true });
    },
  };
}
