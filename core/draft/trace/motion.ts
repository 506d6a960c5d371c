import type { Element } from '../../algebra/ring.ts';
import { conjugated, rescaled, reverse } from '../../geometry/displacement.ts';
import { arg, complex, polar, scale } from '../../numbers/complex.ts';
import type { Expectation, Motion } from '../motion.ts';
import { armAt, emptyPath, traceAt } from './chain.ts';
import type { Fit } from './descent/objective.ts';
import type { Outline } from './outline.ts';
import { jointAtHome, valueAt } from './search/moves.ts';

const CHECKED_POINTS = 12;

const parameterAt = (angle: number): number => -1 / Math.tan(angle / 2);

/** The driving angle that becomes `s = ∞`: a closed outline's start, or a place within an open stroke. */
const homeAngle = ({ closed }: Outline, { angles }: Fit): number => (closed ? 0 : angles[angles.length >> 1]);

/** The fitted chain as a motion, which is born in factors and so needs no factorization. */
export function motionOf(outline: Outline, fit: Fit): Motion {
  const { geometry, chart, size } = outline;
  const home = homeAngle(outline, fit);
  const shift = (k: number): Element => chart.element(complex(1), scale(valueAt(fit.chain, armAt(k)), size));
  const joints = fit.chain.senses.length;
  const factors: Element[] = [];
  let outwards = shift(joints);
  for (let k = joints; k > 0; k--) {
    const { pole, turn } = jointAtHome(fit.chain, k, home);
    factors.unshift(conjugated(geometry, reverse(outwards), chart.element(pole, complex(0))));
    const inwards = geometry.multiply(shift(k - 1), chart.element(polar(1, arg(turn) / 2), complex(0)));
    outwards = rescaled(geometry.multiply(inwards, outwards));
  }
  const motion = { leading: rescaled(geometry.multiply(outline.placement, outwards)), factors };
  if (outline.closed) return motion;
  return { ...motion, stroke: [parameterAt(-home), parameterAt(fit.angles[fit.angles.length - 1] - home)] };
}

/** Points of the path whose error was measured, by the fit's own formula. */
export function expectationsOf(outline: Outline, fit: Fit): Expectation[] {
  const path = emptyPath(1);
  return Array.from({ length: CHECKED_POINTS }, (_, n) => {
    const angle = (fit.angles[fit.angles.length - 1] * (n + 0.37)) / CHECKED_POINTS;
    traceAt(fit.chain, outline.curvature, angle, path, 0);
    return { s: parameterAt(angle - homeAngle(outline, fit)), point: outline.pointAt(complex(path.x[0], path.y[0])) };
  });
}
