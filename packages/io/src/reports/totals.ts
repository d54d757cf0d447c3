// From runs to one time for each test, file or class.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { offering } from '../doubt.js';
import { SECOND } from '../quantity/units.js';
import { NumberCell } from '../table/cell.js';
import { type Table, tableOfRows } from '../table/table.js';
import { listAt, longest, mean, type Per, placeOf, type Run, sum, type Timing } from './run.js';

type Total = readonly [name: string, seconds: number];

/** A run, and the item that each of its tests belongs to. A test without one is left out. */
export interface NamedRun extends Run {
  readonly names: readonly (string | undefined)[];
}

/**
 * Each test's mean over the runs that have it, with its item's name. Tests of one name in one run are
 * different tests, which go by their order.
 */
function meansOfTests(runs: readonly NamedRun[], keyOf: (timing: Timing) => string): Total[] {
  const tests: { name: string; timings: Timing[] }[] = [];
  const namesakes = new Map<string, typeof tests>();
  for (const { timings, names } of runs) {
    const met = new Map<typeof tests, number>();
    timings.forEach((timing, i) => {
      const name = names[i];
      if (name === undefined) {
        return;
      }
      const copies = listAt(namesakes, `${name}\0${keyOf(timing)}`);
      const copy = met.get(copies) ?? 0;
      met.set(copies, copy + 1);
      if (copy === copies.length) {
        copies.push({ name, timings: [] });
        tests.push(copies[copy]);
      }
      copies[copy].timings.push(timing);
    });
  }
  return tests.map(({ name, timings }) => {
    const ran = timings.filter(({ isSkipped }) => !isSkipped);
    return [name, mean((ran.length > 0 ? ran : timings).map(({ seconds }) => seconds))];
  });
}

/** By item, what its suites took beyond their tests. That is negative where tests ran side by side. */
function setUpsOf({ timings, suites, names }: NamedRun): Map<string, number[]> {
  const setUps = new Map<string, number[]>();
  let done = 0;
  for (const { from, to, seconds } of suites.toSorted(
    (a, b) => a.from - b.from || b.to - a.to || b.seconds - a.seconds,
  )) {
    const name = names[from];
    if (from < done || from === to || name === undefined) {
      continue;
    }
    const inside = timings.slice(from, to).map((timing) => timing.seconds);
    // Some writers give every suite the time 0.
    const isCredible = seconds >= longest(inside);
    if (isCredible && names.slice(from, to).every((other) => other === name)) {
      listAt(setUps, name).push(sum([seconds, ...inside.map((each) => -each)]));
      done = to;
    }
  }
  return setUps;
}

/** A report's name for a file differs from machine to machine, and some runners put it into the test's name too. */
function withinFile({ test, file }: Timing): string {
  return file !== '' && test.startsWith(file) ? test.slice(file.length) : test;
}

/** Each test is averaged first, since one file's tests may be spread over the reports of several shards. */
export function totalsOf(runs: readonly NamedRun[]): Total[] {
  const tests = new Map<string, number[]>();
  for (const [name, seconds] of meansOfTests(runs, withinFile)) {
    listAt(tests, name).push(seconds);
  }
  const setUps = new Map<string, number[]>();
  for (const [name, seconds] of runs.flatMap((run) => [...setUpsOf(run)])) {
    listAt(setUps, name).push(sum(seconds));
  }
  return Array.from(tests, ([name, seconds]) => {
    const total = sum([...seconds, mean(setUps.get(name) ?? [0])]);
    return [name, Math.max(total, longest(seconds))];
  });
}

/** @throws `FormatError` if the report does not say what a test belongs to. */
export function namesBy(per: Per, { timings }: Run): string[] {
  const nameless = per === 'test' ? undefined : timings.find((timing) => timing[per] === '');
  if (!nameless) {
    return timings.map((timing) => timing[per]);
  }
  const advice =
    per === 'file'
      ? 'to "class" or "test", or have the runner write the attribute "file"'
      : 'to "test"';
  throw new FormatError(`the report names no ${per} for it`, {
    place: placeOf(nameless.test),
    remedy: offering('per', advice, ['class', 'test']),
  });
}

/** With a row for each test, two tests of one name stay two items. */
export function tableOfRuns(runs: readonly Run[], per: Per): Table {
  const named = runs.map((run) => ({ ...run, names: namesBy(per, run) }));
  const totals = per === 'test' ? meansOfTests(named, (timing) => timing.class) : totalsOf(named);
  return tableOfRows(
    totals.map(([name, seconds]) => [name, new NumberCell(String(seconds))]),
    { header: ['name', 'time'], unit: SECOND, placeOf: (row) => `${per} ${quote(totals[row][0])}` },
  );
}
