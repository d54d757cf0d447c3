import { extname } from 'node:path';
import { type Plan, planToCsv, planToHtml, planToText, planToXlsx } from '@ooebp/io';
import type { OutputFlags } from './flags.js';

type PlanWriter = (plan: Plan, flags: OutputFlags) => string | Promise<Uint8Array>;

/** By the ending of a file, how a plan is written to it. */
const PLAN_WRITERS = new Map<string, PlanWriter>([
  ['.txt', (plan) => planToText(plan)],
  ['.html', planToHtml],
  ['.xlsx', planToXlsx],
]);

export const OUTPUT_KINDS = ['.json', '.csv', '.svg', ...PLAN_WRITERS.keys()];

const OTHER_ENDINGS = new Map([
  ['.jsonl', '.json'],
  ['.htm', '.html'],
]);

export function kindOf(path: string): string {
  const ending = extname(path).toLowerCase();
  return OTHER_ENDINGS.get(ending) ?? ending;
}

export function planWriterFor(kind: string, { compact }: OutputFlags): PlanWriter | undefined {
  return compact && kind === '.csv' ? planToCsv : PLAN_WRITERS.get(kind);
}

const kindsOf = ({ outputList = [] }: OutputFlags): string[] => outputList.map(kindOf);

/** Whether some output names the bin of each item. */
export function listsItems(flags: OutputFlags): boolean {
  const isListed =
    flags.json === true ||
    kindsOf(flags).some((kind) => ['.json', '.csv', '.svg', '.xlsx'].includes(kind));
  return isListed && !flags.compact;
}

export function wantsPlan(flags: OutputFlags): boolean {
  return flags.plan === true || kindsOf(flags).some((kind) => PLAN_WRITERS.has(kind));
}
