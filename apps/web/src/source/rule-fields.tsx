import { type ComponentChildren, type JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SelectField, TextField } from '../components/fields.js';
import { inUse, Section } from '../components/section.js';
import { CHOICES, COST_FIELDS, LABELS, type SourceForm } from '../forms.js';

interface Props {
  readonly form: SourceForm;
  readonly update: (change: Partial<SourceForm>) => void;
  /** The field that the last error asks for. */
  readonly invalid: string | undefined;
  /** A stock has capacities of its own. */
  readonly hasStock?: boolean;
  /** If any, they stand for the capacity and all that depends on it. */
  readonly children?: ComponentChildren;
}

const OVERFLOWS = [
  ['any', 'may overflow'],
  ['limited', 'may overflow up to…'],
  ['none', 'may not overflow'],
] as const;
/** The overflow limit that each choice begins with. */
const LIMITS: Record<string, string> = { any: '', limited: '10%', none: '0' };

export function RuleFields({ form, update, invalid, hasStock, children }: Props): JSX.Element {
  // On the way to "0.5", the limit is empty and then 0, and its field must not vanish.
  const [isTyping, setTyping] = useState(false);
  const limit = form.maxOverflow.trim();
  const overflow =
    (!isTyping && Object.keys(LIMITS).find((key) => LIMITS[key] === limit)) || 'limited';
  const field = (name: keyof SourceForm): Parameters<typeof TextField>[0] => ({
    label: LABELS[name] as string,
    value: form[name],
    invalid: invalid === name,
    onChange: (value) => update({ [name]: value }),
  });
  return (
    <>
      <div class={`pairs rule-fields ${hasStock ? 'with-stock' : ''}`}>
        {children || (
          <>
            {!hasStock && <TextField {...field('capacity')} placeholder="20 or 8h" />}
            <SelectField
              label="A bin’s last item"
              value={overflow}
              options={OVERFLOWS}
              onChange={(choice) => update({ maxOverflow: LIMITS[choice] })}
            />
          </>
        )}
        <TextField {...field('maxItems')} placeholder="none" />
        {!children && overflow === 'limited' && (
          <TextField {...field('maxOverflow')} required onFocusChange={setTyping} />
        )}
      </div>
      <Section
        summary="Costs, and items that are too large"
        opensFor={inUse(COST_FIELDS, form, invalid)}
      >
        <div class="pairs">
          <TextField {...field('spacing')} placeholder="none" />
          <TextField {...field('overhead')} placeholder="none" />
          <TextField {...field('roundUp')} placeholder="none" />
          {!children && <SelectField {...field('oversize')} options={CHOICES.oversize} />}
        </div>
      </Section>
    </>
  );
}
