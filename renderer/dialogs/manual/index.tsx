import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { closeDialog } from '../../state/layout.ts';
import { Button } from '../../ui/controls.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import './manual.css';

/** The build turns each page of the manual into HTML. */
const PAGES = import.meta.glob<string>(['../../../README.md', '../../../docs/*.md', '../../../CONTRIBUTING.md'], {
  import: 'default',
  eager: true,
});
const PICTURES = import.meta.glob<string>('../../../docs/**/*.{png,gif,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});
const ROOT = 'https://manual.invalid/';
const HOME = `${ROOT}README.md`;

const keyOf = ({ pathname }: URL): string => `../../..${pathname}`;

export function Manual(): JSX.Element {
  const [trail, setTrail] = useState([HOME]);
  const article = useRef<HTMLElement>(null);
  const address = new URL(trail[trail.length - 1]);

  useLayoutEffect(() => {
    // Within a template nothing is fetched, so the pictures' addresses can be put right first.
    const page = Object.assign(document.createElement('template'), { innerHTML: PAGES[keyOf(address)] });
    for (const image of page.content.querySelectorAll('img'))
      image.src = PICTURES[keyOf(new URL(image.getAttribute('src') ?? '', address))];
    for (const link of page.content.querySelectorAll('a')) {
      const target = new URL(link.getAttribute('href') ?? '', address);
      if (!target.href.startsWith(ROOT) || !(keyOf(target) in PAGES)) link.removeAttribute('href');
      else {
        link.onclick = (event) => {
          event.preventDefault();
          setTrail([...trail, target.href]);
        };
      }
    }
    article.current?.replaceChildren(page.content);
    article.current?.scrollTo(0, 0);
    article.current
      ?.querySelector(`[data-anchor="${CSS.escape(decodeURIComponent(address.hash.slice(1)))}"]`)
      ?.scrollIntoView();
  }, [trail]);

  return (
    <Dialog class="manual" title="Manual" onClose={closeDialog}>
      <nav class="row" aria-label="Manual">
        <Button icon="left" label="Back" disabled={trail.length === 1} onClick={() => setTrail(trail.slice(0, -1))} />
        <Button variant="quiet" onClick={() => setTrail([...trail, `${HOME}#manual`])}>
          Contents
        </Button>
      </nav>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do. */}
      <article ref={article} class="dialog-body" tabIndex={0} />
    </Dialog>
  );
}
