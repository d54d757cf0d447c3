import { sizeToNumber } from '@ooebp/core';
import type { JSX } from 'preact';

interface Props {
  readonly beta: Readonly<Record<string, string>>;
  readonly first: number;
  readonly last: number;
  readonly onChange: (beta: Record<string, string>) => void;
}

const ALWAYS_SHOWN = 8;
const MOST_SHOWN = 100;

/** A field may be half typed. The analysis then says what is wrong with it. */
function valueOf(text: string): number {
  try {
    return sizeToNumber(text);
  } catch {
    return NaN;
  }
}

export function BetaFields({ beta, first, last, onChange }: Props): JSX.Element {
  const field = (sizeClass: number): JSX.Element => {
    const text = String(beta[sizeClass] ?? '1');
    const value = valueOf(text);
    const set = (event: { currentTarget: HTMLInputElement }): void =>
      onChange({ ...beta, [sizeClass]: event.currentTarget.value });
    return (
      <div class="beta" key={sizeClass}>
        <span aria-hidden="true">
          β<sub>{sizeClass}</sub>
        </span>
        <input
          type="range"
          min={0}
          max={1}
          step={0.001}
          value={value || 0}
          aria-label={`Slider for β of class ${sizeClass}`}
          onInput={set}
        />
        <input
          type="text"
          value={text.length > 24 && value <= 1 ? value.toFixed(9) : text}
          aria-label={`β of class ${sizeClass}`}
          aria-invalid={!(value <= 1)}
          onInput={set}
        />
      </div>
    );
  };
  const classes = Array.from(
    { length: Math.max(0, Math.min(last, MOST_SHOWN) - first + 1) },
    (_, i) => first + i,
  );
  return (
    <fieldset>
      <legend>β: each class’s share of small bins</legend>
      {classes.slice(0, ALWAYS_SHOWN).map(field)}
      {classes.length > ALWAYS_SHOWN && (
        <details>
          <summary>Classes up to {classes.at(-1)}</summary>
          {classes.slice(ALWAYS_SHOWN).map(field)}
        </details>
      )}
    </fieldset>
  );
}
