import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The program that `variable` names, or else the first of these on the PATH. */
export function findBrowser(variable: string, names: readonly string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    process.env[variable] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) {
    throw new Error(`No ${names[0]} is on the PATH. Install it, or set ${variable} to its path.`);
  }
  return found;
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: findBrowser('CHROMIUM', [
      'chromium',
      'chromium-browser',
      'google-chrome',
      'chrome.exe',
    ]),
    args: ['--disable-background-networking', '--disable-component-update'],
  });
}
