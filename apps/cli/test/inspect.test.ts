import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

const CUTS = 'Part,Length,Number\nrail,600,4\ntop,900,1\n';

test('a refusal lists its rivals, and inspect shows the reading that one of them chooses', () => {
  const { run } = workspace({ 'cuts.csv': CUTS });
  const refused = run('inspect cuts.csv');
  expect(refused.status).toBe(2);
  expect(refused.stderr).toMatch(
    /--count-column Number .* reads 4 × rail \(600\), top \(900\)\n +--count-column none/,
  );
  expect(run('inspect cuts.csv --count-column Number').stdout).toMatch(
    /csv, split at ",", with a header[^]*Number +count[^]*5, with a total size of 3300/,
  );
  const [seen] = jsonLines(run('inspect cuts.csv --count-column Number -c 2400 --json').stdout);
  expect(seen).toMatchObject({ itemCount: 5, total: '3300', dialect: { column: 'Length' } });
  expect(run(`solve cuts.csv -c 2400 ${seen.flags}`)).toMatchObject({
    stdout: expect.stringMatching(/5 items/),
    stderr: '',
  });
});

test('verify follows a stored dialect, except with --strict or where the file no longer suits it', () => {
  const first = workspace({ 'cuts.csv': CUTS });
  const [result] = jsonLines(
    first.run('solve cuts.csv -c 2400 --count-column Number --json').stdout,
  );
  const stored = JSON.stringify({ ...result, readWith: undefined, input: undefined });
  const { run } = workspace({
    'cuts.csv': CUTS,
    'r.json': stored,
    'saved.csv': 'Part;Length;Qty\nrail;600;4\ntop;900;1\n',
  });
  expect(run('verify cuts.csv r.json').stdout).toMatch(
    /Valid[^]*Taken from the result itself.*--count-column/,
  );
  expect(run('verify cuts.csv r.json -c 2400 --strict').stderr).toMatch(/may count the items/);
  expect(run('verify saved.csv r.json').stdout).toMatch(/Valid/);
});

test('a gzip file is read, and named without its ending', () => {
  const { run } = workspace({ 'day.csv.gz': gzipSync('Task,Start,End\na,22:30,01:00\n') });
  expect(run('solve day.csv.gz -c 8h').stdout).toMatch(
    /^day: 1 item.*"Start to End"[^]*a \(2:30:00\)/,
  );
});
