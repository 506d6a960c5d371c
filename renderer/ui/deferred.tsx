import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useEffect, useErrorBoundary, useState } from 'preact/hooks';
import { reportOf } from '../worker/failures.ts';
import { Button, Message } from './controls.tsx';

/** A fault while drawing one part of the window leaves the rest, and the draft, as they are. */
export function Guarded({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error, retry] = useErrorBoundary((thrown) => reportError(thrown));
  if (!error) return children;
  return (
    <div class="section">
      <Message tone="problem">
        {reportOf(error).reason}
        <Button onClick={retry}>Try again</Button>
      </Message>
    </div>
  );
}

/** A component whose code loads when it is first shown. */
export function deferred(load: () => Promise<ComponentType>): () => JSX.Element {
  let Loaded: ComponentType | undefined;
  function Loader(): JSX.Element | null {
    const [outcome, settle] = useState<{ error?: unknown }>();
    useEffect(() => {
      if (Loaded) return;
      load().then(
        (component) => {
          Loaded = component;
          settle({});
        },
        (error) => settle({ error }),
      );
    }, []);
    if (outcome?.error) throw outcome.error;
    return Loaded ? <Loaded /> : null;
  }
  return () => (
    <Guarded>
      <Loader />
    </Guarded>
  );
}
