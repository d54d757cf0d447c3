import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

const example = (name: string) => readFileSync(`../../examples/${name}`, 'utf8');
const examples = () =>
  workspace(
    Object.fromEntries(
      ['fares', 'cards', 'jobs', 'shifts', 'cuts', 'rack', 'changed'].map((name) => [
        `${name}.csv`,
        example(`${name}.csv`),
      ]),
    ),
  );
const SAW = '--no-overflow --kerf 3mm --trim 5mm';

test.each(['', '--compact'])(
  'verify confirms a result %s with a stock, and rejects a false one',
  (form) => {
    const { run, read, write } = examples();
    const rule = '--stock shifts.csv --max-overflow 1h --overflow-price 0.5/min';
    run(`solve jobs.csv ${rule} ${form} -o r.json`);
    const result = JSON.parse(read('r.json'));
    expect(result).toMatchObject({
      format: 'ooebp-result/5',
      totalPrice: '792.5',
      priceBound: '792.5',
    });
    expect(run(`verify jobs.csv r.json ${rule} --strict`).stdout).toMatch(
      /Valid.*so the packing is optimal/,
    );
    expect(run('verify jobs.csv r.json').stdout).toMatch(
      /Valid.*\nTaken from the result itself.*the stock/,
    );
    write('cheap.json', JSON.stringify({ ...result, totalPrice: '790', priceBound: '790' }));
    expect(run(`verify jobs.csv cheap.json ${rule}`).status).toBe(1);
    write('few.csv', 'shift,capacity,pay,count\nfull,8h,200,2\nhalf,4h,110,');
    expect(run(`verify jobs.csv r.json ${rule.replace('shifts', 'few')}`).status).toBe(1);
  },
);

test.each([
  ['capacity,price\n10,5\n20,-1', /line 3|row 2/],
  ['capacity,price\n10,5\n0,1', /line 3|row 2/],
  ['capacity,price,count\n10,5,1\n20,8,1.5', /(line 3|row 2).*1\.5/],
  ['capacity,price\n10,5\n20,', /(line 3|row 2).*price/],
  ['capacity,price\n', /stock\.csv.*no /],
  ['capacity,price per metre\n10,5', /price of a whole bin/],
])('the stock %j is refused with its place', (stock, message) => {
  const { status, stderr } = workspace({ 'stock.csv': stock }).run(
    'solve - --stock stock.csv',
    '3\n4',
  );
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test.each([
  ['solve - -c 2400,3600', /-c 2400 -c 3600/],
  ['solve - -c 10 --overflow-price 1', /--bin-price/],
  ['solve - -c 2 -c 3 --no-overflow', /line 2.*larger bin/],
  ['solve - --stock one.csv --no-overflow', /too small, and that is proven.*--value-column/],
  ...['online -', 'batch', 'aptas -', 'split - --bins 2'].map(
    (line) => [`${line} --stock one.csv`, /takes no stock/] as const,
  ),
] as [string, RegExp][])('%s says what helps', (line, message) => {
  const { status, stderr } = workspace({ 'one.csv': 'capacity,count\n5,1' }).run(line, '3\n4');
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('two capacities ask for the least material', () => {
  const [result] = jsonLines(
    workspace().run('solve - -c 12 -c 4 --no-overflow --json', '5\n5\n3').stdout,
  );
  expect(result).toMatchObject({ totalPrice: '16', assignment: [0, 0, 1], stockRows: [0, 1] });
});

test('each group draws on its own rows, and a group without any is named', () => {
  const { run, write } = workspace({
    'parts.csv': 'wood,length\noak,5\npine,5\noak,4',
    'stock.csv': 'wood,length,price\noak,10,€7.50\npine,6,€2',
  });
  const line = 'solve parts.csv --stock stock.csv --group-by wood --no-overflow --json';
  expect(
    jsonLines(run(line).stdout).map(({ totalPrice, stockRows }) => [totalPrice, stockRows]),
  ).toEqual([
    ['7.5', [0]],
    ['2', [1]],
  ]);
  write('stock.csv', 'wood,length,price\noak,10,7');
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('"pine"') });
});

test('the next job takes the offcut that the first one left in the same file', () => {
  const { run, read } = workspace({ 'rack.csv': 'length (mm);price;count\n2400;9,50;2\n' });
  const line = `solve - --unit mm --stock rack.csv ${SAW} --min-offcut 300mm --stock-after rack.csv --json`;
  run(line, '1000\n400');
  expect(read('rack.csv').trim().split(/\r?\n/)).toEqual([
    'length (mm);price;count',
    '2400;9,50;1',
    expect.stringMatching(/^9\d\d;0;1$/),
  ]);
  expect(jsonLines(run(line, '900').stdout)[0].totalPrice).toBe('0');
  const left = read('rack.csv');
  expect(left).not.toMatch(/;0;1/);
  expect(run(line, '2000\n2000').status).toBe(2);
  expect(read('rack.csv')).toBe(left);
});

test('verify asks for the earlier stock if it is given the one for the next job', () => {
  const { run } = workspace({
    'rack.csv': 'length,price,count\n2400,9,\n500,0,1',
    'cuts.txt': '500',
  });
  run('solve cuts.txt --stock rack.csv --no-overflow --stock-after rack.csv -o plan.json');
  const { stdout, stderr } = run('verify cuts.txt plan.json --stock rack.csv --no-overflow');
  expect(stdout + stderr).toContain('Give the stock as it was before the job');
});

test('a changed plan keeps its bins’ numbers and its column, and lists what moved', () => {
  const { run, read } = workspace({
    'old.csv': 'job,size,bin,done\na,6,4,x\nb,3,7,\nc,5,9,\nd,5,,',
  });
  const { stdout } = run(
    'solve old.csv -c 10 --no-overflow --previous-column bin --done-column done -o new.csv',
  );
  expect(stdout).toMatch(/1 item moved[^]*Moved[^]*b +3 +7 +4/);
  expect(read('new.csv').trim().split(/\r?\n/)).toEqual([
    'job,size,bin,done',
    'a,6,4,x',
    'b,3,4,',
    'c,5,9,',
    'd,5,9,',
  ]);
});

test('done items that break the rule are an error that names their bin', () => {
  const { run } = workspace({ 'old.csv': 'job,size,bin,done\na,6,4,x\nb,6,4,x' });
  const line = 'solve old.csv -c 10 --no-overflow --previous-column bin --done-column done';
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('bin 4') });
});

