// Drives an ordinary Firefox by WebDriver BiDi, which it speaks without a driver. Playwright needs a build of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { findBrowser } from './launch.js';

/** Returns the address of its WebDriver. It ends with the test. */
async function start(folder: string, downloads: string) {
  const preferences = {
    'browser.download.folderList': 2,
    'browser.download.dir': downloads,
    'browser.download.alwaysOpenPanel': false,
    // It then looks up no host, and only this machine's address can be reached.
    'network.dns.disabled': true,
  };
  const lines = Object.entries(preferences).map(
    (entry) => `user_pref(${JSON.stringify(entry).slice(1, -1)});\n`,
  );
  writeFileSync(join(folder, 'user.js'), lines.join(''));
  const child = spawn(
    findBrowser('FIREFOX', ['firefox', 'firefox-esr', 'firefox.exe']),
    ['--headless', '--no-remote', '--profile', folder, '--remote-debugging-port', '0'],
    { stdio: ['ignore', 'ignore', 'pipe'] },
  );
  const ended = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await ended;
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  await expect.poll(() => log).toMatch(/BiDi listening on ws:\S+\s/);
  return /ws:\S+/.exec(log)![0];
}

/** Firefox's one tab. `faults` collects the errors of its console. */
export async function openFirefox() {
  const folder = mkdtempSync(join(tmpdir(), 'ooebp-firefox-'));
  const downloads = join(folder, 'downloads');
  mkdirSync(downloads);
  const socket = new WebSocket(`${await start(folder, downloads)}/session`);
  await once(socket, 'open');
  const faults: string[] = [];
  const waiting: ((message: any) => void)[] = [];
  socket.on('message', (data) => {
    const message = JSON.parse(String(data));
    if (message.type !== 'event') {
      waiting[message.id](message);
    } else if (message.params.level === 'error') {
      faults.push(message.params.text);
    }
  });
  const send = (method: string, params: object) =>
    new Promise<any>((resolve, reject) => {
      socket.send(JSON.stringify({ id: waiting.length, method, params }));
      waiting.push(({ error, message, result }) =>
        error ? reject(new Error(`${method}: ${message}`)) : resolve(result),
      );
    });
  await send('session.new', { capabilities: {} });
  await send('session.subscribe', { events: ['log.entryAdded'] });
  const [{ context }] = (await send('browsingContext.getTree', {})).contexts;

  const evaluate = async (expression: string) => {
    const { result, exceptionDetails } = await send('script.evaluate', {
      expression,
      target: { context },
      awaitPromise: false,
    });
    expect(exceptionDetails).toBeUndefined();
    return result;
  };
  /** The button with this text, or the field with this label, scrolled into view. */
  const find = async (text: string) => {
    const { sharedId } = await evaluate(`{
      const found = [...document.querySelectorAll('button, label')].find((each) => each.textContent.startsWith(${JSON.stringify(text)}));
      const control = found.control ?? found;
      control.scrollIntoView({ block: 'center' });
      control }`);
    return { sharedId };
  };
  const perform = (source: object) => send('input.performActions', { context, actions: [source] });
  return {
    faults,
    downloads,
    goTo: (url: string) => send('browsingContext.navigate', { context, url, wait: 'complete' }),
    text: async (): Promise<string> => (await evaluate('document.body.innerText')).value,
    click: async (text: string) =>
      perform({
        type: 'pointer',
        id: 'mouse',
        actions: [
          {
            type: 'pointerMove',
            x: 0,
            y: 0,
            origin: { type: 'element', element: await find(text) },
          },
          { type: 'pointerDown', button: 0 },
          { type: 'pointerUp', button: 0 },
        ],
      }),
    /** Types over a field's text. In a list of choices, that picks the one that starts so. */
    async type(label: string, text: string) {
      await send('script.callFunction', {
        functionDeclaration: '(control) => { control.focus(); control.select?.(); }',
        arguments: [await find(label)],
        target: { context },
        awaitPromise: false,
      });
      const actions = [...text].flatMap((value) =>
        ['keyDown', 'keyUp'].map((type) => ({ type, value })),
      );
      await perform({ type: 'key', id: 'keyboard', actions });
    },
    choose: async (label: string, file: string) =>
      send('input.setFiles', { context, element: await find(label), files: [file] }),
  };
}
