import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

/** Enter or leaving commits. */
export function TextField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange(text: string): void;
}): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        key={value}
        id={id}
        class="number words"
        type="text"
        autocomplete="off"
        spellcheck={false}
        defaultValue={value}
        onChange={(event) => onChange(event.currentTarget.value.trim())}
      />
    </div>
  );
}
