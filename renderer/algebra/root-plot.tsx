import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Root, Zero } from '../../core/zeros/zero.ts';
import { formatNumber } from '../ui/format.ts';

/** Roots within this of each other, against their size, set no scale for the plot. */
const CLUSTER = 1e-3;
const MARGIN = 44;
const TICK_SPACING = 80;
/** More links than this would hide the roots; the picked one is always drawn. */
const MOST_LINKS = 200;

interface Props {
  roots: readonly Root[];
  zeros: readonly Zero[];
  picked: number;
  onPick(index: number): void;
}

type Place = readonly [x: number, y: number];

function useSize(): [ref: { current: HTMLDivElement | null }, width: number, height: number] {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState([0, 0]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize([contentRect.width, contentRect.height]));
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, size[0], size[1]];
}

/** Round values about `TICK_SPACING` pixels apart. */
function ticks(middle: number, pixels: number, scale: number): number[] {
  const rough = TICK_SPACING / scale;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.ceil((middle - pixels / 2 / scale) / step);
  return Array.from({ length: Math.ceil(pixels / scale / step) }, (_, n) => (first + n) * step);
}

/** Two real roots are joined by an arch, a double root gets a loop, and any others a line. */
function linkPath(places: readonly Place[], axis: number, room: number): string {
  if (places.length === 0) return '';
  const stops = places.toSorted((a, b) => a[0] - b[0]);
  const [x, y] = stops[0];
  if (stops.every((stop) => stop[0] === x && stop[1] === y)) return `M${x} ${y}c-34 -48 34 -48 0 0`;
  const steps = stops.slice(1).map(([toX, toY], n) => {
    const radius = (toX - stops[n][0]) / 2;
    return toY === axis && stops[n][1] === axis ? `A${radius} ${radius * room} 0 0 1 ${toX} ${toY}` : `L${toX} ${toY}`;
  });
  return `M${x} ${y}${steps.join('')}`;
}

/** The complex plane with the roots in it. Each zero is a link between the roots that it is made from. */
export function RootPlot({ roots, zeros, picked, onPick }: Props): JSX.Element {
  const [ref, width, height] = useSize();
  const [reals, imaginaries] = [roots.map(({ re }) => re), roots.map(({ im }) => Math.abs(im))];
  const [left, right, top] = roots.length
    ? [Math.min(...reals), Math.max(...reals), Math.max(...imaginaries)]
    : [0, 0, 0];
  const middle = left / 2 + right / 2;
  const least = Math.max(right - left, top) > CLUSTER * Math.abs(middle) ? 0 : Math.abs(middle) || 2;
  const scale = Math.min((width - 3 * MARGIN) / Math.max(right - left, least), (height - 3 * MARGIN) / (2 * top));
  const place = ({ re, im }: { re: number; im: number }): Place => [
    width / 2 + (re - middle) * scale,
    height / 2 - im * scale,
  ];
  const [originX, axis] = place({ re: 0, im: 0 });
  const room = Math.min(1, (axis - MARGIN / 2) / (((right - left) * scale) / 2));
  const pathOf = (zero: Zero): string =>
    linkPath(
      zero.roots.map((n) => place(roots[n])),
      axis,
      room,
    );
  const chosen = zeros[picked];
  /** Clicks on a root go round the zeros that use it. */
  const pickAt = (root: number): void => {
    const users = [...zeros.keys()].filter((n) => zeros[n].roots.includes(root));
    if (users.length > 0) onPick(users.find((n) => n > picked) ?? users[0]);
  };
  const onClick = ({ target }: MouseEvent): void => {
    const { zero, root } = (target as SVGElement).dataset;
    if (zero) onPick(Number(zero));
    else if (root) pickAt(Number(root));
  };
  return (
    <div class="root-plot" ref={ref}>
      {scale > 0 && scale < Infinity && (
        // biome-ignore lint/a11y/useKeyWithClickEvents: the list of zeros does the same by keyboard
        <svg
          width={width}
          height={height}
          role="img"
          aria-label={`${roots.length} roots in the complex plane`}
          onClick={onClick}
        >
          <g class="grid">
            {ticks(middle, width, scale).map((re) => {
              const [x] = place({ re, im: 0 });
              return [
                <path key="line" d={`M${x} 0V${height}`} />,
                x > MARGIN && (
                  <text key="text" x={x + 4} y={height - 6}>
                    {formatNumber(re, 6)}
                  </text>
                ),
              ];
            })}
            {ticks(0, height, scale).map((im) => {
              const [, y] = place({ re: 0, im });
              return [
                <path key="line" d={`M0 ${y}H${width}`} />,
                y > 16 && (
                  <text key="text" x={6} y={y - 4}>
                    {formatNumber(im, 6)}
                  </text>
                ),
              ];
            })}
          </g>
          <path class="axes" d={`M0 ${axis}H${width}M${originX} 0V${height}`} />
          <text x={width - 22} y={axis - 6}>
            Re
          </text>
          <text x={originX + 6} y={14}>
            Im
          </text>
          {zeros.length <= MOST_LINKS &&
            zeros.map((zero, n) => (
              <g key={n} class={`link ${zero.kind}`}>
                <path d={pathOf(zero)} />
                <path class="reach" d={pathOf(zero)} data-zero={n} />
              </g>
            ))}
          {chosen && <path class={`picked ${chosen.kind}`} d={pathOf(chosen)} />}
          {roots.map((root, n) => {
            const [x, y] = place(root);
            const marks = [
              root.singular && 'singular',
              chosen?.roots.includes(n) && 'used',
              `summand-${root.summand ?? 0}`,
            ];
            return (
              <g key={n} class={`root ${marks.filter(Boolean).join(' ')}`}>
                <circle class="halo" cx={x} cy={y} r={11} data-root={n}>
                  <title>{`${formatNumber(root.re, 7)}${root.im ? ` ${root.im < 0 ? '−' : '+'} ${formatNumber(Math.abs(root.im), 7)}·√−1` : ''}`}</title>
                </circle>
                <circle cx={x} cy={y} r={5} />
                {root.multiplicity > 1 && (
                  <text x={x + 10} y={y + 18}>
                    ×{root.multiplicity}
                  </text>
                )}
              </g>
            );
          })}
        </svg>
      )}
    </div>
  );
}
