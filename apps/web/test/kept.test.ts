import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MOST_KEPT_BYTES, readViews, writeViews } from '../src/state/kept.js';
import { FIRST_VIEWS, nextPage, type Page } from '../src/state/page.js';
import type { Action } from '../src/state/view-state.js';

function afterReload(...actions: Action[]) {
  const { views } = actions.reduce<Page>(
    (page, action) => nextPage(page, { type: 'act', view: 'pack', action }),
    { view: 'pack', views: FIRST_VIEWS },
  );
  return readViews(writeViews(views))!.pack;
}

const chosen = (bytes: Uint8Array): Action => ({
  type: 'source',
  file: { name: 'a.csv', bytes, id: 0 },
});

test('any text and any file are kept exactly', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.uint8Array(), (text, bytes) => {
      const { work, earlier } = afterReload({ type: 'edit', change: { text } }, chosen(bytes));
      expect([work.file?.bytes, earlier[0].form.text]).toEqual([bytes, text]);
    }),
  );
});

test('a file that is too large to keep is asked for again, and is not offered as an undo', () => {
  const large = chosen(new Uint8Array(MOST_KEPT_BYTES + 1));
  expect(afterReload(large).error).toMatch(/a.csv was too large to keep/);
  expect(afterReload(large, chosen(new Uint8Array(1))).earlier).toEqual([]);
});

test('a first visit stores nothing, and damaged storage counts as none', () => {
  expect(writeViews(FIRST_VIEWS)).toBe('');
  for (const text of ['', '{"pack":[', 'null', '{"pack":[]}', '{"pack":[{"form":{"text":3}}]}']) {
    expect(readViews(text)).toBeUndefined();
  }
});

test('work that was kept in format 1 still opens', () => {
  const views = readViews(readFileSync(new URL('fixtures/kept-1.json', import.meta.url), 'utf8'))!;
  expect(views).toMatchObject({
    pack: {
      work: { form: { column: 'length', spacing: '' }, file: { name: 'cuts.csv' } },
      earlier: [{ form: { variant: 'min' } }],
    },
    analysis: { work: { form: { section: '6', classes: '12' } } },
    online: FIRST_VIEWS.online,
  });
  expect(new TextDecoder('latin1').decode(views.pack.work.file!.bytes)).toBe(
    'part,length\nTür,600',
  );
});
