import { approximate } from '@ooebp/aptas';
import { createInstance, OptionError, suffixBound, verify, verifySplit } from '@ooebp/core';
import { exportModel } from '@ooebp/ilp';
import * as online from '@ooebp/online';
import * as light from '@ooebp/online/batcher';
import { solve, split } from '@ooebp/solver';
import { expect, onTestFinished, test, vi } from 'vitest';

const items = [0.3, 0.4];
const claim = { assignment: [0, 0] };
const send = () => {};

const RULE = 'capacity maxOverflow maxItems roundUp overhead spacing oversize';
const INSTANCE = `${RULE} size count`;
const RUN = 'timeLimit signal onProgress';
const STOCK = 'stock overflowPrice value';
const SPLIT = 'maxItems size roundUp overhead spacing';
const PACKER = 'algorithm classes beta maxOpenBins maxSize';
const BATCH = `${RULE} ${PACKER} size maxWait key maxOpenBatches ordered maxPendingItems maxPendingSize onSkip signal`;
const SEND =
  'onError maxRetries retryDelay maxRetryDelay concurrency closeTimeout maxHeldItems maxHeldSize whenFull onDrop';

const CALLS: [string, string, (options: any) => unknown][] = [
  ['createInstance', INSTANCE, (options) => createInstance(items, options)],
  ['suffixBound', INSTANCE, (options) => suffixBound(items, options)],
  ['verify', `${INSTANCE} ${STOCK}`, (options) => verify(items, claim, options)],
  ['verifySplit', SPLIT, (options) => verifySplit(items, claim, { bins: 1, ...options })],
  [
    'solve',
    `${INSTANCE} ${RUN} ${STOCK} variant seed threads workLimit target initial tidy stats`,
    (options) => solve(items, options),
  ],
  [
    'solve with a stock',
    `maxItems spacing size count ${RUN} overflowPrice value variant seed workLimit target`,
    (options) => solve(items, { stock: [{ capacity: 1 }], ...options }),
  ],
  [
    'split',
    `${SPLIT} ${RUN} seed threads workLimit`,
    (options) => split(items, { bins: 1, ...options }),
  ],
  ['approximate', `${INSTANCE} ${RUN}`, (options) => approximate(items, options)],
  ['exportModel', `${INSTANCE} variant`, (options) => exportModel(items, { to: 'lp', ...options })],
  ['createPacker', `${RULE} ${PACKER}`, (options) => online.createPacker(options)],
  ['packOnline', `${INSTANCE} ${PACKER}`, (options) => online.packOnline(items, options)],
  ['packStream', `${BATCH} keepOnError`, (options) => online.packStream(items, options)],
  ['createBatchStream', `${BATCH} keepOnError`, (options) => online.createBatchStream(options)],
  ['createBatcher', `${BATCH} ${SEND}`, (options) => online.createBatcher({ send, ...options })],
  [
    'the light createBatcher',
    `${BATCH} ${SEND}`,
    (options) => light.createBatcher({ send, ...options }),
  ],
];

function misspellings(name: string): string[] {
  const parted = ['_', '-', ' '].map((mark) => name.replace(/[A-Z]/g, `${mark}$&`).toLowerCase());
  return [name.toLowerCase(), name.toUpperCase(), ...parted].filter((other) => other !== name);
}

function watchWarnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map(([text]) => text);
}

test.each(CALLS)(
  '%s refuses each option in another case or with separators',
  async (_, names, call) => {
    for (const name of names.split(' ')) {
      for (const key of misspellings(name)) {
        const error = await (async () => call({ [key]: 1 }))().catch((error) => error);
        expect(error, key).toBeInstanceOf(OptionError);
        expect(error).toMatchObject({ option: name, message: `${name}: is misspelt as "${key}"` });
      }
    }
  },
);

test.each(CALLS)(
  '%s takes the other keys of a program’s own object in silence',
  async (_, __, call) => {
    const warnings = watchWarnings();
    await call({ title: 'x', _count: 2, maxitems: undefined, spacing: 0, SPACING: 9, kerf: 9 });
    expect(warnings()).toEqual([]);
  },
);

test('an option that a function needs is found when it is misspelt', async () => {
  await expect(split(items, { Bins: 2 } as any)).rejects.toThrow('bins: is misspelt as "Bins"');
  expect(() => online.createBatcher({ Send: send } as any)).toThrow('send: is misspelt as "Send"');
});

test('a name from elsewhere gets one warning that names ours, and changes nothing', async () => {
  const warnings = watchWarnings();
  for (let round = 0; round < 2; round++) {
    expect((await solve([0.5, 0.5], { kerf: 0.6, lingerMs: 5 } as any)).binCount).toBe(1);
    online.createBatcher({ send, maxItems: 9, max_bytes: 100 } as any);
  }
  expect(warnings()).toEqual([
    'ooebp ignores the option "kerf". Use spacing.',
    'ooebp ignores the option "max_bytes". Use capacity, with maxOverflow: 0 if no bin may pass it.',
  ]);
});
