import { computed, effect, type ReadonlySignal, type Signal, signal } from '@preact/signals';

function media(query: string): ReadonlySignal<boolean> {
  const list = globalThis.matchMedia?.(query);
  const matches = signal(list?.matches ?? false);
  list?.addEventListener('change', () => {
    matches.value = list.matches;
  });
  return matches;
}

/** One of `values`, the first by default, remembered between runs where storage is allowed. */
function remembered<const T extends string>(name: string, values: readonly T[]): Signal<T> {
  const key = `linkwright.${name}`;
  const choice = signal(values[0]);
  try {
    choice.value = values.find((value) => value === localStorage.getItem(key)) ?? values[0];
    effect(() => localStorage.setItem(key, choice.value));
  } catch {
    // Without storage the choice lasts for this run.
  }
  return choice;
}

const systemIsDark = media('(prefers-color-scheme: dark)');
export const reducedMotion = media('(prefers-reduced-motion: reduce)');

export const appearance = remembered('appearance', ['system', 'light', 'dark']);
export const theme = computed<'light' | 'dark'>(() => {
  if (appearance.value !== 'system') return appearance.value;
  return systemIsDark.value ? 'dark' : 'light';
});

/** The unit in which lengths are shown and typed. Designs always hold millimetres. */
export const unit = remembered('unit', ['mm', 'in']);
export const MILLIMETRES = { mm: 1, in: 25.4 } as const;
