import type { JSX } from 'preact';

interface Props {
  label: string;
  value: string;
  onInput(text: string): void;
  /** The place of an error, counted from 1. */
  column?: number;
  invalid?: boolean;
  placeholder?: string;
  id?: string;
}

/** A field that grows with its formula, and underlines the place of an error in a copy that lies behind the text. */
export function FormulaField({ label, value, onInput, column, invalid, placeholder, id }: Props): JSX.Element {
  const start = column ? Math.min(column - 1, value.length) : value.length;
  const culprit = column ? (value.slice(start).match(/^(?:[\d.]+|.)/su)?.[0] ?? ' ') : '';
  return (
    <div class="formula-field">
      <div class="formula-copy" aria-hidden="true">
        {value.slice(0, start)}
        {culprit && <mark>{culprit}</mark>}
        {`${value.slice(start + culprit.length)} `}
      </div>
      <textarea
        id={id}
        rows={1}
        aria-label={label}
        aria-invalid={invalid || column ? true : undefined}
        placeholder={placeholder}
        spellcheck={false}
        autocomplete="off"
        autocapitalize="off"
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
    </div>
  );
}
