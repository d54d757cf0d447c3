// A misspelt option must not be ignored. Yet programs hand us objects of their own, so unknown keys pass.
import { OptionError, quote } from './errors.js';

/** What other libraries and trades call our options. */
const OTHER_NAMES: Readonly<Partial<Record<string, readonly string[]>>> = {
  capacity: ['maxBytes', 'maxBatchBytes', 'maxWeight', 'binSize', 'binCapacity', 'stockLength'],
  size: ['sizeOf', 'getSize', 'sizeFn', 'sizeCalculation'],
  maxItems: ['maxCount', 'maxMessages', 'maxRecords', 'batchSize', 'maxBatchSize'],
  spacing: ['kerf', 'bladeWidth', 'bladeSize', 'sawWidth'],
  timeLimit: ['timeout', 'timeoutMs', 'timeLimitMs', 'maxTime', 'maxSeconds'],
  signal: ['abortSignal'],
  seed: ['randomSeed'],
  threads: ['numThreads', 'numWorkers'],
  bins: ['shards', 'numBins'],
  maxWait: ['maxWaitMs', 'maxDelay', 'maxMilliseconds', 'lingerMs', 'flushInterval'],
  maxHeldItems: ['maxQueueSize'],
};

/** Where a new name alone would not give what the other name promises. */
const ADVICE: Readonly<Partial<Record<string, string>>> = {
  capacity: ', with maxOverflow: 0 if no bin may pass it',
  timeLimit: ', in seconds',
  maxWait: ', in milliseconds',
};

/** Separators count only between words: `_count` is a private field, and no slip. */
function withoutStyle(name: string): string {
  return name.replace(/(?<=[^-_. ])[-_. ]+(?=[^-_. ])/g, '').toLowerCase();
}

const warned = /* @__PURE__ */ new Set<string>();

function warnOnce(text: string): void {
  if (warned.has(text)) {
    return;
  }
  warned.add(text);
  const { process } = globalThis as {
    process?: { emitWarning?(text: string, type: string): void };
  };
  if (process?.emitWarning) {
    process.emitWarning(text, 'OoebpWarning');
  } else {
    // eslint-disable-next-line no-console -- a browser has no other place for a warning
    console.warn(text);
  }
}

/**
 * Makes a check for keys that stand in for one of these options while that is absent. A key in another case,
 * or with other separators, is an error. Another library's name for it gets one warning.
 */
export function optionNameCheck<O>(
  names: readonly (keyof O & string)[],
): (options: object | undefined) => void {
  const meant = new Map<string, string>();
  for (const name of names) {
    for (const spelling of [name, ...(OTHER_NAMES[name] ?? [])]) {
      meant.set(withoutStyle(spelling), name);
    }
  }
  return (options) => {
    const given = options as Readonly<Record<string, unknown>>;
    for (const key in given) {
      const name = meant.get(withoutStyle(key));
      if (name === undefined || given[name] !== undefined || given[key] === undefined) {
        continue;
      }
      if (withoutStyle(key) === withoutStyle(name)) {
        throw new OptionError(name, `is misspelt as ${quote(key)}`);
      }
      warnOnce(`ooebp ignores the option ${quote(key)}. Use ${name}${ADVICE[name] ?? ''}.`);
    }
  };
}
