import { type Fraction, OptionError } from '@ooebp/core';
import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkObject,
  fraction,
  optionNameCheck,
} from '@ooebp/core/internal';
import { MAX_ROUNDS } from './hard-inputs/catalogue.js';
import type { HardInput } from './hard-inputs/hard-input.js';
import {
  type Ending,
  ENDING_UNIT,
  endingInput,
  prefixInput,
  prefixUnit,
} from './hard-inputs/section-7.js';
import { proposition13Input, proposition13Scale } from './hard-inputs/simple.js';
import { Referee } from './own/referee.js';
import { type Ratio, ratioOf } from './ratio.js';

/** Makes any online packer. The capacity and all sizes are whole numbers, so plain floats are exact. */
export type PackerFactory = (capacity: number) => { add(size: number): number };

/** Which of the paper's adversaries to play. */
export interface AdversaryOptions {
  /** `section-7`, the default, is about the asymptotic ratio, and `proposition-13` about the absolute one. */
  readonly strategy?: 'section-7' | 'proposition-13' | undefined;
  /** For `section-7`: whether it may send items as large as the capacity. The default is true. */
  readonly oneItems?: boolean | undefined;
  /** For `section-7`: the powers of 1/7. The default is 3. */
  readonly levels?: number | undefined;
  /**
   * The items in a batch of `section-7`, 120,000 by default, or the rounds of `proposition-13`, 50
   * by default.
   */
  readonly n?: number | undefined;
}

/** The ratio is against a known packing, so the one against the optimum is at least as large. */
export interface Prefix extends Ratio {
  readonly name: string;
  readonly itemCount: number;
  readonly binCount: number;
  /** The bins of the paper's packing, or the packer's own if those are fewer. So no ratio is below 1. */
  readonly offlineBinCount: number;
}

/** How a packer fared at each point where the adversary may stop. */
export interface Game {
  /** Where the adversary would stop. */
  readonly worst: Prefix;
  readonly prefixes: readonly Prefix[];
}

interface Plan {
  readonly capacity: number;
  readonly input: HardInput;
  readonly stops: readonly { name: string; itemCount: number; offlineBinCount: number }[];
}

function proposition13({ n = 50, oneItems }: AdversaryOptions): Plan {
  if (oneItems === false) {
    throw new OptionError('strategy', 'proposition-13 needs 1-items');
  }
  const input = proposition13Input(checkInteger('n', n, 4, MAX_ROUNDS));
  // The prefix up to the third item of round i fits i bins.
  const stops = Array.from({ length: n }, (_, i) => ({
    name: `round ${i + 1}`,
    itemCount: 4 * i + 3,
    offlineBinCount: i + 1,
  }));
  return {
    capacity: proposition13Scale(n),
    input,
    stops: [
      ...stops,
      { name: 'all', itemCount: 4 * n, offlineBinCount: Number(input.offlineBinCount) },
    ],
  };
}

function section7({ n = 120_000, levels = 3, oneItems = true }: AdversaryOptions): Plan {
  checkInteger('levels', levels, 1, 15);
  const m =
    BigInt(Math.ceil(checkInteger('n', n, 1, 5_000_000) / Number(ENDING_UNIT))) * ENDING_UNIT;
  const prefixes = Array.from({ length: levels }, (_, i) => {
    const unit = prefixUnit(levels, levels - i);
    // Each pattern of Lemma 26, scaled and rounded up, still holds all the items.
    const counts = prefixInput(levels, levels - i, unit).offline.map(
      ({ count }) => (count * m + unit - 1n) / unit,
    );
    return {
      name: `I${levels - i}`,
      itemCount: (i + 1) * Number(m),
      offlineBinCount: Number(counts.reduce((a, b) => a + b)),
    };
  });
  const names: Ending[] = oneItems ? ['J3', 'J2', 'J1'] : ['J3', 'J22'];
  const inputs = names.map((name) => endingInput(levels, name, m));
  const endings = inputs.map((input, i) => ({
    name: names[i],
    itemCount: Number(input.itemCount),
    offlineBinCount: Number(input.offlineBinCount),
  }));
  return {
    capacity: 6 * 7 ** levels,
    input: inputs[inputs.length - 1],
    stops: [...prefixes, ...endings],
  };
}

const checkNames = /* @__PURE__ */ optionNameCheck<AdversaryOptions>([
  'strategy',
  'oneItems',
  'levels',
  'n',
]);

/**
 * Plays one of the paper's adversaries against a packer, checks its every move, and finds its worst
 * prefix.
 * @throws `OptionError` for a bad option.
 * @throws `OoebpError` with the code `option` if the packer makes an invalid move.
 */
export function playAdversary(createPacker: PackerFactory, options: AdversaryOptions = {}): Game {
  checkFunction('createPacker', createPacker);
  checkNames(checkObject('options', options));
  const strategy = checkChoice('strategy', options.strategy ?? 'section-7', [
    'section-7',
    'proposition-13',
  ]);
  const { capacity, input, stops } = (strategy === 'section-7' ? section7 : proposition13)(options);
  const referee = new Referee(createPacker, { capacity, player: 'The packer' });
  const prefixes: Prefix[] = [];
  const whole = (size: Fraction): number => Number(size.mul(fraction(capacity)).n);
  let item = 0;
  for (const batch of input.batches) {
    const size = whole(batch.size);
    for (const end = item + Number(batch.count); item < end;) {
      referee.offer(size, item);
      const stop = stops[prefixes.length];
      if (++item === stop.itemCount) {
        const { binCount } = referee;
        // On a short input, rounding up the paper's patterns wastes bins.
        const offlineBinCount = Math.min(stop.offlineBinCount, binCount);
        prefixes.push({
          ...stop,
          offlineBinCount,
          binCount,
          ...ratioOf(fraction(binCount, offlineBinCount)),
        });
      }
    }
  }
  return { worst: prefixes.reduce((a, b) => (b.decimal > a.decimal ? b : a)), prefixes };
}
