import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { SelectField, TextField } from '../components/fields.js';
import { useLatest, useWorker } from '../components/hooks.js';
import { Share } from '../components/share.js';
import { BLANK_FORMS, CHOICES, type Forms, LABELS } from '../forms.js';
import { exampleIn, type Preset, PRESETS } from '../presets.js';
import { RuleFields } from '../source/rule-fields.js';
import { SourceFields } from '../source/source-fields.js';
import type { ViewProps } from '../state/view-state.js';
import { STOCK_TITLES, writeStockTable } from '../stock-table.js';
import type { PackWorker } from '../workers/pack.js';
import { RunPanel } from './run-panel.js';
import { StockFields } from './stock-fields.js';
import { isFor, useRun } from './use-run.js';

type Form = Forms['pack'];

const FIRST_BINS = '4';

/** A new aim starts from what the form has already. */
function withGoal({ bins, stock, capacity }: Form, goal: string): Partial<Form> {
  if (goal === 'stock') {
    return { goal, stock: stock || writeStockTable([STOCK_TITLES, ['', capacity, '', '']]) };
  }
  return goal === 'split' ? { goal, bins: bins || FIRST_BINS } : { goal };
}

/** On a phone the result is a screen away, and the keyboard goes there with the eye. */
function bringIntoView(panel: HTMLElement): void {
  const { top, bottom } = panel.getBoundingClientRect();
  if (bottom < 0 || matchMedia('(max-width: 899px)').matches) {
    panel.focus({ preventScroll: true });
  }
  if (top < 0 || top > innerHeight / 2) {
    panel.scrollIntoView({ block: 'start' });
  }
}

export function PackView({ state, act }: ViewProps<'pack'>): JSX.Element {
  const { work, runs } = state;
  const { form, file } = work;
  const [worker, crash] = useWorker<PackWorker>(
    () => new Worker(new URL('../workers/pack.ts', import.meta.url), { type: 'module' }),
  );
  const inspected = useLatest(async () => {
    const read = await worker.inspect(work);
    act({ type: 'read', work, fit: read.fit });
    return read;
  }, [form, file]);
  const [run, start] = useRun(worker, work);
  useEffect(() => void start(work), [runs]);

  // The panel shrinks and grows as a run starts and ends, so it is brought into view after each.
  const panel = useRef<HTMLElement>(null);
  const awaited = useRef<number>(undefined);
  useLayoutEffect(() => {
    if (awaited.current === runs && isFor(run, work)) {
      bringIntoView(panel.current as HTMLElement);
    }
    awaited.current = run.outcome ? undefined : awaited.current;
  }, [run.outcome]);
  const pack = (change: Partial<Form>): void => {
    awaited.current = runs + 1;
    act({ type: 'edit', change, runs: true });
  };

  const isStale = !!run.outcome && !isFor(run, work);
  const failure = inspected?.failure ?? (isStale ? undefined : run.outcome?.failure);
  const invalid = failure?.field ?? (isStale ? undefined : run.outcome?.value?.invalid);
  const update = (change: Partial<Form>): void => act({ type: 'edit', change });
  const open = (preset: Preset): void =>
    act({ type: 'open', form: { ...BLANK_FORMS.pack, ...preset.form }, isExample: true });
  const field = (name: keyof Form): Parameters<typeof TextField>[0] => ({
    label: LABELS[name] as string,
    value: form[name],
    invalid: invalid === name,
    onChange: (value) => update({ [name]: value }),
  });
  return (
    <>
      <div class="row examples on-screen">
        <span class="hint">Try</span>
        {PRESETS.filter(({ button }) => button).map((preset) => (
          <button
            key={preset.id}
            type="button"
            aria-pressed={exampleIn(work, PRESETS) === preset}
            onClick={() => open(preset)}
          >
            {preset.button}
          </button>
        ))}
      </div>
      <div class="columns">
        <form
          class="panel stack on-screen"
          aria-label="What to pack"
          onSubmit={(event) => {
            event.preventDefault();
            pack({});
          }}
        >
          <SourceFields {...{ state, act, inspected, invalid }} presets={PRESETS} onExample={open}>
            <SelectField
              {...field('goal')}
              options={CHOICES.goal}
              onChange={(goal) => update(withGoal(form, goal))}
            />
            {form.goal === 'stock' && (
              <StockFields {...{ worker, form, act, failure }} preview={inspected?.preview} />
            )}
            <RuleFields {...{ form, update, invalid }} hasStock={form.goal === 'stock'}>
              {form.goal === 'split' && <TextField {...field('bins')} />}
            </RuleFields>
          </SourceFields>
          {form.goal === '' && <SelectField {...field('method')} options={CHOICES.method} />}
          <div class="pairs">
            {form.goal === '' && form.method === 'aptas' && (
              <>
                <TextField {...field('intervals')} />
                <TextField {...field('groups')} />
              </>
            )}
            {form.goal !== 'split' && (
              <SelectField {...field('variant')} options={CHOICES.variant} />
            )}
            <TextField {...field('timeLimit')} label="Time limit (s)" />
          </div>
          <div class="row">
            <button type="submit" class="primary">
              Pack
            </button>
          </div>
          <Share view="pack" form={form} hasFile={!!file} />
        </form>
        <section
          class={`panel stack ${isStale ? 'stale' : ''}`}
          aria-label="Result"
          ref={panel}
          tabIndex={-1}
          aria-busy={!run.outcome}
        >
          <RunPanel
            {...{ worker, run, isStale, crash }}
            isFirst={runs === 0 && !!work.isExample}
            onPack={pack}
          />
        </section>
      </div>
    </>
  );
}
