import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineSplitter } from '../src/streaming/line-splitter.js';

test('the lines are the same wherever the chunks end, and a line that has begun is known', () => {
  const line = fc.string({ unit: fc.constantFrom('a', 'ä', '😀', '\u0a0a'), maxLength: 3 });
  const settings = fc.record({
    lines: fc.array(line, { minLength: 1 }),
    end: fc.constantFrom('\n', '\r\n'),
    encoding: fc.constantFrom<BufferEncoding>('utf8', 'utf16le'),
    loneReturn: fc.constantFrom('ends-line' as const, 'is-text' as const),
    chunkLength: fc.integer({ min: 1, max: 5 }),
  });
  fc.assert(
    fc.property(settings, ({ lines, end, encoding, loneReturn, chunkLength }) => {
      const bytes = Buffer.from(`\uFEFF${lines.join(end)}${end}z`, encoding);
      const splitter = new LineSplitter({ encoding: undefined, maxLength: 99, loneReturn });
      const found = [];
      for (let start = 0; start < bytes.length; start += chunkLength) {
        found.push(...splitter.push(bytes.subarray(start, start + chunkLength)));
      }
      expect([found, splitter.isInLine, splitter.end()]).toEqual([lines, true, ['z']]);
    }),
    tries(200),
  );
});
