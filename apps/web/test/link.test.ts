import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLANK_FORMS } from '../src/forms.js';
import { LinkError, readLink, writeLink } from '../src/link.js';

test('a link restores any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      const linked = { view: 'pack', form: { ...BLANK_FORMS.pack, text, capacity: '' } } as const;
      expect(readLink(writeLink(linked))).toEqual(linked);
    }),
  );
});

test('no damage goes unnoticed', () => {
  const link = writeLink({ view: 'online', form: BLANK_FORMS.online });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: link.length - 1 }), (at) => {
      expect(() => readLink(link.slice(0, at))).toThrow(LinkError);
      expect(() =>
        readLink(link.slice(0, at) + (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1)),
      ).toThrow(LinkError);
    }),
  );
  expect(() => readLink(link.replace('#1', '#9'))).toThrow(/another version/);
  expect(() => readLink('#constructor')).toThrow(LinkError);
});

test('a long input is refused, not cut short', () => {
  expect(() =>
    writeLink({ view: 'pack', form: { ...BLANK_FORMS.pack, text: '1\n'.repeat(5000) } }),
  ).toThrow(/too long/);
});

test('a link with limits has a version of its own', () => {
  const linked = { view: 'pack', form: { ...BLANK_FORMS.pack, maxItems: '3' } } as const;
  const link = writeLink(linked);
  expect(link).toMatch(/^#2\./);
  expect(readLink(link)).toEqual(linked);
  expect(() => readLink(link.replace('#2', '#1'))).toThrow(/damaged/);
});

test.each([
  [1, 3],
  [2, 2],
  [3, 1],
  [4, 1],
  [5, 1],
  [6, 2],
])('links of version %i still open', (version, count) => {
  const cases = JSON.parse(
    readFileSync(new URL(`fixtures/links-${version}.json`, import.meta.url), 'utf8'),
  );
  expect(cases).toHaveLength(count);
  for (const { link, ...expected } of cases) {
    expect(readLink(link)).toMatchObject(expected);
  }
});
