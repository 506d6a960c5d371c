import { kinematicsOf } from '../../linkage/kinematics.ts';
import type { Linkage } from '../../linkage/linkage.ts';
import { abs, type Complex, complex } from '../../numbers/complex.ts';
import { TURN } from '../../numbers/vector.ts';

/** Gears whose pole is smaller than this are circles. */
const CIRCULAR = 1e-9;

/**
 * How a mesh ties its second joint to its first. Let u and v be their positions, each counted from one driving angle and
 * divided by its `turns`. Joints of factors obey `v = 2·arg(e^{iu} − α) − 2·arg(1 − α) − u`, where α is the `pole`. Its
 * size is the eccentricity of two equal ellipses that do this, and for circles it is 0.
 */
export interface Coupling {
  name: string;
  joints: readonly [number, number];
  /** How often each joint turns in one period; negative is clockwise. */
  turns: readonly [number, number];
  pole: Complex;
  circular: boolean;
}

/**
 * The law gives `g = du/dv = A − Re(B·e^{−iu})`, with `A² − |B|² = 1` and `α = B / (A + 1)`. So g and its derivative g′ at
 * u = 0 decide it: `A = (1 + g² + g′²) / 2g` and `B = A − g − i·g′`.
 */
export function couplingsOf(linkage: Linkage, angle = 0): Coupling[] {
  const { joints: motions, period } = kinematicsOf(linkage);
  return (linkage.meshes ?? []).map(({ name, joints }) => {
    const [u, v] = joints.map((joint) => {
      const { position, ratio, acceleration } = motions[joint];
      const turns = Number((position(period) / TURN).toPrecision(13));
      return { turns, rate: ratio(angle) / turns, change: acceleration(angle) / turns };
    });
    const g = u.rate / v.rate;
    const slope = (u.change - g * v.change) / (u.rate * v.rate);
    const mean = (1 + g * g + slope * slope) / (2 * g);
    const pole = complex((mean - g) / (mean + 1), -slope / (mean + 1));
    return { name, joints, turns: [u.turns, v.turns], pole, circular: abs(pole) < CIRCULAR };
  });
}

/** The line from the pole to `e^{iu}`: its length, and how far it has turned since u = 0, without jumps. */
export function leverAt({ pole }: Coupling, u: number): { length: number; turn: number } {
  const along = 1 - pole.re * Math.cos(u) - pole.im * Math.sin(u);
  const across = pole.re * Math.sin(u) - pole.im * Math.cos(u);
  return { length: Math.hypot(along, across), turn: u + Math.atan2(across, along) - Math.atan2(-pole.im, 1 - pole.re) };
}
