import { Failure } from '../failure.ts';
import { draftChain } from './chain.ts';
import { draftCurve } from './curve/index.ts';
import type { Draft, SoughtDraft } from './draft.ts';
import { draftMotion } from './formula.ts';
import type { DraftContext, Drafted } from './motion.ts';
import { draftPoints } from './points/index.ts';
import { draftPoses } from './poses/index.ts';
import { draftTrace } from './trace/index.ts';

type Drafter<D> = (draft: D, context: DraftContext) => Drafted;

const DRAFTERS: { [D in SoughtDraft as D['kind']]: Drafter<D> } = {
  motion: draftMotion,
  curve: draftCurve,
  trace: draftTrace,
  poses: draftPoses,
  points: draftPoints,
  chain: draftChain,
};

/** The motions that do what a draft asks. */
export function draftMotions(draft: Draft, context: DraftContext): Drafted {
  if (draft.kind === 'mechanism') {
    throw new Failure(
      'input',
      'A linkage of your own is moved as it is, with no search.',
      'Solve it without a recipe.',
    );
  }
  return (DRAFTERS[draft.kind] as Drafter<SoughtDraft>)(draft, context);
}
