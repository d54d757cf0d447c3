import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

function findBrowser() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
  const found =
    process.env.CHROMIUM ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) {
    throw new Error('No Chromium is on the PATH. Install it, or set CHROMIUM to its path.');
  }
  return found;
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: findBrowser(),
    args: ['--disable-background-networking', '--disable-component-update'],
  });
}
