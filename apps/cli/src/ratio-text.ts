// The analyses in words, for a person at a terminal.
import { roundedDown, roundedUp, shortened } from '@ooebp/io';
import type { Ratio, Analysis, WitnessItem, WorstBin } from '@ooebp/weight-analysis';
import { paint } from './terminal.js';

/** An exact value may have hundreds of digits, which `--json` gives. */
const LONGEST_EXACT = 40;

const DECIMALS = 9;

function withExact(decimal: string, ratio: string): string {
  return `${paint('bold', decimal)}${ratio.length <= LONGEST_EXACT ? ` = ${ratio}` : ''}`;
}

/** A proven ratio is a guarantee, so it is rounded up. */
export function describeRatio({ ratio }: Ratio): string {
  return withExact(roundedUp(ratio, DECIMALS), ratio);
}

export function describeLowerBound({ ratio }: Ratio): string {
  return withExact(roundedDown(ratio, DECIMALS), ratio);
}

function describeItem({ size, justBelow }: WitnessItem): string {
  return `${justBelow ? 'just below ' : ''}${shortened(size, LONGEST_EXACT)}`;
}

export function describeWorstBin(bin: WorstBin): string {
  const tiny =
    bin.tiny === '0' ? [] : [`tiny items of ${shortened(bin.tiny, LONGEST_EXACT)} in all`];
  return [
    `The heaviest bin weighs ${describeRatio(bin)}. In shares of the capacity, it holds:`,
    `  body: ${[...bin.body.map(describeItem), ...tiny].join(', ') || 'nothing'}`,
    `  last item: ${describeItem(bin.closer)}`,
  ].join('\n');
}

export function describeAnalysis(analysis: Analysis): string {
  const worst = analysis.bins[analysis.worst] as WorstBin;
  return `The weights of ${analysis.algorithm} prove the ratio ${describeRatio(analysis)}.\n${describeWorstBin(worst)}`;
}
