import type { Preview } from '@ooebp/io';
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Alert } from '../components/alert.js';
import { FileField, SelectField, TextField } from '../components/fields.js';
import { inUse, Section } from '../components/section.js';
import { type Forms, STOCK_COLUMN_FIELDS, STOCK_LABELS, type StockField } from '../forms.js';
import { columnChoices } from '../source/column-fields.js';
import { holdFile } from '../source/take-file.js';
import type { Action } from '../state/view-state.js';
import { readStockTable, type StockCells, writeStockTable } from '../stock-table.js';
import type { Failure } from '../workers/outcome.js';
import type { PackWorker } from '../workers/pack.js';

interface Props {
  readonly worker: Remote<PackWorker>;
  readonly form: Forms['pack'];
  readonly act: (action: Action<Forms['pack']>) => void;
  readonly preview: Preview | undefined;
  readonly failure: Failure | undefined;
}

const TERMS = { overflowPrice: 'none, or 30/h', trim: 'none', minOffcut: 'any' } as const;
const TERM_FIELDS = Object.keys(TERMS) as (keyof typeof TERMS)[];

function StockTable({
  cells,
  onChange,
}: {
  cells: StockCells;
  onChange: (cells: StockCells) => void;
}): JSX.Element {
  const [titles, ...rows] = cells;
  const change = (next: StockCells): void => onChange([titles, ...next]);
  // A new row is behind its button for the keyboard, so it takes the focus.
  const body = useRef<HTMLTableSectionElement>(null);
  const isAdding = useRef(false);
  useLayoutEffect(() => {
    if (isAdding.current) {
      body.current?.lastElementChild?.querySelector('input')?.focus();
    }
    isAdding.current = false;
  }, [rows.length]);
  const add = (): void => {
    isAdding.current = true;
    change([...rows, titles.map(() => '')]);
  };
  const hasWords = titles.map((_, column) => rows.some((row) => /^\p{L}{3}/u.test(row[column])));
  const rowOf = (row: readonly string[], k: number): JSX.Element => (
    <tr key={k}>
      {row.map((cell, column) => (
        <td key={column} class={hasWords[column] ? 'words' : undefined}>
          <input
            type="text"
            aria-label={`Stock row ${k + 1}, ${titles[column]}`}
            autocomplete="off"
            value={cell}
            onInput={(event) => change(rows.with(k, row.with(column, event.currentTarget.value)))}
          />
        </td>
      ))}
      <td class="remove">
        <button
          type="button"
          aria-label={`Remove stock row ${k + 1}`}
          onClick={() => change(rows.toSpliced(k, 1))}
        >
          ×
        </button>
      </td>
    </tr>
  );
  return (
    <>
      <div class="stock-table">
        <table>
          <thead>
            <tr>
              {titles.map((title, column) => (
                <th key={column}>{title}</th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody ref={body}>{rows.map(rowOf)}</tbody>
        </table>
      </div>
      <div class="row">
        <button type="button" onClick={add}>
          Add a type of bin
        </button>
      </div>
    </>
  );
}

export function StockFields({ worker, form, act, preview, failure }: Props): JSX.Element {
  // The error of a file is shown until the table changes.
  const [refusal, setRefusal] = useState<{ stock: string; error: string }>();
  const take = async (file: File): Promise<void> => {
    const refuse = (error: string): void => setRefusal({ stock: form.stock, error });
    const held = await holdFile(file).catch((error: Error) => refuse(error.message));
    const outcome = held && (await worker.readStock(held, form));
    if (outcome?.value) {
      const change = { stock: writeStockTable(outcome.value) };
      setRefusal(undefined);
      act({ type: 'overwrite', change, cause: `The stock came from ${file.name}.` });
    } else if (outcome) {
      refuse(`${file.name} was not taken. ${outcome.failure.error}`);
    }
  };
  const onDrop = (event: DragEvent): void => {
    if (event.dataTransfer?.files.length === 1) {
      event.preventDefault();
      void take(event.dataTransfer.files[0]);
    }
  };
  const field = (name: StockField): Parameters<typeof TextField>[0] => ({
    label: STOCK_LABELS[name],
    value: form[name],
    invalid: failure?.field === name,
    onChange: (value) => act({ type: 'edit', change: { [name]: value } }),
  });
  const columns = columnChoices(preview?.titles ?? []);
  const choicesFor = (value: string): (string | readonly [string, string])[] => [
    ['', 'none'],
    ...columns,
    // A link may name a column in another way.
    ...(value && !columns.some(([key]) => key === value) ? [value] : []),
  ];
  return (
    <fieldset class="stack stock" onDrop={onDrop}>
      <legend>The stock of bins</legend>
      <StockTable
        cells={readStockTable(form.stock)}
        onChange={(cells) => field('stock').onChange(writeStockTable(cells))}
      />
      <p class="hint">
        An empty count is no limit. For a part-used bin, give what is left of it, the price 0 and
        the count 1.
      </p>
      {failure?.field === 'stock' && <p class="notice hint">{failure.error}</p>}
      <FileField
        label="Or read the stock from a file, or drop one here"
        onChoose={(file) => void take(file)}
      />
      <Alert message={refusal?.stock === form.stock ? refusal.error : undefined} />
      <Section
        summary="Overflow’s price, trim, offcuts and values"
        opensFor={inUse([...TERM_FIELDS, ...STOCK_COLUMN_FIELDS], form, failure?.field)}
      >
        <div class="pairs">
          {TERM_FIELDS.map((name) => (
            <TextField key={name} {...field(name)} placeholder={TERMS[name]} />
          ))}
          {STOCK_COLUMN_FIELDS.map((name) => (
            <SelectField key={name} {...field(name)} options={choicesFor(form[name])} />
          ))}
        </div>
        <p class="hint">
          An item’s value is what it costs to leave it out. With the bins of an earlier plan, few
          items move, and none that is done.
        </p>
      </Section>
    </fieldset>
  );
}
