import { computed } from '@preact/signals';
import * as z from 'zod/mini';
import { stored, storedChoice } from '../state/stored.ts';
import { type Inputs, SHEETS, type SheetName } from './sheets.ts';

export const sheetName = storedChoice('algebra-sheet', 'always', Object.keys(SHEETS) as SheetName[]);

const bySheet = z.record(z.string(), z.record(z.string(), z.string()));
/** Kept for each sheet, also while the design is shown and between runs. */
const typed = stored<Partial<Record<SheetName, Inputs>>>('algebra-inputs', 'always', (text = '{}') =>
  bySheet.parse(JSON.parse(text)),
);

export const inputs = computed<Inputs>(
  () => typed.value[sheetName.value] ?? SHEETS[sheetName.value].examples[0].inputs,
);

export function setInputs(next: Inputs): void {
  typed.value = { ...typed.value, [sheetName.value]: next };
}

/** Where Newton's method starts. */
export const start = stored('algebra-start', 'always', (text = '') => text);
