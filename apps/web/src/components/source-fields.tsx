import { READ_CHOICES } from '@ooebp/io';
import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import {
  COST_FIELDS,
  COST_LABELS,
  LIMIT_FIELDS,
  LIMIT_LABELS,
  READ_LABELS,
  type ReadField,
  type SourceForm,
  SWITCHES,
} from '../forms.js';
import { PRESETS } from '../presets.js';
import { SelectField, TextField } from './fields.js';

interface Props {
  readonly form: SourceForm;
  readonly file: File | undefined;
  /** `isNew` says that other items were chosen outright, and not just edited. */
  readonly onChange: (change: Partial<SourceForm>, file: File | undefined, isNew: boolean) => void;
  /** The field that the last error asks for. */
  readonly invalid: string | undefined;
  /** Of the problems in the file. */
  readonly names: readonly string[];
}

/** A text area with more than this makes the page crawl. */
const MAX_TYPED = 100_000;
const READ_FIELDS = Object.keys(READ_LABELS) as ReadField[];
const OVERSIZE = [
  ['', 'is an error'],
  ['skip', 'skip it'],
  ['alone', 'goes alone'],
] as const;
const UNSET = {
  ...Object.fromEntries(READ_FIELDS.map((field) => [field, ''])),
  preset: '',
  problem: '0',
};

export function SourceFields({ form, file, onChange, invalid, names }: Props): JSX.Element {
  const [textId, fileId] = [useId(), useId()];
  const edit = (change: Partial<SourceForm>): void => onChange(change, file, false);
  const chosen = file
    ? undefined
    : PRESETS.find(({ id, text }) => (form.preset ? id === form.preset : text === form.text));
  // An example's capacity and limits mean nothing for the visitor's own file, and would override the file's.
  const take = (taken: File | undefined): void => {
    const inherited = (['capacity', ...LIMIT_FIELDS] as const).filter(
      (field) => chosen?.[field] === form[field],
    );
    if (taken) {
      onChange(
        { ...UNSET, ...Object.fromEntries(inherited.map((field) => [field, ''])) },
        taken,
        true,
      );
    }
  };

  const choose = (id: string): void => {
    const preset = PRESETS.find((each) => each.id === id);
    if (preset) {
      onChange(
        {
          ...UNSET,
          capacity: preset.capacity,
          maxOverflow: preset.maxOverflow ?? '',
          maxItems: preset.maxItems ?? '',
          ...Object.fromEntries(COST_FIELDS.map((field) => [field, ''])),
          ...(preset.text ? { text: preset.text } : { preset: id }),
        },
        undefined,
        true,
      );
    } else {
      onChange(UNSET, undefined, false);
    }
  };
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length <= MAX_TYPED) {
      return;
    }
    event.preventDefault();
    take(new File([text], 'pasted text'));
  };
  const onDrop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) {
      return;
    }
    event.preventDefault();
    take(event.dataTransfer.files[0]);
  };
  const readField = (field: ReadField): JSX.Element => {
    const shared = {
      label: READ_LABELS[field],
      value: form[field],
      invalid: invalid === field,
      onChange: (value: string) => edit({ [field]: value }),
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
    <div class="stack" onDragOver={(event) => event.preventDefault()} onDrop={onDrop}>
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
            value={form.text}
            onPaste={onPaste}
            onInput={(event) => edit({ text: event.currentTarget.value })}
          />
        </div>
      )}
      <div class="field">
        <label for={fileId}>Or choose a file, or drop it here</label>
        <input
          id={fileId}
          type="file"
          onChange={({ currentTarget }) => {
            take(currentTarget.files?.[0]);
            currentTarget.value = '';
          }}
        />
      </div>
      {names.length > 1 && (
        <SelectField
          label="Problem"
          value={form.problem}
          onChange={(problem) => onChange({ problem }, file, true)}
          options={names.map((name, i) => [String(i), name] as const)}
        />
      )}
      <TextField
        label="Capacity"
        placeholder="such as 20, 8h or 1GiB"
        value={form.capacity}
        invalid={invalid === 'capacity'}
        onChange={(capacity) => edit({ capacity })}
      />
      <div class="pairs">
        {LIMIT_FIELDS.map((field) => (
          <TextField
            key={field}
            label={LIMIT_LABELS[field]}
            placeholder="no limit"
            value={form[field]}
            invalid={invalid === field}
            onChange={(value) => edit({ [field]: value })}
          />
        ))}
      </div>
      <details
        open={COST_FIELDS.some((field) => field === invalid || form[field] !== '') || undefined}
      >
        <summary>Costs, and items that are too large</summary>
        <div class="pairs">
          {COST_FIELDS.map((field) => {
            const shared = {
              label: COST_LABELS[field],
              value: form[field],
              invalid: invalid === field,
              onChange: (value: string) => edit({ [field]: value }),
            };
            return field === 'oversize' ? (
              <SelectField key={field} {...shared} options={OVERSIZE} />
            ) : (
              <TextField key={field} {...shared} placeholder="none" />
            );
          })}
        </div>
      </details>
      <details
        open={READ_FIELDS.some((field) => field === invalid || form[field] !== '') || undefined}
      >
        <summary>How to read the input</summary>
        <div class="pairs">{READ_FIELDS.map(readField)}</div>
      </details>
    </div>
  );
}
