import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Vector } from '../../../core/numbers/vector.ts';
import { failure, geometry } from '../../state/design.ts';
import { unit } from '../../state/preferences.ts';
import { hoverHandlers, isHovered } from '../../state/view.ts';
import { selection } from '../../tools/index.ts';
import { Button } from '../../ui/controls.tsx';
import { NumberField } from '../../ui/number-field.tsx';
import type { Quantity } from '../../ui/quantity.ts';

const ROWS_PER_PAGE = 16;
/** What an arrow key adds to a number that has no unit. */
const SMALL_STEP = 0.01;

interface Props {
  /** What one row is, as in "Pose". */
  thing: string;
  columns: readonly string[];
  rows: readonly Vector[];
  onChange(index: number, row: Vector): void;
  onRemove?(index: number): void;
  /** The rows are the draft's items: they share hover, selection and blame with the stage. */
  linked?: boolean;
  /** Names in place of the rows' numbers. */
  names?: readonly string[];
  extra?(index: number): ComponentChildren;
}

function quantityOf(column: string): Quantity {
  if (['angle', 'θ', 'α', 'roll', 'pitch', 'yaw'].includes(column)) return 'angle';
  return geometry.value.lengthUnit && ['x', 'y', 'z', 'd', 'a'].includes(column) ? 'length' : 'plain';
}

function select(index: number, adding: boolean): void {
  const others = selection.value.filter((item) => item !== index);
  const was = others.length < selection.value.length;
  selection.value = [...(adding ? others : []), ...(was && (adding || !others.length) ? [] : [index])];
}

function Row({ index, ...props }: Props & { index: number }): JSX.Element {
  const { thing, columns, rows, linked, onRemove } = props;
  const name = props.names?.[index] ?? String(index + 1);
  const blamed = linked && failure.value?.culprit?.items?.includes(index);
  return (
    <div
      class={`number-row ${linked && isHovered('item', index) ? 'lit' : ''} ${blamed ? 'blamed' : ''}`}
      {...(linked && hoverHandlers('item', index))}
    >
      {linked ? (
        <button
          type="button"
          class="row-name"
          aria-label={`Select ${thing.toLowerCase()} ${name}`}
          aria-pressed={selection.value.includes(index)}
          onClick={(event) => select(index, event.shiftKey)}
        >
          {name}
        </button>
      ) : (
        <span class="row-name">{name}</span>
      )}
      <div class={`cells of-${columns.length}`}>
        {columns.map((column, n) => (
          <NumberField
            key={column}
            bare
            label={`${thing} ${name}, ${column}`}
            quantity={quantityOf(column)}
            step={quantityOf(column) === 'plain' ? SMALL_STEP : 1}
            value={rows[index][n]}
            onChange={(value) => props.onChange(index, rows[index].with(n, value))}
          />
        ))}
      </div>
      {onRemove && (
        <Button icon="close" label={`Remove ${thing.toLowerCase()} ${name}`} onClick={() => onRemove(index)} />
      )}
      {props.extra?.(index)}
    </div>
  );
}

/** Rows of numbers to type into, a page at a time. */
export function Rows(props: Props): JSX.Element | null {
  const { rows, columns } = props;
  const [wanted, setPage] = useState(0);
  if (rows.length === 0) return null;
  const page = Math.min(wanted, Math.floor((rows.length - 1) / ROWS_PER_PAGE));
  const [from, to] = [page * ROWS_PER_PAGE, Math.min(rows.length, (page + 1) * ROWS_PER_PAGE)];
  const units = { length: unit.value, angle: '°', plain: '' };
  return (
    <div class={`number-rows ${props.onRemove ? 'removable' : ''} ${props.names && !props.linked ? 'named' : ''}`}>
      <div class="number-row heading" aria-hidden="true">
        <span />
        <div class={`cells of-${columns.length}`}>
          {columns.map((column) => (
            <span key={column}>
              {column} <small>{units[quantityOf(column)]}</small>
            </span>
          ))}
        </div>
      </div>
      {rows.slice(from, to).map((_, n) => (
        <Row key={from + n} {...props} index={from + n} />
      ))}
      {rows.length > ROWS_PER_PAGE && (
        <div class="row pager hint">
          <Button icon="left" label="Earlier rows" disabled={from === 0} onClick={() => setPage(page - 1)} />
          {from + 1}–{to} of {rows.length}
          <Button icon="right" label="Later rows" disabled={to === rows.length} onClick={() => setPage(page + 1)} />
        </div>
      )}
    </div>
  );
}
