import type { Drafted } from '../../draft/motion.ts';
import { Failure } from '../../failure.ts';
import type { Geometry } from '../../geometry/geometry.ts';
import { checkLimit } from '../../limits.ts';
import { type Assembly, assemblerOf } from '../../linkage/factors/assemble.ts';
import { KINDS } from '../../linkage/factors/kinds.ts';
import { isCrowded } from '../../linkage/factors/proportions.ts';
import { searchKind } from '../../linkage/factors/search.ts';
import { FACTOR_KINDS, type FactorKind } from '../../linkage/linkage.ts';
import type { Vector } from '../../numbers/vector.ts';
import type { Choices } from '../design.ts';

/** Once this many families have given a sound linkage, the rest are left alone. */
const FAMILIES = 3;
/** The effort spent on what can only be an alternative to the first choice. */
const ALTERNATIVE = 0.3;
/** The effort spent on a family's further kinds, which start from the values that its first kind found. */
const FOLLOWER = 0.6;

export interface Find {
  family: number;
  assembly: Assembly;
}

export const isSound = ({ proportions }: Assembly): boolean => !isCrowded(proportions) && proportions.unmet === 0;

/** Undefined where the search is to choose. */
export const kindAskedFor = ({ linkage }: Choices): FactorKind | undefined =>
  FACTOR_KINDS.find((kind) => kind === linkage);

/** The kinds with one degree of freedom, fewest links first. */
function automaticKinds(geometry: Geometry, joints: number): FactorKind[] {
  if (joints <= 2) return [joints === 1 ? 'chain' : 'four-bar', 'scissor'];
  return joints === 3 && !geometry.isSurface ? ['loop', 'braced', 'scissor'] : ['braced', 'scissor'];
}

/** The most links worth having, given that this linkage is sound: a single loop is not to be beaten. */
export function linkBudget({ trial, skeleton }: Assembly): number {
  return trial.kind === 'braced' ? skeleton.links + 2 : skeleton.links;
}

/** Searches the families in turn, each for the kinds that are wished for. Nothing found here is verified yet. */
export function explore(geometry: Geometry, drafted: Drafted, wishes: Choices, maxLinks: number): Find[] {
  const asked = kindAskedFor(wishes);
  const finds: Find[] = [];
  let budget = Number.POSITIVE_INFINITY;
  let served = 0;
  let objection: string | undefined;
  for (const [index, family] of drafted.families.entries()) {
    const assembler = assemblerOf(geometry, family, wishes);
    const start = family.starts.find((values) => assembler.ground(values));
    const joints = start && assembler.ground(start)?.sources[0].length;
    if (joints === 0) throw new Failure('input', 'This motion stands still.', 'Give one in which the body moves.');
    if (!joints) continue;
    checkLimit('chainJoints', joints, 'Use a motion of lower degree.');
    const kinds = asked ? [asked] : automaticKinds(geometry, joints);
    let leads: Vector[] = [];
    let sound = false;
    for (const kind of kinds) {
      const links = KINDS[kind].links(joints);
      objection ??= KINDS[kind].objection?.(joints);
      if (KINDS[kind].objection?.(joints) || links > maxLinks || (served > 0 && links > budget + 2)) continue;
      const unwanted = links > budget || (sound && links > (drafted.mostLinks ?? links));
      const alternative = unwanted && family.error === undefined;
      const found = searchKind(
        assembler,
        kind,
        alternative ? ALTERNATIVE : sound && leads.length > 0 ? FOLLOWER : 1,
        leads,
      );
      finds.push(...found.map((assembly) => ({ family: index, assembly })));
      if (found.length > 0 && family.parameters.length > 0) leads = [found[0].trial.values];
      if (!found.some(isSound)) continue;
      sound = true;
      budget = Math.min(budget, linkBudget(found[0]));
    }
    // Degrees only rise, so past the budget one family of alternatives is enough.
    if ((sound && ++served >= FAMILIES) || (served > 1 && 2 * joints > budget)) break;
  }
  if (finds.length === 0) throw nothingFound(asked, objection);
  return finds;
}

function nothingFound(linkage: FactorKind | undefined, objection?: string): Failure {
  if (!linkage) {
    return new Failure(
      'undecided',
      'No sound linkage was found for this draft.',
      'Change it a little, or allow more links.',
    );
  }
  const cause = objection ?? 'its factorizations share joints, so that a cell would collapse';
  const fix = { label: 'Choose the kind for me', choices: { linkage: 'auto' } };
  const reason = `The kind “${linkage}” does not suit this draft: ${cause}.`;
  return new Failure(objection ? 'input' : 'undecided', reason, 'Choose “auto” or “scissor”.', undefined, fix);
}
