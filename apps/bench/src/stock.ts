import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSize, Random, sizeToNumber } from '@ooebp/core';
import { CLI, inScratchFolder, secondsOf } from './command-line.js';
import {
  byArcFlow,
  byBestSingleType,
  byStockCutting,
  type PeerOutcome,
  type StockInstance,
} from './stock-peers.js';
import { median, printTable } from './table.js';

interface Options {
  readonly seed: number;
  readonly timeLimit: number;
  /** Only the cases whose names match. */
  readonly only: string;
  /** A folder in which stock-cutting is installed. With it, the peers run on every so many instances. */
  readonly peers?: string;
  readonly peersEvery: number;
}

interface Case {
  readonly name: string;
  readonly items: string;
  readonly stock: string;
  readonly flags: string;
}

interface Outcome extends PeerOutcome {
  readonly bound: number;
  readonly seconds: number;
  readonly processSeconds: number;
}

const percent = (share: number): string =>
  Number.isFinite(share) ? `${(100 * share).toFixed(3)}%` : '';
const linesOf = (path: string): string[] =>
  readFileSync(path, 'utf8')
    .trim()
    .split(/\s*\n\s*/);

/** By a new process of the command line on one thread. The result is verified. */
function run({ items, stock, flags }: Case, { seed, timeLimit }: Options): Outcome {
  let outcome: Outcome | undefined;
  inScratchFolder((pathOf) => {
    const [itemFile, stockFile, output] = ['items.csv', 'stock.csv', 'result.json'].map(pathOf);
    writeFileSync(itemFile, items);
    writeFileSync(stockFile, stock);
    const own = ['--stock', stockFile, ...flags.split(' ').filter(Boolean)];
    const limits = ['--time-limit', String(timeLimit), '--seed', String(seed), '--threads', '1'];
    const processSeconds = secondsOf([
      CLI,
      'solve',
      itemFile,
      ...own,
      ...limits,
      '--compact',
      '-o',
      output,
    ]);
    execFileSync(process.execPath, [CLI, 'verify', itemFile, output, ...own, '--strict'], {
      stdio: 'pipe',
    });
    const result = JSON.parse(readFileSync(output, 'utf8')) as {
      totalPrice: string;
      priceBound: string;
      seconds: number;
    };
    const [price, bound] = [result.totalPrice, result.priceBound].map((text) =>
      sizeToNumber(parseSize(text)),
    );
    outcome = { price, bound, isProven: price === bound, seconds: result.seconds, processSeconds };
  });
  return outcome as Outcome;
}

/** The number of types; for each `capacity count price`; the number of sizes; and for each `size count`. */
function readPublished(path: string): StockInstance {
  const lines = linesOf(path).map((line) => line.split(/\s+/).map(Number));
  const [[typeCount]] = lines;
  return {
    types: lines
      .slice(1, typeCount + 1)
      .map(([capacity, count, price]) => ({ capacity, count, price })),
    kinds: lines.slice(typeCount + 2).map(([size, count]) => [size, count]),
  };
}

function caseOf(name: string, { types, kinds }: StockInstance): Case {
  return {
    name,
    stock: ['capacity,count,price', ...types.map((type) => Object.values(type).join())].join('\n'),
    items: ['size,count', ...kinds].join('\n'),
    flags: '--no-overflow --total-row keep',
  };
}

/** The files of packingsolver's users, where a negative nesting length is the kerf. */
function userCases(folder: string): Case[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('_items.csv'))
    .map((file) => {
      const [items, stock] = [file, file.replace('_items', '_bins')].map((each) =>
        readFileSync(join(folder, each), 'utf8'),
      );
      const kerf = /NESTING_LENGTH\s[^]*?,-(\d+)\s/.exec(items)?.[1];
      return {
        name: file.replace('_items.csv', ''),
        items,
        stock,
        flags: `--no-overflow --column X --count-column COPIES${kerf ? ` --kerf ${kerf}` : ''}`,
      };
    });
}

const FARES = [1.75, 2.4, 2.9, 2.9, 3.4, 4.75, 4.75, 6.2, 11.5];

function drawnCases(seed: number): Case[] {
  return [300, 5000].flatMap((length) => {
    const random = new Random(seed);
    const list = (draw: () => number): string =>
      ['size', ...Array.from({ length }, draw)].join('\n');
    const cards = 'capacity,price,count\n6.4,0,1\n2.1,0,1\n10,11,\n20,21.5,\n57.5,58,';
    const shifts = 'capacity,price\n480,200\n360,160\n240,110';
    return [
      {
        name: `${length} fares of 7 sizes on cards`,
        items: list(() => FARES[random.below(FARES.length)]),
        stock: cards,
        flags: '',
      },
      {
        name: `${length} fares of any size on cards`,
        items: list(() => (150 + random.below(1000)) / 100),
        stock: cards,
        flags: '',
      },
      {
        name: `${length} jobs in shifts`,
        items: list(() => 20 + 5 * random.below(45)),
        stock: shifts,
        flags: '--max-overflow 60 --overflow-price 0.35',
      },
    ];
  });
}

