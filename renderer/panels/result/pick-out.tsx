import type { JSX } from 'preact';
import { focus } from '../../state/display.ts';
import { hoverHandlers, isHovered } from '../../state/view.ts';

const toggle = (part: typeof focus.value) => (): void => {
  focus.value = focus.value === part ? undefined : part;
};

/** Picks out the main chain or one cell on the stage, and dims the rest. */
export function PickOut({ cells }: { cells: number }): JSX.Element | null {
  if (cells === 0) return null;
  return (
    <div class="section">
      <div class="chips">
        <span class="muted">Pick out</span>
        <button type="button" aria-pressed={focus.value === 'chain'} onClick={toggle('chain')}>
          Main chain
        </button>
        {cells > 1 &&
          Array.from({ length: cells }, (_, n) => (
            <button
              key={n}
              type="button"
              class={isHovered('cell', n) ? 'lit' : ''}
              aria-label={`Cell ${n + 1}`}
              title={`Cell ${n + 1}`}
              aria-pressed={focus.value === n}
              onClick={toggle(n)}
              {...hoverHandlers('cell', n)}
            >
              {n ? n + 1 : 'Cell 1'}
            </button>
          ))}
      </div>
    </div>
  );
}
