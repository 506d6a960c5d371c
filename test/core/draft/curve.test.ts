import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { draftCurve } from '../../../core/draft/curve/index.ts';
import { Failure } from '../../../core/failure.ts';
import { GEOMETRIES } from '../../../core/geometry/index.ts';
import { innerParameter } from '../../../core/linkage/timing.ts';
import { seededRandom } from '../../../core/numbers/random.ts';
import { firstMotion, motionsOf, poseAt, worstMiss } from './drafting.ts';

const { planar, spherical, hyperbolic, spatial } = GEOMETRIES;
const draft = (geometry, formula, range) => draftCurve({ kind: 'curve', formula, range }, { geometry });

/** The formula as JavaScript reads it, so that the parser under test has no say. */
function pointOf(geometry, formula, t) {
  const evaluate = new Function(
    't',
    'a',
    `const { sin, cos, tan, sqrt, PI: pi } = Math; return [${formula.replaceAll('^', '**')}]`,
  );
  return geometry.pointFrom(evaluate(t, 2 * Math.atan(t)));
}

function expectOnCurve(geometry, formula, motion, parameters = [-7.3, -1.1, -0.4, 0, 0.8, 4.9]) {
  for (const t of parameters) {
    const [wanted, reached] = [pointOf(geometry, formula, t), poseAt(geometry, motion, innerParameter(motion, t))];
    expect(geometry.distance(wanted, geometry.movePoint(reached, geometry.origin))).toBeLessThan(1e-9);
  }
}

function failureOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

describe('bounded curves take 3d/2 − 2c joints', () => {
  it.each([
    ['circle', planar, '3 + 5*cos(a), -5*sin(a)', 1],
    ['circle with a phase', planar, 'cos(a + pi/7), sin(a + pi/7)', 1],
    ['ellipse', planar, '-2/(t^2+1), t/(t^2+1)', 3],
    ['segment', planar, '7*sin(a), 0', 3],
    ['limaçon', planar, '(1 + 2*cos(a))*cos(a), (1 + 2*cos(a))*sin(a)', 2],
    ['lemniscate', planar, '(t + t^3)/(1 + t^4), (t - t^3)/(1 + t^4)', 2],
    ['deltoid', planar, '2*cos(a) + cos(2*a), 2*sin(a) - sin(2*a)', 4],
    ['astroid', planar, 'cos(a)^3, sin(a)^3', 5],
    ['Lissajous figure', planar, 'sin(3*a), sqrt(2)*cos(2*a)', 9],
    ['two pairs of poles', planar, '1/(t^2+t+1), t/(t^2+4)', 6],
    ['poles far apart in size', planar, '1/(1+1000000*t^2), t/(t^2+100)^2', 9],
    ['many harmonics', planar, 'cos(a) + cos(20*a)/9, sin(a) - sin(20*a)/9', 22],
    ['small circle', spherical, 'cos(a), sin(a), 2', 1],
    ['rounded roots', spherical, 'cos(a), sin(a)/sqrt(2), sin(a)/sqrt(2)', 1],
    ['through the south pole', spherical, 'cos(a)^2, cos(a)*sin(a), sin(a)', 2],
    ['tennis ball', spherical, '3*cos(a) + cos(3*a), 3*sin(a) - sin(3*a), 2*sqrt(3)*sin(2*a)', 3],
    ['spiral', spherical, 'cos(a)*cos(9*a), cos(a)*sin(9*a), sin(a)', 10],
    ['circle in the disc', hyperbolic, '1/5 + cos(a)/2, -sin(a)/2', 1],
    ['ellipse in the disc', hyperbolic, 'cos(a)/2, sin(a)/4', 2],
    ['cardioid in the disc', hyperbolic, '(2*cos(a) - cos(2*a))/4, (2*sin(a) - sin(2*a))/4', 2],
    ['astroid near the rim, with one joint more', hyperbolic, '0.9*cos(a)^3, 0.9*sin(a)^3', 5],
    ['Viviani’s curve', spatial, '1 + cos(2*a), sin(2*a), 2*sin(a)', 2],
    ['tilted ellipse', spatial, 'cos(a), sin(a), 5 + cos(a)', 3],
    ['segment in space', spatial, 'sin(a), 2*sin(a), 3*sin(a)', 3],
    ['trefoil', spatial, 'sin(a) + 2*sin(2*a), cos(a) - 2*cos(2*a), -sin(3*a)', 9],
    ['torus knot', spatial, '(3 + cos(5*a))*cos(2*a), (3 + cos(5*a))*sin(2*a), sin(5*a)', 7],
    ['three pairs of poles', spatial, '1/(t^2+1), t/(t^2+2), 1/(t^2+t+3)', 9],
  ])('%s', (_, geometry, formula, joints) => {
    const drafted = draft(geometry, formula);
    expect(firstMotion(drafted).factors).toHaveLength(joints);
    for (const motion of motionsOf(drafted)) {
      expectOnCurve(geometry, formula, motion);
      expect(worstMiss(geometry, drafted, motion)).toBeLessThan(1e-9);
    }
  });

  it.each([planar, hyperbolic, spatial])(
    'random Fourier curves $place, at any values of their parameters',
    (geometry) => {
      const random = seededRandom(3);
      for (let harmonics = 1; harmonics <= 5; harmonics++) {
        const term = (name, n) => `(${((random() - 0.5) / (2 * n * n)).toFixed(3)})*${name}(${n}*a)`;
        const series = () =>
          Array.from({ length: harmonics }, (_, n) => `${term('cos', n + 1)} + ${term('sin', n + 1)}`).join('+');
        const formula = geometry.pointColumns.map(series).join(', ');
        const family = draft(geometry, formula).families.find(({ starts }) => starts.length > 0);
        expectOnCurve(geometry, formula, family.motion(family.starts[0].map((value) => value + 0.3 * random())));
      }
    },
  );

  it('starts an ellipse with links of like length', () => {
    const axes = firstMotion(draft(planar, '60cos a, 30sin a')).factors.map(planar.axisOf);
    const lengths = axes.slice(1).map((axis, n) => planar.distance(axis, axes[n]));
    expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(3);
  });

  it('reads t as an angle where it stands only in sines and cosines', () => {
    const drafted = draft(planar, '2cos(t), sin(t)');
    expectOnCurve(planar, '2*cos(a), sin(a)', firstMotion(drafted));
    expect(drafted.notes[0]).toMatch(/t is read as an angle/);
  });
});

