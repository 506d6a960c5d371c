import type { Draft } from '../draft/draft.ts';
import type { FreeParameter } from '../draft/motion.ts';
import type { GeometryName } from '../geometry/geometry.ts';
import type { DyadRecipe } from '../linkage/dyads/fit/recipe.ts';
import type { FactorRecipe } from '../linkage/factors/recipe.ts';
import type { Figures } from '../linkage/figures.ts';
import type { GearedRecipe } from '../linkage/geared/recipe.ts';
import { FACTOR_KINDS, type Linkage } from '../linkage/linkage.ts';
import type { Wishes } from '../linkage/wishes.ts';
import type { Vector } from '../numbers/vector.ts';
import type { PartSettings } from '../parts/settings.ts';
import type { Fault } from '../parts/verdict/verdict.ts';
import type { Picture } from './picture.ts';

/** `auto` is the best kind that is made of factors, and `all` ranks every kind that suits the draft. */
export const KIND_CHOICES = ['auto', ...FACTOR_KINDS, 'geared', 'dyads', 'all'] as const;

/** What the user decided, beyond the draft. */
export interface Choices extends Wishes {
  /** Absent: `auto`, or with `buildable` then `all`. */
  linkage?: (typeof KIND_CHOICES)[number];
  /** Only candidates that pass the verdict. */
  buildable?: boolean;
  /** Traced points in the output link's own frame (`pointColumns`); the first is the tracer. Absent: its origin. */
  tracers?: readonly Vector[];
  /** The index of the driving joint. Absent: the chain's joint on the ground. */
  driver?: number;
  /** `stroke` puts first the planar candidates whose stack of plates moves furthest. */
  ranking?: 'proportions' | 'stroke';
  parts?: Partial<PartSettings>;
}

export interface Request {
  geometry: GeometryName;
  draft: Draft;
  choices: Choices;
}

/** Every decision of a search, by which `rebuild` follows a changed draft. Each synthesis has its own. */
export type Recipe = FactorRecipe | GearedRecipe | DyadRecipe;

/** A verified linkage, with how it was found. */
export interface Candidate {
  linkage: Linkage;
  figures: Figures;
  /** Absent: nothing was decided that could be replayed, and a changed draft is solved anew. */
  recipe?: Recipe;
  /** What `recipe.values` stand for. */
  parameters: readonly FreeParameter[];
  notes: readonly string[];
}

export interface Solution {
  /** Distinct, best first, never empty. */
  candidates: readonly Candidate[];
  /** For a fitted draft: the error that each number of links reached. */
  tradeOff?: readonly { links: number; error: number }[];
  /** The tolerance was not reached; the candidates are the best found. */
  missed: boolean;
  /** A buildable machine was asked for, and none was found. The one candidate is the nearest, and this is what stops it. */
  stops?: readonly Fault[];
}

/** What a design file holds. The linkage is stored, so that parts already cut still match it later. */
export interface Design extends Request {
  name: string;
  /** Absent while the draft has no linkage yet. */
  chosen?: Candidate;
  picture?: Picture;
}

export type FinishedDesign = Design & { chosen: Candidate };
