import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { wrappedDegrees } from '../../state/playback.ts';
import { formatNumber } from '../../ui/format.ts';
import { type Curve, stylesOf } from './curves.ts';

const HEIGHT = 148;
const DEGREE_STEPS = [0.1, 0.5, 1, 2, 5, 10, 15, 30, 45, 90, 180, 360, 720];
/** A curve that varies by less than this share of its size is constant, and its rounding noise is not magnified. */
const FLAT = 1e-6;

function axisFor({ unit, wraps }: Curve, style: CSSStyleDeclaration, labelled: boolean): uPlot.Axis {
  const suffix = unit === '°' ? '°' : labelled ? ` ${unit}` : '';
  return {
    stroke: style.getPropertyValue('--muted'),
    font: `11px ${style.fontFamily}`,
    grid: { stroke: style.getPropertyValue('--line'), width: 1 },
    ticks: { show: false },
    gap: 4,
    values: (_, ticks) => ticks.map((tick) => formatNumber(wraps ? wrappedDegrees(tick) : tick) + suffix),
    ...(unit === '°' && { incrs: DEGREE_STEPS }),
  };
}

function rangeOf(_: uPlot, least: number | null, most: number | null): uPlot.Range.MinMax {
  const [low, high] = [least ?? 0, most ?? 0];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > FLAT * size ? 0.06 * (high - low) : size / 2 || 1;
  return [low - margin, high + margin];
}

/** Curves over `x`, in the page's colours. The cursor is the caller's. */
export function drawChart(parent: HTMLElement, x: Curve, curves: readonly Curve[]): uPlot {
  const style = getComputedStyle(parent);
  const widest = (_: uPlot, labels: string[] | null): number =>
    10 + 6.5 * Math.max(4, ...(labels ?? []).map((label) => label.length));
  const options: uPlot.Options = {
    width: parent.clientWidth,
    height: HEIGHT,
    padding: [8, 16, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false }, y: { range: rangeOf } },
    axes: [
      { ...axisFor(x, style, true), size: 22, space: 46 },
      { ...axisFor(curves[0], style, false), size: widest, space: 24 },
    ],
    series: [
      {},
      ...stylesOf(curves).map(({ colour, dash }) => ({
        stroke: colour,
        dash: dash.map((part) => part * devicePixelRatio),
        width: 1.8,
        pxAlign: 0,
        points: { show: false },
      })),
    ],
  };
  const columns = curves.map(({ values }) => values.map((value) => (Number.isFinite(value) ? value : null)));
  return new uPlot(options, [x.values, ...columns], parent);
}
