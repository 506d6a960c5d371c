import type { Linkage } from '../linkage/linkage.ts';
import { verdictOf } from '../parts/verdict/index.ts';
import type { Verdict } from '../parts/verdict/verdict.ts';
import type { Request } from './design.ts';

/** The verdict on a request's linkage, with its settings and zones, and with remedies that suit its kind of draft. */
export function verdictFor({ draft, choices }: Pick<Request, 'draft' | 'choices'>, linkage: Linkage): Verdict {
  const verdict = verdictOf(linkage, choices.parts, choices.keepOut);
  if (draft.kind !== 'mechanism') return verdict;
  const checks = verdict.checks.map(({ name, fault }) => ({
    name,
    fault: fault?.byHand ? { ...fault, remedy: fault.byHand, fix: undefined } : fault,
  }));
  return { ...verdict, checks };
}
