import { batch, computed, effect, signal } from '@preact/signals';
import { kinematicsOf } from '../../core/linkage/kinematics.ts';
import { strokeAngles } from '../../core/linkage/timing.ts';
import { clamp, TURN, toDegrees, toRadians, withinPeriod } from '../../core/numbers/vector.ts';
import { draft, finished, linkage } from './design.ts';
import { dialog, workspace } from './layout.ts';
import { reducedMotion } from './preferences.ts';

export const SECONDS_PER_TURN = 8;
export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];
const STEP = toRadians(2);
/** After a stall or a hidden tab the motion goes on from where it was. */
const LONGEST_TICK_MS = 100;

/** The driving angle in radians, within `stroke`. It changes every frame: read it in effects and small components. */
export const angle = signal(0);
export const playing = signal(!reducedMotion.value);
/** While true the clock waits, as when the user turns the linkage by hand. */
export const held = signal(false);
export const speed = signal(1);
/** An open stroke has no way round, so `loop` jumps back to its start. */
export const repeat = signal<'loop' | 'swing'>('loop');

export const stroke = computed<readonly [number, number]>(() =>
  linkage.value ? strokeAngles(linkage.value) : [0, TURN],
);
export const period = computed(() => (linkage.value ? kinematicsOf(linkage.value).period : TURN));
const isClosed = computed(() => stroke.value[1] >= stroke.value[0] + period.value);

/** A driving angle as it is written everywhere: from 0° to the end of one period, also where a stroke runs through home. */
export function wrappedDegrees(degrees: number): number {
  const lap = Math.round(toDegrees(period.value));
  return degrees >= 0 && degrees <= lap ? degrees : withinPeriod(degrees, lap);
}

let direction = 1;

/** The same angle within the stroke, or else the nearer end. */
export function nearestInStroke(radians: number): number {
  const [from, to] = stroke.value;
  if (radians >= from && radians <= to) return radians;
  const next = from + withinPeriod(radians - from, period.value);
  if (next <= to) return next;
  return next - to < from + period.value - next ? to : from;
}

export function seek(radians: number): void {
  if (Number.isFinite(radians)) angle.value = nearestInStroke(radians);
}

export function togglePlay(): void {
  playing.value = !playing.value;
}

export function changeSpeed(steps: number): void {
  speed.value = SPEEDS[clamp(SPEEDS.indexOf(speed.value) + steps, 0, SPEEDS.length - 1)];
}

export function step(count: number): void {
  batch(() => {
    playing.value = false;
    seek(angle.value + count * STEP);
  });
}

export function advance(seconds: number): void {
  const [from, to] = stroke.value;
  if (repeat.value === 'loop') direction = 1;
  const next = angle.value + (direction * speed.value * seconds * TURN) / SECONDS_PER_TURN;
  if (repeat.value === 'loop') angle.value = next > to ? from + ((next - to) % (to - from) || 0) : next;
  else {
    if (next >= to || next <= from) direction = next >= to ? -1 : 1;
    angle.value = clamp(next, from, to);
  }
}

/** Asks for frames only while something moves and can be seen. */
export function startClock(): void {
  const covered = computed(() => dialog.value !== undefined || workspace.value !== 'design');
  const isRedrawn = computed(() => draft.value.kind === 'mechanism' && !finished.value);
  const runs = computed(
    () => playing.value && !held.value && !isRedrawn.value && !covered.value && linkage.value !== undefined,
  );
  effect(() => {
    repeat.value = isClosed.value ? 'loop' : 'swing';
  });
  effect(() => seek(nearestInStroke(angle.peek())));
  effect(() => {
    if (!runs.value) return;
    let last: number | undefined;
    let frame = requestAnimationFrame(function tick(now) {
      frame = requestAnimationFrame(tick);
      advance(Math.min(now - (last ?? now), LONGEST_TICK_MS) / 1000);
      last = now;
    });
    return () => cancelAnimationFrame(frame);
  });
}
