import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { parse, stringify } from 'lossless-json';
import { expect, test } from 'vitest';
import type { ReadOptions } from '../src/index.js';
import { parseNatively } from '../src/formats/json-native.js';
import { cellOf } from '../src/formats/json-value.js';
import { itemsOf, notesOf, read } from './reading.js';

test.each<[string, ReadOptions, string]>([
  [
    '{"login.py": 24, "size_check.py": 42, "cart.py": 7}',
    {},
    'login.py=24, size_check.py=42, cart.py=7',
  ],
  ['{\n"login": 24,\n"cart": 42\n}', {}, 'login=24, cart=42'],
  ['{"10": 5, "2": 7, "a": 1, "a": 1, "__proto__": 3}', {}, '10=5, 2=7, a=1, a=1, __proto__=3'],
  ['{"a": "1m 30s", "b": "2s"}', { capacity: '5min' }, 'a=90, b=2'],
  ['{"capacity": 9, "items": {"b": 3, "1": 4}}', {}, 'b=3, 1=4'],
  ['{"a": {"duration": 3, "tags": []}, "b": {"duration": 4}}', {}, 'a=3, b=4'],
  ['{"a": {"x": 3, "y": 1}, "b": {"x": 4, "y": 2}}', { column: 'y' }, 'a=1, b=2'],
  ['{"load": 3, "size": 7}', { format: 'json-map' }, 'load=3, size=7'],
  ['{"ride": "a", "fare": 4}', {}, 'a=4'],
  ['{"weights": [60, 70, 80], "items": [0, 1, 2], "bins": [0, 1, 2]}', {}, '60, 70, 80'],
  ['{"weights": [60, 70], "values": [5, 6], "ids": [1]}', { column: 'weights' }, '60, 70'],
  ['{"items": ["a", "b"], "kg": [5, 7]}', {}, 'a=5, b=7'],
  ['{"sizes": [5, 7], "n": [2, 1]}', { countColumn: 'n' }, '5, 5, 7'],
  ['{"minutes": [5, 7]}', { capacity: '1h' }, '300, 420'],
  ['{"name": {"0": "a", "1": "b"}, "size": {"0": 3, "1": 4}}', {}, 'a=3, b=4'],
  ['{"columns": ["name", "size"], "index": [0], "data": [["a", 3]]}', {}, 'a=3'],
  ['{"status": "ok", "data": {"rows": [{"name": "a", "size": 3}]}}', {}, 'a=3'],
  [
    '{"t":1,"usage":{"in":4,"out":5}}\n{"t":2,"usage":{"in":6,"out":7}}',
    { column: 'usage.out' },
    '5, 7',
  ],
  ['[{"id":"a","parts":[{"kg":4}]}]', { column: 'parts[0].kg', nameColumn: 'id' }, 'a=4'],
  ['[{"a.b":4,"a":{"b":5}}]', { column: 'a.b', nameColumn: 'none' }, '4'],
  [
    '{"order":"A","weight":40,"items":[1,2]}\n{"order":"B","weight":30,"items":[3]}',
    { column: 'weight' },
    'A=40, B=30',
  ],
  ['// export\n{"ride": "a", "fare": 4}\n# more\n{"ride": "b", "fare": 6}', {}, 'a=4, b=6'],
  ['// export\n[1,\n2]', {}, '1, 2'],
])('%s with %j', async (text, options, expected) =>
  expect(await itemsOf(text, options)).toBe(expected),
);

test.each([
  ['{"a.py": 3, "b.py": "slow"}', /key "b.py".*not a number/],
  ['{"a": 3, "b": 4, "c": null}', /key "c".*empty/],
  ['{"a": [1], "b": [2]}', /several columns/],
  ['{"capacity": "big", "items": [1]}', /capacity: the capacity "big"/],
])('%s is refused', (text, message) => expect(read(text)).rejects.toThrow(message));

test.each([
  ['{"load": 3, "size": 7}', /one item.*json-map/],
  [
    '{"order":"A","weight":40,"items":[1,2]}\n{"items":[3]}',
    /size "weight", name that as the column/,
  ],
  ['// export\n{"size": 4}\n{"size": 6}', /line 1 as a comment/],
])('%s is read with a note', async (text, note) => expect(await notesOf(text)).toMatch(note));

test('nested fields are no columns of the output', async () => {
  const { columns, instance } = await read('[{"usage":{"tokens":4}}]');
  expect([columns, instance.itemAt(0).fields]).toEqual([['usage'], ['{"tokens":4}']]);
});

test('the quick way to parse keeps each number’s spelling, and takes nothing that is not JSON', () => {
  const pieces = fc.constantFrom(
    ...'0019.-e,:"',
    ' ',
    '00000',
    '1234567890123456',
    '{"a":',
    '}',
    '[',
    ']',
  );
  const texts = fc
    .array(pieces, { maxLength: 7, size: 'max' })
    .map((parts) => `[${parts.join('')}]`);
  let parsed = 0;
  fc.assert(
    fc.property(texts, (text) => {
      const value = parseNatively(text);
      if (value === undefined) {
        return;
      }
      expect(cellOf(value)).toBe(stringify(parse(text)));
      parsed++;
    }),
    tries(3500),
  );
  expect(parsed).toBeGreaterThan(350);
  expect(parseNatively('{"size": 1, "size": 2}')).toBeUndefined();
});
