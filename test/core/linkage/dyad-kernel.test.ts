import { describe, expect, it } from 'vitest';
import { dyadCandidate } from '../../../core/design/dyads/candidate.ts';
import { closureAt } from '../../../core/linkage/dyads/closure.ts';
import { Adjoint } from '../../../core/linkage/dyads/fit/adjoint.ts';
import { Kernel } from '../../../core/linkage/dyads/fit/kernel.ts';
import { inPatch } from '../../../core/linkage/dyads/fit/mechanism.ts';
import { Penalties } from '../../../core/linkage/dyads/fit/penalties.ts';
import { termsFor } from '../../../core/linkage/dyads/fit/terms.ts';
import { modelOf } from '../../../core/linkage/dyads/kinematics.ts';
import { leastTransmission } from '../../../core/linkage/dyads/transmission.ts';
import { frameAt } from '../../../core/linkage/frames.ts';
import { parameterAt, strokeAngles } from '../../../core/linkage/timing.ts';
import { mechanismFrom, PLANES, patchIn, pointIn, randomDyads } from '../../support/dyads.ts';

const STEP = 1e-6;
const differences = (x, valueAt) =>
  [...x].map((value, n) => (valueAt(x.with(n, value + STEP)) - valueAt(x.with(n, value - STEP))) / (2 * STEP));

describe.each(PLANES)('the kernel of dyad fits, %s', (name) => {
  const patch = patchIn(name);
  const linkage = randomDyads(name, 4, 5, { swing: 3 });
  const mechanism = mechanismFrom(linkage, patch, 2);
  const kernel = new Kernel(mechanism, patch.curvature, 1);

  it('puts every point where the kinematics does', () => {
    kernel.setHome(mechanism.x);
    for (const share of [0, 0.4, 1]) {
      expect(kernel.place(0, share)).toBe(true);
      const { centres, tracers } = frameAt(linkage, parameterAt(linkage, 2 * share));
      for (const [n, point] of [...centres, ...tracers].entries()) {
        expect(kernel.coordinate(0, n, 0)).toBeCloseTo(inPatch(patch, point).re, 10);
        expect(kernel.coordinate(0, n, 1)).toBeCloseTo(inPatch(patch, point).im, 10);
      }
    }
  });

  it('differentiates joints, the tracer and any point of a link', () => {
    const adjoint = new Adjoint(kernel);
    const valueAt = (x, share = 0.7) => {
      kernel.setHome(x);
      kernel.place(0, share);
      const [u, v] = adjoint.locate(0, 7, 0.2, -0.1);
      return kernel.coordinate(0, 13, 0) - 2 * kernel.coordinate(0, 9, 1) + 3 * u + v;
    };
    const expected = differences(mechanism.x, valueAt);
    const [byShare] = differences([0.7], ([share]) => valueAt(mechanism.x, share));
    valueAt(mechanism.x);
    adjoint.prepare();
    adjoint.loadInPatch(0, 13, 1, 0);
    adjoint.loadInPatch(0, 9, 0, -2);
    adjoint.locate(0, 7, 0.2, -0.1, 3, 1);
    const gradient = new Float64Array(mechanism.x.length);
    expect(adjoint.addGradient(0, gradient)).toBeCloseTo(byShare, 5);
    for (const [n, value] of expected.entries()) expect(gradient[n]).toBeCloseTo(value, 5);
  });

  it('differentiates each penalty', () => {
    const corner = patch.geometry.coordinatesOf(pointIn(name, 0.5, 0.5));
    const groundRegion = { min: corner, max: corner.map((value) => 1.2 * value) };
    const leastLength = patch.geometry.distance(pointIn(name, 0, 0), pointIn(name, 0.8, 0));
    const terms = termsFor(patch, mechanism, {
      leastTransmission: 70,
      leastLength,
      groundRegion,
      sweep: 0.5,
      margin: 0.01,
    });
    for (const term of terms.slice(0, 4)) {
      const penalties = new Penalties(mechanism, patch.curvature, 12, [term]);
      const expected = differences(mechanism.x, (x) => penalties.squares(x) / 2);
      expect(penalties.squares(mechanism.x)).toBeGreaterThan(0);
      const gradient = new Float64Array(expected.length);
      penalties.addNormalEquations(mechanism.x, new Float64Array(expected.length ** 2), gradient);
      const size = Math.hypot(...expected);
      for (const [n, value] of expected.entries()) expect(gradient[n] / size).toBeCloseTo(value / size, 3);
    }
  });

  it('proves a least transmission angle just under that of any position', () => {
    for (const sample of [linkage, randomDyads(name, 7, 2), randomDyads(name, 1, 3, { swing: 1, driver: 2 })]) {
      const [model, [from, to]] = [modelOf(sample), strokeAngles(sample)];
      const angles = Array.from(
        { length: 721 },
        (_, n) => closureAt(model, from + (n * (to - from)) / 720).angles,
      ).flat();
      const gap = Math.min(...angles.map((angle) => Math.min(angle, Math.PI - angle))) - leastTransmission(sample);
      expect(gap).toBeGreaterThan(0);
      expect(gap).toBeLessThan(1e-3);
    }
  });

  it('becomes a candidate, at any joint that can drive it', () => {
    const fourBar = randomDyads(name, 1, 3);
    const point = frameAt(fourBar, parameterAt(fourBar, -1)).tracers[0];
    const fitted = {
      patch,
      mechanism: mechanismFrom(fourBar, patch, -2),
      met: [{ share: 0.5, point }],
      areTargets: true,
    };
    for (const driver of [0, 1]) {
      const { linkage: found, figures } = dyadCandidate(fitted, { driver, leastTransmission: 0.01 });
      expect(found.driver).toBe(driver);
      expect(patch.geometry.distance(frameAt(found, found.targets[0]).tracers[0], point)).toBeLessThan(1e-9);
      expect(figures.transmission).toBeGreaterThan(0);
    }
    expect(() => dyadCandidate(fitted, { leastTransmission: 89 })).toThrow(/transmission angle of .* under 89°/);
    expect(() =>
      dyadCandidate({ ...fitted, mechanism: mechanismFrom(fourBar, patch), met: [] }, { driver: 3 }),
    ).toThrow(/J4 cannot drive/);
  });
});
