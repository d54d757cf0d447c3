import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly invalid?: boolean;
}

interface TextProps extends FieldProps {
  readonly placeholder?: string;
  readonly required?: boolean;
  readonly onFocusChange?: (hasFocus: boolean) => void;
}

export function TextField({
  label,
  value,
  onChange,
  invalid,
  placeholder,
  required,
  onFocusChange,
}: TextProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        value={value}
        placeholder={placeholder}
        aria-invalid={invalid}
        required={required}
        autocomplete="off"
        onFocus={() => onFocusChange?.(true)}
        onBlur={() => onFocusChange?.(false)}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </div>
  );
}

/** An option is a value, or a value and its label. */
export function SelectField({
  label,
  value,
  onChange,
  invalid,
  options,
}: FieldProps & { options: readonly (string | readonly [string, string])[] }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        aria-invalid={invalid}
        onChange={(event) => onChange(event.currentTarget.value)}
      >
        {options
          .map((option) => (typeof option === 'string' ? [option, option] : option))
          .map(([key, text]) => (
            <option key={key} value={key}>
              {text}
            </option>
          ))}
      </select>
    </div>
  );
}

export function FileField({
  label,
  onChoose,
}: {
  label: string;
  onChoose: (file: File) => void;
}): JSX.Element {
  const id = useId();
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const file = currentTarget.files?.[0];
    if (file) {
      onChoose(file);
    }
    // Otherwise the same file could not be chosen again once it has changed.
    currentTarget.value = '';
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input id={id} type="file" onChange={onChange} />
    </div>
  );
}
