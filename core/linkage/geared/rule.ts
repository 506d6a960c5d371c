import type { Vector } from '../../numbers/vector.ts';
import type { Box } from '../wishes.ts';
import type { TrainRule } from './train.ts';

/** What a geared chain has to keep to. Lengths are in the chain's unit. */
export interface GearRule extends TrainRule {
  /** The diagonal of the drawing. */
  size: number;
  /** Of a pitch curve: the least that can be cut, and the least that takes teeth of the full size. */
  leastRadius: number;
  fullRadius: number;
  /** How far the first gear of a train has to reach, to hold its bolt. */
  boltedRadius: number;
  /** Between two axles of one arm. */
  leastSpan: number;
  /** The play that is allowed, and how far each pin and each mesh can give. */
  mostPlay: number;
  pinGap: number;
  meshGap: number;
  /** Whether more play than that rules a chain out. Otherwise it only costs. */
  limitsPlay: boolean;
  groundRegion?: Box;
  keepOut: readonly Box[];
  /** How far a part stands out beyond its pitch curve, or beyond the line between its pins. */
  overhang: number;
}

/** The angles φ between which the pen draws. */
export type Stroke = readonly [from: number, to: number];

const LENGTHS = [
  'gap',
  'size',
  'leastRadius',
  'fullRadius',
  'boltedRadius',
  'leastSpan',
  'mostPlay',
  'pinGap',
  'meshGap',
  'overhang',
] as const;

/** The same rule where a point p has the coordinates `(p − origin) / unit`. */
export function ruleIn(rule: GearRule, origin: Vector, unit: number): GearRule {
  const moved = ({ min, max }: Box): Box => {
    const [low, high] = [min, max].map((corner) => corner.map((value, n) => (value - origin[n]) / unit));
    return { min: low, max: high };
  };
  return {
    ...rule,
    ...Object.fromEntries(LENGTHS.map((name) => [name, rule[name] / unit])),
    groundRegion: rule.groundRegion && moved(rule.groundRegion),
    keepOut: rule.keepOut.map(moved),
  };
}