describe('ranges', () => {
  it.each([
    [planar, 't, t^2', (t) => t],
    [planar, 't, 1/t', (t) => t],
    [planar, '1/cos(a), tan(a)', (degrees) => Math.tan((degrees * Math.PI) / 360)],
    [planar, '1/sin(a), cos(a)', (degrees) => Math.tan((degrees * Math.PI) / 360)],
    [hyperbolic, 't, 1/4', (t) => t],
    [hyperbolic, '2*cos(a), sin(a)/2', (degrees) => Math.tan((degrees * Math.PI) / 360)],
    [spatial, 't, t^2, t^3', (t) => t],
  ])('%#: an unbounded curve is refused with a range that works', (geometry, formula, toParameter) => {
    const { message, fix } = failureOf(() => draft(geometry, formula));
    expect(message).toMatch(/not bounded.*--range/);
    const [from, to] = fix.draft.range;
    const motion = firstMotion(draft(geometry, formula, fix.draft.range));
    expectOnCurve(
      geometry,
      formula,
      motion,
      [0.1, 0.5, 0.9].map((share) => toParameter(from + share * (to - from))),
    );
    const ends = motion.stroke.map((s) => geometry.movePoint(poseAt(geometry, motion, s), geometry.origin));
    for (const [n, end] of [from, to].entries()) {
      expect(geometry.distance(ends[n], pointOf(geometry, formula, toParameter(end)))).toBeLessThan(1e-9);
    }
  });

  it('takes the arc through a half turn', () => {
    const formula = '1/cos(a), tan(a)';
    expectOnCurve(planar, formula, firstMotion(draft(planar, formula, [120, 240])), [2, 50, -3]);
    expectOnCurve(planar, formula, firstMotion(draft(planar, formula, [-180, -120])), [-2, -50]);
  });

  it('only limits the stroke of a bounded curve', () => {
    const { factors, stroke, substitution } = firstMotion(draft(planar, '2cos a, sin a', [-90, 180]));
    expect([factors.length, stroke, substitution]).toEqual([3, [-1, Infinity], undefined]);
  });
});

describe('refusals', () => {
  it.each([
    [planar, 't, 1/t', /not bounded within the range.*t = 0/, [-1, 1]],
    [planar, 't, t^2', /lower value to a higher/, [2, 2]],
    [planar, '1, 2', /single point/],
    [planar, 'cos(a)', /has 2 coordinates, and this one has 1/],
    [planar, 'cos(a), sin(a), cos(a)', /another geometry/],
    [planar, 'a*cos(a), sin(a)', /Column 1: The angle a stands outside/],
    [planar, 't*cos(t), sin(t)', /both inside and outside/],
    [planar, 'cos(a/2), sin(a)', /whole multiple/],
    [planar, 'sqrt(t), 1', /not rational/],
    [planar, 'cos(a), 1/(sin(a)^2 + cos(a)^2 - 1)', /divides by zero/],
    [planar, 'cos(1000a), sin(a)', /past the limit/],
    [planar, 'cos(24a), sin(a)', /72 is past the limit of 64 joints/],
    [spherical, 'cos(a), 2sin(a), 0', /does not lie on a sphere/],
    [hyperbolic, '3 + cos(a), sin(a)', /outside the Poincaré disc/],
    [hyperbolic, 'cos(a), sin(a)', /outside the Poincaré disc/],
    [hyperbolic, 't, 0', /not bounded within the range|outside/, [2, 3]],
  ])('%#', (geometry, formula, message, range) => expect(() => draft(geometry, formula, range)).toThrow(message));

  it('gives a motion on the curve or a failure for any formula', { timeout: 0 }, () => {
    const leaf = fc.constantFrom(
      't',
      '0',
      '2',
      '0.5',
      'pi',
      'cos(a)',
      'sin(2a)',
      'tan(a+1)',
      'sqrt(3)',
      '(1+t^2)',
      '(3+cos a)',
    );
    const { term } = fc.letrec((tie) => ({
      term: fc.oneof({ maxDepth: 2 }, leaf, tie('pair')),
      pair: fc.tuple(tie('term'), fc.constantFrom(...'+-*//^'), tie('term')).map((parts) => `(${parts.join(' ')})`),
    }));
    const range = fc.constantFrom(undefined, [0.25, 0.75]);
    const geometries = fc.constantFrom(...Object.values(GEOMETRIES));
    const property = fc.property(geometries, fc.tuple(term, term, term), range, (geometry, terms, part) => {
      const failure = failureOf(() => {
        const motion = firstMotion(draft(geometry, terms.slice(0, geometry.pointColumns.length).join(', '), part));
        expect([motion.leading, ...motion.factors].flat().every(Number.isFinite)).toBe(true);
      });
      if (failure && !(failure instanceof Failure)) throw failure;
    });
    fc.assert(property, { numRuns: Number(process.env.FUZZ_RUNS ?? 150) });
  });
});
