import type { JSX } from 'preact';
import type { Culprit } from '../../../core/failure.ts';
import type { TableGrid } from '../../files/table-preview.jobs.ts';
import { Select } from '../../ui/controls.tsx';

interface Props {
  grid: TableGrid;
  culprit?: Culprit;
  onChange(roles: string[]): void;
}

/** The table's first rows, with a choice of role above each column. */
export function Grid({ grid: { columns, rows, roles }, culprit, onChange }: Props): JSX.Element {
  const options = [{ value: '_', label: 'skip' }, ...roles.map((role) => ({ value: role, label: role }))];
  // The column that had the role takes this one's, so that two can be swapped in one step.
  const assign = (at: number, role: string): void =>
    onChange(
      columns.map((column, n) =>
        n === at ? role : column.role === role && role !== '_' ? columns[at].role : column.role,
      ),
    );
  const classOf = (n: number): string => (columns[n].role === '_' ? 'skipped' : '');
  return (
    <div class="table-grid">
      <table aria-label="Rows of the file">
        <thead>
          <tr>
            <th scope="col">Line</th>
            {columns.map(({ heading, role }, n) => (
              <th key={n} scope="col" class={classOf(n)}>
                <Select
                  bare
                  label={`Column ${n + 1}`}
                  value={role}
                  options={options}
                  onChange={(chosen) => assign(n, chosen)}
                />
                {heading && <span title={heading}>{heading}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ line, cells }, row) => (
            <tr
              key={row}
              class={row > 0 && row === rows.length - 1 && line > rows[row - 1].line + 1 ? 'after-gap' : ''}
            >
              <th scope="row">{line}</th>
              {columns.map((_, n) => (
                <td key={n} class={culprit?.line === line && culprit.column === n + 1 ? 'faulty' : classOf(n)}>
                  {cells[n]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
