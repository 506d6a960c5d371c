import type { Series } from '../../../core/analysis/cycle.ts';
import { toRadians } from '../../../core/numbers/vector.ts';
import { geometry } from '../../state/design.ts';
import { MILLIMETRES, theme, unit } from '../../state/preferences.ts';
import type { Hovered } from '../../state/view.ts';

/** After Okabe and Ito, whose colours the colour-blind can tell apart. Further curves repeat them, dashed. */
const COLOURS = {
  light: ['#0072b2', '#d55e00', '#009e73', '#b0568c', '#b07d00', '#4b5462'],
  dark: ['#56b4e9', '#f5935b', '#45cfa8', '#e69ac5', '#f0d060', '#aab3c1'],
};
const DASHES = [[], [6, 6], [2, 4]];
const SAME = 1e-6;

export interface Curve extends Series {
  /** Short, for the legend. */
  label: string;
  /** What lights up with it. */
  subject?: Hovered;
  /** It is the driving angle, and is numbered as the timeline is. */
  wraps?: boolean;
}

const coincide = (a: Series, b: Series): boolean =>
  a.values.every((value, n) => Math.abs(value - b.values[n]) <= SAME * (1 + Math.abs(value)));

/** Opposite joints of a cell turn alike. A curve that lies on an earlier one is dashed, so that both show. */
export function stylesOf(curves: readonly Curve[]): { colour: string; dash: number[] }[] {
  const colours = COLOURS[theme.value];
  return curves.map((curve, n) => {
    const covered = curves.slice(0, n).filter((earlier) => coincide(earlier, curve)).length;
    const dash = DASHES[Math.min(covered + Math.floor(n / colours.length), DASHES.length - 1)];
    return { colour: colours[n % colours.length], dash };
  });
}

/** In the user's unit of length, or on the sphere in degrees of arc; and with the degree sign. */
export function shown<S extends Series>(series: S): S {
  const isArc = series.unit.startsWith('radii') && geometry.value.spanUnit === 'rad';
  const worth = isArc ? toRadians(1) : series.unit.startsWith('mm') ? MILLIMETRES[unit.value] : 1;
  const values = worth === 1 ? series.values : series.values.map((value) => value / worth);
  const name = isArc ? series.unit.replace('radii', '°') : series.unit.replace('mm', unit.value).replace('deg', '°');
  return { ...series, values, unit: name };
}

/** Reads a table of `xs` and `ys` at `x`, between its rows too. `xs` may rise or fall. Outside it, NaN. */
export function readOff(xs: readonly number[], ys: readonly number[], x: number): number {
  const row = xs.findIndex((value, n) => (value - x) * (xs[n + 1] - x) <= 0);
  if (row < 0) return Number.NaN;
  return ys[row] + (ys[row + 1] - ys[row]) * ((x - xs[row]) / (xs[row + 1] - xs[row]) || 0);
}
