import { type Preview, READ_CHOICES } from '@ooebp/io';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import { SelectField, TextField } from '../components/fields.js';
import { READ_LABELS, type ReadField, type SourceForm, SWITCHES } from '../forms.js';
import { PRESETS } from '../presets.js';
import { describeChange, forExample, forOtherItems } from './changes.js';
import { COLUMN_FIELDS, ColumnFields } from './column-fields.js';

interface Props {
  readonly form: SourceForm;
  readonly file: File | undefined;
  readonly dropped: File | undefined;
  /** If the items are a table. */
  readonly preview: Preview | undefined;
  /** `isNew` says that other items were chosen outright, and not just edited. */
  readonly onChange: (change: Partial<SourceForm>, file: File | undefined, isNew: boolean) => void;
  /** The field that the last error asks for. */
  readonly invalid: string | undefined;
  /** Of the problems in the file. */
  readonly names: readonly string[];
  /** The fields for the rule of a bin. */
  readonly children: ComponentChildren;
}

/** A text area with more than this makes the page crawl. */
const MAX_TYPED = 100_000;
const KEPT = 'The capacity and the rule below are kept: check that they suit this file.';

const isColumnField = (field: string | undefined): boolean =>
  COLUMN_FIELDS.some((each) => each === field);

function ReadFields({ form, file, preview, onChange, invalid }: Props): JSX.Element {
  const all = Object.keys(READ_LABELS) as ReadField[];
  const fields = all.filter((field) => !preview || !isColumnField(field));
  const readField = (field: ReadField): JSX.Element => {
    const shared = {
      label: READ_LABELS[field],
      value: form[field],
      invalid: invalid === field,
      onChange: (value: string) => onChange({ [field]: value }, file, false),
    };
    if (SWITCHES.includes(field)) {
      return <SelectField key={field} {...shared} options={[['', 'no'], 'yes']} />;
    }
    const choices = (READ_CHOICES as Partial<Record<ReadField, readonly string[]>>)[field];
    return choices ? (
      <SelectField key={field} {...shared} options={[['', 'detect'], ...choices]} />
    ) : (
      <TextField key={field} {...shared} />
    );
  };
  return (
    <details open={fields.some((field) => field === invalid || form[field] !== '') || undefined}>
      <summary>How to read the input</summary>
      <div class="pairs">{fields.map(readField)}</div>
    </details>
  );
}

export function SourceFields(props: Props): JSX.Element {
  const { form, file, dropped, preview, onChange, invalid, names, children } = props;
  const [textId, fileId] = [useId(), useId()];
  const [notice, setNotice] = useState('');
  const chosen = file
    ? undefined
    : PRESETS.find(({ id, text }) => (form.preset ? id === form.preset : text === form.text));

  const replace = (change: Partial<SourceForm>, source: File | undefined, isNew: boolean): void => {
    setNotice(`${describeChange(form, change)} ${source ? KEPT : ''}`.trim());
    onChange(change, source, isNew);
  };
  const take = (taken: File | undefined): void =>
    taken && replace(forOtherItems(form), taken, true);
  const choose = (id: string): void => {
    const preset = PRESETS.find((each) => each.id === id);
    replace(preset ? forExample(form, preset) : forOtherItems(form), undefined, !!preset);
  };
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length > MAX_TYPED) {
      event.preventDefault();
      take(new File([text], 'pasted text'));
    }
  };
  useEffect(() => take(dropped), [dropped]);

  const isColumnSet = Object.entries(form).some(
    ([field, value]) => isColumnField(field) && value !== '',
  );
  return (
    <div class="stack">
      <SelectField
        label="Example"
        value={chosen?.id ?? ''}
        onChange={choose}
        options={[['', 'Your own'], ...PRESETS.map(({ id, label }) => [id, label] as const)]}
      />
      {file || form.preset ? (
        <p class="chip">
          <span>{file ? `File: ${file.name}` : 'These sizes are generated.'}</span>
          <button type="button" onClick={() => choose('')}>
            Type instead
          </button>
        </p>
      ) : (
        <div class="field">
          <label for={textId}>Items, in order: a list or a table</label>
          <textarea
            id={textId}
            rows={8}
            spellcheck={false}
            data-takes-focus
            value={form.text}
            onPaste={onPaste}
            onInput={(event) => onChange({ text: event.currentTarget.value }, file, false)}
          />
        </div>
      )}
      <div class="field">
        <label for={fileId}>Or choose a file, or drop one anywhere</label>
        <input
          id={fileId}
          type="file"
          onChange={({ currentTarget }) => {
            take(currentTarget.files?.[0]);
            currentTarget.value = '';
          }}
        />
      </div>
      <div role="status">{notice && <p class="notice hint">{notice}</p>}</div>
      {names.length > 1 && (
        <SelectField
          label="Problem"
          value={form.problem}
          onChange={(problem) => onChange({ problem }, file, true)}
          options={names.map((name, i) => [String(i), name] as const)}
        />
      )}
      {preview && (
        <details open={!!file || isColumnSet || isColumnField(invalid) || undefined}>
          <summary>Columns</summary>
          <ColumnFields
            {...{ form, preview, invalid }}
            showsRows={!!file}
            onChange={(change) => onChange(change, file, true)}
          />
        </details>
      )}
      {children}
      <ReadFields {...props} />
    </div>
  );
}
