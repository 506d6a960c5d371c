import fc from 'fast-check';
import { single } from '../../../core/draft/motion.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { assemblerOf } from '../../../core/linkage/factors/assemble.ts';
import { finished } from '../../../core/linkage/factors/finish.ts';
import { KINDS } from '../../../core/linkage/factors/kinds.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { cross, normalize } from '../../../core/numbers/vector.ts';

export const NAMES = ['planar', 'spherical', 'hyperbolic', 'spatial'];

/** The linkage of these factors as they stand, with no search for proportions. */
export function linkageOf(name, factors, kind, { leading = GEOMETRIES[name].identity, driver = 0, ...timing } = {}) {
  const assembler = assemblerOf(GEOMETRIES[name], single({ leading, factors, ...timing }), {});
  const [shape] = KINDS[kind].starts(assembler.ground([]));
  const assembly = assembler.assemble({ values: [], kind, source: 0, order: [...factors.keys()], shape });
  return finished(assembly, [], { driver });
}

export function randomLinkage(name, degree, kind, seed, options = {}) {
  const geometry = GEOMETRIES[name];
  const random = seededRandom(seed);
  const numbers = (count, size) => Array.from({ length: count }, () => size * (2 * random() - 1));
  const size = geometry.lengthUnit ? 50 : 0.4;
  const axis = () => {
    if (geometry.chart) return geometry.pointFrom(numbers(geometry.pointColumns.length, size));
    const direction = normalize(numbers(3, 1));
    return [...direction, ...cross(numbers(3, size), direction)];
  };
  const factors = Array.from({ length: degree }, (_, n) =>
    geometry.factorAbout(axis(), 0.8 * n - random() / 2, (random() < 0.5 ? -1 : 1) * (0.7 + random())),
  );
  const leading = geometry.poseFrom(numbers(geometry.poseColumns.length, size));
  return linkageOf(name, factors, kind, { leading, ...options });
}

/** Every kind of linkage, with any of its first joints as the driver. */
export const anyLinkage = (name) =>
  fc
    .tuple(
      fc.constantFrom([2, 'four-bar'], [3, 'loop'], [3, 'braced'], [3, 'scissor'], [4, 'chain']),
      fc.nat(),
      fc.nat(3),
    )
    .map(([[degree, kind], seed, driver]) => randomLinkage(name, degree, kind, seed, { driver }));

export const anyAngle = fc.integer({ min: 0, max: 719 }).map((n) => (n * Math.PI) / 360);

/** A crank whose end carries a slider along x. */
export const withSlider = (options = {}) =>
  linkageOf('planar', [GEOMETRIES.planar.factorAbout([10, 5, 1], 0, 1), [3, 0, 0, 0, 0, 20, 0, 0]], 'chain', options);

export const designOf = (linkage, name = 'sample') => ({
  name,
  geometry: linkage.geometry,
  draft: { kind: 'chain', joints: [], tracer: [] },
  choices: {},
  chosen: { figures: {}, linkage },
});
