import { Failure } from '../../failure.ts';
import { cognatesOf } from '../../linkage/dyads/cognates.ts';
import type { Candidate, Choices } from '../design.ts';
import { wishedCandidate } from './candidate.ts';

const ORDINALS = ['first', 'second'];

/**
 * A candidate for a path, followed by those of its two cognates that keep the wishes. Its notes say what became of the others.
 * A cognate has no recipe. Any but a plane four-bar comes back alone, as does one whose tracers or driver the user chose.
 */
export function withCognates(candidate: Candidate, choices: Choices): Candidate[] {
  const cognates = choices.tracers?.length || choices.driver ? [] : cognatesOf(candidate.linkage);
  const [offered, notes]: [Candidate[], string[]] = [[], []];
  const { error } = candidate.figures;
  for (const [n, linkage] of cognates.entries()) {
    const name = `${ORDINALS[n]} cognate`;
    if (!linkage) {
      notes.push(`Its ${name}, a four-bar with the same path, is not offered: no one joint can drive it all the way.`);
      continue;
    }
    try {
      const { figures, ...rest } = wishedCandidate(linkage, choices);
      const motor = linkage.driver ? ' Its motor sits at a moving joint.' : '';
      const note = `This is the ${name} of another candidate: its tracer draws the same path.${motor}`;
      offered.push({ ...rest, figures: { ...figures, ...(error !== undefined && { error }) }, notes: [note] });
    } catch (failure) {
      if (!(failure instanceof Failure)) throw failure;
      notes.push(
        failure.reason.replace('The nearest linkage', `Its ${name}, a four-bar with the same path, is not offered: it`),
      );
    }
  }
  if (offered.length > 0)
    notes.unshift(
      `${offered.length > 1 ? 'Both its cognates are' : 'A cognate is'} among the candidates: a cognate is another four-bar with the same path.`,
    );
  return [{ ...candidate, notes: [...candidate.notes, ...notes] }, ...offered];
}
