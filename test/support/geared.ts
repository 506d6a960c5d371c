import { GEOMETRIES } from '../../core/geometry/index.ts';
import { namedLinks } from '../../core/linkage/linkage.ts';
import { verified } from '../../core/linkage/verify.ts';

/** Two arms whose joints turn the same way, in these multiples of two factors with different norms. */
export function gearedArms(multiples, centre = 0.4) {
  const { factorAbout, identity } = GEOMETRIES.planar;
  const factors = [factorAbout([0, 0, 1], 0, 1), factorAbout([70, 0, 1], centre, 1 + centre)];
  return verified(
    {
      geometry: 'planar',
      kind: 'geared',
      links: namedLinks(3, 2),
      joints: factors.map((factor, n) => ({
        name: `J${n + 1}`,
        type: 'revolute',
        links: [n, n + 1],
        factor,
        multiple: multiples[n],
      })),
      chain: [0, 1],
      cells: [],
      meshes: [{ name: 'G1', joints: [0, 1] }],
      home: identity,
      tracers: [[110, 0, 1]],
      driver: 0,
      mobility: 0,
    },
    [],
  );
}
