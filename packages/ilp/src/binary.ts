// Finds the bytes of highs.wasm, in Node or in a browser.
import { builtinModule } from '@ooebp/core/internal';

interface NodeModules {
  'node:fs': { readFileSync(file: string | URL): Uint8Array<ArrayBuffer> };
  'node:buffer': { Buffer: { from(text: string, encoding: 'base64'): Uint8Array } };
  'node:zlib': {
    gunzip(
      bytes: Uint8Array,
      done: (error: Error | null, result: Uint8Array<ArrayBuffer>) => void,
    ): void;
  };
}

function nodeModule<N extends keyof NodeModules>(name: N): NodeModules[N] | undefined {
  return builtinModule(name) as NodeModules[N] | undefined;
}

export async function embeddedBinary(): Promise<BufferSource> {
  const { text } = await import('embedded:highs-binary');
  const [zlib, buffer] = [nodeModule('node:zlib'), nodeModule('node:buffer')];
  if (zlib && buffer) {
    return new Promise((resolve, reject) =>
      zlib.gunzip(buffer.Buffer.from(text, 'base64'), (error, bytes) =>
        error ? reject(error) : resolve(bytes),
      ),
    );
  }
  const characters = atob(text);
  const zipped = new Uint8Array(characters.length);
  for (let i = 0; i < zipped.length; i++) {
    zipped[i] = characters.charCodeAt(i);
  }
  return new Response(
    new Blob([zipped]).stream().pipeThrough(new DecompressionStream('gzip')),
  ).arrayBuffer();
}

/** From a URL, or in Node also from a path. */
export async function binaryAt(location: string): Promise<BufferSource> {
  const fs = nodeModule('node:fs');
  if (fs && !/^https?:/.test(location)) {
    return fs.readFileSync(location.startsWith('file://') ? new URL(location) : location);
  }
  const response = await fetch(location);
  if (!response.ok) {
    throw new Error(`${location} answered with ${response.status}`);
  }
  return response.arrayBuffer();
}
