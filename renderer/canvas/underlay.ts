import { computed, signal } from '@preact/signals';
import { view } from '../state/camera.ts';
import { notify } from '../state/notices.ts';
import { picture } from '../state/picture.ts';
import type { Underlay } from './surface.ts';

const data = computed(() => picture.value?.data);

/** It is undefined until the picture has been decoded. */
const decoded = computed(() => {
  const loaded = signal<HTMLImageElement | undefined>(undefined);
  if (data.value) {
    const image = Object.assign(new Image(), { src: data.value });
    image.decode().then(
      () => (loaded.value = image),
      () => notify({ tone: 'problem', text: 'The picture in this design is damaged, and is not shown.' }),
    );
  }
  return loaded;
});

export const underlay = computed((): Underlay | undefined => {
  const [shown, image, { project, zoom }] = [picture.value, decoded.value.value, view.value];
  const middle = shown && project([...shown.centre, 1]);
  if (!shown || !image || !middle) return undefined;
  return {
    image,
    x: middle.x,
    y: middle.y,
    width: zoom * shown.width,
    height: zoom * shown.height,
    alpha: shown.opacity,
  };
});
