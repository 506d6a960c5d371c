import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { collisionNames, collisionTimes } from '../../../core/parts/findings.ts';
import type { Collision } from '../../../core/parts/model.ts';
import { playing, seek } from '../../state/playback.ts';
import { hoverHandlers } from '../../state/view.ts';
import { Button, Section } from '../../ui/controls.tsx';

const FIRST_SHOWN = 8;

function goTo({ during: [[from, to]] }: Collision): void {
  playing.value = false;
  seek((from + to) / 2);
}

export function Collisions({ collisions }: { collisions: readonly Collision[] }): JSX.Element | null {
  const [all, setAll] = useState(false);
  if (!collisions.length) return null;
  const more = collisions.length > FIRST_SHOWN && (
    <Button variant="quiet" onClick={() => setAll(!all)}>
      {all ? 'Show fewer' : `Show all ${collisions.length}`}
    </Button>
  );
  return (
    <Section title="What touches" actions={more}>
      <p class="hint">Choose a pair to stop the linkage where they meet.</p>
      <ul class="parts-collisions">
        {collisions.slice(0, all ? undefined : FIRST_SHOWN).map((collision, n) => (
          <li key={n}>
            <button type="button" onClick={() => goTo(collision)} {...hoverHandlers('link', collision.bodies[1].link)}>
              <b>{collisionNames(collision)}</b> <span class="muted">{collisionTimes(collision)}</span>
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
