import { READ_CHOICES } from '@ooebp/io';
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { Changes } from '../components/changes.js';
import { FileField, SelectField, TextField } from '../components/fields.js';
import { inUse, Section } from '../components/section.js';
import { READ_FIELDS, READ_LABELS, type ReadField, type SourceForm, SWITCHES } from '../forms.js';
import { exampleIn, type Preset } from '../presets.js';
import { MOST_KEPT_BYTES } from '../state/kept.js';
import type { Action, ViewState } from '../state/view-state.js';
import type { Inspected } from '../workers/inspection.js';
import { COLUMN_FIELDS, ColumnFields } from './column-fields.js';
import { takeFile } from './take-file.js';
import { WhatWasRead } from './what-was-read.js';

interface Props {
  readonly state: ViewState<SourceForm>;
  readonly act: (action: Exclude<Action<SourceForm>, { type: 'open' | 'read' }>) => void;
  readonly inspected: Inspected | undefined;
  /** The field that the last error asks for. */
  readonly invalid: string | undefined;
  readonly presets: readonly Preset[];
  readonly onExample: (preset: Preset) => void;
  /** The fields for the rule of a bin. */
  readonly children: ComponentChildren;
}

/** A text area with more than this makes the page crawl. */
const MAX_TYPED = 100_000;

function ReadOption({ field, state, act, invalid }: Props & { field: ReadField }): JSX.Element {
  const shared = {
    label: READ_LABELS[field],
    value: state.work.form[field],
    invalid: invalid === field,
    onChange: (value: string) =>
      act({ type: 'edit', change: { [field]: value }, runs: field === 'per' }),
  };
  if (SWITCHES.includes(field)) {
    return <SelectField {...shared} options={[['', 'no'], 'yes']} />;
  }
  const choices = (READ_CHOICES as Partial<Record<ReadField, readonly string[]>>)[field];
  return choices ? (
    <SelectField {...shared} options={[['', 'detect'], ...choices]} />
  ) : (
    <TextField {...shared} />
  );
}

function Items({ state: { work }, act }: Props): JSX.Element {
  const { form, file } = work;
  const id = useId();
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text') ?? '';
    if (text.length > MAX_TYPED) {
      event.preventDefault();
      void takeFile(new File([text], 'pasted text'), act);
    }
  };
  if (file || form.preset) {
    return (
      <p class="chip">
        <span>{file ? `File: ${file.name}` : 'These sizes are generated.'}</span>
        <button type="button" onClick={() => act({ type: 'source' })}>
          Type instead
        </button>
        {file && file.bytes.length > MOST_KEPT_BYTES && (
          <span class="hint">It is too large to be kept for your next visit.</span>
        )}
      </p>
    );
  }
  return (
    <div class="field">
      <label for={id}>Items, in order: a list or a table</label>
      <textarea
        id={id}
        rows={7}
        spellcheck={false}
        data-takes-focus
        value={form.text}
        onPaste={onPaste}
        onInput={(event) => act({ type: 'edit', change: { text: event.currentTarget.value } })}
      />
    </div>
  );
}

export function SourceFields(props: Props): JSX.Element {
  const { state, act, inspected, invalid, presets, onExample, children } = props;
  const { form, file } = state.work;
  const { preview, value: { names = [], isReport = false } = {} } = inspected ?? {};
  const choose = (change: Partial<SourceForm>): void => act({ type: 'edit', change, runs: true });
  const onSelect = (id: string): void => {
    const preset = presets.find((each) => each.id === id);
    if (preset) {
      onExample(preset);
    } else if (form.preset) {
      act({ type: 'source' });
    }
  };
  const showsPer = isReport || form.per !== '' || invalid === 'per';
  const others = READ_FIELDS.filter(
    (field) => field !== 'per' && !(preview && COLUMN_FIELDS.some((each) => each === field)),
  );
  return (
    <div class="stack">
      <SelectField
        label="Example"
        value={exampleIn(state.work, presets)?.id ?? ''}
        onChange={onSelect}
        options={[['', 'Your own'], ...presets.map(({ id, label }) => [id, label] as const)]}
      />
      <Changes {...{ state, act }} />
      <Items {...props} />
      <WhatWasRead inspected={inspected} onChoose={choose} />
      <FileField
        label="Or choose a file, or drop one anywhere"
        onChoose={(chosen) => void takeFile(chosen, act)}
      />
      {showsPer && <ReadOption {...props} field="per" />}
      {names.length > 1 && (
        <SelectField
          label="Problem"
          value={form.problem}
          onChange={(problem) => choose({ problem })}
          options={names.map((name, i) => [String(i), name] as const)}
        />
      )}
      <Section
        summary="Columns"
        hidden={!preview}
        opensFor={`${file?.id ?? ''}${inUse(COLUMN_FIELDS, form, invalid)}`}
      >
        {preview && (
          <ColumnFields {...{ form, preview, invalid }} showsRows={!!file} onChange={choose} />
        )}
      </Section>
      {children}
      <Section summary="How to read the input" opensFor={inUse(others, form, invalid)}>
        <div class="pairs">
          {others.map((field) => (
            <ReadOption key={field} {...props} field={field} />
          ))}
        </div>
      </Section>
    </div>
  );
}
