import { computed, effect } from '@preact/signals';
import type { Draft } from '../../core/draft/draft.ts';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { draft, geometry } from '../state/design.ts';
import { stillNeeded } from '../state/drafts.ts';
import { resultTab, workspace } from '../state/layout.ts';
import { switchKind } from '../state/switches.ts';
import { GEOMETRY_NAMES } from '../state/wording.ts';
import type { IconName } from '../ui/icons.tsx';
import { activeTool } from './index.ts';

export const FORMULA_FIELD = 'draft-formula';

interface DraftKind {
  value: Draft['kind'];
  label: string;
  icon: IconName;
  /** The tool that fills a blank draft of this kind. */
  tool: typeof activeTool.value;
  /** Kinds that no tool makes have a command instead. */
  command?: { title: string; keys: readonly string[] };
}

export const DRAFT_KINDS: readonly DraftKind[] = [
  { value: 'trace', label: 'Sketch', icon: 'pen', tool: 'pen' },
  { value: 'curve', label: 'Curve', icon: 'curve', tool: 'select', command: { title: 'Type a curve', keys: ['U'] } },
  {
    value: 'motion',
    label: 'Motion',
    icon: 'formula',
    tool: 'select',
    command: { title: 'Type a motion', keys: ['Y'] },
  },
  { value: 'poses', label: 'Poses', icon: 'pose', tool: 'pose' },
  { value: 'points', label: 'Points', icon: 'point', tool: 'point' },
  { value: 'chain', label: 'Chain', icon: 'joint', tool: 'joint' },
  { value: 'mechanism', label: 'Your own linkage', icon: 'linkage', tool: 'link' },
];

export const GEOMETRY_CHOICES: readonly { value: GeometryName; label: string; title: string; icon: IconName }[] = [
  { value: 'planar', label: GEOMETRY_NAMES.planar, title: 'In the plane', icon: 'planar' },
  { value: 'spherical', label: GEOMETRY_NAMES.spherical, title: 'On the sphere', icon: 'spherical' },
  { value: 'hyperbolic', label: GEOMETRY_NAMES.hyperbolic, title: 'In the hyperbolic plane', icon: 'hyperbolic' },
  { value: 'spatial', label: GEOMETRY_NAMES.spatial, title: 'In space', icon: 'spatial' },
];

export const draftKind = computed(() => draft.value.kind);
export const isAvailable = (kind: Draft['kind']): boolean => kind !== 'trace' || geometry.value.isSurface;

/** Switches to a kind of draft, with the tool or the field ready that fills it. */
export function chooseKind(kind: Draft['kind'], focus: boolean): void {
  workspace.value = 'design';
  switchKind(kind);
  const tool = DRAFT_KINDS.find(({ value }) => value === kind)?.tool;
  activeTool.value = tool && stillNeeded(draft.value) ? tool : 'select';
  if (!focus) return;
  // The field is there only after the render that the switch has queued.
  queueMicrotask(() => {
    const field = document.querySelector<HTMLTextAreaElement>(`#${FORMULA_FIELD}`);
    field?.focus();
    field?.select();
  });
}

/** Whoever types a polynomial wants to see its factors; others, the joints. */
export function followDraft(): void {
  effect(() => {
    if (draftKind.value === 'motion') resultTab.value = 'factors';
    else if (resultTab.peek() === 'factors') resultTab.value = 'joints';
  });
}