async function benchPeers(
  runs: readonly { instance: StockInstance; ours: Outcome }[],
  folder: string,
  timeLimit: number,
): Promise<void> {
  const peers: [string, (each: (typeof runs)[number]) => PeerOutcome | Promise<PeerOutcome>][] = [
    ['ooebp', ({ ours }) => ours],
    ['arc-flow in HiGHS', ({ instance }) => byArcFlow(instance, timeLimit)],
    ['stock-cutting', ({ instance }) => byStockCutting(instance, timeLimit, folder)],
    ['the best single type', ({ instance }) => byBestSingleType(instance, timeLimit)],
  ];
  const rows = [];
  for (const [name, pack] of peers) {
    const outcomes = [];
    for (const each of runs) {
      const { price, isProven } = await pack(each);
      outcomes.push({ excess: price / each.ours.price - 1, isProven });
    }
    const excesses = outcomes.map(({ excess }) => excess).filter(Number.isFinite);
    const mean = excesses.reduce((sum, excess) => sum + excess, 0) / excesses.length;
    rows.push([
      name,
      excesses.length,
      outcomes.filter(({ isProven }) => isProven).length,
      percent(mean),
      percent(Math.min(...excesses)),
      percent(Math.max(...excesses)),
    ]);
  }
  printTable([
    [`of ${runs.length} instances`, 'packed', 'proven', 'mean over ours', 'least', 'most'],
    ...rows,
  ]);
}

async function benchPublished(folder: string, options: Options): Promise<void> {
  const references = linesOf(join(folder, 'reference.csv'))
    .slice(1)
    .map((line) => line.split(','));
  const runs = references
    .filter(([file]) => new RegExp(options.only).test(file))
    .map(([file, , bound, best]) => {
      const instance = readPublished(join(folder, file));
      const ours = run(caseOf(file, instance), options);
      console.error(
        `${file}: ${ours.price}, bound ${ours.bound}, ${ours.seconds} s; the reference has ${best}`,
      );
      const set = file.split('_')[0].replace(/(?<=Belov)\d/, '');
      return {
        instance,
        ours,
        set,
        excess: ours.price / Number(best) - 1,
        isReferenceProven: Number(bound) === Number(best),
      };
    });
  const rowOf = (set: string, own: typeof runs): (string | number)[] => [
    set,
    own.length,
    own.filter(({ ours }) => ours.isProven).length,
    own.filter(({ isReferenceProven }) => isReferenceProven).length,
    percent(Math.max(...own.map(({ excess }) => excess))),
    median(own.map(({ ours }) => ours.seconds)).toFixed(2),
  ];
  if (runs.length === 0) {
    return;
  }
  const sets = [...new Set(runs.map(({ set }) => set))].sort();
  printTable([
    ['set', 'instances', 'proven', 'reference: proven', 'worst over the reference', 'median s'],
    ...sets.map((set) =>
      rowOf(
        set,
        runs.filter((each) => each.set === set),
      ),
    ),
    rowOf('all', runs),
  ]);
  if (options.peers !== undefined) {
    await benchPeers(
      runs.filter((_, k) => k % options.peersEvery === 0),
      options.peers,
      options.timeLimit,
    );
  }
}

/** The everyday jobs, as their items, their stock and their flags. */
const JOBS = [
  ['fares', 'cards', ''],
  ['day', 'shifts', '--column Minutes --max-overflow 1h --overflow-price 0.75/min'],
  ['day', 'crew', '--column Minutes --max-overflow 1h --overflow-price 1/min'],
  ['busy-day', 'crew', '--column Minutes --max-overflow 1h --value-column Value'],
];

/** `folder` has the folders `instances`, `users` and `jobs`. */
export async function benchStock(folder: string, options: Options): Promise<void> {
  await benchPublished(join(folder, 'instances'), options);
  const read = (name: string): string => readFileSync(join(folder, 'jobs', `${name}.csv`), 'utf8');
  const jobs = JOBS.map(([items, stock, flags]) => ({
    name: `${items} with ${stock}`,
    items: read(items),
    stock: read(stock),
    flags,
  }));
  const rows = [...jobs, ...userCases(join(folder, 'users')), ...drawnCases(options.seed)]
    .filter(({ name }) => new RegExp(options.only).test(name))
    .map((each) => {
      const { price, bound, seconds, processSeconds } = run(each, options);
      return [
        each.name,
        price,
        bound,
        percent(price / bound - 1),
        seconds.toFixed(2),
        processSeconds.toFixed(2),
      ];
    });
  printTable([['job', 'price', 'bound', 'gap', 'solving s', 'process s'], ...rows]);
}
