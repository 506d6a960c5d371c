import { armAt, type BlaschkeChain, poleAt } from '../../draft/trace/chain.ts';

const MOST_IDLERS = 4;

/** What decides where idlers go. */
export interface TrainRule {
  mostEccentricity: number;
  /** Whether a pair of idlers more is put in where the gears would be more eccentric than that. */
  addsIdlers: boolean;
  /** The room between the pitch curves of two gears that do not mesh, in the chain's unit of length. */
  gap: number;
}

/**
 * A gear turns against its arm by `multiple` times the angle of a joint with the pole α. The pole is held as the point
 * `X = (1 + |α|², 2α) / (1 − |α|²)` of the hyperboloid, so that the joint's rate is `1 / (x0 − x1·cos φ − x2·sin φ)`.
 */
export interface TrainGear {
  /** The axle, where the arm runs from (0, 0) to (1, 0). */
  along: number;
  across: number;
  /** Its greatest pitch radius. */
  reach: number;
  /** Negative is clockwise. */
  multiple: number;
  x0: number;
  x1: number;
  x2: number;
}

/** The gears that one arm carries: one fixed to the link before it, the idlers, and one fixed to the link after it. */
export interface Train {
  /** The first `idlers + 2` are in use. */
  gears: TrainGear[];
  idlers: number;
  /** Of the arm. */
  length: number;
  /** Of all its pitch curves. */
  eccentricity: number;
  leastRadius: number;
  /** The least distance between two of its axles. */
  leastSpan: number;
  /** 0, unless a joint with a multiple has another pole than its neighbour: then no pitch curve closes in one turn. */
  mismatch: number;
}

/** Fits lay thousands of trains, and so fill these again. Fractions, so that the engine stores doubles from the start. */
export const emptyTrain = (): Train => ({
  gears: Array.from({ length: MOST_IDLERS + 2 }, () => ({
    along: 0.5,
    across: 0.5,
    reach: 0.5,
    multiple: 0.5,
    x0: 0.5,
    x1: 0.5,
    x2: 0.5,
  })),
  idlers: 0,
  length: 0.5,
  eccentricity: 0.5,
  leastRadius: 0.5,
  leastSpan: 0.5,
  mismatch: 0.5,
});

function placeEnd(gear: TrainGear, along: number, multiple: number, ax: number, ay: number): void {
  const inverse = 1 / (1 - ax * ax - ay * ay);
  gear.along = along;
  gear.across = 0;
  gear.multiple = multiple;
  gear.x0 = 2 * inverse - 1;
  gear.x1 = 2 * ax * inverse;
  gear.x2 = 2 * ay * inverse;
}

/** The pole `first · X(a) + last · X(b) + normal · X(a) × X(b)`, with Lorentz's cross product. */
function placePole(gear: TrainGear, a: TrainGear, b: TrainGear, first: number, last: number, normal: number): void {
  gear.x0 = first * a.x0 + last * b.x0 - normal * (a.x1 * b.x2 - a.x2 * b.x1);
  gear.x1 = first * a.x1 + last * b.x1 + normal * (a.x2 * b.x0 - a.x0 * b.x2);
  gear.x2 = first * a.x2 + last * b.x2 + normal * (a.x0 * b.x1 - a.x1 * b.x0);
}

/** `tanh(d′/2)` where `sinh d′ = sinh(d/2) / sine` and `e = tanh(d/2)`: the legs of an isosceles hyperbolic triangle. */
function legEccentricity(e: number, sine: number): number {
  const sinh = e / (Math.sqrt(1 - e * e) * sine);
  return sinh / (1 + Math.sqrt(1 + sinh * sinh));
}

/**
 * One idler, of the smaller outer gear's size. It leaves the arm's line as far as the outer gears can grow without
 * meeting, since larger gears give less play. It has one shape for both meshes only if the angle β between them is also
 * the angle at its pole, in the hyperbolic triangle of the three poles. That puts its pole at the height h over the
 * midpoint of the other two, with `sinh h = e · cot(β/2)`.
 */
