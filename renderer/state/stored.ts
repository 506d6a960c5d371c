import { effect, type Signal, signal } from '@preact/signals';

/** `window`: until this window is closed, reloads included. `always`: for later runs too. */
type Scope = 'window' | 'always';

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    // Storage may be forbidden or full, or hold anything. The value then lasts for this run.
    return undefined;
  }
}

/** A signal that outlasts a reload. `read` makes a sound value of whatever was stored, or of nothing. */
export function stored<T>(name: string, scope: Scope, read: (text?: string) => T): Signal<T> {
  const key = `linkwright.${name}`;
  const storage = attempt(() => (scope === 'window' ? sessionStorage : localStorage));
  const kept = signal(attempt(() => read(storage?.getItem(key) ?? undefined)) ?? read());
  effect(() => {
    const { value } = kept;
    attempt(() => storage?.setItem(key, typeof value === 'string' ? value : JSON.stringify(value)));
  });
  return kept;
}

/** One of `values`, the first by default. */
export const storedChoice = <const T extends string>(name: string, scope: Scope, values: readonly T[]): Signal<T> =>
  stored(name, scope, (text) => values.find((value) => value === text) ?? values[0]);
