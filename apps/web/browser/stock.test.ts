import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  download,
  drop,
  field,
  items,
  picture,
  serveSite,
  shows,
  visit,
  visitExample,
} from './site.js';

serveSite();

test('the commuter, the dispatcher and the workshop are a click apart', async () => {
  const { page, pack, result } = await visit();
  await shows(result, /To buy[^]*6\s+small[^]*To take from stock[^]*in the wallet/);
  await shows(result, /Why no packing costs less than 94.00: .*“small”.* the 24 items weigh \d/);
  await button(pack, 'A dispatcher’s shifts').click();
  await shows(result, /Total price 792.50 for 4 bins, proven optimal[^]*Overflow\s+2:45/);
  await picture(page, 'dispatcher');
  await button(pack, 'A workshop’s boards').click();
  await shows(result, /Total price 154.70 for 15 bins[^]*at 5 mm[^]*Offcuts to keep/);
  await picture(page, 'workshop');
  const { text } = await download(pack, 'Remaining stock');
  expect(text).toMatch(/^length \(mm\),price,count\n2400,9.50,\n3600,13.20,\n\d+,0,1\n/);
});

test('a stock can be dropped, and values choose what waits', async () => {
  const { page, pack, result } = await visit();
  await items(pack).fill('job,minutes,value\nroof,300,400\nfence,240,150\ndrain,170,380');
  await field(pack, 'A bin’s last item').selectOption('none');
  await drop(page, '.stock', 'bad.csv', 'shift,capacity,pay\nfull,8h,much');
  await shows(pack, /bad.csv was not taken.*"much"/);
  await drop(page, '.stock', 'crew.csv', 'shift,capacity,pay,count\n<b>full</b>,8h,0,1');
  await shows(result, /stock is too small, and that is proven.*“Value column”/);
  expect(await field(pack, 'Stock row 1, shift').inputValue()).toBe('<b>full</b>');
  await pack.getByText('trim, offcuts and values').click();
  await field(pack, 'Value column').selectOption('value');
  await button(pack, 'Pack').click();
  await shows(result, /Total price 150.00[^]*<b>full<\/b>[^]*Left out[^]*fence/);
});

test('an earlier plan is changed as little as it can be', async () => {
  const { pack, result } = await visitExample('dispatcher');
  await items(pack).fill(readFileSync('../../examples/changed.csv', 'utf8'));
  await field(pack, 'A bin’s last item').selectOption('none');
  await field(pack, 'Earlier bin column').selectOption('bin');
  await field(pack, 'Done column').selectOption('done');
  await button(pack, 'Pack').click();
  await shows(result, /proven optimal[^]*7 items/);
  expect((await download(pack, 'CSV')).text).toMatch(
    /Unload lorry,3:30,1,x[^]*Pick orders,3:00,2,/,
  );
});

test('the errors of a stock name its rows and the fields of the page', async () => {
  const { pack, result } = await visit();
  await field(pack, 'Stock row 2, capacity').fill('10,5');
  await shows(
    pack.locator('.stock'),
    /row 2: "10,5" has another decimal mark than "7.30" in row 1/,
  );
  await field(pack, 'Stock row 2, capacity').fill('10');
  await items(pack).fill('1h\n45 min');
  await shows(pack.locator('.stock'), /Set “Stock” to capacities with a unit/);
  await items(pack).fill('5\n70');
  await field(pack, 'A bin’s last item').selectOption('none');
  await button(pack, 'Pack').click();
  await shows(result, /70 fits no bin/);
  expect(await result.getByRole('button').allInnerTexts()).toEqual(['Item too large: is skipped']);
});

test('a link of version 6 opens with its stock', async () => {
  const [{ link }] = JSON.parse(readFileSync('test/fixtures/links-6.json', 'utf8'));
  await shows((await visit(link)).result, /Total price 48.00 for 3 bins, proven optimal/);
});
