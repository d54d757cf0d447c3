import type { HeldFile } from '../state/view-state.js';

type Taken = { type: 'source'; file: HeldFile } | { type: 'fail'; error: string };

export async function holdFile(file: File): Promise<HeldFile> {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} could not be read. Nothing on the page was changed.`);
  });
  return { name: file.name, bytes: new Uint8Array(bytes), id: Math.random() };
}

/** Makes a file the source of a view's items. */
export function takeFile(file: File, act: (action: Taken) => void): Promise<void> {
  return holdFile(file).then(
    (held) => act({ type: 'source', file: held }),
    (error: Error) => act({ type: 'fail', error: error.message }),
  );
}
