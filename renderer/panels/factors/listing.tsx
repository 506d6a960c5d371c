import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import type { MotionDraft } from '../../../core/draft/draft.ts';
import { conjugated } from '../../../core/geometry/displacement.ts';
import { sameFactor } from '../../../core/linkage/factors/chains.ts';
import { hasFactors } from '../../../core/linkage/linkage.ts';
import { geometry, linkage } from '../../state/design.ts';
import { editDraft } from '../../state/edit.ts';
import { hover, hoverHandlers } from '../../state/view.ts';
import { Button, Section } from '../../ui/controls.tsx';
import { Latex } from '../../ui/latex.tsx';
import type { Listed, Listing } from './factors.jobs.ts';

/** The joint of the linkage on screen that has this factor, or −1. */
function jointOf(h: readonly number[]): number {
  const shown = linkage.value;
  if (!shown || !hasFactors(shown) || shown.home.length !== h.length) return -1;
  const grounded = conjugated(geometry.value, shown.home, h);
  return shown.joints.findIndex(({ factor }) => sameFactor(factor, grounded));
}

function Factor({ tex, joint }: { tex: string; joint: number }): JSX.Element {
  const hovered = useComputed(() => (hover.value?.kind === 'joint' ? hover.value.index : undefined)).value;
  return (
    <span class={`factor ${hovered === joint ? 'lit' : ''}`} {...(joint >= 0 && hoverHandlers('joint', joint))}>
      <Latex tex={tex} />
      {joint >= 0 && <small>{linkage.value?.joints[joint].name}</small>}
    </span>
  );
}

function Choice({ entry, leading, chosen }: { entry: Listed; leading?: string; chosen: boolean }): JSX.Element {
  return (
    <label class="factorization">
      <input
        type="radio"
        name="factorization"
        aria-label={`Build from factorization ${entry.index + 1}`}
        checked={chosen}
        onChange={() => editDraft<MotionDraft>({ factorization: entry.index })}
      />
      <span class="factors">
        {leading && <Factor tex={leading} joint={-1} />}
        {entry.factors.map(({ tex, h }, n) => (
          <Factor key={n} tex={tex} joint={jointOf(h)} />
        ))}
      </span>
    </label>
  );
}

function titleOf(count: Listing['count']): string {
  if (count === undefined) return 'Factorizations';
  if (count === 'infinite') return 'Infinitely many factorizations';
  const written = count < 10n ** 9n ? count.toLocaleString('en') : `About 10^${String(count).length - 1}`;
  return `${written} factorization${count === 1n ? '' : 's'}`;
}

interface Props {
  listing: Listing;
  chosen?: number;
  /** Turns this many pages on, or back. */
  onTurn(pages: number): void;
}

/** One page of factorizations, each of which the linkage can be built from. */
export function Factorizations({ listing, chosen, onTurn }: Props): JSX.Element {
  const { page, more, count, leading, cofactor } = listing;
  const [from, to] = [page[0].index + 1, page[0].index + page.length];
  const pager = (from > 1 || more) && (
    <>
      <Button icon="left" label="Earlier factorizations" disabled={from === 1} onClick={() => onTurn(-1)} />
      <span class="hint page-range">{from === to ? from : `${from}–${to}`}</span>
      <Button icon="right" label="Later factorizations" disabled={!more} onClick={() => onTurn(1)} />
    </>
  );
  return (
    <Section title={titleOf(count)} actions={pager}>
      <p class="hint">
        {page.every(({ exact }) => exact) ? 'Exact' : 'Rounded for display'}
        {cofactor && (
          <>
            , after multiplying by <Latex tex={cofactor} />
          </>
        )}
        . {page.some(({ family }) => family) && 'Each stands for a whole family. '}Pick one to build from.
      </p>
      <div class="factorizations" role="radiogroup" aria-label="Factorizations">
        <label class="factorization automatic">
          <input
            type="radio"
            name="factorization"
            checked={chosen === undefined}
            onChange={() => editDraft<MotionDraft>({ factorization: undefined })}
          />
          Whichever gives the best proportions
        </label>
        {page.map((entry) => (
          <Choice key={entry.index} entry={entry} leading={leading} chosen={entry.index === chosen} />
        ))}
      </div>
    </Section>
  );
}
