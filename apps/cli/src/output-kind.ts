import { extname } from 'node:path';
import { type Plan, planToHtml, planToText, planToXlsx } from '@ooebp/io';
import type { OutputFlags } from './flags.js';

/** By the ending of a file, how a plan is written to it. */
export const PLAN_WRITERS = new Map<string, (plan: Plan) => string | Promise<Uint8Array>>([
  ['.txt', planToText],
  ['.html', planToHtml],
  ['.xlsx', planToXlsx],
]);

export const OUTPUT_KINDS = ['.json', '.csv', '.svg', ...PLAN_WRITERS.keys()];

const OTHER_ENDINGS = new Map([
  ['.jsonl', '.json'],
  ['.htm', '.html'],
]);

export function kindOf({ output = '' }: OutputFlags): string {
  const ending = extname(output).toLowerCase();
  return OTHER_ENDINGS.get(ending) ?? ending;
}

export function wantsPlan(flags: OutputFlags): boolean {
  return flags.plan === true || PLAN_WRITERS.has(kindOf(flags));
}
