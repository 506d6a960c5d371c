import { signal } from '@preact/signals';
import type { GeometryName } from '../../core/geometry/geometry.ts';
import { design } from './design.ts';
import { replaceDesign } from './edit.ts';
import { storedChoice } from './stored.ts';

export const workspace = storedChoice('workspace', 'window', ['design', 'algebra']);

export type ResultTab = 'joints' | 'factors' | 'analysis' | 'parts';
export const resultTab = signal<ResultTab>('joints');

/** A question that must be answered before work is discarded. */
export const question = signal<{ name: string; answer(choice: 'save' | 'discard' | 'cancel'): void } | undefined>(
  undefined,
);

export const dialog = signal<'gallery' | 'export' | 'palette' | 'keys' | 'manual' | 'about' | undefined>(undefined);
/** The format that the export dialog shows, by its exporter's name. */
export const exportFormat = signal('csv');

export function closeDialog(): void {
  dialog.value = undefined;
}

export function openExport(format?: string): void {
  if (format) exportFormat.value = format;
  dialog.value = 'export';
}

/** Shows the linkage of a motion polynomial, as one undoable step. */
export function openMotion(formula: string, geometry: GeometryName, factorization?: number): void {
  const { name } = design.value;
  replaceDesign({ name, geometry, draft: { kind: 'motion', formula, factorization }, choices: {} }, { undoable: true });
  workspace.value = 'design';
}
