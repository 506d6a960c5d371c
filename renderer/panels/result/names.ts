import type { Linkage, LinkageKind } from '../../../core/linkage/linkage.ts';

export const KIND_NAMES: Record<LinkageKind, string> = {
  'four-bar': 'Four-bar',
  loop: 'Single loop',
  legs: 'All legs',
  braced: 'Braced chain',
  scissor: 'Scissor',
  chain: 'Open chain',
};

/** What the field calls this linkage. */
export function titleOf({ kind, geometry, joints }: Linkage): string {
  const revolute = joints.every(({ type }) => type === 'revolute');
  if (joints.length === 1) return 'Single joint';
  if (kind === 'loop' && revolute) return `${joints.length}R loop`;
  if (kind === 'legs') return 'Linkage with legs';
  return kind === 'four-bar' && geometry === 'spatial' && revolute ? 'Spatial four-bar' : KIND_NAMES[kind];
}
