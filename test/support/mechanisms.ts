import { CLASSICS } from '../../assets/examples/classics.ts';
import { solve } from '../../core/design/solve.ts';
import { frameAt } from '../../core/linkage/frames.ts';
import { kinematicsOf } from '../../core/linkage/kinematics.ts';

export const moved = (geometry, draft) => solve({ geometry, draft, choices: {} }).candidates[0];
export const classic = (name) => solve(CLASSICS.find(({ design }) => design.name === name).design).candidates[0];

/** From rows such as `A 0 0 ground crank`. */
export const pinsFrom = (...rows) =>
  rows.map((row) => row.split(' ')).map(([name, x, y, ...links]) => ({ name, at: [Number(x), Number(y)], links }));
export const drawn = (...rows) => moved('planar', { kind: 'mechanism', pins: pinsFrom(...rows) });

/** Over the stroke, with both ends. */
export function framesOf(linkage, steps) {
  const { stroke, parameterAt } = kinematicsOf(linkage);
  const [from, to] = stroke;
  return Array.from({ length: steps + 1 }, (_, n) => frameAt(linkage, parameterAt(from + ((to - from) * n) / steps)));
}
