import { expect, test } from 'vitest';
import { workspace } from './run.js';

const COMMANDS =
  'solve inspect split times online batch aptas verify compare export generate'.split(' ');

test.each(COMMANDS)('the examples of %s can be pasted, and use only its own flags', (command) => {
  const [options, examples] = workspace().run(`${command} --help`).stdout.split('\nExamples:\n');
  for (const line of examples.trim().split('\n')) {
    const call = line.split('|').find((part) => part.trim().startsWith(`ooebp ${command} `));
    expect(call, line).toBeDefined();
    for (const flag of call!.match(/(?<= )--?[a-z][a-z-]*/g) ?? []) {
      expect(options, line).toMatch(new RegExp(`^  (-\\w, )?${flag}[ ,]`, 'm'));
    }
  }
});
