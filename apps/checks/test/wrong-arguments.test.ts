// Calls every public function with each argument and each option replaced by wrong values in turn.
import * as aptas from '@ooebp/aptas';
import * as core from '@ooebp/core';
import * as ilp from '@ooebp/ilp';
import * as io from '@ooebp/io';
import * as online from '@ooebp/online';
import * as solver from '@ooebp/solver';
import * as analysis from '@ooebp/weight-analysis';
import { expect, test } from 'vitest';

const api = { ...aptas, ...core, ...ilp, ...io, ...online, ...solver, ...analysis };
const WRONG = [undefined, null, -1, 'x', true, {}, [], [null], () => {}];

const items = [3, 4, 5];
const costs = { roundUp: undefined, overhead: undefined, spacing: undefined };
const rule = {
  capacity: 5,
  size: undefined,
  maxOverflow: undefined,
  maxItems: undefined,
  ...costs,
  oversize: undefined,
};
const bins = { bins: 2, size: undefined, maxItems: undefined, ...costs };
const run = { timeLimit: 1, signal: undefined, onProgress: undefined };
const packer = {
  ...rule,
  algorithm: 'nf2',
  classes: undefined,
  beta: undefined,
  maxOpenBins: undefined,
  maxSize: undefined,
};
const batching = {
  ...rule,
  maxWait: undefined,
  key: undefined,
  maxOpenBatches: 2,
  ordered: undefined,
  onSkip: undefined,
  maxPendingItems: undefined,
  maxPendingSize: undefined,
  signal: undefined,
};
const harmonic = { algorithm: 'harmonic', classes: 6, beta: undefined };
const TABLE = 'size,card\n3,a\n4,a\n5,a';
const reading = Object.fromEntries(
  [
    ...Object.keys(io.READ_CHOICES),
    'name',
    'unit',
    'column',
    'orderBy',
    'skipLines',
    'delimiter',
    'encoding',
    'sheet',
    'onProgress',
    'onPreview',
    'maxOverflow',
    'maxItems',
    'bins',
    ...Object.keys(costs),
  ].map((option) => [option, undefined]),
);
const [problem] = await io.readProblems(TABLE, { capacity: 5 });
const [table] = await io.readGroups(TABLE, { capacity: 5, groupBy: 'card' });
const { instance } = problem;
const result = { ...(await solver.solve(instance)) };
const compact = io.withoutItems(await solver.solve(instance));

const split = { ...(await solver.split(items, { bins: 2 })) };
const plan = io.planOf(problem, result);
const ownPacker = (capacity) => online.createPacker({ capacity, algorithm: 'next-fit' });
const experiment = await analysis.runExperiment({
  inputs: [problem],
  algorithms: ['nf2'],
  checkpoints: 2,
});
const summary = { ...analysis.summaryTable(experiment), title: 'a' };

const report = await io.readTestReport('file,seconds\na,1');
const times = io.mergeTimes([report]);

const stock = await io.readStock('capacity,price\n5,2\n9,3');
const stocked = await solver.solve(instance, io.stockOptionsOf(problem, stock.rows));

