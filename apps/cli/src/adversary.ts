// `analyze adversary`: the game, and its report.
import { parseSize } from '@ooebp/core';
import { jsonLine, roundedDown } from '@ooebp/io';
import { createPacker, type Guarantee, type Packer } from '@ooebp/online';
import { type AdversaryOptions, playAdversary, type Prefix } from '@ooebp/weight-analysis';
import { describeGuarantee } from './commands/online.js';
import { UsageError } from './failure.js';
import { type AlgorithmFlags, chooseAlgorithm } from './parameters.js';
import { plain, print, tabulate } from './terminal.js';

type Flags = AlgorithmFlags &
  AdversaryOptions & { readonly ones: boolean; readonly json?: boolean };

/** Of a longer list of prefixes, only the first, the last and the worst are shown. */
const SHOWN = { all: 20, first: 5, last: 2 };
const DECIMALS = 5;

/** OPT is at most the offline packing, so the guarantee allows no more bins than this. */
function allowedBy({ ratio, additive }: Guarantee, { offlineBinCount }: Prefix): number {
  return parseSize(ratio).mul(offlineBinCount).floor().valueOf() + additive;
}

function explainGuarantee(name: string, guarantee: Guarantee | undefined, worst: Prefix): string[] {
  if (!guarantee) {
    return [
      'A guarantee R × OPT + c has a constant c, so only a ratio that stays as -n grows says anything about R.',
    ];
  }
  if (!guarantee.applies) {
    return [`The guarantee of ${name} ${describeGuarantee(guarantee)}.`];
  }
  const isAbove = parseSize(worst.ratio).gt(parseSize(guarantee.ratio));
  return [
    `The guarantee of ${name} is ${describeGuarantee(guarantee)}. "allowed" is that, for the offline bins.`,
    ...(isAbove
      ? [
          'A ratio here may be above the guarantee’s, since the guarantee also allows a constant number of bins. Those count for less as -n grows.',
        ]
      : []),
  ];
}

export async function adversary(flags: Flags): Promise<void> {
  const { own, name: ownName, ...options } = await chooseAlgorithm(flags);
  if (options.maxSize !== undefined || (own && options.maxOpenBins !== undefined)) {
    const setting = own ? 'max-open-bins for a module' : 'max-size';
    throw new UsageError(`The adversary takes no ${setting}`);
  }
  let packer: Packer | undefined;
  const { worst, prefixes } = playAdversary(
    own ?? ((capacity) => (packer = createPacker({ ...options, capacity }))),
    { ...flags, oneItems: flags.ones },
  );
  const algorithm = ownName ?? packer?.algorithm ?? '';
  const guarantee = packer?.guarantee;
  if (flags.json) {
    const { ratio, decimal } = worst;
    return print(jsonLine({ ratio, decimal, algorithm, guarantee, worst, prefixes }));
  }

  const shown = prefixes.filter(
    (prefix, i) =>
      prefixes.length <= SHOWN.all ||
      i < SHOWN.first ||
      i >= prefixes.length - SHOWN.last ||
      prefix === worst,
  );
  const rows = shown.map((prefix) => {
    const { name, itemCount, binCount, offlineBinCount, ratio } = prefix;
    const allowed = guarantee?.applies ? [allowedBy(guarantee, prefix)] : [];
    const cells = [name, itemCount, binCount, offlineBinCount, roundedDown(ratio, DECIMALS)];
    return [...cells, ...allowed].map(String);
  });
  const header = ['prefix', 'items', plain(algorithm), 'offline', 'ratio'];
  print(
    [
      tabulate([guarantee?.applies ? [...header, 'allowed'] : header, ...rows], 'lrrrrr'),
      '',
      ...explainGuarantee(plain(algorithm), guarantee, worst),
      `The worst prefix is ${worst.name}, with a ratio of at least ${worst.ratio} (${roundedDown(worst.ratio, DECIMALS)}).`,
    ].join('\n'),
  );
}
