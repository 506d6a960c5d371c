// In the library `Linkage`, `Candidate` and their like are made of factors, since programs read `joint.factor` and
// `candidate.recipe` without asking. The types that begin with `Any` cover every kind of linkage.
// The last overload of each function is its form for factors alone, which is what `ReturnType` and callbacks see.
import type * as core from '../design/design.ts';
import * as report from '../design/report.ts';
import * as synthesis from '../design/solve.ts';
import type { SolveOptions } from '../design/synthesis.ts';
import * as file from '../files/design-file.ts';
import type { FactorRecipe } from '../linkage/factors/recipe.ts';
import type { Linkage as AnyLinkage, FactorKind, FactorLinkage } from '../linkage/linkage.ts';

export type Linkage = FactorLinkage;

export interface Choices extends Omit<core.Choices, 'linkage' | 'buildable'> {
  linkage?: FactorKind | 'auto';
  buildable?: false;
}

export interface Request extends core.Request {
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
  choices: Choices;
  chosen?: Candidate;
}

type Asked<R extends core.Request> = Omit<R, 'choices'> & Partial<Pick<R, 'choices'>>;

/** Whatever else is amiss is left for the core's own check, which names the field. */
const withChoices = <R extends core.Request>(asked: Asked<R>): R => ({ ...asked, choices: asked?.choices ?? {} }) as R;

/** Turns a draft into verified linkages, best first. Throws a `Failure` where there is none. */
export function solve(request: Asked<Request>, options?: SolveOptions<Linkage>): Solution;
export function solve(request: Asked<core.Request>, options?: SolveOptions): core.Solution;
export function solve(request: Request, options?: SolveOptions<Linkage>): Solution;
export function solve(request: Asked<core.Request>, options?: SolveOptions): core.Solution {
  return synthesis.solve(withChoices(request), options);
}

/** The linkage that a recipe gives for a slightly changed draft, with no search: quick enough to follow a drag. */
export function rebuild(request: Asked<Request>, recipe: FactorRecipe): Candidate;
export function rebuild(request: Asked<core.Request>, recipe: core.Recipe): core.Candidate;
export function rebuild(request: Request, recipe: FactorRecipe): Candidate;
export function rebuild(request: Asked<core.Request>, recipe: core.Recipe): core.Candidate {
  return synthesis.rebuild(withChoices(request), recipe);
}

/** Opens a design of any format. A program that may meet a linkage without factors calls `readDesign<AnyDesign>`. */
export function readDesign<D extends core.Design = Design>(text: string): NoInfer<D>;
export function readDesign(text: string): Design;
export function readDesign(text: string): core.Design {
  return file.readDesign(text);
}

/** The design as the text of a `.linkwright` file. */
export function writeDesign(design: Asked<core.Design>): string;
export function writeDesign(design: Design): string;
export function writeDesign(design: Asked<core.Design>): string {
  return file.writeDesign(withChoices<core.Design>(design));
}

interface FactorTable extends report.JointTable {
  joints: (report.JointRow & Required<Pick<report.JointRow, 'factor' | 'formula'>>)[];
}

/** The linkage at home, in the order of its joints and links. `digits` rounds the formulas. */
export function jointTable(linkage: Linkage, digits?: number): FactorTable;
export function jointTable(linkage: AnyLinkage, digits?: number): report.JointTable;
export function jointTable(linkage: Linkage, digits?: number): FactorTable;
export function jointTable(linkage: AnyLinkage, digits?: number): report.JointTable {
  return report.jointTable(linkage, digits);
}
