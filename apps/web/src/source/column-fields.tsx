import { type Preview, shortened } from '@ooebp/io';
import type { JSX } from 'preact';
import { SelectField } from '../components/fields.js';
import { LABELS } from '../forms.js';

export const COLUMN_FIELDS = ['column', 'countColumn', 'nameColumn', 'groupBy'] as const;

type ColumnField = (typeof COLUMN_FIELDS)[number];

interface Props {
  /** A view that has no groups leaves that field out. */
  readonly form: Partial<Record<ColumnField, string>>;
  readonly preview: Preview;
  readonly showsRows: boolean;
  readonly invalid: string | undefined;
  readonly onChange: (change: Partial<Record<ColumnField, string>>) => void;
}

const CELL_CHARACTERS = 24;
/** The choice of no column. Without one for the sizes, it is up to the visitor. */
const NONE: Record<ColumnField, readonly [string, string]> = {
  column: ['', 'choose…'],
  countColumn: ['none', 'none'],
  nameColumn: ['none', 'none'],
  groupBy: ['', 'none'],
};

function FirstRows({ titles, rows }: Preview): JSX.Element {
  return (
    <div class="preview" role="region" aria-label="The first rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {titles.map((title, column) => (
              <th key={column}>{shortened(title, CELL_CHARACTERS)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column}>{shortened(cell, CELL_CHARACTERS)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Each column's value as an option, and its label. */
export function columnChoices(titles: readonly string[]): (readonly [string, string])[] {
  const isUnique = (title: string): boolean =>
    titles.filter((other) => other.toLowerCase() === title.toLowerCase()).length === 1;
  return titles.map((title, k) => [
    isUnique(title) ? title : String(k + 1),
    shortened(title, CELL_CHARACTERS),
  ]);
}

export function ColumnFields({ form, preview, showsRows, invalid, onChange }: Props): JSX.Element {
  const { titles, chosen } = preview;
  const columns = columnChoices(titles);
  const select = (field: ColumnField): JSX.Element => {
    const isSettled = chosen.column !== undefined || field === 'column' || field === 'groupBy';
    const detected = field === 'groupBy' ? undefined : columns[chosen[field] ?? -1]?.[0];
    const value = form[field] || (detected ?? (isSettled ? NONE[field][0] : ''));
    const options = [NONE[field], ...columns];
    // A link may name a column in another way.
    const other = options.some(([key]) => key === value)
      ? []
      : [[value, value || 'detect'] as const];
    return (
      <SelectField
        key={field}
        label={LABELS[field] as string}
        value={value}
        options={[...other, ...options]}
        invalid={invalid === field}
        onChange={(column) => onChange({ [field]: column })}
      />
    );
  };
  return (
    <>
      {showsRows && <FirstRows {...preview} />}
      <div class="pairs">{COLUMN_FIELDS.filter((field) => field in form).map(select)}</div>
    </>
  );
}
