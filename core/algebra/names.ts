import { Failure } from '../failure.ts';
import { clifford } from './clifford.ts';
import { ALGEBRAS, type Algebra, type AlgebraName } from './tables.ts';

/** `Cl(3,0,1)`, or `Cl+(3,0,1)` for its even part. A shell needs no quotes for `cl+3,0,1`. */
const CLIFFORD = /^cl([+⁺]?)\(?(\d+),(\d+)(?:,(\d+))?\)?$/i;

export const ALGEBRA_CHOICES = `${Object.keys(ALGEBRAS).join(', ')}, Cl(p,q,r), or Cl+(p,q,r) for its even part`;

export function algebraNamed(name: string): Algebra {
  if (Object.hasOwn(ALGEBRAS, name)) return ALGEBRAS[name as AlgebraName];
  const [, even, p, q, r = '0'] = CLIFFORD.exec(name.replace(/\s/g, '')) ?? [];
  if (p) return clifford(Number(p), Number(q), Number(r), even ? 'even' : 'whole');
  throw new Failure('input', `There is no algebra “${name}”.`, `Choose one of ${ALGEBRA_CHOICES}.`);
}
