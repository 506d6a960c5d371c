import { draftChain } from './chain.ts';
import { draftCurve } from './curve/index.ts';
import type { Draft } from './draft.ts';
import { draftMotion } from './formula.ts';
import type { DraftContext, Drafted } from './motion.ts';
import { draftPoints } from './points/index.ts';
import { draftPoses } from './poses/index.ts';
import { draftTrace } from './trace/index.ts';

type Drafter<D> = (draft: D, context: DraftContext) => Drafted;

const DRAFTERS: { [D in Draft as D['kind']]: Drafter<D> } = {
  motion: draftMotion,
  curve: draftCurve,
  trace: draftTrace,
  poses: draftPoses,
  points: draftPoints,
  chain: draftChain,
};

/** The motions that do what a draft asks. */
export function draftMotions(draft: Draft, context: DraftContext): Drafted {
  return (DRAFTERS[draft.kind] as Drafter<Draft>)(draft, context);
}
