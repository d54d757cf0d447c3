import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  readonly summary: string;
  /** The section opens whenever this changes to anything but empty or false. */
  readonly opensFor: string | boolean;
  readonly hidden?: boolean;
  readonly children: ComponentChildren;
}

/** A section that the page may open, but that only the visitor closes. */
export function Section({ summary, opensFor, hidden, children }: Props): JSX.Element {
  const ref = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (opensFor && ref.current) {
      ref.current.open = true;
    }
  }, [opensFor]);
  return (
    <details ref={ref} hidden={hidden}>
      <summary>{summary}</summary>
      {children}
    </details>
  );
}

/** The fields that are set or at fault, so that a section opens for each new one. */
export function inUse(
  fields: readonly string[],
  form: Readonly<Partial<Record<string, string>>>,
  invalid: string | undefined,
): string {
  return fields.filter((field) => field === invalid || form[field]).join();
}
