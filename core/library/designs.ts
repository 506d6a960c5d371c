// In the library `Linkage`, `Candidate` and their like are made of factors, since programs read `joint.factor` and
// `candidate.recipe` without asking. The types that begin with `Any` cover every kind of linkage.
// The last overload of each function is its form for factors alone, which is what `ReturnType` and callbacks see.

import type * as core from '../design/design.ts';
import * as report from '../design/report.ts';
import { checkRequest, faultyField } from '../design/request.ts';
import * as synthesis from '../design/solve.ts';
import type { SolveOptions as CoreOptions } from '../design/synthesis.ts';
import { verdictFor } from '../design/verdict.ts';
import type { SoughtDraft } from '../draft/draft.ts';
import { Failure } from '../failure.ts';
import * as file from '../files/design-file.ts';
import { candidateFields } from '../files/design-schema.ts';
import type { Exported, ExportOptions } from '../files/exporter.ts';
import * as exporters from '../files/exporters.ts';
import type { FactorRecipe } from '../linkage/factors/recipe.ts';
import type { Linkage as AnyLinkage, FactorKind, FactorLinkage } from '../linkage/linkage.ts';
import type { VerdictReport } from '../parts/verdict/report.ts';
import { verdictReport } from '../parts/verdict/report.ts';
import {
  asCheckedOptions,
  asChoice,
  asCount,
  asDigits,
  asList,
  asNumber,
  asPair,
  asParameter,
  asText,
  isObject,
  refuse,
} from './arguments.ts';
import { asLinkage } from './linkages.ts';

export type Linkage = FactorLinkage;

export interface Choices extends Omit<core.Choices, 'linkage' | 'buildable'> {
  linkage?: FactorKind | 'auto';
  buildable?: false;
}

export interface Request extends core.Request {
  draft: SoughtDraft;
  choices: Choices;
}

export interface Candidate extends core.Candidate {
  linkage: Linkage;
  recipe: FactorRecipe;
}

export interface Solution extends core.Solution {
  candidates: readonly Candidate[];
}

export interface Design extends core.Design {
  draft: SoughtDraft;
  choices: Choices;
  chosen?: Candidate;
}

type SolveOptions<L extends AnyLinkage = AnyLinkage> = Pick<CoreOptions<L>, 'progress'>;

type Asked<R extends core.Request> = Omit<R, 'choices'> & Partial<Pick<R, 'choices'>>;

/** Whatever else is amiss is left for the core's own check, which names the field. */
const withChoices = <R extends core.Request>(asked: Asked<R>): R => ({ ...asked, choices: asked?.choices ?? {} }) as R;

function asDesign(given: Asked<core.Design>): core.Design {
  if (!isObject(given)) refuse('design', given, 'a request with a name, and a candidate as chosen');
  const design = withChoices<core.Design>({ ...given, name: asText(given.name ?? 'Untitled', 'design.name') });
  checkRequest(design);
  const { chosen } = design;
  if (chosen === undefined) return design;
  const isCandidate =
    isObject(chosen) && isObject(chosen.figures) && [chosen.notes, chosen.parameters].every(Array.isArray);
  if (!isCandidate) refuse('design.chosen', chosen, 'one of the candidates that solve gave');
  asLinkage(chosen.linkage, 'design.chosen.linkage');
  return design;
}

function asRecipe(recipe: core.Recipe): core.Recipe {
  const { error } = candidateFields.recipe.safeParse(recipe ?? null);
  if (!error) return recipe;
  throw new Failure(
    'input',
    `The recipe is not valid at ${faultyField(error)}.`,
    'Pass it back as the candidate had it.',
  );
}

const asFunction = (value: unknown, name: string): unknown =>
  typeof value === 'function' ? value : refuse(name, value, 'a function');

/** Turns a draft into verified linkages, best first. Throws a `Failure` where there is none. */
export function solve(request: Asked<Request>, options?: SolveOptions<Linkage>): Solution;
export function solve(request: Asked<core.Request>, options?: SolveOptions): core.Solution;
export function solve(request: Request, options?: SolveOptions<Linkage>): Solution;
export function solve(request: Asked<core.Request>, options?: SolveOptions): core.Solution {
  return synthesis.solve(withChoices(request), asCheckedOptions(options, { progress: asFunction }));
}

/** The linkage that a recipe gives for a slightly changed draft, with no search: quick enough to follow a drag. */
export function rebuild(request: Asked<Request>, recipe: FactorRecipe): Candidate;
export function rebuild(request: Asked<core.Request>, recipe: core.Recipe): core.Candidate;
export function rebuild(request: Request, recipe: FactorRecipe): Candidate;
export function rebuild(request: Asked<core.Request>, recipe: core.Recipe): core.Candidate {
  return synthesis.rebuild(withChoices(request), asRecipe(recipe));
}

/** Opens a design of any format. A program that may meet a linkage without factors calls `readDesign<AnyDesign>`. */
export function readDesign<D extends core.Design = Design>(text: string): NoInfer<D>;
export function readDesign(text: string): Design;
export function readDesign(text: string): core.Design {
  return file.readDesign(asText(text, 'text'));
}

/** The design as the text of a `.linkwright` file. */
export function writeDesign(design: Asked<core.Design>): string;
export function writeDesign(design: Design): string;
export function writeDesign(design: Asked<core.Design>): string {
  return file.writeDesign(asDesign(design));
}

/** The design in one of the command line's formats, as text or bytes. Nothing is written anywhere. */
export function exportDesign(design: Asked<core.Design>, format: string, options?: ExportOptions): Exported {
  const checked = asCheckedOptions(options, {
    frames: asCount,
    at: (values, name) => asList(values, name, asParameter),
    width: asNumber,
    height: asNumber,
    duration: asNumber,
    theme: (theme, name) => asChoice(theme, name, ['light', 'dark']),
    angle: asNumber,
    law: asText,
    between: asPair,
    load: (load, name) => asList(load, name, asNumber),
    drag: asNumber,
    density: asNumber,
  });
  return exporters.exportDesign(asDesign(design), asText(format, 'format'), checked);
}

/** Whether a planar or spherical design would run once it is built with its settings for parts, and if not, why. */
export function verdict(design: Asked<core.Design>): VerdictReport {
  const { draft, chosen, choices } = asDesign(design);
  if (!chosen) throw new Failure('input', 'This design has no linkage yet.', 'Give one of the candidates as chosen.');
  return verdictReport(verdictFor({ draft, choices }, chosen.linkage));
}

interface FactorTable extends report.JointTable {
  joints: (report.JointRow & Required<Pick<report.JointRow, 'factor' | 'formula'>>)[];
}

/** The linkage at home, in the order of its joints and links. `digits` rounds the formulas. */
export function jointTable(linkage: Linkage, digits?: number): FactorTable;
export function jointTable(linkage: AnyLinkage, digits?: number): report.JointTable;
export function jointTable(linkage: Linkage, digits?: number): FactorTable;
export function jointTable(linkage: AnyLinkage, digits?: number): report.JointTable {
  return report.jointTable(asLinkage(linkage), asDigits(digits));
}
