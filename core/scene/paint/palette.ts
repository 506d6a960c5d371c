import type { Linkage } from '../../linkage/linkage.ts';
import type { Colour } from './shapes.ts';

export type Theme = 'light' | 'dark';

/** The colours of a link: its face, its outline, and both when it is dimmed. */
export interface Tone {
  body: Colour;
  edge: Colour;
  dimBody: Colour;
  dimEdge: Colour;
}

export interface Palette {
  paper: Colour;
  ink: Colour;
  muted: Colour;
  grid: Colour;
  gridStrong: Colour;
  /** The sphere, in light and in shade. */
  lit: Colour;
  shaded: Colour;
  /** Within the absolute circle, and beyond it. */
  disc: Colour;
  outside: Colour;
  shadow: Colour;
  pin: Colour;
  path: Colour;
  draft: Colour;
  highlight: Colour;
  fault: Colour;
  centrodes: { fixed: Colour; moving: Colour };
  /** x, y and z. */
  axes: readonly Colour[];
  ground: Tone;
  driver: Tone;
  output: Tone;
  links: readonly Tone[];
}

export function mix(from: Colour, to: Colour, share: number): Colour {
  const channel = (at: number): string => {
    const [a, b] = [from, to].map((colour) => Number.parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + (b - a) * share)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(1)}${channel(3)}${channel(5)}`;
}

const toneOn =
  (paper: Colour) =>
  (body: Colour, edge: Colour): Tone => ({
    body,
    edge,
    dimBody: mix(body, paper, 0.8),
    dimEdge: mix(edge, paper, 0.74),
  });

const [DAY, NIGHT] = ['#fbfaf7', '#14181f'];
const [day, night] = [toneOn(DAY), toneOn(NIGHT)];

/** Driver, output link and path differ in lightness and along the blue–yellow axis, which colour-blind eyes keep. */
export const PALETTES: Record<Theme, Palette> = {
  light: {
    paper: DAY,
    ink: '#27303d',
    muted: '#69727f',
    grid: '#efede7',
    gridStrong: '#dedbd2',
    lit: '#ffffff',
    shaded: '#c9d3e0',
    disc: '#f6f9fd',
    outside: '#f0ece3',
    shadow: '#ecebe6',
    pin: '#ffffff',
    path: '#c92a4e',
    draft: '#5b49b5',
    highlight: '#19a7e0',
    fault: '#d9480f',
    centrodes: { fixed: '#27303d', moving: '#0b8577' },
    axes: ['#cf5a1b', '#0b8f70', '#2563c9'],
    ground: day('#d9d8d3', '#4b5462'),
    driver: day('#f5b942', '#94620a'),
    output: day('#4585d1', '#1c4679'),
    links: [
      day('#8fcdbb', '#357665'),
      day('#b5d6ee', '#4d7ea3'),
      day('#e2dcc8', '#857c5e'),
      day('#b7b2dc', '#615a99'),
      day('#a3afbe', '#505d6e'),
      day('#cdd79a', '#717d35'),
      day('#e3c3d3', '#94627b'),
    ],
  },
  dark: {
    paper: NIGHT,
    ink: '#e3e8f0',
    muted: '#939dac',
    grid: '#1b2029',
    gridStrong: '#29303c',
    lit: '#343f51',
    shaded: '#12161e',
    disc: '#1b222d',
    outside: '#0e1116',
    shadow: '#0d1015',
    pin: '#14181f',
    path: '#ff7d96',
    draft: '#b9acff',
    highlight: '#5fd0ff',
    fault: '#ff8a4c',
    centrodes: { fixed: '#e3e8f0', moving: '#4fd6c2' },
    axes: ['#f5935b', '#45cfa8', '#74a9ff'],
    ground: night('#39414e', '#aab3c1'),
    driver: night('#d39a2b', '#ffdc94'),
    output: night('#3a7dd0', '#add0ff'),
    links: [
      night('#33776a', '#89d1be'),
      night('#41698a', '#93bfe0'),
      night('#77705a', '#d1c9aa'),
      night('#5c5694', '#b4aee8'),
      night('#4a5566', '#a2aec0'),
      night('#626f36', '#c0ce86'),
      night('#7a5268', '#dab0c6'),
    ],
  },
};

/** The link that the motor turns, the output link and the ground each have their own tone. */
export function linkTone(palette: Palette, linkage: Linkage, link: number): Tone {
  const { role } = linkage.links[link];
  if (role !== 'moving') return palette[role];
  const driven = linkage.joints[linkage.driver].links[1];
  if (link === driven) return palette.driver;
  const before = linkage.links.filter((other, n) => n < link && n !== driven && other.role === 'moving');
  return palette.links[before.length % palette.links.length];
}
