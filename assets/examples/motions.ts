import { curve, type Example, example, motion, outline } from './example.ts';
import { SAMPLES, TWO_FACTORS } from './samples.ts';
import { HEART, HEART_ON_THE_SPHERE, SIGNATURE } from './shapes.ts';

/** Drafts that are solved by factoring their motion. The app opens on the first. */
export const MOTIONS: readonly Example[] = [
  example(
    'Heart',
    'planar',
    outline(HEART, 0.01),
    'A short chain of joints draws the heart, and the other links tie them to one motor. Tighten the tolerance to see what each extra link buys.',
  ),
  example(
    'Ellipse scissor',
    'planar',
    curve(SAMPLES.curve.planar[0].formula),
    'Eight links draw this ellipse exactly. Each cell of the ladder is an antiparallelogram that hands the motion on to the next.',
    { linkage: 'scissor' },
  ),
  example(
    'Lid through three poses',
    'planar',
    {
      kind: 'poses',
      poses: [
        [0, 0, 0],
        [-10, 45, 20],
        [-55, 60, 85],
      ],
    },
    'A four-bar lifts the lid clear before it stands it upright. Drag a pose and the pivots follow.',
  ),
  example(
    'Spherical antiparallelogram',
    'spherical',
    motion(SAMPLES.motion.spherical[0].formula),
    'The polynomial has two factorizations, and each is one side of the four-bar. All four axes meet in the centre of the sphere.',
  ),
  example(
    'Bennett linkage',
    'spatial',
    motion(SAMPLES.motion.spatial[0].formula),
    'Four skew axes should lock solid, yet this loop moves. Opposite links have the same length and the same twist.',
  ),
  example(
    'Hyperbolic antiparallelogram',
    'hyperbolic',
    motion(SAMPLES.motion.hyperbolic[0].formula),
    'The links are geodesics of the Poincaré disc. They seem to shrink towards the rim, but their hyperbolic lengths never change.',
  ),
  example(
    'Exact straight line',
    'planar',
    curve('50 cos(a), 0'),
    'Nothing slides, and still the tracer runs dead straight. Watt’s linkage only comes close; this one is exact.',
  ),
  example(
    'Signature',
    'planar',
    { kind: 'trace', points: SIGNATURE, closed: false, smooth: true, tolerance: 0.008 },
    'Kempe’s theorem promises a linkage that signs your name. An open stroke uses only part of the turn, so the motor swings to and fro.',
  ),
  example(
    'Antiparallelogram',
    'planar',
    motion(SAMPLES.motion.planar[0].formula),
    'This crossed four-bar is the cell from which the larger planar linkages are built. Twice a turn it lies flat, at the diamonds on the timeline.',
  ),
  example(
    'Parallelogram',
    'planar',
    motion(SAMPLES.motion.planar[1].formula),
    'The coupler travels on a circle without turning. Its polynomial has infinitely many factorizations, and any of them could be another leg.',
  ),
  example(
    'Six-legged four-bar',
    'hyperbolic',
    motion(TWO_FACTORS),
    'Over the split quaternions this quadratic has six factorizations, so one coupler stands on six legs. Their joints lie outside the absolute circle.',
    { linkage: 'legs' },
  ),
  example(
    'Viviani’s curve',
    'spherical',
    curve(SAMPLES.curve.spherical[0].formula),
    'A cylinder cuts this figure of eight out of the sphere. A chain of only two joints draws it exactly.',
  ),
  example(
    '6R loop',
    'spatial',
    motion(SAMPLES.motion.spatial[1].formula),
    'Two factorizations of a cubic close into a ring of six joints. A general ring of six is rigid; this one has one degree of freedom.',
  ),
  example(
    '7R Darboux loop',
    'spatial',
    motion(SAMPLES.motion.spatial[2].formula),
    'Every point of the output link runs round an ellipse, each in a plane of its own. One of the seven joints stands for two equal factors, and turns twice as fast.',
  ),
  example(
    'Trefoil knot',
    'spatial',
    curve(SAMPLES.curve.spatial[1].formula),
    'One motor ties a knot, exactly, through a row of Bennett cells. Pick out the main chain to see what does the drawing.',
  ),
  example(
    'Lemniscate',
    'planar',
    curve(SAMPLES.curve.planar[2].formula),
    'Bernoulli’s figure of eight needs only four links. The tracer sits in the middle of the coupler.',
  ),
  example(
    'Through five points',
    'planar',
    {
      kind: 'points',
      points: [
        [-55, -10],
        [-25, 28],
        [20, 34],
        [58, 4],
        [10, -22],
      ],
    },
    'The tracer of a four-bar passes exactly through all five. The free parameters change the route between them.',
  ),
  example(
    'Heart on the sphere',
    'spherical',
    outline(HEART_ON_THE_SPHERE, 0.005),
    'Sketches work on the sphere as they do in the plane. Switch the geometry to carry this one into the disc.',
  ),
  example(
    'Chain of three joints',
    'planar',
    {
      kind: 'chain',
      tracer: [50, 45],
      joints: [
        { axis: [-30, 0, 1], centre: 0, rate: 1 },
        { axis: [10, 0, 1], centre: 0, rate: -0.5 },
        { axis: [10, 35, 1], centre: 1, rate: -1 },
      ],
    },
    'Here the joints were placed first, and the curve is what came of them. Drag one, or reverse its sense, and the other links adapt.',
  ),
  example(
    'Three poses in space',
    'spatial',
    {
      kind: 'poses',
      poses: [
        [0, 0, 0, 1, 0, 0, 0],
        [50, 30, 25, 0.9, 0.2, 0.1, 0.4],
        [20, 90, 40, 0.5, 0.1, 0.4, 0.75],
      ],
    },
    'Three poses in space fix exactly one Bennett linkage. Move or turn one by its handle to see how the axes answer.',
  ),
];
