import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './controls.tsx';

interface Props {
  title: string;
  onClose(): void;
  children: ComponentChildren;
  class?: string;
  /** No heading: the title is only the accessible name. */
  plain?: boolean;
}

/** Modal while it is mounted. The focus starts on the element marked `data-first`, and returns afterwards. */
export function Dialog({ title, onClose, children, plain, ...props }: Props): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('[data-first]')?.focus();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={element}
      class={`dialog ${props.class ?? ''}`}
      aria-label={title}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }}
      onPointerDown={(event) => event.target === element.current && onClose()}
    >
      {!plain && (
        <div class="dialog-head">
          <h2>{title}</h2>
          <Button icon="close" label="Close" keys="Esc" onClick={onClose} />
        </div>
      )}
      {children}
    </dialog>
  );
}
