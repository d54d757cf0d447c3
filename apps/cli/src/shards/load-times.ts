// Reads the reports and the list of tests that `split` and `times` are given.
import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { FormatError } from '@ooebp/core';
import {
  type Format,
  layoutOptionsOf,
  type ReadOptions,
  readTestList,
  readTestReport,
  REPORT_FORMATS,
  sniff,
  type TestReport,
} from '@ooebp/io';
import { Option } from 'commander';
import { concerning, explain, labelOf, UsageError } from '../failure.js';
import { openData, printNote, readBytes } from '../input.js';
import { noteOnce } from '../terminal.js';

export type TimesFlags = ReadOptions & { readonly tests?: string };

export function testsFlag(effect: string): Option {
  return new Option(
    '--tests <file>',
    `a list of the tests that exist now, one on each line; - is standard input. ${effect}`,
  );
}

export function isReport(format: Format): boolean {
  return REPORT_FORMATS.some((each) => each === format);
}

export async function loadList(
  files: readonly string[],
  { tests }: TimesFlags,
): Promise<string[] | undefined> {
  if (tests === undefined) {
    return undefined;
  }
  if (tests === '-' && files.includes('-')) {
    throw new UsageError('Only one of --tests and the reports can be standard input');
  }
  return concerning(tests, async () => readTestList(await readBytes(tests)));
}

async function read(file: string, flags: ReadOptions): Promise<TestReport> {
  return concerning(file, async () =>
    readTestReport(await readBytes(file), layoutOptionsOf(flags)),
  );
}

/** A shell orders names by its locale, and all machines must agree. */
const inOrder = (files: readonly string[]): string[] => [...new Set(files)].sort();

/** Beside a list of tests, a report only gives times. So one that is missing or damaged stops nothing. */
export async function loadReports(
  files: readonly string[],
  flags: TimesFlags,
): Promise<Map<string, TestReport>> {
  const reports = new Map<string, TestReport>();
  for (const file of inOrder(files)) {
    try {
      const report = await read(file, flags);
      report.notes.forEach((note) => printNote(file, note));
      reports.set(file, report);
    } catch (error) {
      const isOfTheFile = error instanceof FormatError || 'syscall' in (error as Error);
      if (flags.tests === undefined || !isOfTheFile) {
        throw error;
      }
      noteOnce(`${labelOf(file)}: ${explain(error)} It gives no times.`);
    }
  }
  return reports;
}

/** A file this short is at most the `{}` of a run without tests. */
const BLANK_BYTES = 4;

async function holdsReport(file: string, flags: ReadOptions): Promise<boolean> {
  const dialect = await sniff(await openData(file), layoutOptionsOf(flags)).catch(() => undefined);
  return dialect !== undefined && isReport(dialect.format);
}

/**
 * Whether several files are the reports of one suite, and not a problem each. One file of each
 * extension is looked into. A pipe is not, since it cannot be read twice.
 */
export async function areReports(files: readonly string[], flags: ReadOptions): Promise<boolean> {
  if (files.length < 2) {
    return false;
  }
  const extensions = new Set<string>();
  for (const file of inOrder(files)) {
    const extension = extname(file).toLowerCase();
    if (extension === '.xml' || extensions.has(extension)) {
      extensions.add(extension);
      continue;
    }
    const status = await stat(file).catch(() => undefined);
    if (status?.isFile() && status.size <= BLANK_BYTES) {
      continue;
    }
    if (!status?.isFile() || !(await holdsReport(file, flags))) {
      return false;
    }
    extensions.add(extension);
  }
  return extensions.size > 0;
}
