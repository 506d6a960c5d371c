import { printFactors } from '../../core/algebra/print.ts';
import { ringOf } from '../../core/algebra/ring.ts';
import { ALGEBRAS } from '../../core/algebra/tables.ts';
import { single } from '../../core/draft/motion.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { assemblerOf, recipeOf } from '../../core/linkage/factors/assemble.ts';
import { figuresOf, finished } from '../../core/linkage/factors/finish.ts';
import { searchKind } from '../../core/linkage/factors/search.ts';
import { doubles } from '../../core/numbers/field.ts';
import { seededRandom } from '../../core/numbers/random.ts';
import { cross } from '../../core/numbers/vector.ts';

export const GEOMETRY_NAMES = Object.keys(GEOMETRIES);

/** Factors that turn fully, with well separated norms. */
export function sampleFactors(name, degree, seed = 1) {
  const geometry = GEOMETRIES[name];
  const random = seededRandom(seed);
  const spread = (width) => width * (2 * random() - 1);
  const size = geometry.lengthUnit ? 60 : 0.35;
  return Array.from({ length: degree }, (_, n) => {
    const turn = 2.4 * n + spread(0.4);
    const [x, y] = [Math.cos(turn), Math.sin(turn)].map((value) => size * value * (1 + spread(0.3)));
    const direction = [spread(1), spread(1), 1];
    const axis = geometry.chart?.fromComplex({ re: x, im: y }) ?? [
      ...direction,
      ...cross([x, y, spread(size)], direction),
    ];
    const around = (2 * Math.PI * n) / degree + spread(0.2);
    return geometry.factorAbout(axis, Math.sin(around), (n % 3 === 2 ? -1 : 1) * (1.4 + Math.cos(around)));
  });
}

/** A seeded design, made without reading a draft: by default a four-bar at degree 2 and a scissor above it. */
export function sampleDesign(name, degree, kind = degree === 2 ? 'four-bar' : 'scissor', seed = 1) {
  const geometry = GEOMETRIES[name];
  const factors = sampleFactors(name, degree, seed);
  const assembler = assemblerOf(geometry, single({ leading: geometry.identity, factors }), {});
  const [assembly] = searchKind(assembler, kind, 0.3);
  const linkage = finished(assembly, [], {});
  const formula = printFactors(ringOf(ALGEBRAS[geometry.algebra], doubles), factors, 'text');
  const chosen = {
    linkage,
    figures: figuresOf(assembly, linkage),
    recipe: recipeOf(0, assembly),
    parameters: [],
    notes: [],
  };
  return { name: 'Sample', geometry: name, draft: { kind: 'motion', formula }, choices: { linkage: kind }, chosen };
}
