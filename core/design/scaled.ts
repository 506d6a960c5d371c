import { labelOf } from '../draft/parameter-labels.ts';
import { placesOf, scaledDraft, sizeOf, writtenFactor } from '../draft/scale.ts';
import { GEOMETRIES } from '../geometry/index.ts';
import { tracerPath } from '../linkage/frames.ts';
import { kinematicsOf } from '../linkage/kinematics.ts';
import type { Linkage } from '../linkage/linkage.ts';
import { scaledLinkage } from '../linkage/scaled.ts';
import type { Box } from '../linkage/wishes.ts';
import { scale } from '../numbers/vector.ts';
import type { Candidate, Choices, Design, Solution } from './design.ts';
import { scaledPicture } from './picture.ts';

/** A smooth path's box is then right to the digits that are kept of it. */
const PATH = { samples: 1440, digits: 5 };
/** A path smaller than this, against its distance from the origin, is a point. */
const POINT = 1e-9;
const STATES_A_LENGTH = /\d mm\b/;

/**
 * In mm, the longest side of the box round a draft's points or poses, or else round the path that `linkage` traces for it.
 * Undefined where there is nothing to measure, or the path has no bounds.
 */
export function sizeOfDesign(
  { geometry: name, draft }: Pick<Design, 'geometry' | 'draft'>,
  linkage?: Linkage,
): number | undefined {
  const geometry = GEOMETRIES[name];
  if (!geometry.lengthUnit) return undefined;
  const places = placesOf(draft, geometry);
  if (places) return sizeOf(places) || undefined;
  if (!linkage || (!linkage.stroke && kinematicsOf(linkage).singularAngles.length > 0)) return undefined;
  const path = tracerPath(linkage, PATH.samples).map((point) => geometry.coordinatesOf(point));
  const size = sizeOf(path);
  return size > POINT * Math.hypot(...path[0]) ? Number(size.toPrecision(PATH.digits)) : undefined;
}

/** But for parameters in mm, a recipe measures in sizes of its draft. A note that states a length would no longer be true. */
function scaledCandidate(candidate: Candidate, factor: number): Candidate {
  const { linkage, figures, recipe, parameters, notes } = candidate;
  const factors = parameters.map(({ name }) => (labelOf(name).scale === 'length' ? factor : 1));
  return {
    ...candidate,
    linkage: scaledLinkage(linkage, factor),
    figures: { ...figures, shortest: factor * figures.shortest, longest: factor * figures.longest },
    ...(recipe && { recipe: { ...recipe, values: recipe.values.map((value, n) => factors[n] * value) } }),
    parameters: parameters.map((one, n) => ({ ...one, min: factors[n] * one.min, max: factors[n] * one.max })),
    notes: notes.filter((note) => !STATES_A_LENGTH.test(note)),
  };
}

/** Places go with the draft. The least length and the parts' settings belong to the workshop, and stay. */
function scaledChoices(choices: Choices, factor: number): Choices {
  const { tracers, groundRegion, keepOut } = choices;
  const box = ({ min, max }: Box): Box => ({ min: scale(min, factor), max: scale(max, factor) });
  return {
    ...choices,
    ...(tracers && { tracers: tracers.map((tracer) => scale(tracer, factor)) }),
    ...(groundRegion && { groundRegion: box(groundRegion) }),
    ...(keepOut && { keepOut: keepOut.map(box) }),
  };
}

/** A planar or spatial design and its candidates, scaled about the origin with no search. */
export function scaledDesign(
  design: Design,
  solution: Solution | undefined,
  wanted: number,
): { design: Design; solution?: Solution } {
  const factor = writtenFactor(design.draft, wanted);
  const { chosen, picture } = design;
  const candidates = solution?.candidates.map((candidate) => scaledCandidate(candidate, factor)) ?? [];
  const listed = chosen && candidates[solution?.candidates.indexOf(chosen) ?? -1];
  return {
    design: {
      ...design,
      draft: scaledDraft(design.draft, GEOMETRIES[design.geometry], factor),
      choices: scaledChoices(design.choices, factor),
      ...(chosen && { chosen: listed ?? scaledCandidate(chosen, factor) }),
      ...(picture && { picture: scaledPicture(picture, [0, 0], factor) }),
    },
    solution: solution && { ...solution, candidates },
  };
}
