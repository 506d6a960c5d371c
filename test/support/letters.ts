import { TURN } from '../../core/numbers/vector.ts';
import type { Sketch } from './sketches.ts';

/** Points in steps of 5° on an ellipse about (x, y), between two angles in degrees. */
function arc(x: number, y: number, a: number, b: number, from: number, to: number): number[][] {
  const steps = Math.ceil(Math.abs(to - from) / 5);
  return Array.from({ length: steps + 1 }, (_, n) => {
    const angle = (TURN * (from + ((to - from) * n) / steps)) / 360;
    return [x + a * Math.cos(angle), y + b * Math.sin(angle)];
  });
}

const line = (corners: string): number[][] => corners.split(' ').map((pair) => pair.split(',').map(Number));
const open = (...pieces: number[][][]): Sketch => ({ points: pieces.flat(), closed: false, geometry: 'planar' });
const closed = (...pieces: number[][][]): Sketch => ({ ...open(...pieces), closed: true });

/** The capitals, 10 high, each drawn without lifting the pen. Where a letter branches, the pen goes back along its line. */
export const LETTERS: Record<string, Sketch> = {
  A: open(line('0,0 4,10 8,0 6.6,3.5 1.4,3.5')),
  B: closed(line('0,0 0,10'), arc(3.2, 7.6, 2.6, 2.4, 90, -90), line('0,5.2'), arc(3.6, 2.6, 2.9, 2.6, 90, -90)),
  C: open(arc(4.5, 5, 4.5, 5, 45, 315)),
  D: closed(line('0,0 0,10'), arc(2.5, 5, 4.8, 5, 90, -90)),
  E: open(line('6,10 0,10 0,5 5,5 0,5 0,0 6,0')),
  F: open(line('6,10 0,10 0,5 5,5 0,5 0,0')),
  G: open(arc(4.5, 5, 4.5, 5, 45, 355), line('5,4.56')),
  H: open(line('0,10 0,0 0,5 7,5 7,10 7,0')),
  I: open(line('0,10 0,0')),
  J: open(line('5,10'), arc(2.5, 2.5, 2.5, 2.5, 0, -180)),
  K: open(line('0,10 0,0 0,5 6,10 0,5 6.5,0')),
  L: open(line('0,10 0,0 6,0')),
  M: open(line('0,0 0,10 4.5,2 9,10 9,0')),
  N: open(line('0,0 0,10 7,0 7,10')),
  O: closed(arc(4.5, 5, 4.5, 5, 0, 355)),
  P: open(line('0,0 0,10'), arc(3.4, 7.2, 2.8, 2.8, 90, -90), line('0,4.4')),
  Q: open(arc(4.5, 5, 4.5, 5, -50, 310), line('9.3,-1')),
  R: open(line('0,0 0,10'), arc(3.4, 7.4, 2.7, 2.6, 90, -90), line('0,4.8 2.8,4.8 6.5,0')),
  S: open(arc(3.3, 7.5, 3, 2.5, 30, 270), arc(3.3, 2.5, 3.3, 2.5, 90, -150)),
  T: open(line('0,10 8,10 4,10 4,0')),
  U: open(line('0,10'), arc(3.5, 3.5, 3.5, 3.5, 180, 360), line('7,10')),
  V: open(line('0,10 4,0 8,10')),
  W: open(line('0,10 2.8,0 5.8,8 8.8,0 11.6,10')),
  X: open(line('0,10 7,0 3.5,5 7,10 0,0')),
  Y: open(line('0,10 4,5 8,10 4,5 4,0')),
  Z: open(line('0,10 7,10 0,0 7,0')),
};
