#!/usr/bin/env node
import { CommanderError } from 'commander';
import { EXIT, report } from './failure.js';
import { createProgram } from './program.js';

let writesFile = false;

// A reader that has seen enough, such as `head`, is no error. A file that was asked for is still written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' && writesFile) {
      return;
    }
    if (error.code === 'EPIPE') {
      process.exit();
    }
    if (stream === process.stdout) {
      report(error, 'standard output');
    }
    process.exit(EXIT.badInput);
  });
}

try {
  const program = createProgram().hook('preAction', (_, command) => {
    const { output, packing } = command.opts();
    writesFile = output !== undefined || packing !== undefined;
  });
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badInput;
  } else {
    report(error);
  }
}
