import type { Element } from '../../algebra/ring.ts';
import { normOf, senseOf } from '../../geometry/displacement.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { length, scale } from '../../numbers/vector.ts';
import { TOLERANCES } from '../../tolerances.ts';
import type { JointMotion } from '../seam.ts';

/** How the driver times the parameter: `s = centre − rate · cot(φ/2)`, where the driving angle is `turns · φ`. */
export interface DriverScale {
  centre: number;
  rate: number;
  turns: number;
}

/** A driver that does not turn fully lends its scale to an angle of the same form. */
export function driverScale(geometry: Geometry, factor: Element, turns = 1): DriverScale {
  const { centre, square } = normOf(geometry, factor);
  return { centre, rate: Math.abs(square) > TOLERANCES.noTurn ? Math.sqrt(Math.abs(square)) : 1, turns };
}

/**
 * The law of a joint with the factor `s − h`, where `h = c + v` has the norm polynomial `(s − c)² + q`.
 *
 * Times `−sin(φ/2)` the factor is `x + y·v`, with `x = rate·cos(φ/2) + (c − centre)·sin(φ/2)` and `y = sin(φ/2)`,
 * which is smooth through home. For `q = r² > 0` that is a turn by `2·arg(x + i·r·y)`; for `q = −r²` a hyperbolic shift
 * by `log|(x + r·y)/(x − r·y)|`; and for `q = 0` a shift by `2·|v|·y/x`. In each case the derivative by φ is
 * `r·rate / N`, with `N = x² + q·y²` and `|v|` for a vanishing r.
 */
export function factorMotion(geometry: Geometry, factor: Element, driver: DriverScale, multiple = 1): JointMotion {
  const { centre, square } = normOf(geometry, factor);
  const vector = factor.with(0, 0);
  const turns = square > TOLERANCES.noTurn;
  const radius = Math.abs(square) > TOLERANCES.noTurn ? Math.sqrt(Math.abs(square)) : length(vector);
  const sense = turns ? senseOf(geometry, factor) : 1;
  const gain = sense * multiple;
  const offset = centre - driver.centre;
  const toHalf = 1 / (2 * driver.turns);

  function position(angle: number): number {
    const half = angle * toHalf;
    const cos = Math.cos(half);
    const sin = Math.sin(half);
    const x = driver.rate * cos + offset * sin;
    const ry = radius * sin;
    // Measured from the direction φ/2, the argument stays within a half turn, so it needs no unwrapping.
    if (turns) return 2 * gain * (half + Math.atan2(ry * cos - x * sin, x * cos + ry * sin));
    return square < -TOLERANCES.noTurn ? Math.log(Math.abs((x + ry) / (x - ry))) : (2 * ry) / x;
  }

  /** `N`, and its derivative by φ. */
  function normAt(angle: number): { norm: number; slope: number } {
    const [cos, sin] = [Math.cos(angle * toHalf), Math.sin(angle * toHalf)];
    const x = driver.rate * cos + offset * sin;
    return { norm: x * x + square * sin * sin, slope: x * (offset * cos - driver.rate * sin) + square * sin * cos };
  }

  const ratioAt = (norm: number): number => (gain * radius * driver.rate) / (norm * driver.turns);

  /** Whether `N` vanishes on the way, so that a slider passes through infinity. */
  function passesInfinity(from: number, to: number): boolean {
    const [least, most] = [Math.min(from, to) * toHalf, Math.max(from, to) * toHalf];
    const root = square < -TOLERANCES.noTurn ? radius : 0;
    return [root, -root].some((shift) => {
      const zero = Math.atan2(driver.rate, shift - offset);
      return zero + Math.PI * Math.ceil((least - zero) / Math.PI) <= most;
    });
  }

  return {
    turns,
    twist: scale(vector, sense / (2 * radius)),
    generator: scale(vector, sense),
    position,
    ratio: (angle) => ratioAt(normAt(angle).norm),
    acceleration(angle) {
      const { norm, slope } = normAt(angle);
      return (-ratioAt(norm) * slope) / (norm * driver.turns);
    },
    // The ratio keeps its sign while N does, so the ends of a stretch bound it.
    travel: (from, to) =>
      !turns && passesInfinity(from, to) ? Number.POSITIVE_INFINITY : Math.abs(position(to) - position(from)),
  };
}
