import type { Vector } from '../../../numbers/vector.ts';
import { distance, scale } from '../../../numbers/vector.ts';
import type { Contour } from '../../../parts/shapes/outline.ts';
import { arcCentre } from '../../../parts/shapes/outline.ts';
import { leftOf, towards } from '../../../parts/shapes/polygon.ts';
import { type Entities, quoted, real } from './entities.ts';

/** Corners nearer than this, in millimetres, are one: CAD programs refuse shorter edges. */
const SHORTEST_EDGE = 1e-3;

/** The first contour is the outline, and the others are cut out of it. */
export interface Prism {
  contours: readonly Contour[];
  bottom: number;
  top: number;
}

const flag = (value: boolean): string => (value ? '.T.' : '.F.');

/** A closed solid with exact planes and cylinders. Returns its reference. */
export function addPrism(file: Entities, name: string, { contours, bottom, top }: Prism): string {
  const line = (from: Vector, way: Vector): string =>
    file.add(`LINE('',${file.point(from)},${file.add(`VECTOR('',${file.direction(way)},1.)`)})`);
  const edge = (from: string, to: string, curve: string): string =>
    file.addNew(`EDGE_CURVE('',${from},${to},${curve},.T.)`);
  const bound = (edges: readonly [string, boolean][], sense: boolean, kind = 'FACE_OUTER_BOUND'): string => {
    const oriented = edges.map(([one, forward]) => file.addNew(`ORIENTED_EDGE('',*,*,${one},${flag(forward)})`));
    return file.addNew(`${kind}('',${file.addNew(`EDGE_LOOP('',(${oriented}))`)},${flag(sense)})`);
  };
  const face = (bounds: readonly string[], surface: string, sense: boolean): string =>
    file.addNew(`ADVANCED_FACE('',(${bounds}),${surface},${flag(sense)})`);

  const walls: string[] = [];
  const caps: string[][] = [[], []];
  for (const [index, whole] of contours.entries()) {
    const isOutline = index === 0;
    const contour = whole.filter(({ at }, n) => distance(at, whole[(n + 1) % whole.length].at) > SHORTEST_EDGE);
    const next = (n: number): number => (n + 1) % contour.length;
    const lifted = ([x, y]: Vector, z: number): Vector => [x, y, z];
    const vertices = [bottom, top].map((z) =>
      contour.map(({ at }) => file.addNew(`VERTEX_POINT('',${file.point(lifted(at, z))})`)),
    );
    const uprights = contour.map(({ at }, n) =>
      edge(vertices[0][n], vertices[1][n], line(lifted(at, bottom), [0, 0, 1])),
    );
    const sides = contour.map(({ at, arc }, n) => {
      const [from, to] = [at, contour[next(n)].at].map((corner) => lifted(corner, 0));
      const [way, centre] = [towards(from, to), arc ? arcCentre(from, to, arc) : from];
      const round = (kind: string, z: number): string =>
        file.add(
          `${kind}('',${file.placement(lifted(centre, z), undefined, towards(centre, from))},${real(distance(centre, from))})`,
        );
      const rims = [bottom, top].map((z, level) =>
        edge(vertices[level][n], vertices[level][next(n)], arc ? round('CIRCLE', z) : line(lifted(from, z), way)),
      );
      const surface = arc
        ? round('CYLINDRICAL_SURFACE', bottom)
        : file.add(`PLANE('',${file.placement(lifted(from, bottom), scale(leftOf(way), -1), way)})`);
      const loop: [string, boolean][] = [
        [rims[0], true],
        [uprights[next(n)], true],
        [rims[1], false],
        [uprights[n], false],
      ];
      walls.push(face([bound(loop, isOutline)], surface, isOutline));
      return rims;
    });
    for (const level of [0, 1]) {
      const loop = sides.map((rims): [string, boolean] => [rims[level], true]);
      caps[level].push(bound(loop, isOutline === (level === 1), isOutline ? undefined : 'FACE_BOUND'));
    }
  }
  const lids = [bottom, top].map((z, level) =>
    face(caps[level], file.add(`PLANE('',${file.placement([0, 0, z])})`), level === 1),
  );
  return file.addNew(
    `MANIFOLD_SOLID_BREP(${quoted(name)},${file.addNew(`CLOSED_SHELL('',(${[...lids, ...walls]}))`)})`,
  );
}
