import { writeFileSync } from 'node:fs';
import { Random } from '@ooebp/core';
import { CLI, inScratchFolder, secondsOf } from './command-line.js';
import { printTable } from './table.js';

const ROWS_PER_GROUP = 5;

/** The commands on a table of many small groups, and on one of ten times as many. Each runs in a new process. */
export function benchGroups({ groups, baseline }: { groups: number; baseline?: string }): void {
  const random = new Random(1);
  const counts = [groups, 10 * groups];
  const builds = Object.entries({ ours: CLI, ...(baseline && { baseline }) });
  inScratchFolder((pathOf) => {
    const commands = counts.map((count) => {
      const [table, result] = [`${count}.csv`, `${count}.json`].map(pathOf);
      const rows = Array.from(
        { length: count * ROWS_PER_GROUP },
        (_, row) => `card ${row % count},${1 + random.below(60)}\n`,
      );
      writeFileSync(table, `card,size\n${rows.join('')}`);
      const flags = ['--capacity', '100', '--group-by', 'card'];
      return [
        ['solve', table, ...flags, '--output', result],
        ['verify', table, result, ...flags],
        ['online', table, ...flags, '--json'],
      ];
    });
    const rows = builds.flatMap(([build, cli]) =>
      commands[0].map(([name], k) => {
        const [small, large] = commands.map((list) => secondsOf([cli, ...list[k]]));
        return [name, build, small.toFixed(2), large.toFixed(2), (large / small).toFixed(1)];
      }),
    );
    const header = counts.map((count) => `${count.toLocaleString('en')} groups, s`);
    printTable([['command', 'build', ...header, 'growth'], ...rows]);
  });
}
