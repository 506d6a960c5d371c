import type { Form, Layout } from './form.ts';
import type { Column } from './header.ts';

/** A file may hold hundreds of markers. */
const MOST_LAYOUTS = 60;
const isPlace = (role: string): boolean => /^[xyz]$/.test(role);
/** `bx, by` and `cx, cy` are a body's second and third point: any further group with an x and a y. */
const pointOf = (role: string): number => (/^[bc][xyz]$/.test(role) ? ' bc'.indexOf(role[0]) : 0);

export interface Group {
  name: string;
  columns: number[];
}

/** Every set of columns of one group that has all these roles. Where a name is repeated, so is the set. */
export function groupsWith(columns: readonly Column[], roles: readonly string[]): Group[] {
  const groups = new Map<string, number[][]>();
  for (const { senses, index } of columns) {
    for (const { role, group } of senses) {
      const at = roles.indexOf(role);
      if (at < 0) continue;
      if (!groups.has(group))
        groups.set(
          group,
          roles.map(() => []),
        );
      const members = groups.get(group)?.[at];
      if (members?.at(-1) !== index) members?.push(index);
    }
  }
  const found = [...groups].flatMap(([name, members]) => {
    const counts = members.map(({ length }) => length);
    const sets = counts.includes(0) ? 0 : Math.max(...counts);
    return Array.from({ length: sets }, (_, n) => ({ name, columns: members.map((all) => all[n] ?? all[0]) }));
  });
  if (found.length > 0 || roles.length === 0) return found;
  // The user's choice of one column, as in `x=ankle_x`, goes with the only candidate for each other role.
  const only = roles.map((role) =>
    columns.filter(({ senses }) => senses.some((own) => own.role === role && !own.weak)),
  );
  return only.every(({ length }) => length === 1) ? [{ name: '', columns: only.map(([{ index }]) => index) }] : [];
}

/** Beside `x, y` or `p_x, p_y`, another pair is something else; so is `ax, ay` beside `vx, vy`. */
function foremost(groups: readonly Group[], columns: readonly Column[], kin = ''): readonly Group[] {
  const hasSpeeds = columns.some(({ name }) => name === 'vx');
  const ranks = groups.map(({ name, columns: [first] }): number => {
    if (name === kin) return 3;
    if (name === '') return 2;
    return /^(?:p|pos|position)[^a-z]/i.test(columns[first].text) ? 1 : name === 'a' && hasSpeeds ? -1 : 0;
  });
  const best = ranks.reduce((a, b) => Math.max(a, b), -1);
  return groups.filter((_, n) => ranks[n] === best).slice(0, MOST_LAYOUTS);
}

/** The groups that may hold the position of a form. */
export const placesFor = (columns: readonly Column[], { roles }: Form): readonly Group[] =>
  foremost(groupsWith(columns, roles.filter(isPlace)), columns);

/** The ways in which the names give every role of a form. */
export function namedLayouts<F extends Form>(columns: readonly Column[], form: F): Layout<F>[] {
  const place = form.roles.filter(isPlace);
  const others = form.roles.filter((role) => !isPlace(role));
  const layoutOf = (own: readonly number[], rest: readonly number[]): Layout<F> => ({
    form,
    columns: form.roles.map((role) => (isPlace(role) ? own[place.indexOf(role)] : rest[others.indexOf(role)])),
    by: 'names',
  });
  const points = Math.max(0, ...others.map(pointOf));
  const all = points > 0 ? groupsWith(columns, place) : [];
  const isSpelledOut = others.every((role) => columns.some(({ chosen, senses }) => chosen && senses[0]?.role === role));
  if (points > 0 && !isSpelledOut) {
    const sets = all.slice(0, MOST_LAYOUTS).map((_, n) => all.slice(n, n + points + 1));
    return sets
      .filter(({ length }) => length > points)
      .map(([first, ...rest]) =>
        layoutOf(
          first.columns,
          rest.flatMap((group) => group.columns),
        ),
      );
  }
  const rests = groupsWith(columns, others);
  const places = place.length > 0 ? placesFor(columns, form) : [{ name: '', columns: [] }];
  // A body's own turn goes with its position, so markers without one are no poses.
  const paired = places.filter(({ name }) => rests.some((rest) => rest.name === name));
  return (paired.length > 0 ? paired : places)
    .flatMap(({ name, columns: own }) =>
      others.length > 0
        ? foremost(rests, columns, name).map((rest) => layoutOf(own, rest.columns))
        : [layoutOf(own, [])],
    )
    .filter((layout) => new Set(layout.columns).size === layout.columns.length)
    .slice(0, MOST_LAYOUTS);
}
