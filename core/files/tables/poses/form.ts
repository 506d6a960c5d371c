import type { Vector } from '../../../numbers/vector.ts';
import type { Form } from '../meaning/form.ts';
import type { Quantity } from '../units.ts';
import type { Placement } from './rotations.ts';

/** A few faulty rows do not hide a form: they are refused by their lines. */
const MOST_ROWS = 0.75;

export interface PoseForm extends Form {
  /** It knows only a turn about z. */
  flat?: boolean;
  /** It has no position. */
  turnOnly?: boolean;
  /** It is taken only when asked for. */
  rare?: boolean;
  read(values: Vector): Placement;
}

/** A form without its position. `read` gets the turn's own numbers, and `evidence` the turn's and then the position's. */
export interface Turn extends Omit<PoseForm, 'roles' | 'read'> {
  roles: string;
  read(values: Vector, position: Vector): Placement;
}

export const mostRows = (rows: readonly Vector[], holds: (row: Vector) => boolean): boolean =>
  rows.filter(holds).length > MOST_ROWS * rows.length;

export const having = (quantity: Quantity, roles: string): Record<string, Quantity> =>
  Object.fromEntries(roles.split(' ').map((role) => [role, quantity]));

/** The turn with the position's columns `before` or `after` its own. */
export function positioned(turn: Turn, before: string, after = '', more: Partial<PoseForm> = {}): PoseForm {
  const roles = [before, turn.roles, after].filter(Boolean).join(' ').split(' ');
  const [own, place] = [turn.roles.split(' '), ['x', 'y', 'z']].map((names) =>
    names.map((name) => roles.indexOf(name)),
  );
  const pick = (row: Vector, indices: readonly number[]): Vector => indices.map((n) => row[n] ?? 0);
  const { evidence } = turn;
  return {
    ...turn,
    roles,
    turnOnly: !roles.includes('x'),
    quantities: { ...having('length', 'x y z'), ...turn.quantities },
    evidence:
      evidence &&
      ((rows, setting) =>
        evidence(
          rows.map((row) => pick(row, [...own, ...place])),
          setting,
        )),
    read: (row) => ({ position: pick(row, place), ...turn.read(pick(row, own), pick(row, place)) }),
    ...more,
  };
}

/** The turn behind a position in space, behind one in the plane, and alone. */
export const everywhere = (turn: Turn): PoseForm[] => [
  positioned(turn, 'x y z'),
  positioned(turn, 'x y', '', { namedOnly: true }),
  positioned(turn, ''),
];
