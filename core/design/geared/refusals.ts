import type { HomeChain } from '../../draft/trace/search/moves.ts';
import { Failure } from '../../failure.ts';
import { armsOf, inMiddleAngle } from '../../linkage/geared/chain.ts';
import { trainsOf } from '../../linkage/geared/train.ts';
import { abs } from '../../numbers/complex.ts';
import { TOLERANCES } from '../../tolerances.ts';
import type { Request } from '../design.ts';
import { gearRule, USUAL_SIZE } from './rule.ts';

export const WITH_FACTORS = { label: 'Use factors', choices: { linkage: 'auto', buildable: undefined } };

export function noGears(cause: string, { draft }: Request): Failure {
  const other =
    draft.kind === 'curve' ? ', or draw the curve as a sketch, which is fitted for its gears' : ', or change the draft';
  const reason = `No geared arms were found for this draft: ${cause}.`;
  return new Failure(
    'undecided',
    reason,
    `No size cures that. Choose another kind of linkage${other}.`,
    undefined,
    WITH_FACTORS,
  );
}

/** For the best chain that was found, where no gears of any size turn as its joints do. */
export function noRolling(chain: HomeChain, request: Request): Failure {
  const rule = gearRule(request.choices, [USUAL_SIZE, USUAL_SIZE]);
  const trains = trainsOf(inMiddleAngle(chain), { ...rule, gap: 0 });
  const worst = (measure: (n: number) => number): number =>
    [...trains.keys()].reduce((a, b) => (measure(b) > measure(a) ? b : a));
  const joints = (n: number): string => `joints J${n + 1} and J${n + 2}`;
  const shortest = worst((n) => -trains[n].length);
  if (trains[shortest].length <= TOLERANCES.rigidity * Math.max(...armsOf(chain).map(abs)))
    return noGears(`${joints(shortest)} share a pin, so that no gears fit between them`, request);
  const misfit = worst((n) => trains[n].mismatch);
  if (trains[misfit].mismatch > TOLERANCES.sameNorm)
    return noGears(
      `one of ${joints(misfit)} turns several times and unevenly against the other, which no closed gear does`,
      request,
    );
  const steepest = worst((n) => trains[n].eccentricity);
  const { eccentricity, idlers } = trains[steepest];
  const cause = `even with ${idlers} idlers the gears between ${joints(steepest)} have an eccentricity of ${eccentricity.toFixed(2)}, and their teeth would wedge`;
  return noGears(cause, request);
}
