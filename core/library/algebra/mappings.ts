import type { Formula } from '../../algebra/formula.ts';
import type { Element, Ring } from '../../algebra/ring.ts';
import { ALGEBRAS } from '../../algebra/tables.ts';
import * as expression from '../../mappings/expression.ts';
import * as grids from '../../mappings/grid.ts';
import * as mappings from '../../mappings/mapping.ts';
import * as print from '../../mappings/print.ts';
import * as zeroTest from '../../mappings/zero-test.ts';
import { doubles, rationals } from '../../numbers/field.ts';
import type { Rational } from '../../numbers/rational.ts';
import { asList, asNumber, asText, asWhole, isObject, refuse } from '../arguments.ts';
import { type ElementLike, type Readers, readersOf, readersOver } from './rings.ts';

type Mapping<T = Rational> = mappings.Mapping<T>;

function isFormula(value: unknown): value is Formula {
  if (!isObject(value)) return false;
  const { type, rest } = value;
  if (type === 'number') return isObject(value.value) && typeof value.value.n === 'bigint';
  if (type === 'symbol') return ['X', 'i', 'j', 'k'].includes(value.name as string);
  if (type === 'negation') return isFormula(value.operand);
  if (type === 'power') return isFormula(value.base) && isFormula(value.exponent);
  const isStep = (step: unknown): boolean =>
    isObject(step) && ['+', '-', '*', '/'].includes(step.operator as string) && isFormula(step.operand);
  return type === 'run' && isFormula(value.first) && Array.isArray(rest) && rest.every(isStep);
}

function asFormula(value: unknown): Formula {
  if (typeof value === 'string') return expression.parseMapping(value);
  return isFormula(value) ? value : refuse('formula', value, 'a formula in X, as text or from parseMapping');
}

/** Terms that are 0 are dropped, since they would count towards the degree. */
function termsOver<T>({ ring, element }: Readers<T>, value: unknown, name: string): Mapping<T> {
  const seen = new Set<string>();
  const terms = asList(value, name, (term, place) => {
    if (!isObject(term)) refuse(place, term, 'a term with exponents and a coefficient');
    const exponents = asList(term.exponents, `${place}.exponents`, (power, at) => asWhole(power, at, 0));
    if (exponents.length !== 4 || seen.has(exponents.join()))
      refuse(`${place}.exponents`, exponents, 'the powers of w, x, y and z, different for each term');
    seen.add(exponents.join());
    return { exponents, coefficient: element(term.coefficient, `${place}.coefficient`) };
  }).filter(({ coefficient }) => !ring.isZero(coefficient));
  mappings.checkMappingDegree(mappings.mappingDegree(terms));
  return terms;
}

const asMapping = (value: unknown, name = 'mapping'): Mapping =>
  termsOver(readersOver(ALGEBRAS.quaternion, rationals), value, name);

/** Parses a formula in `X`, `i`, `j` and `k`. */
export const parseMapping = (text: string): Formula => expression.parseMapping(asText(text, 'text'));
/** The four real polynomials of a formula. */
export const expandMapping = (formula: Formula | string): Mapping => expression.expandMapping(asFormula(formula));
/** Reads four real polynomials in `w, x, y, z`, separated by commas, as one mapping. */
export const readComponents = (text: string): Mapping => expression.readComponents(asText(text, 'text'));
/** The four real polynomials, as text that `readComponents` reads back. */
export const printComponents = (mapping: Mapping): string[] => print.printComponents(asMapping(mapping));
/** A formula in `X` and constants alone. It is seldom the shortest one. */
export const printMapping = (mapping: Mapping): string => print.printMapping(asMapping(mapping));
/** The largest total degree of the four real polynomials; −1 for zero. */
export const mappingDegree = (mapping: Mapping<unknown>): number => mappings.mappingDegree(asMapping(mapping));
/** The ordered product. */
export const multiplyMappings = (factors: readonly Mapping[]): Mapping =>
  mappings.multiplyMappings(asList(factors, 'factors', asMapping));

/** The value at one point, in a ring of quaternions. */
export function evaluateMapping<T>(ring: Ring<T>, mapping: Mapping<T> | Mapping, point: ElementLike<T>): Element<T> {
  const read = readersOf(ring);
  return mappings.evaluateMapping(read.ring, termsOver(read, mapping, 'mapping'), read.element(point, 'point'));
}

/** The values at `origin + a·directions[0] + … + d·directions[3]`, for every `a` in `steps[0]`, … and `d` in `steps[3]`. */
export function evaluateOnGrid(mapping: Mapping, grid: grids.Grid): Element[] {
  if (!isObject(grid)) refuse('grid', grid, 'an object with steps');
  const { element, elements } = readersOver(ALGEBRAS.quaternion, doubles);
  return grids.evaluateOnGrid(asMapping(mapping), {
    steps: asList(grid.steps, 'grid.steps', (axis, name) => asList(axis, name, asNumber)),
    ...(grid.origin !== undefined && { origin: element(grid.origin, 'grid.origin') }),
    ...(grid.directions !== undefined && { directions: elements(grid.directions, 'grid.directions') }),
  });
}

/** Decides whether a formula vanishes for every `X`. */
export const isZeroExactly = (formula: Formula | string): zeroTest.ZeroTest =>
  zeroTest.isZeroExactly(asFormula(formula));

/** The same by exact values at random points. A formula that is not zero passes for at most the share `error` of all seeds. */
export const isZeroAtRandom = (formula: Formula | string, error: number, seed = 1): zeroTest.ZeroTest =>
  zeroTest.isZeroAtRandom(asFormula(formula), asNumber(error, 'error'), asWhole(seed, 'seed', Number.MIN_SAFE_INTEGER));