const VALID_ARGUMENTS = {
  checkRoomForPlan: [[problem], 'xlsx', { compact: false }],
  describeOutcome: [plan],
  describeSource: [result.proof],
  describeStop: ['time-limit'],
  describeViolation: [problem, { kind: 'assignment', message: 'a' }, false],
  hasStock: [stocked],
  largestCapacityOf: [stock.rows],
  listToText: [{ title: 'a', columns: ['b'], rows: [['c']] }],
  readStock: ['capacity\n5', { groupBy: undefined, decimal: 'point', unit: 'mm' }],
  stockAfter: [stock, [{ problem, result: stocked }]],
  stockOfCapacities: [[5], 2],
  stockOptionsOf: [problem, stock.rows, { overflowPrice: 1, trim: 0, minOffcut: 1 }],
  stockResultToJson: [problem, stocked, { compact: true }],
  stockToFile: [{ titles: ['capacity'], cells: [['5']] }, 'csv'],
  mergeTimes: [[report], { tests: ['a'], per: 'file' }],
  problemOfTimes: [times, { ...bins, name: 'a', unit: 's', decimal: 'point', defaultTime: 1 }],
  readTestList: ['a'],
  readTestReport: ['file,seconds\na,1', reading],
  timesToJson: [times, { root: '/' }],
  plainText: ['a'],
  planMarkup: [plan, { width: 300, from: 0, to: 1 }],
  planOf: [problem, result],
  planOfGroups: [table, [result]],
  planToHtml: [plan],
  planToText: [plan, { heading: true }],
  planToXlsx: [plan, { compact: true }],
  planToCsv: [plan],
  assignmentOf: [instance, compact.patterns],
  compactResultToJson: [problem, compact, {}],
  expandPatterns: [instance, compact],
  isCompact: [compact],
  patternsOf: [instance, result.assignment],
  readAnyResults: [io.compactResultToJson(problem, compact)],
  rowAt: [instance, 0],
  withoutItems: [compact],
  binLoads: [instance, result.assignment],
  costTotals: [instance, result.assignment],
  describeCosts: [problem, result],
  isSplit: [split],
  readResultsAndSplits: [io.splitToJson(problem, split)],
  showSize: [problem, 3],
  split: [items, { ...bins, ...run, workLimit: 1, seed: 0, threads: 1, tolerance: 0 }],
  splitToJson: [problem, split, {}],
  storedRule: [rule],
  verifySplit: [items, split, bins],
  analyzeRatio: [harmonic],
  approximate: [
    items,
    {
      ...rule,
      ...run,
      variant: 'max',
      epsilon: undefined,
      intervals: 1,
      groups: 1,
      smallBelow: 0.1,
      certificate: undefined,
      explain: true,
      exportIp: 'lp',
    },
  ],
  asWritten: [instance.itemAt(0)],
  audit: [items, { ...rule, ...harmonic }],
  checkQuantity: ['capacity', '8h', 'point'],
  compareSizes: [1, 2],
  configureHighs: [{}],
  counted: [1, 'bin'],
  formatCount: [1],
  createBatcher: [
    {
      ...batching,
      send: () => {},
      concurrency: 1,
      onError: undefined,
      maxRetries: 1,
      retryDelay: 1,
      closeTimeout: 1,
    },
  ],
  createBatchStream: [batching],
  createInstance: [items, { ...rule, count: () => 2 }],
  createLineReader: [reading, () => {}],
  createPacker: [packer],
  createUnitScale: [{ capacity: '1h', unit: 's', decimal: 'point' }],
  decodeText: [new Uint8Array([49])],
  describeReading: [problem],
  inspect: [problem],
  layoutOptionsOf: [{ column: 'a' }],
  sniff: [TABLE, { ...reading, capacity: 5 }],
  drawBins: [[], 300, () => ({ size: '1' }), { longest: 2 }],
  exportModel: [items, { ...rule, to: 'lp', variant: 'max' }],
  fieldsOfLine: ['{}', 1],
  forEachSize: [instance, () => {}],
  formatSize: [1],
  fromMessage: [core.toMessage(instance)],
  generateColumns: [{ rowCount: 0, solve: () => ({ status: 'infeasible' }) }, () => [], run],
  groupsToCsv: [table, [result]],
  hardInput: ['section-7', { n: 1, levels: 1, prefix: 'J1', terms: undefined }],
  hardLineOf: [instance],
  hasLimits: [rule],
  inUnitOf: [problem, 'maxSize', 3],
  jsonLine: [1],
  lowerBound: [{ levels: 2 }],
  makeNice: [items, result.assignment, { ...rule, epsilon: '1/3' }],
  packingToCsv: [problem, result],
  packingToCsvChunks: [problem, result, () => {}],
  packingToSvg: [problem, result, { title: 'a' }],
  plotToSvg: [{ ...analysis.ratioPlot(experiment), title: 'a' }],
  ratioPlot: [experiment, 'sequence'],
  roundedDown: [1, 2],
  roundedUp: [1, 2],
  runExperiment: [
    {
      inputs: [problem],
      algorithms: [ownPacker],
      solve: solver.solve,
      timeLimit: 1,
      signal: undefined,
      variant: 'max',
      checkpoints: 1,
      maxOpenBins: 1,
      onStart: undefined,
      onTrial: undefined,
    },
  ],
  runPacker: [ownPacker, items, { ...rule, maxOpenBins: 1, name: 'a' }],
  runsTable: [experiment],
  summaryTable: [experiment],
  tableToCsv: [summary],
  tableToLatex: [summary],
  tableToMarkdown: [summary],
  packOnline: [items, packer],
  packStream: [items, batching],
  parseSize: [1],
  playAdversary: [
    (capacity) => online.createPacker({ capacity, algorithm: 'next-fit' }),
    { strategy: 'proposition-13', n: 4 },
  ],
  prefixBounds: [instance, [1]],
  presetParameters: ['harmonic'],
  proofWeights: [instance, result],
  quote: [1],
  randomSizes: ['uniform', { count: 1, seed: 1, capacity: 9, min: 1, max: 2 }],
  readGroups: [TABLE, { ...reading, capacity: 5, groupBy: 'card' }],
  readParameters: ['{"classes":2,"oneItems":true,"beta":{}}'],
  readProblems: [TABLE, { ...reading, capacity: 5 }],
  readResults: [io.resultToJson(problem, result)],
  renumberBins: [[4, 2]],
  restated: [problem, 'kg'],
  restorePacker: [online.createPacker().snapshot()],
  resultToJson: [problem, result, {}],
  shapeBins: [instance, result, 0, 1, 0],
  shortened: ['text', 2],
  sizeToNumber: [1],
  solve: [
    items,
    {
      ...rule,
      ...run,
      variant: 'max',
      seed: 1,
      threads: 1,
      workLimit: 1,
      target: 1,
      stats: true,
      initial: { assignment: [...items.keys()] },
    },
  ],
  solveAssignmentModel: [items, { ...rule, timeLimit: 1 }],
  sortedForVariant: [instance, 'max'],
  storedLimits: [rule],
  suffixBound: [items, rule],
  toleranceWarning: [instance, 'max'],
  toMessage: [instance],
  tune: [{ ...run, timeLimit: 0, classes: 2, oneItems: false }],
  unitSuffixOf: [problem],
  verify: [items, result, rule],
  weightFunctions: [harmonic],
  withModel: [() => {}],
  withOptionNames: ['the option unit', () => '--unit'],
  withoutBins: [result],
  worstBin: [{ pieces: [{ from: 0, slope: 1 }], oneItem: 1 }],
};

