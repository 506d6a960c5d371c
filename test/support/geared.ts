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

/**
 * A chain along the x axis. Each joint is `{ x, centre, rate, sense, multiple }`. An idler `{ arm, ...joint }` sits on
 * that arm, between its two joints.
 */
export function gearedChain(chain, idlers, pen) {
  const { factorAbout, identity } = GEOMETRIES.planar;
  const jointOf = ({ x, y = 0, centre = 0, rate = 1, sense = 1, multiple = 1 }, links, n) => ({
    name: `J${n + 1}`,
    type: 'revolute',
    links,
    factor: factorAbout([x, y, 1], centre, sense * rate),
    multiple,
  });
  const count = chain.length;
  const meshes = chain.slice(1).flatMap((_, n) => {
    const idler = idlers.findIndex(({ arm }) => arm === n + 1);
    const stops = idler < 0 ? [n, n + 1] : [n, count + idler, n + 1];
    return stops.slice(1).map((joint, k) => [stops[k], joint]);
  });
  return verified(
    {
      geometry: 'planar',
      kind: 'geared',
      links: namedLinks(count + 1 + idlers.length, count),
      joints: [
        ...chain.map((joint, n) => jointOf(joint, [n, n + 1], n)),
        ...idlers.map((idler, n) => jointOf(idler, [idler.arm, count + 1 + n], count + n)),
      ],
      chain: [...chain.keys()],
      cells: [],
      meshes: meshes.map((joints, n) => ({ name: `G${n + 1}`, joints })),
      home: identity,
      tracers: [[...pen, 1]],
      driver: 0,
      mobility: 0,
    },
    [],
  );
}

/** Two equal ellipses of this eccentricity, on an arm of this length. */
export const ellipticPair = (eccentricity, arm = 70) =>
  gearedChain([{ x: 0 }, { x: arm, rate: (1 + eccentricity) / (1 - eccentricity) }], [], [arm + 40, 0]);

/** Circles of 3 : 1 with an idler. */
export const deltoid = () =>
  gearedChain(
    [{ x: 0 }, { x: 100, sense: -1, multiple: 3 }],
    [{ arm: 1, x: 66.66666666666667, multiple: 3 }],
    [150, 0],
  );

/** An ellipse, and an idler of two lobes that turns half as often. */
export const lobedIdler = () =>
  gearedChain([{ x: 0 }, { x: 120, sense: -1 }], [{ arm: 1, x: 60, rate: 1.5, multiple: 0.5 }], [150, 0]);

/** Four arms: two pairs of ellipses, and three ellipses with an idler. */
export const fourArms = () =>
  gearedChain(
    [{ x: 0 }, { x: 80, rate: 2.5 }, { x: 170, sense: -1 }, { x: 215, sense: -1, centre: 0.6, rate: 1.2 }],
    [{ arm: 2, x: 125, rate: Math.sqrt(2.5) }],
    [240, 10],
  );
