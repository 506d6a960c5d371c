import type { JSX } from 'preact';

const dot = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Strokes on a grid of 20 by 20. */
const PATHS = {
  pen: 'M3.5 16.5l.9-3.7L13.7 3.5a1.3 1.3 0 0 1 1.8 0l1 1a1.3 1.3 0 0 1 0 1.8L7.2 15.6zM12 5.2L14.8 8',
  pose: `${dot(6, 14, 1.5)}M7.4 13.4L17 10m-3.3-1L17 10l-2 2.8M5.5 12.5L3.5 6.5`,
  point: `${dot(4, 14.5, 1.6)}${dot(9.5, 5.5, 1.6)}${dot(16, 12.5, 1.6)}`,
  joint: `${dot(4.5, 15, 2)}${dot(9, 5.5, 2)}${dot(16, 11, 1.5)}M5.4 13.2l2.7-5.9M10.6 6.7l4.2 3.4`,
  linkage: `${dot(4, 15.5, 1.7)}${dot(16, 15.5, 1.7)}M4.5 13.8L6.5 8l7.7-3.5 1.6 9.3`,
  picture: 'M3 4h14v12H3zM3 13.5l4-4 3.5 3.5 2.5-2.5 4 4',
  planar: 'M3 3h14v14H3zM3 7.7h14M3 12.3h14M7.7 3v14M12.3 3v14',
  spherical: `${dot(10, 10, 7.5)}M2.5 10c3 3.2 12 3.2 15 0M10 2.5c-4 3.5-4 11.5 0 15`,
  hyperbolic: `${dot(10, 10, 7.5)}M10 2.5c0 5-2.2 8.7-6.5 11.2 4.3-2.5 8.7-2.5 13 0C12.2 11.2 10 7.5 10 2.5`,
  spatial: 'M10 2.5l6.5 3.7v7.6L10 17.5l-6.5-3.7V6.2zM3.5 6.2L10 10l6.5-3.8M10 10v7.5',
  curve: 'M2.5 10C5 2 8 2 10 10s5 8 7.5 0',
  formula: 'M7 3.5v10.5c0 2.5 2.5 2.8 4 1.2M4 7.5h6.5M13.2 4.3c.4-1.8 3.4-1.6 3.2.4-.1 1.3-3 2.5-3.2 3.8h3.5',
  play: 'M6.5 4l9.5 6-9.5 6z',
  pause: 'M6 4.5h2v11H6zM12 4.5h2v11h-2z',
  back: 'M5.5 5v10M14.5 5l-6.5 5 6.5 5z',
  forward: 'M14.5 5v10M5.5 5l6.5 5-6.5 5z',
  loop: 'M16 10a6 6 0 1 1-2-4.5M14.5 2.5v3.5H11',
  counter: 'M4 10a6 6 0 1 0 2-4.5M5.5 2.5v3.5H9',
  swing: 'M3 10h14M6 7l-3 3 3 3M14 7l3 3-3 3',
  undo: 'M7 4L3.5 7.5 7 11M3.5 7.5H12a4.2 4.2 0 0 1 0 8.5H8',
  redo: 'M13 4l3.5 3.5L13 11M16.5 7.5H8A4.2 4.2 0 0 0 8 16h4',
  fit: 'M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4',
  plus: 'M10 4.5v11M4.5 10h11',
  minus: 'M4.5 10h11',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  check: 'M4.5 10.5l3.5 3.5 7.5-8',
  left: 'M12 5l-5 5 5 5',
  right: 'M8 5l5 5-5 5',
  search: `${dot(8.8, 8.8, 5.3)}M12.7 12.7L17 17`,
  gallery: 'M3 3h5.5v5.5H3zM11.5 3H17v5.5h-5.5zM3 11.5h5.5V17H3zM11.5 11.5H17V17h-5.5z',
  download: 'M10 3v9.5M6.2 9L10 12.8 13.8 9M3.5 13.5v3h13v-3',
  file: 'M5 2.5h6.5L15.5 6.5v11H5zM11.5 2.5v4h4',
  copy: 'M7.5 7.5h9v9h-9zM4.5 12.5h-1v-9h9v1',
  layers: 'M10 3l7.5 4L10 11 2.5 7zM2.5 10.3l7.5 4 7.5-4M2.5 13.5l7.5 4 7.5-4',
  steps: 'M3 16.5h4.5V12H12V7.5h4.5V3',
  warning: 'M10 3l7.5 13.5h-15zM10 8.2v3.8M10 14.2v.1',
  info: `${dot(10, 10, 7.5)}M10 9.2V14M10 6.3v.1`,
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 20 20" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
