import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { storedChoice } from './stored.ts';

function media(query: string): ReadonlySignal<boolean> {
  const list = globalThis.matchMedia?.(query);
  const matches = signal(list?.matches ?? false);
  list?.addEventListener('change', () => {
    matches.value = list.matches;
  });
  return matches;
}

const systemIsDark = media('(prefers-color-scheme: dark)');
export const reducedMotion = media('(prefers-reduced-motion: reduce)');

export const appearance = storedChoice('appearance', 'always', ['system', 'light', 'dark']);
export const theme = computed<'light' | 'dark'>(() => {
  if (appearance.value !== 'system') return appearance.value;
  return systemIsDark.value ? 'dark' : 'light';
});

/** The unit in which lengths are shown and typed. Designs always hold millimetres. */
export const unit = storedChoice('unit', 'always', ['mm', 'in']);
export const MILLIMETRES = { mm: 1, in: 25.4 } as const;
