import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

const FILES = {
  'a.txt': '6\n6\n6\n6\n',
  'b.txt': '1.5\n2\n3\n',
  'each.mjs': `export default (capacity, { per = 1 } = {}) => {
    let items = 0;
    return { add: () => Math.floor(items++ / per) };
  };`,
  'throws.mjs': 'export default () => ({\n  add: (size) => size.no.such,\n});',
  'named.mjs': 'export const mine = 1;',
  'broken.mjs': 'export default (',
};

test('compare takes modules and settings, and sums up many files', () => {
  const { run, read } = workspace(FILES);
  const line = 'compare a.txt b.txt -c 10 -a ./each.mjs -a each.mjs:per=2 -a harmonic:classes=12';
  const { stdout } = run(`${line} -o runs.csv -o table.md -o table.tex -o plot.svg --title T`);
  expect(stdout).toMatch(/^a: [^]*^b: [^]*^2 instances: ratios to the optimum$/m);
  expect(stdout).toMatch(/^each +2\.5000 +\[1\.0000, 8\.8531\] +3\.0000 +b +4$/m);
  expect(stdout).toMatch(/^harmonic:classes=12 .* 1\.69373 × OPT \+ 192$/m);
  expect(read('runs.csv').trim().split('\n')).toHaveLength(7);
  expect(read('runs.csv')).toContain('\nb,,3,,each:per=2,2,1,1,2,optimum,2,');
  expect(read('table.md')).toContain('| each | 2.5000 |');
  expect(read('table.tex')).toContain('each & 2.5000 &');
  expect(read('plot.svg')).toMatch(/<title>T<[^]*bins over the optimum/);

  expect(jsonLines(run(`${line} --json`).stdout).map(({ name }) => name)).toEqual(['a', 'b']);
  expect(jsonLines(run(`${line} --json --summary`).stdout)).toMatchObject([
    { instanceCount: 2, algorithms: [{ worstInstance: 'b' }, {}, {}] },
  ]);
});

test('a generated instance is the one that generate writes, and with no time its bound is that of online', () => {
  const { run } = workspace();
  run('generate uniform --count 500 -c 1000 --min 200 --seed 7 -o u.txt');
  const online = JSON.parse(run('online u.txt -c 1000 --json').stdout);
  const flags = '-c 1000 -t 0 -a adaptive --json';
  for (const input of ['u.txt', '-g uniform:min=200 --lengths 500 --seeds 7-7']) {
    expect(JSON.parse(run(`compare ${input} ${flags}`).stdout)).toMatchObject({
      lowerBound: online.lowerBound,
      ratioTo: 'bound',
      online: [{ binCount: online.binCount }],
    });
  }
});

test('online and the adversary take a module', () => {
  const { run } = workspace(FILES);
  run('online a.txt -c 10 -a each.mjs:per=2 -o r.json');
  expect(run('verify a.txt r.json').stdout).toMatch(/Valid: 2 bins/);
  expect(JSON.parse(run('analyze adversary -a each.mjs -n 24 --json').stdout)).toMatchObject({
    algorithm: 'each',
    ratio: '24',
  });
});

test('the adversary shows the constant that a short input needs', () => {
  const { run } = workspace();
  expect(run('analyze adversary -a harmonic:classes=12 -n 24').stdout).toMatch(
    /^J2 +120 +28 +16 +1\.75000 +219$[^]*1\.69373 × OPT \+ 192[^]*allows a constant number of bins/m,
  );
});

test('aptas rounds its theorem up, and writes its steps and its IP', () => {
  const { run, read } = workspace(FILES);
  expect(run('aptas a.txt -c 10 --epsilon 1/10 -t 0').stdout).toContain('1.7477 × OPT + 15768.47');
  const { stdout } = run('aptas a.txt -c 10 --certificate 0,2,4 --explain --export-ip a.lp --json');
  expect(JSON.parse(stdout).explanation.configurations).toMatchObject([{ count: 2, bins: [0, 1] }]);
  expect(JSON.parse(stdout)).not.toHaveProperty('ip');
  expect(read('a.lp')).toMatch(/^ g1: \+ 1 c0 .*>= 2$/m);
});

test.each([
  ['compare a.txt -c 10 -a each.mjs:per=3', /On a, each:per=3 put the item at index 2 into 0/],
  ['online b.txt -c 3 -a each.mjs:per=3', /bin 0 has the load 7.*multiplied by 2/],
  ['analyze adversary -a each.mjs:per=999', /index 343 into 0/],
  ['compare -g uniform -a throws.mjs', /seed 0, throws.mjs, line 2, failed on the item at index 0/],
  ['compare a.txt -a named.mjs', /default export/],
  ['compare a.txt -a broken.mjs', /failed to load: SyntaxError/],
  ['compare a.txt -a absent.mjs', /absent.mjs: no such file/],
  ['compare a.txt -a harmonik', /must be one of .*batcher, or a module/],
  ['compare a.txt -a harmonic:clases=3', /no setting clases/],
  ['compare a.txt -a harmonic:12', /key=value/],
  ['online a.txt -a harmonic:classes=9 --classes 8', /--classes is given too/],
  ['online a.txt -a each.mjs --stream', /needs the whole input/],
  ['analyze ratio -a each.mjs', /--weights/],
  ['compare', /Give some files/],
  ['compare a.txt --seeds 3', /need a random generator/],
  ['compare -g uniform --lengths 1,000', /--lengths/],
  ['compare -g uniform -g uniform', /twice/],
  ['compare -g uniform:min=5', /uniform:min=5: min: must be from 0 to 1/],
  ['compare a.txt -o a.pdf', /must end in .csv/],
  ['compare a.txt --plot length', /needs an --output/],
])('%s is refused', (line, message) => {
  expect(workspace(FILES).run(line)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
