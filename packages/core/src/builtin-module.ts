/** One of Node's modules, or nothing in a browser. It has no import, which a browser's bundler would stumble on. */
export function builtinModule(name: `node:${string}`): unknown {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => unknown } };
  return process?.getBuiltinModule?.(name);
}