/** These come from ooebp itself, so only their mix-up as a whole is tried. */
const isOurs = (value) =>
  [
    problem,
    table,
    instance,
    plan,
    experiment,
    stock,
    stocked,
    VALID_ARGUMENTS.fromMessage[0],
    VALID_ARGUMENTS.generateColumns[0],
  ].includes(value);

function* wrongCalls(valid: any[]) {
  for (const [k, argument] of valid.entries()) {
    const hasOptions = argument?.constructor === Object && !isOurs(argument);
    for (const wrong of WRONG) {
      yield { args: valid.with(k, wrong), what: `argument ${k} = ${core.quote(wrong)}` };
      for (const option of hasOptions ? Object.keys(argument) : []) {
        yield {
          args: valid.with(k, { ...argument, [option]: wrong }),
          what: `${option} = ${core.quote(wrong)}`,
        };
      }
    }
  }
}

test('every function with arguments is tried', () => {
  const names = Object.keys(api).filter((name) => /^[a-z]/.test(name) && name !== 'checkPaper');
  expect(Object.keys(VALID_ARGUMENTS).sort()).toEqual(names.sort());
});

test.each(Object.entries(VALID_ARGUMENTS))('%s throws only our own errors', async (name, valid) => {
  await api[name](...valid);
  const foreign: string[] = [];
  for (const { args, what } of wrongCalls(valid)) {
    try {
      await api[name](...args);
    } catch (error) {
      if (!(error instanceof core.OoebpError)) {
        foreign.push(`${what}: ${error}`);
      }
    }
  }
  expect(foreign).toEqual([]);
});
