import { expect, test } from 'vitest';
import { button, field, isOnScreen, PHONE, serveSite, shows, visit } from './site.js';

serveSite();

test('the analysis follows M and beta, and is marked while a value is bad', async () => {
  const analysis = (await visit('#analysis')).view('analysis');
  await analysis.getByLabel('M, the number').fill('12');
  await shows(analysis, /1\.6937207[^]*1\.6304835[^]*holds 1\/3/);
  await field(analysis, 'β of class 2').fill('2');
  await shows(analysis, /class 2 is above 1[^]*Out of date/);
  await button(analysis, 'Find the best β').click();
  await field(analysis, 'β of class 2').fill('0.5');
  await expect.poll(() => analysis.innerText()).not.toMatch(/above 1|Out of date/);

  await analysis.getByLabel('M, the number').fill('1');
  await button(analysis, 'Find the best β').click();
  await shows(analysis, /M: must be a whole number[^]*Out of date/);
  await analysis.getByLabel('M, the number').fill('12');
  await expect.poll(() => analysis.innerText()).not.toMatch(/must be|Out of date/);
});

test('the tuner offers its result in decimals, and leaves the form alone until then', async () => {
  const analysis = (await visit('#analysis')).view('analysis');
  const section = analysis.getByLabel('Section of');
  await section.selectOption('6');
  await shows(analysis, /Your ratio\s+1\.4446442/);
  await button(analysis, 'Find the best β').click();
  await section.selectOption('5');
  await shows(
    analysis,
    /For Section 6 with M = 100, the tuner found a ratio of 1\.44344[^]*Your ratio\s+1\.6915608/,
  );
  expect(await section.inputValue()).toBe('5');
  await button(analysis, 'Use its values').click();
  await shows(analysis, /Your ratio\s+1\.44344[^]*better than the paper/);
  expect(await field(analysis, 'β of class 3').inputValue()).toMatch(/^(0\.\d{1,8}|0|1)$/);
  await button(analysis, /^Undo/).click();
  await shows(analysis, /Your ratio\s+1\.6915608/);
});

test('on a phone, the ratio stays in view while a slider moves', async () => {
  const analysis = (await visit('#analysis', PHONE)).view('analysis');
  const ratio = analysis.locator('.pinned > p');
  await shows(ratio, /1\.6915608/);
  const slider = field(analysis, 'Slider for β of class 8');
  await slider.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await slider.press('Home');
  await expect.poll(() => ratio.innerText()).not.toContain('1.6915608');
  expect([await isOnScreen(slider), await isOnScreen(ratio)]).toEqual([true, true]);
});
