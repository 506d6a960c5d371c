import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { stillAngle } from '../../core/files/pictures/settings.ts';
import { stillSvg } from '../../core/files/pictures/svg.ts';
import type { Linkage } from '../../core/linkage/linkage.ts';
import type { Theme } from '../../core/scene/palette.ts';
import { shotOf } from '../../core/scene/shot.ts';
import { theme } from '../state/preferences.ts';

const NO_PICTURE = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
const addresses = new WeakMap<Linkage, Record<string, string>>();

function addressOf(linkage: Linkage, width: number, height: number, shade: Theme): string {
  const known = addresses.get(linkage) ?? {};
  addresses.set(linkage, known);
  const key = `${width} ${height} ${shade}`;
  if (!known[key]) {
    const shot = shotOf(linkage, { width, height }, { theme: shade, grid: false });
    known[key] = `data:image/svg+xml,${encodeURIComponent(stillSvg(shot, '', stillAngle(linkage)))}`;
  }
  return known[key];
}

/** A small picture of a linkage. It is decoration: whatever holds it carries the name. */
export function Thumbnail(props: { linkage: Linkage; width?: number; height?: number }): JSX.Element {
  const { linkage, width = 120, height = 90 } = props;
  const [address, setAddress] = useState(NO_PICTURE);
  // Each is drawn in a task of its own, so that a gallery does not hold up the stage.
  useEffect(() => {
    const timer = setTimeout(() => setAddress(addressOf(linkage, width, height, theme.value)));
    return () => clearTimeout(timer);
  }, [linkage, width, height, theme.value]);
  return <img class="thumbnail" src={address} width={width} height={height} alt="" draggable={false} />;
}
