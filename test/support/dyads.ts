import { prepareOutline } from '../../core/draft/trace/outline.ts';
import { GEOMETRIES } from '../../core/geometry/index.ts';
import { dyadLinkage } from '../../core/linkage/dyads/build.ts';
import { closureAt } from '../../core/linkage/dyads/closure.ts';
import { inPatch } from '../../core/linkage/dyads/fit/mechanism.ts';
import { modelOf } from '../../core/linkage/dyads/kinematics.ts';
import { outputLink } from '../../core/linkage/linkage.ts';
import { verified } from '../../core/linkage/verify.ts';
import { seededRandom } from '../../core/numbers/random.ts';
import { TURN } from '../../core/numbers/vector.ts';

export const PLANES = ['planar', 'spherical', 'hyperbolic'];

/** The point of a plane at these coordinates of its chart, which in the flat plane are hundreds of millimetres. */
export function pointIn(name, x, y) {
  const { chart, lengthUnit } = GEOMETRIES[name];
  const size = lengthUnit ? 100 : 0.4;
  return chart.fromComplex({ re: size * x, im: size * y });
}

/** A seeded crank with dyads that stay 15° from flat: over a whole turn, or for a driver that rocks over `swing` radians. */
export function randomDyads(name, count, seed, { swing, driver } = {}) {
  const random = seededRandom(seed);
  const anywhere = () => pointIn(name, 2 * random() - 1, 2 * random() - 1);
  const linkageOf = (dyads, driver) =>
    dyadLinkage({
      geometry: name,
      crankPivot: pointIn(name, 0, 0),
      dyads,
      output: 2 * dyads.length,
      home: GEOMETRIES[name].identity,
      tracers: [pointIn(name, 0.3, 0.8)],
      driver,
      // Home lies within the stroke, which therefore runs through s = ∞.
      ...(swing && { stroke: [1 / Math.tan(swing / 6), -1 / Math.tan(swing / 3)] }),
    });
  const [from, to] = swing ? [-swing / 3, (2 * swing) / 3] : [0, TURN];
  const isSound = (linkage) => {
    const model = modelOf(linkage);
    return Array.from({ length: 49 }, (_, n) => from + ((to - from) * n) / 48).every((angle) =>
      closureAt(model, angle).angles.every((corner) => Math.sin(corner) > 0.26),
    );
  };
  const dyads = [];
  while (dyads.length < count) {
    const newest = 2 * dyads.length + (dyads.length === 0 || random() < 0.5 ? 1 : 0);
    const bases = [newest, Math.floor(random() * 2 * dyads.length)];
    const near = dyads.length === 0 ? pointIn(name, 0.1 + 0.3 * random(), 0.1) : anywhere();
    dyads.push({ bases, outer: [near, anywhere()], middle: anywhere() });
    if (!isSound(linkageOf(dyads, driver))) dyads.pop();
  }
  return verified(linkageOf(dyads, driver), []);
}

/** A patch that is off the origin, about as large as the linkages of `randomDyads`. */
export function patchIn(name) {
  const points = [pointIn(name, -0.5, -0.7), pointIn(name, 1.1, 0.9)].map(GEOMETRIES[name].coordinatesOf);
  return prepareOutline({ points, closed: false }, GEOMETRIES[name]);
}

/** A linkage of `randomDyads` as a fit sees it. */
export function mechanismFrom(linkage, patch, swing) {
  const points = [...linkage.joints.map(({ axis }) => axis), linkage.tracers[0]].map((point) => inPatch(patch, point));
  return {
    bases: linkage.cells.map((_, n) => [1, 2].map((end) => linkage.joints[3 * n + end].links[0])),
    output: outputLink(linkage),
    isCycle: !swing,
    x: Float64Array.from([...points.flatMap(({ re, im }) => [re, im]), swing ?? TURN]),
  };
}
