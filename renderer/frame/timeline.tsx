import './timeline.css';
import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { toDegrees, toRadians } from '../../core/numbers/vector.ts';
import { CommandButton } from '../commands/command-button.tsx';
import { linkage } from '../state/design.ts';
import { marks, stopAt } from '../state/marks.ts';
import {
  angle,
  period,
  playing,
  repeat,
  SPEEDS,
  speed,
  stroke,
  togglePlay,
  wrappedDegrees,
} from '../state/playback.ts';
import { built, hoverHandlers, isHovered } from '../state/view.ts';
import { Button, Select } from '../ui/controls.tsx';

/** An end of the stroke within this share of a step from a tick still shows it. */
const ON_TICK = 1e-9;
const TICK_DEGREES = 30;
/** A short stroke has a number at every tick, and a long one at every right angle or fewer. */
const [FEW_TICKS, TICKS_IN_TWO_TURNS] = [6, 25];

const degrees = (radians: number): string => `${wrappedDegrees(Math.round(toDegrees(radians)))}°`;

/** The stretches of the stroke that lie outside the free stroke of the planned parts. */
function blocked(from: number, to: number): number[][] {
  if (!built.value || built.value.free) return [];
  if (!built.value.stroke) return [[from, to]];
  const [start, end] = built.value.stroke;
  const gaps = [-2, -1, 0, 1].map((laps) => [
    Math.max(from, end + laps * period.value),
    Math.min(to, start + (laps + 1) * period.value),
  ]);
  return gaps.filter(([a, b]) => a < b);
}

function Marks(): JSX.Element {
  const [from, to] = stroke.value;
  const left = (radians: number): { left: string } => ({ left: `${(100 * (radians - from)) / (to - from)}%` });
  const first = Math.ceil(toDegrees(from) / TICK_DEGREES - ON_TICK);
  const count = Math.floor(toDegrees(to) / TICK_DEGREES + ON_TICK) - first + 1;
  const ticks = Array.from({ length: count }, (_, n) => (first + n) * TICK_DEGREES);
  const labelled = count <= FEW_TICKS ? TICK_DEGREES : 90 * Math.ceil(count / TICKS_IN_TWO_TURNS);
  return (
    <div class="marks">
      {blocked(from, to).map(([start, end]) => (
        <span
          key={start}
          class="blocked"
          style={{ ...left(start), width: `${(100 * (end - start)) / (to - from)}%` }}
        />
      ))}
      {ticks.map((tick) => (
        <span key={tick} class="tick" style={left(toRadians(tick))} aria-hidden="true">
          {tick % labelled === 0 && `${wrappedDegrees(tick)}°`}
        </span>
      ))}
      {marks.value.map(({ kind, index, angle, title }, n) => (
        <button
          key={n}
          type="button"
          class={`mark ${kind} ${isHovered(kind, index) ? 'marked' : ''}`}
          style={left(angle)}
          title={`${title} at ${degrees(angle)}`}
          aria-label={`${title} at ${degrees(angle)}`}
          // There may be dozens, so the keyboard reaches them by the commands for the next and previous mark.
          tabIndex={-1}
          onClick={() => stopAt(angle)}
          {...hoverHandlers(kind, index)}
        >
          {kind === 'item' && index + 1}
        </button>
      ))}
    </div>
  );
}

/** The angle changes every frame, so it is written straight to its two elements. */
function Scrubber(): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const readout = useRef<HTMLSpanElement>(null);
  const [from, to] = stroke.value.map(toDegrees);
  useSignalEffect(() => {
    const text = degrees(angle.value);
    if (!input.current || !readout.current) return;
    input.current.value = String(toDegrees(angle.value));
    if (readout.current.textContent === text) return;
    readout.current.textContent = input.current.ariaValueText = text;
  });
  return (
    <>
      <div class="scrubber">
        <input
          ref={input}
          type="range"
          aria-label="Driving angle"
          min={from}
          max={to}
          step="any"
          disabled={!linkage.value}
          onInput={(event) => stopAt(toRadians(event.currentTarget.valueAsNumber))}
        />
        <Marks />
      </div>
      <span ref={readout} class="readout" />
    </>
  );
}

export function Timeline(): JSX.Element {
  const swings = repeat.value === 'swing';
  return (
    <section class="timeline" aria-label="Timeline">
      <CommandButton id="turn-back" icon="back" />
      <Button
        variant="primary"
        icon={playing.value ? 'pause' : 'play'}
        label={playing.value ? 'Pause' : 'Play'}
        keys="Space"
        onClick={togglePlay}
      />
      <CommandButton id="turn-forward" icon="forward" />
      <Scrubber />
      <Select
        bare
        label="Speed"
        value={String(speed.value)}
        options={SPEEDS.map((value) => ({ value: String(value), label: `${value}×` }))}
        onChange={(value) => {
          speed.value = Number(value);
        }}
      />
      <Button
        icon={repeat.value}
        label={swings ? 'Swinging: switch to a loop' : 'Looping: switch to a swing'}
        onClick={() => {
          repeat.value = swings ? 'loop' : 'swing';
        }}
      />
    </section>
  );
}