test('one search gives several outputs, which agree', () => {
  const { run, read } = examples();
  run('solve jobs.csv -c 8h --number-from 1 -o r.json -o r.csv -o r.txt');
  const { assignment } = JSON.parse(read('r.json'));
  const bins = read('r.csv')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((row) => Number(row.split(',').at(-1)));
  expect(bins).toEqual(assignment.map((bin) => bin + 1));
  expect(read('r.txt')).toMatch(new RegExp(`Count aisle 4.*\\n.*bin ${bins[0]}\\b`));
});

test.each([
  ['big.html', /A page holds at most/],
  ['big.xlsx', /at most 16384 columns/],
  ['missing/r.json', /folder is missing/],
])('the output %s is refused before the search', (output, message) => {
  const rows = Array.from({ length: 16_400 }, (_, k) => `c${k}`);
  const list =
    output === 'big.xlsx'
      ? `size,${rows}\n3,${rows}`
      : `size\n${'3\n'.repeat(output === 'big.html' ? 750_001 : 1)}`;
  const { run } = workspace({ 'list.csv': list });
  const { status, stdout, stderr } = run(`solve list.csv --column size -c 1e7 -o ${output}`);
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
});

test.each([
  [`5' 2 3/8"\n2' 1"`, '-c 8ft --no-overflow', /load 7' 3 3\/8", 8 5\/8" left/],
  ['job,minutes\na,300\nb,255', '-c 8h', /load 9:15, 75 min over/],
  ['$4.50\n$2', '-c $10', /6\.50/],
])('the plan of %j keeps its author’s way to write amounts', (list, flags, amounts) => {
  expect(workspace().run(`solve - ${flags} --plan`, list).stdout).toMatch(amounts);
});

test('a kerf without a limit on overflow gets a note', () => {
  const { run } = workspace();
  expect(run('solve - -c 10 --kerf 1', '3\n4').stderr).toMatch(/--no-overflow/);
  expect(run('solve - -c 10 --kerf 1 --no-overflow', '3\n4').stderr).toBe('');
});

test('export writes the prices of a stock', () => {
  expect(examples().run('export fares.csv --stock cards.csv --to lp').stdout).toMatch(
    /price: \+ 12 y_0_1 \+ 22 y_0_2/,
  );
});

test('without prices, the total is called a capacity', () => {
  const { stdout } = examples().run('solve jobs.csv -c 8h -c 4h --no-overflow --plan');
  expect(stdout).toMatch(/Total capacity \d+:00/);
  expect(stdout).not.toMatch(/price/i);
});

test('an error in a stock does not advise an option that only the items take', () => {
  const { run, write } = examples();
  write('cards.csv', 'capacity,price\n,5\n20,21\n');
  expect(run('solve fares.csv --stock cards.csv').stderr).toMatch(/line 2: the size is empty\.\n/);
});

test('a page marks the piece that fills a bar only where pieces may overflow', () => {
  const { run, read } = workspace({ 'cuts.txt': '6\n4\n' });
  const isMarked = (rule: string) => {
    run(`solve cuts.txt -c 10 -c 30 ${rule} -o plan.html`);
    return /<rect[^>]*fill-closer/.test(read('plan.html').split('class="pattern"')[1]);
  };
  expect([isMarked(''), isMarked('--no-overflow')]).toEqual([true, false]);
});
