/** A sentence names this many things at most. */
const MOST_NAMED = 4;

/** `a, b and c`. A long list ends in a count of the rest. */
export function listed(names: readonly string[], conjunction = 'and'): string {
  const shown =
    names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}` : shown.join('');
}

/** The same with every name, for lists of which none may be left out. */
export const listedInFull = (names: readonly string[]): string =>
  names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join('');
