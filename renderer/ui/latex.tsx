import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

let loaded: typeof import('./typeset.ts') | undefined;

/** Typeset mathematics; it breaks across lines at its operators. KaTeX loads when first needed. */
export function Latex({ tex, block }: { tex: string; block?: boolean }): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    let wanted = true;
    const draw = (module: typeof import('./typeset.ts')): void => {
      loaded = module;
      if (wanted && element.current) module.typeset(tex, element.current);
    };
    if (loaded) draw(loaded);
    else void import('./typeset.ts').then(draw);
    return () => {
      wanted = false;
    };
  }, [tex]);
  return <span ref={element} class={block ? 'latex block' : 'latex'} />;
}
