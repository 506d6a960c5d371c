import { effect, signal } from '@preact/signals';
import { size } from '../state/camera.ts';
import { notifyError } from '../state/notices.ts';
import { layers, palette } from './layers.ts';
import { createSurface, hasGpu, type Surface } from './surface.ts';
import { underlay } from './underlay.ts';

/** After this many lost contexts the GPU is given up. */
const MOST_LOSSES = 2;
/** The height of the toolbar above and of the hint below, in pixels. */
const COVERED = 48;

/** Keeps the scene painted in `host`, with a frame only after something has changed. Returns the way to stop. */
export function startDrawing(host: HTMLElement): () => void {
  const surface = signal<Surface | undefined>(undefined);
  const resolution = signal(devicePixelRatio);
  const stopped = new AbortController();
  let [losses, frame, stale] = [0, 0, false];

  function draw(): void {
    surface.value?.draw(layers.value, palette.value.paper, size.value, resolution.value, underlay.value);
    stale = false;
  }

  // Asking for one more frame after each that was drawn puts ours after the clock's in the same frame.
  function tick(): void {
    frame = stale ? requestAnimationFrame(tick) : 0;
    if (stale) draw();
  }

  async function open(): Promise<void> {
    const wanted = losses < MOST_LOSSES && hasGpu() ? 'webgl' : 'canvas';
    const next = await createSurface(wanted).catch(() => createSurface('canvas'));
    if (stopped.signal.aborted) return next.destroy();
    const replace = (): void => {
      if (surface.value !== next || stopped.signal.aborted) return;
      losses++;
      surface.value = undefined;
      next.destroy();
      open().catch(notifyError);
    };
    for (const name of ['webglcontextlost', 'contextlost']) next.canvas.addEventListener(name, replace);
    host.replaceChildren(next.canvas);
    host.dataset.renderer = next.kind;
    surface.value = next;
    draw();
  }

  function watchDensity(): void {
    resolution.value = devicePixelRatio;
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', watchDensity, { once: true, signal: stopped.signal });
  }

  function measure(): void {
    const { clientWidth: width, clientHeight: height } = host;
    if (width === 0 || height === 0) return;
    if (width !== size.value.width || height !== size.value.height) size.value = { width, height, covered: COVERED };
    draw();
  }

  const observer = new ResizeObserver(measure);
  observer.observe(host);
  measure();
  watchDensity();
  open().catch(notifyError);
  // Labels that were drawn before the font arrived are drawn again.
  document.fonts.addEventListener('loadingdone', draw, { signal: stopped.signal });
  const stopEffect = effect(() => {
    // Reading a signal is what makes this run again when it changes.
    for (const input of [layers, underlay, resolution]) void input.value;
    stale = surface.value !== undefined;
    frame ||= requestAnimationFrame(tick);
  });
  return () => {
    stopped.abort();
    stopEffect();
    observer.disconnect();
    cancelAnimationFrame(frame);
    surface.value?.destroy();
  };
}