function layIdler(train: Train, e: number, { gap, mostEccentricity: most }: TrainRule): void {
  const { gears, length } = train;
  const [first, idler, last] = gears;
  const fastest = Math.max(Math.abs(first.multiple), Math.abs(last.multiple));
  // Mean radii against the idler's, which is `radius` times the arm's length.
  const firstSize = fastest / Math.abs(first.multiple);
  const lastSize = fastest / Math.abs(last.multiple);
  const inLine = 1 / (firstSize + 2 + lastSize);
  const room = Math.max(0, 1 - gap / length) / (firstSize + lastSize);
  // Growth raises the eccentricity, so the second estimate is on the safe side of the first.
  const tooLarge = Math.max(inLine, room / (1 + legEccentricity(e, 1)));
  const roomy = room / (1 + legEccentricity(e, inLine / tooLarge));
  const mostEccentric = (inLine * 2 * most * Math.sqrt(1 - e * e)) / ((1 - most * most) * e);
  const radius = Math.max(inLine, Math.min(roomy, mostEccentric));
  const near = radius * (firstSize + 1);
  const far = radius * (lastSize + 1);
  idler.along = (1 + near * near - far * far) / 2;
  idler.across = radius > inLine ? Math.sqrt(Math.max(0, near * near - idler.along ** 2)) : 0;
  idler.multiple = -Math.sign(first.multiple) * fastest;
  const cotangent = 2 * idler.across;
  const mean = Math.sqrt((1 + (e * cotangent) ** 2) * (1 - e * e)) / 2;
  placePole(idler, first, last, mean, mean, (Math.sign(idler.multiple) * cotangent * (1 - e * e)) / 2);
  train.eccentricity = legEccentricity(e, inLine / radius);
  train.leastRadius = length * radius * (1 - train.eccentricity);
  idler.reach = length * radius * (1 + train.eccentricity);
  first.reach = idler.reach * firstSize;
  last.reach = idler.reach * lastSize;
  train.leastSpan = length * Math.min(1, near, far);
}

/** Equal ellipses in a row, whose poles divide the geodesic between the outer two evenly. */
function layRow(train: Train, e: number): void {
  const { gears, idlers, length } = train;
  const [first, last] = [gears[0], gears[idlers + 1]];
  const distance = 2 * Math.atanh(e);
  for (let n = 1; n <= idlers; n++) {
    const share = n / (idlers + 1);
    const weight = (part: number): number => Math.sinh(part * distance) / Math.sinh(distance);
    gears[n].along = share;
    gears[n].across = 0;
    gears[n].multiple = -gears[n - 1].multiple;
    placePole(gears[n], first, last, weight(1 - share), weight(share), 0);
  }
  train.eccentricity = Math.tanh(distance / (2 * (idlers + 1)));
  train.leastSpan = length / (idlers + 1);
  train.leastRadius = (train.leastSpan * (1 - train.eccentricity)) / 2;
  for (let n = 0; n <= idlers + 1; n++) gears[n].reach = train.leastSpan - train.leastRadius;
}

/**
 * Fills `train` with the gears of arm k, which lies between joints k and k + 1. Their poles a and b are
 * `e = |a − b| / |1 − āb|` apart. Joints that turn the same way take two ellipses of that eccentricity, each on a focus,
 * or for equal poles two circles in the ratio of their multiples. Joints that turn opposite ways need an idler.
 */
export function layTrain(train: Train, { senses, values }: BlaschkeChain, k: number, rule: TrainRule): Train {
  const ax = values[poleAt(k)];
  const ay = values[poleAt(k) + 1];
  const bx = values[poleAt(k + 1)];
  const by = values[poleAt(k + 1) + 1];
  const square = (ax - bx) * (ax - bx) + (ay - by) * (ay - by);
  const apart = Math.sqrt(square / (square + (1 - ax * ax - ay * ay) * (1 - bx * bx - by * by)));
  const before = Math.abs(senses[k - 1]);
  const after = Math.abs(senses[k]);
  const e = before * after === 1 ? apart : 0;
  let idlers = senses[k - 1] * senses[k] > 0 ? 0 : 1;
  const meshesNeeded = rule.addsIdlers ? Math.atanh(e) / Math.atanh(rule.mostEccentricity) : 1;
  while (idlers + 1 < meshesNeeded && idlers + 2 <= MOST_IDLERS) idlers += 2;
  train.idlers = idlers;
  train.length = Math.sqrt(values[armAt(k)] ** 2 + values[armAt(k) + 1] ** 2);
  train.mismatch = apart - e;
  placeEnd(train.gears[0], 0, -senses[k - 1], ax, ay);
  placeEnd(train.gears[idlers + 1], 1, senses[k], bx, by);
  if (idlers === 1) layIdler(train, e, rule);
  else if (idlers > 1) layRow(train, e);
  else {
    train.eccentricity = e;
    train.leastRadius = (train.length * (1 - e) * Math.min(before, after)) / (before + after);
    train.gears[0].reach = (train.length * (1 + e) * after) / (before + after);
    train.gears[1].reach = train.length * (1 + e) - train.gears[0].reach;
    train.leastSpan = train.length;
  }
  return train;
}

/** The trains of all arms but the last, which carries only the pen. */
export const trainsOf = (chain: BlaschkeChain, rule: TrainRule): Train[] =>
  chain.senses.slice(1).map((_, n) => layTrain(emptyTrain(), chain, n + 1, rule));

/** The ground, the arms, and one idler wherever the sense changes. */
export const linkCount = (senses: readonly number[]): number =>
  senses.reduce((links, sense, n) => links + (n > 0 && sense * senses[n - 1] < 0 ? 2 : 1), 1);
