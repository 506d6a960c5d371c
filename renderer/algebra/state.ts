import { computed, signal } from '@preact/signals';
import { type Inputs, SHEETS, type SheetName } from './sheets.ts';

export const sheetName = signal<SheetName>('zeros');

/** Kept for each sheet, also while the design is shown. */
const typed = signal<Partial<Record<SheetName, Inputs>>>({});

export const inputs = computed<Inputs>(
  () => typed.value[sheetName.value] ?? SHEETS[sheetName.value].examples[0].inputs,
);

export function setInputs(next: Inputs): void {
  typed.value = { ...typed.value, [sheetName.value]: next };
}

/** Where Newton's method starts. */
export const start = signal('');
