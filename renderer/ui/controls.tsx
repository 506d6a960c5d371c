import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Icon, type IconName } from './icons.tsx';
import { Worded } from './worded.tsx';

interface ButtonProps {
  onClick(): void;
  children?: ComponentChildren;
  icon?: IconName;
  /** The name of a button that shows only its icon, and its tooltip. */
  label?: string;
  /** Shown in the tooltip. */
  keys?: string;
  variant?: 'primary' | 'quiet';
  pressed?: boolean;
  disabled?: boolean;
  /** It has the focus when its dialog opens. */
  first?: boolean;
}

export function Button(props: ButtonProps): JSX.Element {
  const { onClick, children, icon, label, keys, variant, pressed, disabled, first } = props;
  return (
    <button
      type="button"
      class={`button ${variant ?? (children ? '' : 'quiet')} ${children ? '' : 'icon-only'}`}
      aria-label={label}
      title={label && keys ? `${label} (${keys})` : label}
      aria-pressed={pressed}
      data-first={first || undefined}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function Section(props: {
  title: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="section">
      <div class="section-head">
        <h3>{props.title}</h3>
        {props.actions}
      </div>
      {props.children}
    </section>
  );
}

export function Checkbox(props: { label: string; checked: boolean; onChange(checked: boolean): void }): JSX.Element {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  options: readonly { value: T; label: string; title?: string; icon?: IconName; disabled?: boolean }[];
  onChange(value: T): void;
}

export function Select<T extends string>(props: ChoiceProps<T> & { bare?: boolean }): JSX.Element {
  const id = useId();
  const select = (
    <select
      id={id}
      aria-label={props.bare ? props.label : undefined}
      value={props.value}
      onChange={(event) => props.onChange(event.currentTarget.value as T)}
    >
      {props.options.map(({ value, label, disabled }) => (
        <option key={value} value={value} disabled={disabled}>
          {label}
        </option>
      ))}
    </select>
  );
  if (props.bare) return select;
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      {select}
    </div>
  );
}

/** A row of radio buttons that looks like one switch. */
export function Segmented<T extends string>(props: ChoiceProps<T> & { class?: string }): JSX.Element {
  const name = useId();
  return (
    <div class={`segmented ${props.class ?? ''}`} role="radiogroup" aria-label={props.label}>
      {props.options.map(({ value, label, title, icon, disabled }) => (
        <label key={value} title={title}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            disabled={disabled}
            onChange={() => props.onChange(value)}
          />
          {icon && <Icon name={icon} />}
          <span>{label}</span>
        </label>
      ))}
    </div>
  );
}

interface SliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  /** The value in words, shown beside the label. */
  text?: string;
  onInput(value: number): void;
  /** The thumb was let go. */
  onCommit?(value: number): void;
}

export function Slider({ label, value, min, max, step, text, onInput, onCommit }: SliderProps): JSX.Element {
  const id = useId();
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <span class="slider-value">{text}</span>
      <input
        id={id}
        type="range"
        min={min}
        max={max}
        step={step ?? (max - min) / 200}
        value={value}
        aria-valuetext={text}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
        onChange={(event) => onCommit?.(event.currentTarget.valueAsNumber)}
      />
    </div>
  );
}

export function Message(props: { tone?: 'plain' | 'problem' | 'warning'; children: ComponentChildren }): JSX.Element {
  const { tone = 'plain' } = props;
  return (
    <div class={`message ${tone}`} role={tone === 'problem' ? 'alert' : undefined}>
      <Icon name={tone === 'plain' ? 'info' : 'warning'} />
      <div>
        <Worded>{props.children}</Worded>
      </div>
    </div>
  );
}
