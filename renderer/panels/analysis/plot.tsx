import { effect, useComputed } from '@preact/signals';
import { useLiveSignal } from '@preact/signals/utils';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp, toDegrees, toRadians } from '../../../core/numbers/vector.ts';
import { angle, held, period, seek, wrappedDegrees } from '../../state/playback.ts';
import { theme } from '../../state/preferences.ts';
import { hover, hoverHandlers, isHovered } from '../../state/view.ts';
import { formatNumber } from '../../ui/format.ts';
import { drawChart } from './chart.ts';
import { type Curve, readOff, stylesOf } from './curves.ts';

interface Props {
  /** What the plot shows, for those who cannot see it. */
  title: string;
  x: Curve;
  /** The driving angle in degrees at each `x`. It ties the cursor to the timeline. */
  angles: readonly number[];
  curves: readonly Curve[];
}

/** The `x` at which the linkage now stands. A move may run through home, so the laps on either side count too. */
function present({ x, angles }: Props): number {
  const degrees = toDegrees(angle.value);
  return (
    [0, 1, -1].map((lap) => readOff(angles, x.values, degrees + lap * toDegrees(period.value))).find(Number.isFinite) ??
    Number.NaN
  );
}

function mount(parent: HTMLElement, props: Props): () => void {
  const { x, angles, curves } = props;
  const [first, last] = [x.values[0], x.values[x.values.length - 1]];
  const chart = drawChart(parent, x, curves);
  const { over } = chart;
  const cursor = over.appendChild(Object.assign(document.createElement('div'), { className: 'plot-cursor' }));

  function scrub({ clientX }: PointerEvent): void {
    const { left, width } = over.getBoundingClientRect();
    seek(toRadians(readOff(x.values, angles, clamp(first + ((clientX - left) / width) * (last - first), first, last))));
  }
  over.onpointerdown = (event) => {
    over.setPointerCapture(event.pointerId);
    held.value = true;
    scrub(event);
  };
  over.onpointermove = (event) => over.hasPointerCapture(event.pointerId) && scrub(event);
  over.onlostpointercapture = () => {
    held.value = false;
  };

  const resizing = new ResizeObserver(() => chart.setSize({ width: parent.clientWidth, height: chart.height }));
  resizing.observe(parent);
  const stopCursor = effect(() => {
    const share = (present(props) - first) / (last - first);
    cursor.hidden = Number.isNaN(share);
    cursor.style.transform = `translateX(${100 * share}%)`;
  });
  const stopFocus = effect(() => {
    const lit = hover.value ? curves.findIndex(({ subject }) => subject && isHovered(subject.kind, subject.index)) : -1;
    for (const n of curves.keys()) chart.series[n + 1].alpha = lit < 0 || lit === n ? 1 : 0.2;
    chart.redraw(false);
  });
  return () => {
    if (held.peek() && over.matches(':active')) held.value = false;
    resizing.disconnect();
    stopCursor();
    stopFocus();
    chart.destroy();
  };
}

/** A signal as text changes with every frame, and the component around it is not drawn again. */
function Reading({ plot, curve }: { plot: Props; curve: Curve }): JSX.Element {
  const source = useLiveSignal({ plot, curve });
  const text = useComputed(() => {
    const { plot, curve } = source.value;
    const read = readOff(plot.x.values, curve.values, present(plot));
    const value = curve.wraps ? wrappedDegrees(read) : read;
    if (!Number.isFinite(value)) return '–';
    return curve.unit === '°' ? `${value.toFixed(1).replace('-', '−')}°` : `${formatNumber(value, 3)} ${curve.unit}`;
  });
  return (
    <span class="plot-reading" style={{ width: `${6 + curve.unit.length}ch` }}>
      {text}
    </span>
  );
}

/** Curves whose cursor is the timeline: it follows the linkage, and dragging it turns the linkage. */
export function Plot(props: Props): JSX.Element {
  const parent = useRef<HTMLDivElement>(null);
  const { title, x, angles, curves } = props;
  useLayoutEffect(() => {
    if (parent.current) return mount(parent.current, props);
  }, [x, angles, curves, theme.value]);
  const styles = stylesOf(curves);
  return (
    <figure class="plot">
      <div ref={parent} class="plot-chart" role="img" aria-label={`${title}, over the ${x.name}`} />
      <figcaption>
        {curves.map((curve, n) => {
          const { subject, label } = curve;
          const { colour, dash } = styles[n];
          const lit = subject && isHovered(subject.kind, subject.index);
          return (
            <span
              key={label}
              class={`plot-key ${lit ? 'lit' : ''}`}
              {...(subject && hoverHandlers(subject.kind, subject.index))}
            >
              <i style={{ borderTop: `2px ${dash.length > 0 ? 'dashed' : 'solid'} ${colour}` }} />
              {label}
              <Reading plot={props} curve={curve} />
            </span>
          );
        })}
      </figcaption>
    </figure>
  );
}
