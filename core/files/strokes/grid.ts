import { distance, type Vector } from '../../numbers/vector.ts';

/** No more of one cell's points are looked at, so that a heap of them takes linear time too. */
const CROWD = 24;

export interface Grid {
  add(index: number): void;
  /** The nearest added point within reach of this one that `suits`; −1 if there is none. */
  nearest(index: number, suits: (other: number, gap: number) => boolean): number;
}

/** A spatial hash of some of `points`. Cells are twice the reach wide, so four of them hold all that is in reach. */
export function gridOf(points: readonly Vector[], reach: number): Grid {
  const bits = Math.ceil(Math.log2(2 * points.length + 2));
  const first = new Int32Array(2 ** bits).fill(-1);
  const next = new Int32Array(points.length);
  const cellOf = (x: number, y: number): number => {
    const [column, row] = [Math.floor(x / (2 * reach)), Math.floor(y / (2 * reach))];
    return Math.imul(Math.imul(column, 0x85ebca6b) + row, 0x9e3779b1) >>> (32 - bits);
  };
  return {
    add(index) {
      const cell = cellOf(points[index][0], points[index][1]);
      next[index] = first[cell];
      first[cell] = index;
    },
    nearest(index, suits) {
      const point = points[index];
      let [found, least] = [-1, reach];
      for (let corner = 0; corner < 4; corner++) {
        let other = first[cellOf(point[0] + (corner & 1 ? reach : -reach), point[1] + (corner & 2 ? reach : -reach))];
        for (let seen = 0; other >= 0 && seen < CROWD; other = next[other], seen++) {
          const gap = distance(point, points[other]);
          if (other !== index && gap <= least && suits(other, gap)) [found, least] = [other, gap];
        }
      }
      return found;
    },
  };
}
