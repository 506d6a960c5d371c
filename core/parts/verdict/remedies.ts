import type { PartSettings } from '../settings.ts';
import type { Fault } from './verdict.ts';

export type Remedy = Pick<Fault, 'remedy' | 'fix' | 'byHand'>;

export const bySetting = (
  remedy: string,
  label: string,
  settings: PartSettings,
  change: Partial<PartSettings>,
): Remedy => ({
  remedy,
  fix: { label, choices: { parts: { ...settings, ...change } } },
});

/** For what no setting mends. */
export const byAnotherLinkage = (byHand: string): Remedy => ({
  remedy: 'Look for a linkage that passes (--buildable), such as geared arms or dyads.',
  fix: { label: 'Find one that runs', choices: { linkage: 'all', buildable: true } },
  byHand,
});
