import type { JSX } from 'preact';

export function Alert({ message }: { message: string | undefined }): JSX.Element {
  return <div role="alert">{message && <p class="alert">{message}</p>}</div>;
}
