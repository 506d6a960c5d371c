import type { JSX } from 'preact';
import { Latex } from '../../ui/latex.tsx';

/** Longer formulas take KaTeX too long, and nobody reads them. */
const LONGEST_TEX = 3_000;

export function Formula({ label, tex }: { label: string; tex: string }): JSX.Element {
  if (tex.length > LONGEST_TEX) return <p class="hint">{label} is too long to show.</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keyboard must be able to do.
    <figure class="factor-formula" aria-label={label} tabIndex={0}>
      <Latex tex={tex} block />
    </figure>
  );
}
