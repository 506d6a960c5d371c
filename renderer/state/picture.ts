import { computed, signal } from '@preact/signals';
import { pictureTypeOf, placeInPicture, pointInPicture, scaledPicture } from '../../core/design/picture.ts';
import { Failure } from '../../core/failure.ts';
import type { Point } from '../../core/geometry/geometry.ts';
import { checkLimit, LIMITS } from '../../core/limits.ts';
import type { Vector } from '../../core/numbers/vector.ts';
import { distance } from '../../core/numbers/vector.ts';
import type { OpenedFile } from '../platform/index.ts';
import { fit, view } from './camera.ts';
import { design, geometry } from './design.ts';
import { edit } from './edit.ts';
import { notify } from './notices.ts';

/** A larger picture is drawn again with this many pixels along its longer side, until it fits in a design. */
const REDRAWN_SIDES = [2400, 1600, 1000];
/** The share of the stage that a new picture fills. */
const FILL = 0.8;
const USUAL_OPACITY = 0.5;

export const picture = computed(() => (geometry.value.hasParallelAxes ? design.value.picture : undefined));

/** Two places in the picture, which stay on it as it is moved and scaled. */
const marked = signal<readonly Vector[] | undefined>(undefined);

export const rulerEnds = computed(() => {
  const shown = picture.value;
  return shown && marked.value?.map((place) => pointInPicture(shown, place));
});

export function measure(...ends: readonly Point[]): void {
  const shown = picture.value;
  marked.value = shown && ends.map((end) => placeInPicture(shown, end));
}

/** Scales the picture about the ruler's first end, so that the ruler gets this length. */
export function setRulerLength(length: number): void {
  const [shown, ends] = [picture.value, rulerEnds.value];
  if (!shown || !ends) return;
  edit({ picture: scaledPicture(shown, ends[0], length / distance(ends[0], ends[1])) });
  marked.value = undefined;
  fit();
}

const addressOf = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });

async function fitting(blob: Blob, bitmap: ImageBitmap): Promise<string> {
  let data = await addressOf(blob);
  for (const side of REDRAWN_SIDES) {
    if (data.length <= LIMITS.pictureBytes.most) break;
    const shrink = Math.min(1, side / Math.max(bitmap.width, bitmap.height));
    const canvas = new OffscreenCanvas(Math.ceil(shrink * bitmap.width), Math.ceil(shrink * bitmap.height));
    canvas.getContext('2d')?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    data = await addressOf(await canvas.convertToBlob({ type: 'image/webp', quality: 0.8 }));
  }
  checkLimit('pictureBytes', data.length, 'Save the picture smaller, and try again.');
  return data;
}

/** Lays a raster picture behind the stage. False for any other file. */
export async function offerPicture({ bytes, name }: OpenedFile): Promise<boolean> {
  const type = pictureTypeOf(bytes);
  if (!type) return false;
  if (!geometry.value.hasParallelAxes)
    throw new Failure('input', 'A picture can lie only in the plane.', 'Switch to the plane first.', { file: name });
  const blob = new Blob([bytes.slice()], { type });
  const bitmap = await createImageBitmap(blob).catch(() => {
    throw new Failure('input', 'The picture is damaged.', 'Save it again as PNG or JPEG.', { file: name });
  });
  const data = await fitting(blob, bitmap);
  const { size, zoom, camera } = view.value;
  const perPixel = (FILL * Math.min(size.width / bitmap.width, size.height / bitmap.height)) / zoom;
  const [width, height] = [bitmap.width, bitmap.height].map((side) => side * perPixel);
  marked.value = undefined;
  edit({ picture: { data, centre: camera.shift, width, height, opacity: USUAL_OPACITY } });
  notify({ text: 'The picture’s size is a guess. Set it with “Scale by two points”.' });
  return true;
}
