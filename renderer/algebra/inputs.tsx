import type { ComponentChildren, JSX } from 'preact';
import { ALGEBRAS } from '../../core/algebra/tables.ts';
import type { FailureReport } from '../../core/failure.ts';
import { Message, Section, Segmented, Select } from '../ui/controls.tsx';
import { FormulaField } from '../ui/formula-field.tsx';
import { SHEETS, type Sheet, type SheetName } from './sheets.ts';
import { inputs, setInputs, sheetName } from './state.ts';

const NAMES = Object.keys(SHEETS) as SheetName[];
const ALGEBRA_OPTIONS = Object.keys(ALGEBRAS).map((value) => ({
  value,
  label: value[0].toUpperCase() + value.slice(1),
}));

/** The rules that tell an algebra from the others, read from its table. */
function rulesOf(name: string): string {
  const { products, units, commutative } = ALGEBRAS[name as keyof typeof ALGEBRAS];
  const product = (a: number, b: number): string =>
    `${products[a][b][0] < 0 ? '−' : ''}${units[products[a][b][1]] || 1}`;
  const squares = [1, 2, 3].map((n) => `${units[n]}² = ${product(n, n)}`);
  return [
    ...squares,
    `ij = ${commutative ? '' : '−'}ji = ${product(1, 2)}`,
    ...(units.includes('ε') ? ['ε² = 0'] : []),
  ].join(', ');
}

export function Topics(): JSX.Element {
  const { topic } = SHEETS[sheetName.value];
  const siblings = NAMES.filter((name) => SHEETS[name].topic === topic);
  const firsts = NAMES.filter((name, n) => SHEETS[name].topic !== SHEETS[NAMES[n - 1]]?.topic);
  const choose = (name: SheetName): void => {
    sheetName.value = name;
  };
  return (
    <div class="algebra-topics">
      <Segmented
        label="Topic"
        value={siblings[0]}
        options={firsts.map((value) => ({ value, label: SHEETS[value].topic }))}
        onChange={choose}
      />
      {siblings.length > 1 && (
        <Segmented
          label="Task"
          value={sheetName.value}
          options={siblings.map((value) => ({ value, label: SHEETS[value].title }))}
          onChange={choose}
        />
      )}
    </div>
  );
}

export function Problem({ failure }: { failure: FailureReport }): JSX.Element {
  return (
    <Message tone={failure.kind === 'undecided' ? 'warning' : 'problem'}>
      <p>
        {failure.reason} {failure.remedy}
      </p>
    </Message>
  );
}

/** The current sheet's fields and examples. A failure names its field as its `file`. */
export function InputPanel({
  failure,
  children,
}: {
  failure?: FailureReport;
  children?: ComponentChildren;
}): JSX.Element {
  const sheet: Sheet = SHEETS[sheetName.value];
  const current = inputs.value;
  const set = (name: string) => (text: string) => setInputs({ ...inputs.value, [name]: text });
  return (
    <section class="algebra-inputs" aria-label="Input">
      <div class="section">
        <p class="muted">{sheet.about}</p>
        {current.algebra && (
          <div>
            <Select label="Algebra" value={current.algebra} options={ALGEBRA_OPTIONS} onChange={set('algebra')} />
            <p class="hint algebra-rules">{rulesOf(current.algebra)}</p>
          </div>
        )}
        {sheet.fields.map(({ name, label, placeholder }) => {
          const invalid = failure?.culprit?.file === name;
          return (
            <div key={name} class={`algebra-field ${placeholder ? 'optional' : ''}`}>
              <label for={`algebra-${name}`}>
                {label} {placeholder && <span class="hint">optional</span>}
              </label>
              <FormulaField
                id={`algebra-${name}`}
                label={label}
                placeholder={placeholder}
                value={current[name] ?? ''}
                onInput={set(name)}
                invalid={invalid}
                column={invalid ? failure.culprit?.column : undefined}
              />
            </div>
          );
        })}
        {failure && <Problem failure={failure} />}
      </div>
      {children}
      <Section title="Examples">
        <div class="algebra-examples">
          {sheet.examples.map((example) => (
            <button
              key={example.title}
              type="button"
              class="button quiet"
              aria-pressed={example.inputs === current}
              onClick={() => setInputs(example.inputs)}
            >
              {example.title}
            </button>
          ))}
        </div>
      </Section>
    </section>
  );
}
