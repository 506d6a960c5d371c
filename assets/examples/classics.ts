import type { Draft, MechanismPin } from '../../core/draft/draft.ts';
import { distance, normalize, type Vector } from '../../core/numbers/vector.ts';
import { type Example, example } from './example.ts';

type Row = [name: string, at: Vector, links: string, slide?: Pick<MechanismPin, 'type' | 'angle'>];

const mechanism = (...rows: Row[]): Draft => ({
  kind: 'mechanism',
  pins: rows.map(([name, at, links, slide]) => ({ name, at, links: links.split(' '), ...slide })),
});

/** The point at these distances from two others, to the left of the way from the first to the second. */
function apex(from: Vector, first: number, to: Vector, second: number): Vector {
  const base = distance(from, to);
  const along = (base * base + first * first - second * second) / (2 * base);
  const across = Math.sqrt(first * first - along * along);
  const [x, y] = [(to[0] - from[0]) / base, (to[1] - from[1]) / base];
  return [from[0] + along * x - across * y, from[1] + along * y + across * x];
}

/** From Theo Jansen's thirteen published lengths, with the crank pointing up. */
function jansenLeg(): Draft {
  const [crank, hip] = [
    [0, 15],
    [-38, -7.8],
  ];
  const top = apex(hip, 41.5, crank, 50);
  const back = apex(hip, 40.1, top, 55.8);
  const knee = apex(crank, 61.9, hip, 39.3);
  const heel = apex(knee, 36.7, back, 39.4);
  return mechanism(
    ['O', [0, 0], 'ground crank'],
    ['A', crank, 'crank upper lower'],
    ['B', hip, 'ground thigh rocker'],
    ['C', top, 'upper thigh'],
    ['D', knee, 'lower rocker foot'],
    ['E', back, 'thigh tendon'],
    ['F', heel, 'tendon foot'],
    ['P', apex(knee, 49, heel, 65.7), 'foot'],
  );
}

const fourBar = (a: Vector, b: Vector, c: Vector, d: Vector, traced: Vector): Draft =>
  mechanism(
    ['A', a, 'ground crank'],
    ['B', b, 'crank coupler'],
    ['C', c, 'coupler rocker'],
    ['D', d, 'rocker ground'],
    ['P', traced, 'coupler'],
  );

const onSphere = (x: number, y: number): Vector => normalize([x, y, 1]);

/** Linkages given by their joints, in the proportions that the literature gives them. */
export const CLASSICS: readonly Example[] = [
  example(
    'Watt’s linkage',
    'planar',
    fourBar([-80, 25], [0, 25], [0, -25], [80, -25], [0, 0]),
    'Two equal rockers hold the middle of a short coupler on a nearly straight line. Neither turns fully, so the motor swings between two dead points.',
  ),
  example(
    'Chebyshev’s linkage',
    'planar',
    fourBar([-40, 0], [20, 80], [-20, 80], [40, 0], [0, 80]),
    'Ground, crossed arms and coupler are as 4 to 5 to 2. The coupler’s middle stays within a quarter of a per cent of one height while it crosses the ground’s width.',
  ),
  example(
    'Hoeken’s linkage',
    'planar',
    fourBar([0, 0], [-20, 0], [10, 40], [40, 0], [40, 80]),
    'Crank, ground, rocker and coupler are as 2 to 4 to 5 to 5. For half a turn the tracer runs nearly straight, and at nearly even speed.',
  ),
  example(
    'Peaucellier’s linkage',
    'planar',
    mechanism(
      ['Q', [40, 0], 'ground crank'],
      ['O', [0, 0], 'ground upper lower'],
      ['B', [80, 0], 'crank a c'],
      ['A', [110, 40], 'upper a b'],
      ['C', [110, -40], 'lower c d'],
      ['D', [140, 0], 'b d'],
    ),
    'The rhombus inverts a circle through O into a line, exactly. Drag Q, and the line bends into an arc.',
  ),
  example(
    'Jansen’s leg',
    'planar',
    jansenLeg(),
    'The foot stays level while it bears weight, and lifts on its way back. Drag any joint a little to see how finely the lengths are tuned.',
  ),
  example(
    'Slider-crank',
    'planar',
    mechanism(
      ['A', [0, 0], 'ground crank'],
      ['B', [18, 24], 'crank rod'],
      ['C', [88, 0], 'ground rod', { type: 'slot', angle: 0 }],
      ['P', [53, 12], 'rod'],
    ),
    'The piston travels twice the crank’s length. The middle of the rod draws an egg, and not an ellipse.',
  ),
  example(
    'Quick return',
    'planar',
    mechanism(
      ['A', [0, 0], 'ground crank'],
      ['B', [0, 30], 'lever crank', { type: 'slot', angle: 90 }],
      ['C', [0, -60], 'ground lever'],
      ['D', [0, 55], 'lever rod'],
      ['E', [70, 65], 'ground rod', { type: 'slot', angle: 0 }],
    ),
    'The crank’s pin slides in the lever. The ram takes two thirds of a turn to go out, and one third to come back.',
  ),
  example(
    'Spherical crank-rocker',
    'spherical',
    fourBar(onSphere(-0.4, -0.3), onSphere(-0.4, -0.05), onSphere(0.3, 0.35), onSphere(0.4, -0.3), onSphere(-0.2, 0.5)),
    'All four axes meet in the centre of the sphere. The shortest arc is the crank, and turns fully as it does in the plane.',
  ),
  example(
    'Hyperbolic crank-rocker',
    'hyperbolic',
    fourBar([-0.35, -0.25], [-0.35, -0.05], [0.25, 0.3], [0.35, -0.25], [-0.2, 0.45]),
    'Grashof’s rule holds in the disc too, with hyperbolic lengths. Drag a joint towards the rim until the crank can no longer turn.',
  ),
  example(
    'Bricard loop',
    'spatial',
    {
      kind: 'mechanism',
      pins: [],
      loop: { rows: [0, 1, 2, 3, 4, 5].map((n) => [0, 0, 50, n % 2 ? -90 : 90]) },
    },
    'Six equal links, each twisted by a right angle, make a ring that turns inside out. It is given by its Denavit–Hartenberg table.',
  ),
];
