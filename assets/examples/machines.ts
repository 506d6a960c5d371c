import { curve, type Example, example, outline } from './example.ts';
import { HEART } from './shapes.ts';

const GEARED = { linkage: 'geared', buildable: true } as const;
const DYADS = { linkage: 'dyads', buildable: true } as const;

/** Each passes the verdict at its size. */
export const MACHINES: readonly Example[] = [
  example(
    'Geared heart',
    'planar',
    outline(HEART, 0.01),
    'Each pair of oval gears stands for a cell of the factor linkage, and never lies flat. Open Parts to see it exploded, and to export its kit.',
    GEARED,
  ),
  example(
    'Heart of dyads',
    'planar',
    outline(HEART, 0.01),
    'A crank and pairs of plain links draw the heart, with no gears. None of them comes within 30° of lying flat.',
    DYADS,
  ),
  example(
    'Geared ellipse',
    'planar',
    curve('90 cos(a), 45 sin(a)'),
    'Two arms and round gears draw an ellipse exactly. It is the simplest machine here to cut first.',
    GEARED,
  ),
  example(
    'Fish',
    'planar',
    curve('120 cos(a) − 84 sin(a)², 60 sin(2a)'),
    'Any closed curve in sines and cosines can be drawn exactly. Change a number in the formula and the gears change with it.',
    GEARED,
  ),
  example(
    'Hatch through four poses',
    'planar',
    {
      kind: 'poses',
      poses: [
        [0, 0, 0],
        [-6, 38, 14],
        [-34, 70, 42],
        [-82, 78, 80],
      ],
    },
    'Four poses leave a curve of places for each pivot. Drag a pivot along Burmester’s curves, and the four-bar follows.',
    DYADS,
  ),
];
