import type { MechanismDraft } from '../../core/draft/draft.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';

export interface Sample {
  title: string;
  formula: string;
}

/** Example 3 of Li, Scharler and Schröcker; over the split quaternions, their example 5. */
export const TWO_FACTORS = 't² − (2i + j + 2)t + 2i + j + 2k + 1';

/** Formulas to start from, offered under the formula field. */
export const SAMPLES: Record<'motion' | 'curve', Record<GeometryName, readonly Sample[]>> = {
  motion: {
    planar: [
      { title: 'Four-bar', formula: '(t − k + 40εj)(t + 4k + 120εi)' },
      { title: 'Parallelogram', formula: 't² + 1 − 40ε(jt + i)' },
      { title: 'Cubic', formula: '(t − k − 80εj)(t + 2k + 80εi)(t − 1 − k + 30εj)' },
    ],
    spherical: [
      { title: 'Four-bar', formula: '(t + i + 2k)(t − 3i − 3j − 6k)' },
      { title: 'Multiplied out', formula: TWO_FACTORS },
      { title: 'Cubic', formula: '(t − i − k)(t + j + 2k)(t − 1 + i − 2k)' },
    ],
    hyperbolic: [
      { title: 'Four-bar', formula: '(t − 2i − 3k)(t + 3j + 6k)' },
      { title: 'Six legs', formula: TWO_FACTORS },
    ],
    spatial: [
      { title: 'Bennett', formula: '(t − k + 40εj)(t − j − 2k − 60εi)' },
      { title: '6R loop', formula: '(t − k − 60εj)(t − j + 2k − 40εi)(t − 1 − i − 30εk)' },
      { title: 'Darboux', formula: '(t² + 1 − 40ε(jt + i))(t − i − 30εk)' },
    ],
  },
  curve: {
    planar: [
      { title: 'Ellipse', formula: '60 cos(a), 30 sin(a)' },
      { title: 'Cardioid', formula: '40 cos(a) − 20 cos(2a), 40 sin(a) − 20 sin(2a)' },
      { title: 'Eight', formula: '60 cos(a)/(1 + sin(a)²), 30 sin(2a)/(1 + sin(a)²)' },
    ],
    spherical: [{ title: 'Viviani', formula: 'sin(a), sin(a) cos(a), cos(a)²' }],
    hyperbolic: [{ title: 'Oval', formula: '0.45 cos(a), 0.25 sin(a)' }],
    spatial: [
      { title: 'Saddle', formula: '60 cos(a), 40 sin(a), 20 cos(2a)' },
      { title: 'Trefoil', formula: '20 sin(a) + 40 sin(2a), 20 cos(a) − 40 cos(2a), −20 sin(3a)' },
    ],
  },
};

/** Twists of 30° and 90°, whose sines are as the lengths. */
export const BENNETT_LOOP: MechanismDraft = {
  kind: 'mechanism',
  pins: [],
  loop: {
    rows: [
      [90, 0, 40, 30],
      [120, 0, 80, 90],
      [-90, 0, 40, 30],
      [-120, 0, 80, 90],
    ],
  },
};
