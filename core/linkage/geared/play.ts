import { LIMITS } from '../../limits.ts';
import type { Posture } from './posture.ts';
import type { GearRule } from './rule.ts';

// The statics of a geared chain in closed form, quick enough for a search. Under a unit force F at the pen, virtual
// work gives each mesh of arm k the force (F·V)/v across its line of centres, where V is the pen's velocity from all
// later joints and v the speed along the pitch line. A pin bears F and the meshes that bridge it; an idler's pin, its two.

/** Directions of the force within a half turn. The worst of them is within 2 % of the worst of all. */
const DIRECTIONS = 8;
const FORCE_X = Float64Array.from({ length: DIRECTIONS }, (_, n) => Math.cos((n * Math.PI) / DIRECTIONS));
const FORCE_Y = Float64Array.from({ length: DIRECTIONS }, (_, n) => Math.sin((n * Math.PI) / DIRECTIONS));

/** For each train V, and for F·V = 1: the force of its first mesh, that of its last, and the play that it adds itself. */
const VELOCITY = 0;
const FIRST = 2;
const LAST = 4;
const OWN = 6;
const WIDTH = 7;
const loads = new Float64Array(WIDTH * LIMITS.chainJoints.most);

function loadTrain({ trains, armX, armY, cos, sin }: Posture, k: number, { pinGap, meshGap }: GearRule): void {
  const { gears, idlers, length } = trains[k];
  const at = WIDTH * k;
  let play = 0;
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
    const x = -gain * (along * armY[k] + across * armX[k]);
    const y = gain * (along * armX[k] - across * armY[k]);
    play += meshGap * Math.sqrt(x * x + y * y);
    if (n > 0) play += pinGap * Math.sqrt((x - lastX) * (x - lastX) + (y - lastY) * (y - lastY));
    else {
      loads[at + FIRST] = x;
      loads[at + FIRST + 1] = y;
    }
    lastX = x;
    lastY = y;
  }
  loads[at + LAST] = lastX;
  loads[at + LAST + 1] = lastY;
  loads[at + OWN] = play;
}

/** How far the pen can stray: each gap times the force in it under a unit force at the pen, in its worst direction. */
export function playAt(posture: Posture, rule: GearRule): number {
  const { armX, armY, rates } = posture;
  const last = posture.chain.senses.length - 1;
  let reachX = 0;
  let reachY = 0;
  let velocityX = 0;
  let velocityY = 0;
  for (let k = last; k > 0; k--) {
    reachX += armX[k];
    reachY += armY[k];
    velocityX -= rates[k] * reachY;
    velocityY += rates[k] * reachX;
    loads[WIDTH * (k - 1) + VELOCITY] = velocityX;
    loads[WIDTH * (k - 1) + VELOCITY + 1] = velocityY;
    loadTrain(posture, k - 1, rule);
  }
  let worst = 0;
  for (let direction = 0; direction < DIRECTIONS; direction++) {
    const fx = FORCE_X[direction];
    const fy = FORCE_Y[direction];
    let inTrains = 0;
    let inShafts = 0;
    let pinX = fx;
    let pinY = fy;
    for (let at = 0; at < WIDTH * last; at += WIDTH) {
      const power = fx * loads[at + VELOCITY] + fy * loads[at + VELOCITY + 1];
      pinX += power * loads[at + FIRST];
      pinY += power * loads[at + FIRST + 1];
      inShafts += Math.sqrt(pinX * pinX + pinY * pinY);
      inTrains += Math.abs(power) * loads[at + OWN];
      pinX = fx + power * loads[at + LAST];
      pinY = fy + power * loads[at + LAST + 1];
    }
    worst = Math.max(worst, inTrains + rule.pinGap * (inShafts + Math.sqrt(pinX * pinX + pinY * pinY)));
  }
  return worst;
}
