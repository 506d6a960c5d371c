import { printFactors } from '../../core/algebra/print.ts';
import { ringOf } from '../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../core/algebra/tables.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { rationals } from '../../core/numbers/field.ts';
import { seededRandom } from '../../core/numbers/random.ts';
import { parseRational } from '../../core/numbers/rational.ts';
import { cross, TURN } from '../../core/numbers/vector.ts';

export const DRAFT_KINDS = ['motion', 'curve', 'poses', 'points', 'chain', 'trace'];

/** How near an awkward draft's twin items lie, against its size. */
const HAIRS = [1e-3, 1e-6, 1e-9, 1e-12];

/**
 * A seeded request. Where lengths have a unit, its size is a power of ten from 1e-6 to 1e6.
 * An awkward one has two items that almost coincide, or a shape that is almost flat.
 */
export function randomRequest(kind, name, seed, awkward = false) {
  const geometry = GEOMETRIES[name];
  const random = seededRandom(seed * 7919 + 13);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const spread = (width = 1) => width * (2 * random() - 1);
  const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
  const power = geometry.lengthUnit ? between(-6, 6) : 0;
  const size = name === 'hyperbolic' ? 0.5 : 10 ** power;
  const hair = awkward ? HAIRS[between(0, 3)] : 1;
  const point = () => geometry.pointColumns.map(() => spread(size));
  const twinned = (rows) =>
    awkward
      ? rows.with(
          1,
          rows[0].map((value) => value * (1 + spread(hair))),
        )
      : rows;
  const joint = () => {
    const direction = times(3, () => spread());
    const axis = geometry.chart ? geometry.pointFrom(point()) : [...direction, ...cross(point(), direction)];
    return { axis, centre: spread(2), rate: (random() < 0.5 ? -1 : 1) * (0.5 + 2 * random()) };
  };
  const drafts = {
    motion() {
      const whole = () => between(-9, 9);
      const exact = (value, n) => parseRational(`${value}e${n > 3 ? power : 0}`);
      const factor = () => {
        const [x, y, z] = [whole(), whole(), between(1, 9) * (random() < 0.5 ? -1 : 1)];
        if (!geometry.lengthUnit) return [whole(), x, y, z * (name === 'hyperbolic' ? 2 : 1)].map(exact);
        const turn = geometry.chart ? [0, 0, z] : [x, y, z];
        return [whole(), ...turn, 0, ...cross(turn, times(3, whole))].map(exact);
      };
      const factors = times(between(2, 6), factor);
      if (awkward) factors[1] = factors[0].with(0, rationals.add(factors[0][0], parseRational(String(hair))));
      return { formula: printFactors(ringOf(ALGEBRAS[geometry.algebra], rationals), factors, 'text') };
    },
    curve() {
      const harmonics = between(1, geometry.chart ? 3 : 2);
      const wave = (weight) => {
        const terms = times(harmonics, (n) => `${between(-9, 9)}cos(${n + 1}a) + ${between(1, 9)}sin(${n + 1}a)`);
        return `(${terms.join(' + ')})*${weight}`;
      };
      const unit = geometry.lengthUnit ? `1e${power}` : `1/${20 * harmonics}`;
      const [x, y, z] = [wave(unit), wave(`${unit}*${hair}`), wave(unit)];
      const square = `(${x})^2 - (${y})^2`;
      const lifted = [`2${x}`, `2${y}`, `(1 - ${square})`].map(
        (top) => `${top}/(1 + ${square.replace(')^2 - (', ')^2 + (')})`,
      );
      return { formula: (name === 'spherical' ? lifted : [x, y, z].slice(0, geometry.pointColumns.length)).join(', ') };
    },
    poses() {
      const cell = (column) => spread(column === 'angle' ? 180 : column[0] === 'q' ? 1 : size);
      return {
        poses: twinned(times(random() < 0.8 ? between(2, 6) : between(7, 12), () => geometry.poseColumns.map(cell))),
      };
    },
    points: () => ({ points: twinned(times(random() < 0.8 ? between(3, 7) : between(8, 13), point)) }),
    chain() {
      const joints = times(between(2, 6), joint);
      if (awkward) joints[1] = { ...joints[1], centre: joints[0].centre + hair, rate: joints[0].rate };
      return { joints, tracer: point() };
    },
    trace() {
      const waves = times(3, (n) => [spread(0.3 / (n + 1)), spread(Math.PI)]);
      const closed = random() < 0.7;
      const points = times(between(20, 200), (n) => n).map((n, _, all) => {
        const angle = (n / all.length) * (closed ? TURN : 4);
        const radius = waves.reduce((sum, [height, phase], m) => sum + height * Math.cos((m + 2) * angle + phase), 1);
        const [x, y] = [Math.cos(angle), Math.sin(angle) * hair].map((value) => value * radius * size * 0.7);
        return name === 'spherical' ? [x, y, 1] : [x, y];
      });
      return { points, closed, tolerance: 0.02 };
    },
  };
  return { geometry: name, draft: { kind, ...drafts[kind]() }, choices: {} };
}
