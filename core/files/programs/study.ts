import { z } from 'zod';
import { expand, trim } from '../../algebra/polynomial.ts';
import { printPolynomial } from '../../algebra/print.ts';
import { type Element, ringOf } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import { inSpace } from '../../analysis/space.ts';
import type { FinishedDesign } from '../../design/design.ts';
import type { ChainDraft, MotionDraft } from '../../draft/draft.ts';
import { Failure } from '../../failure.ts';
import { normOf, senseOf } from '../../geometry/displacement.ts';
import type { Geometry, GeometryName } from '../../geometry/geometry.ts';
import { GEOMETRIES } from '../../geometry/index.ts';
import { checkLimit } from '../../limits.ts';
import { doubles } from '../../numbers/field.ts';
import { distance, length } from '../../numbers/vector.ts';
import { TOLERANCES } from '../../tolerances.ts';
import type { Exported } from '../exporter.ts';
import { writeJson } from '../json.ts';
import { factorizationsIn, withFactors } from './factorizations.ts';

const ORDER = ['1', 'i', 'j', 'k', 'ε', 'εi', 'εj', 'εk'];
const ring = ringOf(ALGEBRAS.dual, doubles);

const parameters = z.array(z.number()).length(8);
const studyFile = z.object({
  geometry: z.enum(['planar', 'spherical', 'spatial']).default('spatial'),
  motion: z.array(parameters).min(2),
  home: parameters.optional(),
  factorizations: z.array(z.array(parameters).min(1)).optional(),
});

/** `(t − h₁)···(t − hₙ)·home`, ascending. */
const motionOf = (factors: readonly Element[], home: Element): Element[] =>
  expand(ring, factors).map((coefficient) => ring.multiply(coefficient, home));

export function writeStudy({ name, chosen }: FinishedDesign): Exported {
  const linkage = withFactors(chosen.linkage);
  const paths = factorizationsIn(linkage);
  const factorizations = paths.map((path) => path.map((joint) => inSpace(linkage.joints[joint].factor)));
  const home = inSpace(linkage.home);
  const file = {
    name,
    geometry: linkage.geometry,
    order: ORDER,
    convention: 'motion[n] is the coefficient of t^n in (t - h1)...(t - hn) home; h1 is the joint on the ground',
    motion: motionOf(factorizations[0], home),
    home,
    factorizations,
    joints: paths.map((path) => path.map((joint) => linkage.joints[joint].name)),
    substitution: linkage.substitution,
  };
  const notes = linkage.substitution && [
    'This t is the linkage’s own; “substitution” gives the draft’s t in terms of it.',
  ];
  return { data: writeJson(file), notes };
}

function parse(text: string): z.infer<typeof studyFile> {
  const remedy = 'A Study file is JSON whose “motion” lists eight numbers for each power of t.';
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    throw new Failure('input', 'The file is not JSON, or is cut short.', remedy);
  }
  const { data: file, error } = studyFile.safeParse(data);
  if (file) return file;
  const place = error.issues[0].path.join('.') || 'motion';
  throw new Failure('input', `“${place}” is missing or has the wrong form.`, remedy);
}

function multipliesBack(factors: readonly Element[], home: Element, motion: readonly Element[]): boolean {
  if (factors.length + 1 !== motion.length) return false;
  const given = motion.flat();
  return distance(motionOf(factors, home).flat(), given) <= TOLERANCES.path * length(given);
}

/** Undefined unless each factor is a rotation of this geometry. */
function chainOf(geometry: Geometry, factors: readonly Element[], home: Element): ChainDraft | undefined {
  const joints = factors.map((h) => {
    const { centre, square } = normOf(geometry, h);
    return { axis: geometry.axisOf(h), centre, rate: senseOf(geometry, h) * Math.sqrt(square) };
  });
  const faithful = joints.every(({ axis, centre, rate }, n) => {
    const rebuilt = inSpace(geometry.factorAbout(axis, centre, rate));
    return rate !== 0 && distance(rebuilt, factors[n]) <= TOLERANCES.path * length(factors[n]);
  });
  const tracer = geometry.coordinatesOf(geometry.movePoint(home, geometry.origin));
  return faithful && tracer.every(Number.isFinite) ? { kind: 'chain', joints, tracer } : undefined;
}

/**
 * Rounded coefficients need not factorize as the motion did, so factors that multiply back to it become a chain.
 * A file with a motion alone, or one edited since, becomes a formula.
 */
export function readStudy(text: string): { geometry: GeometryName; draft: ChainDraft | MotionDraft } {
  checkLimit('fileBytes', text.length, 'Choose a smaller file.');
  const { geometry, motion, home = ring.one, factorizations: [factors] = [] } = parse(text);
  checkLimit('degree', motion.length - 1, 'Give a motion of lower degree.');
  const chain = factors && multipliesBack(factors, home, motion) && chainOf(GEOMETRIES[geometry], factors, home);
  return { geometry, draft: chain || { kind: 'motion', formula: printPolynomial(ring, trim(ring, motion), 'text') } };
}
