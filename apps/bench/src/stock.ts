import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSize, Random, sizeToNumber } from '@ooebp/core';
import { CLI, inScratchFolder } from './command-line.js';
import { median, printTable } from './table.js';

interface Options {
  readonly seed: number;
  readonly timeLimit: number;
  /** Only the instances whose names match. */
  readonly only: string;
}

interface Case {
  readonly items: string;
  readonly stock: string;
  readonly flags: string;
}

interface Outcome {
  readonly price: number;
  readonly bound: number;
  readonly seconds: number;
}

/** The number of types; for each `capacity count price`; the number of sizes; and for each `size count`. */
function publishedCase(path: string): Case {
  const lines = readFileSync(path, 'utf8')
    .trim()
    .split(/\s*\n\s*/)
    .map((line) => line.replace(/\s+/g, ','));
  const types = Number(lines[0]);
  return {
    stock: ['capacity,count,price', ...lines.slice(1, types + 1)].join('\n'),
    items: ['size,count', ...lines.slice(types + 2)].join('\n'),
    flags: '--no-overflow --total-row keep',
  };
}

const FARES = [1.75, 2.4, 2.9, 2.9, 3.4, 4.75, 4.75, 6.2, 11.5];

function drawnCases(seed: number): [string, Case][] {
  return [300, 5000].flatMap((length): [string, Case][] => {
    const random = new Random(seed);
    const list = (draw: () => number): string =>
      ['size', ...Array.from({ length }, draw)].join('\n');
    const cards = 'capacity,price,count\n6.4,0,1\n2.1,0,1\n10,11,\n20,21.5,\n57.5,58,';
    const shifts = 'capacity,price\n480,200\n360,160\n240,110';
    return [
      [
        `${length} fares on cards`,
        { items: list(() => FARES[random.below(FARES.length)]), stock: cards, flags: '' },
      ],
      [
        `${length} jobs in shifts`,
        {
          items: list(() => 20 + 5 * random.below(45)),
          stock: shifts,
          flags: '--max-overflow 60 --overflow-price 0.35',
        },
      ],
    ];
  });
}

/** Packings into a stock, each by a new process of the command line. Every result is verified. */
export function benchStock(folder: string, { seed, timeLimit, only }: Options): void {
  inScratchFolder((pathOf) => {
    const [items, stock, output] = ['items.csv', 'stock.csv', 'result.json'].map(pathOf);
    const run = (each: Case): Outcome => {
      writeFileSync(items, each.items);
      writeFileSync(stock, each.stock);
      const flags = ['--stock', stock, ...each.flags.split(' ').filter(Boolean)];
      const limits = ['--time-limit', String(timeLimit), '--seed', String(seed)];
      execFileSync(
        process.execPath,
        [CLI, 'solve', items, ...flags, ...limits, '--compact', '-o', output],
        { stdio: 'pipe' },
      );
      execFileSync(process.execPath, [CLI, 'verify', items, output, ...flags, '--strict'], {
        stdio: 'pipe',
      });
      const { totalPrice, priceBound, seconds } = JSON.parse(readFileSync(output, 'utf8')) as {
        totalPrice: string;
        priceBound: string;
        seconds: number;
      };
      return {
        price: sizeToNumber(parseSize(totalPrice)),
        bound: sizeToNumber(parseSize(priceBound)),
        seconds,
      };
    };
    const isWanted = (name: string): boolean => new RegExp(only).test(name);
    const percent = (share: number): string => `${(100 * share).toFixed(3)}%`;
    const references = readFileSync(join(folder, 'reference.csv'), 'utf8')
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(','));
    const runs = references
      .filter(([file]) => isWanted(file))
      .map(([file, , bound, best]) => {
        const outcome = run(publishedCase(join(folder, file)));
        console.error(
          `${file}: ${outcome.price}, bound ${outcome.bound}, ${outcome.seconds} s; the reference has ${best}`,
        );
        return {
          ...outcome,
          set: file.split('_')[0].replace(/(?<=Belov)\d/, ''),
          excess: outcome.price / Number(best) - 1,
          isReferenceProven: Number(bound) === Number(best),
        };
      });
    const rowOf = (set: string, own: typeof runs): (string | number)[] => [
      set,
      own.length,
      own.filter(({ price, bound }) => price === bound).length,
      own.filter(({ isReferenceProven }) => isReferenceProven).length,
      percent(Math.max(...own.map(({ excess }) => excess))),
      median(own.map(({ seconds }) => seconds)).toFixed(2),
    ];
    const sets = [...new Set(runs.map(({ set }) => set))].sort();
    printTable([
      ['set', 'instances', 'proven', 'reference: proven', 'worst over the reference', 'median s'],
      ...sets.map((set) =>
        rowOf(
          set,
          runs.filter((each) => each.set === set),
        ),
      ),
      ...(runs.length > 0 ? [rowOf('all', runs)] : []),
    ]);
    const drawn = drawnCases(seed)
      .filter(([name]) => isWanted(name))
      .map(([name, each]) => {
        const { price, bound, seconds } = run(each);
        return [name, price, bound, percent(price / bound - 1), seconds.toFixed(2)];
      });
    printTable([['open-end job', 'price', 'bound', 'gap', 's'], ...drawn]);
  });
}
