import { armAt, type BlaschkeChain, poleAt } from '../../draft/trace/chain.ts';
import { LIMITS } from '../../limits.ts';
import type { Train } from './train.ts';

// The statics of a geared chain in closed form, quick enough for a search. Under a unit force F at the pen, virtual
// work gives each mesh of arm k the force (F·V)/v across its line of centres, where V is the pen's velocity from all
// later joints and v the speed along the pitch line. A pin bears F and the meshes that bridge it; an idler's pin, its two.

/** Directions of the force within a half turn. The worst of them is within 2 % of the worst of all. */
const DIRECTIONS = 8;
const FORCE_X = Float64Array.from({ length: DIRECTIONS }, (_, n) => Math.cos((n * Math.PI) / DIRECTIONS));
const FORCE_Y = Float64Array.from({ length: DIRECTIONS }, (_, n) => Math.sin((n * Math.PI) / DIRECTIONS));

/** For each arm: itself in the ground's frame; the rate of the joint before it; V; then what `loadTrain` leaves. */
const WIDTH = 10;
const arms = new Float64Array(WIDTH * (LIMITS.chainJoints.most + 1));

/** For F·V = 1: the force of the train's first mesh, that of its last, and the sum of all its meshes and idlers' pins. */
function loadTrain({ gears, idlers, length }: Train, at: number, cos: number, sin: number): void {
  let sum = 0;
  let lastX = 0;
  let lastY = 0;
  for (let n = 0; n <= idlers; n++) {
    const a = gears[n];
    const b = gears[n + 1];
    const along = b.along - a.along;
    const across = b.across - a.across;
    // Axles D apart, turning at the rates ω, roll at v = D / (1/|ω₁| + 1/|ω₂|).
    const slowness = (b.x0 - b.x1 * cos - b.x2 * sin) / b.multiple - (a.x0 - a.x1 * cos - a.x2 * sin) / a.multiple;
    const gain = slowness / ((along * along + across * across) * length * length);
    const x = -gain * (along * arms[at + 1] + across * arms[at]);
    const y = gain * (along * arms[at] - across * arms[at + 1]);
    sum += Math.sqrt(x * x + y * y);
    if (n > 0) sum += Math.sqrt((x - lastX) ** 2 + (y - lastY) ** 2);
    else {
      arms[at + 5] = x;
      arms[at + 6] = y;
    }
    lastX = x;
    lastY = y;
  }
  arms[at + 7] = lastX;
  arms[at + 8] = lastY;
  arms[at + 9] = sum;
}

/** Puts the chain at the angle φ. */
function pose({ senses, values }: BlaschkeChain, trains: readonly Train[], cos: number, sin: number): void {
  let headingX = 1;
  let headingY = 0;
  for (let k = 1; k <= senses.length; k++) {
    const ax = values[poleAt(k)];
    const ay = values[poleAt(k) + 1];
    const ex = cos - ax;
    const ey = sin - ay;
    const inverse = 1 / (ex * ex + ey * ey);
    const sense = senses[k - 1];
    const turnX = ((ex * ex - ey * ey) * cos + 2 * ex * ey * sin) * inverse;
    const turnY = (2 * ex * ey * cos - (ex * ex - ey * ey) * sin) * inverse * Math.sign(sense);
    for (let times = Math.abs(sense); times > 0; times--) {
      const turned = headingX * turnX - headingY * turnY;
      headingY = headingX * turnY + headingY * turnX;
      headingX = turned;
    }
    const at = WIDTH * (k - 1);
    arms[at] = headingX * values[armAt(k)] - headingY * values[armAt(k) + 1];
    arms[at + 1] = headingX * values[armAt(k) + 1] + headingY * values[armAt(k)];
    arms[at + 2] = sense * (1 - ax * ax - ay * ay) * inverse;
  }
  let reachX = 0;
  let reachY = 0;
  let velocityX = 0;
  let velocityY = 0;
  for (let n = senses.length - 1; n >= 0; n--) {
    const at = WIDTH * n;
    arms[at + 3] = velocityX;
    arms[at + 4] = velocityY;
    if (n < senses.length - 1) loadTrain(trains[n], at, cos, sin);
    reachX += arms[at];
    reachY += arms[at + 1];
    velocityX -= arms[at + 2] * reachY;
    velocityY += arms[at + 2] * reachX;
  }
}

/**
 * The sum of the forces in all pins and meshes under a unit force at the pen, in its worst direction, at the angle φ.
 * Times the gap in each of them, that is the play.
 */
export function forceSumAt(chain: BlaschkeChain, trains: readonly Train[], cos: number, sin: number): number {
  pose(chain, trains, cos, sin);
  let worst = 0;
  for (let direction = 0; direction < DIRECTIONS; direction++) {
    const fx = FORCE_X[direction];
    const fy = FORCE_Y[direction];
    let sum = 0;
    let pinX = fx;
    let pinY = fy;
    for (let at = 0; at < WIDTH * (chain.senses.length - 1); at += WIDTH) {
      const power = fx * arms[at + 3] + fy * arms[at + 4];
      pinX += power * arms[at + 5];
      pinY += power * arms[at + 6];
      sum += Math.sqrt(pinX * pinX + pinY * pinY) + Math.abs(power) * arms[at + 9];
      pinX = fx + power * arms[at + 7];
      pinY = fy + power * arms[at + 8];
    }
    worst = Math.max(worst, sum + Math.sqrt(pinX * pinX + pinY * pinY));
  }
  return worst;
}
