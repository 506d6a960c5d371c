import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Draft } from '../../core/draft/draft.ts';
import { stillSvg } from '../../core/files/pictures/svg.ts';
import type { Linkage } from '../../core/linkage/linkage.ts';
import type { Theme } from '../../core/scene/paint/palette.ts';
import type { Size } from '../../core/scene/paint/shapes.ts';
import { clearestAngle, shotOf } from '../../core/scene/shot.ts';
import { theme } from '../state/preferences.ts';

const NO_PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
const addresses = new WeakMap<Linkage, Record<string, string>>();

interface Props {
  linkage: Linkage;
  /** The draft that the linkage answers. Its poses or points are shown with it. */
  draft?: Draft;
  width?: number;
  height?: number;
}

function addressOf(linkage: Linkage, size: Size, options: { theme: Theme; draft?: Draft }): string {
  const known = addresses.get(linkage) ?? {};
  addresses.set(linkage, known);
  const key = `${size.width} ${size.height} ${options.theme} ${options.draft?.kind}`;
  if (!known[key]) {
    const still = clearestAngle(linkage);
    const shot = shotOf(linkage, size, { ...options, grid: false, still });
    known[key] = `data:image/svg+xml,${encodeURIComponent(stillSvg(shot, '', still))}`;
  }
  return known[key];
}

/** A small picture of a linkage. It is decoration: whatever holds it carries the name. */
export function Thumbnail({ linkage, draft, width = 120, height = 90 }: Props): JSX.Element {
  const [address, setAddress] = useState(NO_PICTURE);
  // Each is drawn in a task of its own, so that a gallery does not hold up the stage.
  useEffect(() => {
    const timer = setTimeout(() => setAddress(addressOf(linkage, { width, height }, { theme: theme.value, draft })));
    return () => clearTimeout(timer);
  }, [linkage, draft, width, height, theme.value]);
  return <img class="thumbnail" src={address} width={width} height={height} alt="" draggable={false} />;
}
