import type { Linkage } from '../../linkage/linkage.ts';
import type { PartSettings } from '../settings.ts';
import type { Fault } from './verdict.ts';

export type Remedy = Pick<Fault, 'remedy' | 'fix'>;

export const bySetting = (
  remedy: string,
  label: string,
  settings: PartSettings,
  change: Partial<PartSettings>,
): Remedy => ({
  remedy,
  fix: { label, choices: { parts: { ...settings, ...change } } },
});

/** For what no setting mends. A linkage that the user drew has no other candidates, and is changed `byHand`. */
export function byAnotherLinkage({ kind }: Linkage, byHand: string): Remedy {
  if (kind === 'mechanism') return { remedy: byHand };
  return {
    remedy: 'Look for a linkage that passes (--buildable), such as geared arms or dyads.',
    fix: { label: 'Find one that runs', choices: { linkage: 'all', buildable: true } },
  };
}
