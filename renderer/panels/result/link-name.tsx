import type { JSX } from 'preact';
import type { Linkage } from '../../../core/linkage/linkage.ts';
import { linkTone, PALETTES } from '../../../core/scene/paint/palette.ts';
import { theme } from '../../state/preferences.ts';

export function LinkName({ of, link }: { of: Linkage; link: number }): JSX.Element {
  const { body, edge } = linkTone(PALETTES[theme.value], of, link);
  return (
    <span class="link-name">
      <span class="swatch" style={{ background: body, boxShadow: `0 0 0 1px ${edge}` }} />
      {of.links[link].name}
    </span>
  );
}
