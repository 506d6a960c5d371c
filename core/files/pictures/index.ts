import { checkLimit } from '../../limits.ts';
import type { Exporter } from '../exporter.ts';
import { designShot, filmOf, stillOf } from './settings.ts';
import { animatedSvg, stillSvg } from './svg.ts';

const FRAMES_A_SECOND = 30;
const SVG = { group: 'Pictures', extension: 'svg', mediaType: 'image/svg+xml' } as const;

export const PICTURE_EXPORTERS: Exporter[] = [
  {
    ...SVG,
    name: 'svg',
    title: 'Picture (SVG)',
    description: 'The linkage and its path at one driving angle, as vector art for papers, slides and Inkscape.',
    options: ['width', 'height', 'theme', 'angle'],
    write(design, options) {
      const { shot, angle } = stillOf(design, options);
      return { data: stillSvg(shot, design.name, angle) };
    },
  },
  {
    ...SVG,
    name: 'animated-svg',
    title: 'Animation (SVG)',
    description: 'The whole motion as a looping SVG without scripts, for web pages and READMEs.',
    options: ['width', 'height', 'theme', 'duration', 'frames'],
    write(design, options) {
      const { angles, seconds } = filmOf(design.chosen.linkage, options, FRAMES_A_SECOND);
      checkLimit(
        'pictureLinks',
        angles.length * design.chosen.linkage.links.length,
        'Ask for fewer frames, or a video.',
      );
      return { data: animatedSvg(designShot(design, options, { trail: true }), design.name, angles, seconds) };
    },
  },
];
