import type { JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { MILLIMETRES, unit } from '../state/preferences.ts';
import { reportOf } from '../worker/failures.ts';
import { jobsOf } from '../worker/jobs.ts';
import { formatNumber } from './format.ts';
import { type Quantity, withoutUnits } from './quantity.ts';

const jobs = jobsOf<typeof import('./quantity.jobs.ts')>('quantity');
const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** In inches: what an arrow key adds where it would add a millimetre. */
const INCH_STEP = 0.05;
const EXAMPLES: Record<Quantity, string> = {
  length: 'Give a length, such as 2 in or 120/3.',
  angle: 'Give an angle, such as 360/8 or 0.5 rad.',
  plain: 'Give a number, such as 120/3.',
};

interface Props {
  label: string;
  /** A length is given and returned in millimetres, and shown in the user's unit. An angle is in degrees. */
  value: number | undefined;
  onChange(value: number): void;
  /** Makes the field optional: called when it is emptied. */
  onClear?(): void;
  quantity?: Quantity;
  suffix?: string;
  placeholder?: string;
  min?: number;
  max?: number;
  whole?: boolean;
  /** What an arrow key adds; for a length, in millimetres. */
  step?: number;
  /** Only the input, as in a table's cell; the label is then its accessible name. */
  bare?: boolean;
}

/** Takes expressions, a decimal point or comma, and units. Enter or leaving commits; Escape gives up. */
export function NumberField(props: Props): JSX.Element {
  const { label, value, quantity = 'plain', min = -Infinity, max = Infinity, bare } = props;
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const latest = useRef(props);
  latest.current = props;
  const worth = quantity === 'length' ? MILLIMETRES[unit.value] : 1;
  const suffix = props.suffix ?? { length: unit.value, angle: '°', plain: '' }[quantity];
  const show = (number: number): string => formatNumber(number / worth, bare ? 4 : 6);
  const withUnit = (number: number): string => `${show(number)} ${suffix}`.trim().replace(' °', '°');

  function reset(): void {
    setTyped(undefined);
    setProblem(undefined);
  }

  function objection(number: number): string | undefined {
    if (!Number.isFinite(number)) return 'That is not a finite number.';
    if (props.whole && !Number.isInteger(number)) return 'Give a whole number.';
    if (number < min) return `Give at least ${withUnit(min)}.`;
    return number > max ? `Give at most ${withUnit(max)}.` : undefined;
  }

  function accept(number: number): void {
    setProblem(objection(number));
    if (objection(number)) return;
    setTyped(undefined);
    if (number !== latest.current.value) latest.current.onChange(number);
  }

  function commit(): void {
    if (typed === undefined) return;
    const text = withoutUnits(typed, quantity, worth);
    if (PLAIN_NUMBER.test(text)) accept(Number(text) * worth);
    else if (text) {
      jobs.calculate([text]).then(
        (number) => accept(number * worth),
        (error) => setProblem(`${reportOf(error).reason} ${EXAMPLES[quantity]}`),
      );
    } else {
      reset();
      if (value !== undefined) props.onClear?.();
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    // Saving and exporting must see what stands in the field.
    if ((event.ctrlKey || event.metaKey) && ['s', 'e'].includes(event.key.toLowerCase())) commit();
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape' && typed !== undefined) reset();
    else if (sign && value !== undefined) {
      const step = (props.step ?? 1) * (worth === 1 ? 1 : INCH_STEP);
      const next = value + sign * step * (event.shiftKey ? 10 : 1) * worth;
      accept(Math.min(max, Math.max(min, Number(next.toPrecision(12)))));
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const input = (
    <input
      id={id}
      class="number"
      type="text"
      autocomplete="off"
      spellcheck={false}
      aria-label={bare ? label : undefined}
      aria-invalid={problem ? true : undefined}
      title={problem ?? (bare && value !== undefined ? formatNumber(value / worth, 12) : undefined)}
      placeholder={props.placeholder}
      value={typed ?? (value === undefined ? '' : show(value))}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onFocus={(event) => event.currentTarget.select()}
      onBlur={commit}
      onKeyDown={onKeyDown}
    />
  );
  if (bare) return input;
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <span class="with-suffix">
        {input}
        {suffix && <span class="suffix">{suffix}</span>}
      </span>
      {problem && (
        <p class="field-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
