import { constants } from 'node:os';
import { formatCount } from '@ooebp/io';
import { warn } from '../terminal.js';
import type { LineInput } from './line-input.js';
import type { LineOutput } from './line-output.js';

/** After a signal, the program waits this long for each write, in case nobody reads. */
const GRACE_MILLISECONDS = 2000;

/**
 * On a signal that asks the program to end, this stops the input, and the command ends once it has printed the rest.
 * However the program then ends, an error counts the lines that were read and not printed.
 * @param unprinted Counts those among the whole lines.
 */
export function stopOnSignal(input: LineInput, output: LineOutput, unprinted: () => number): void {
  let cause = '';
  const reportLoss = (): void => {
    const lost = unprinted() + input.begunLines;
    if (lost > 0) {
      const reason = cause || (input.isCutOff ? 'The end of the last item did not come. ' : '');
      warn(
        'error',
        `${reason}Of the lines that were read, ${formatCount(lost)} ${lost === 1 ? 'is' : 'are'} lost.`,
      );
    }
  };
  const giveUp = (): void => {
    cause = 'Standard output is not being read. ';
    process.exit();
  };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      if (input.isStopped) {
        return;
      }
      input.stop();
      process.exitCode = 128 + constants.signals[signal];
      process.on('exit', reportLoss);
      const grace = setTimeout(giveUp, GRACE_MILLISECONDS).unref();
      output.onProgress = (): void => void grace.refresh();
    });
  }
}
