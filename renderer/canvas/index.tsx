import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { keepInSight } from '../state/camera.ts';
import { forgetAttention } from '../state/display.ts';
import { seekMachines } from '../state/ready.ts';
import { followJoints } from '../state/workbench.ts';
import { followDesign, machine } from '../tools/index.ts';
import { startDrawing } from './drawing.ts';
import { listen } from './input.ts';
import './stage.css';

/** The canvas, with its tools and camera. It fills its parent. */
export function Stage(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const stage = host.current;
    if (!stage) return;
    const showCursor = effect(() => {
      stage.style.cursor = machine.cursor.value;
    });
    const stops = [
      keepInSight(),
      followDesign(),
      followJoints(),
      seekMachines(),
      forgetAttention(),
      startDrawing(stage),
      listen(stage, machine),
      showCursor,
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, []);
  return (
    <div
      ref={host}
      class="stage-surface"
      role="application"
      aria-label="Stage"
      aria-description="Arrow keys move the selection or the view. The bracket keys select the draft’s items in turn."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keyboard
      tabIndex={0}
    />
  );
}
