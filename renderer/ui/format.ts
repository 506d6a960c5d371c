import type { Geometry } from '../../core/geometry/geometry.ts';
import { toDegrees } from '../../core/numbers/vector.ts';
import { MILLIMETRES, unit } from '../state/preferences.ts';

/** Anything smaller is taken for rounding. */
const SHOWN_AS_ZERO = 1e-10;

/** At most `digits` significant digits, never fewer than the whole part has, with a true minus sign. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : value > 0 ? '∞' : '−∞';
  const size = Math.abs(value);
  if (size < SHOWN_AS_ZERO) return '0';
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return String(rounded).replace(/^-/, '−');
}

/** A length in the user's unit, without the unit's name. Lengths of the curved planes have no unit to change. */
export const formatLength = (value: number, lengthUnit: string, digits = 4): string =>
  formatNumber(lengthUnit ? value / MILLIMETRES[unit.value] : value, digits);

/** Distances between pins, with their unit: the user's unit of length, or on the sphere degrees. */
export function formatSpans(spans: readonly number[], { lengthUnit, spanUnit }: Geometry): string {
  if (spanUnit === 'rad') return `${spans.map((span) => formatNumber(toDegrees(span), 3)).join('–')}°`;
  return spans.map((span) => formatLength(span, lengthUnit, 3)).join('–') + (lengthUnit && ` ${unit.value}`);
}

export const formatPercent = (share: number): string => `${formatNumber(share * 100, 2)} %`;

export const plural = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;
