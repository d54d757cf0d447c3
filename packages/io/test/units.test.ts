import { expect, test } from 'vitest';
import type { ReadOptions } from '../src/index.js';
import { unitInHeader } from '../src/table/column-names.js';
import { itemsOf, notesOf, read, rowsOf } from './reading.js';

test.each<[string, ReadOptions, string]>([
  ['900 KiB a.log\n1.5 GiB b.log', { capacity: '1000KiB' }, 'a.log=921600, b.log=1610612736'],
  ['900,kB,a.log\n2,MB,b.log', { capacity: '1GB' }, 'a.log=900000, b.log=2000000'],
  ['name,size,unit\na,5,kg\nb,700,g', { capacity: '20kg' }, 'a=5000, b=700'],
  ['name size\na 5 kg\nb 700 g', { capacity: '20kg' }, 'a=5000, b=700'],
  ['512\ta\n4.0K\t2021\n0\tc', { capacity: '1G' }, 'a=512, 2021=4096, c=0'],
  ['Task,Duration\nPaint,1:30\nSand,0:45', { capacity: '8:00' }, 'Paint=5400, Sand=2700'],
  [
    'Task,Duration\nPaint,1h 30m\nSand,45m\nDry,01:30:15',
    { capacity: '8h' },
    'Paint=5400, Sand=2700, Dry=5415',
  ],
  ['Task,Hours\nPaint,1:20\nSand,2', { capacity: 8 }, 'Paint=4/3, Sand=2'],
  ['Song,Length (mm:ss)\na,3:45', { capacity: '74min' }, 'a=225'],
  ['Song,Length\na,59:30\nb,1:02:10', { capacity: 74, unit: 'min' }, 'a=3570, b=3730'],
  ['Paint the fence 1h 30m\nSand 45 min', { capacity: '8h' }, 'Paint the fence=5400, Sand=2700'],
  ['1h 30m\n45m', { capacity: '480m' }, '90, 45'],
  ['1h 30m, 45 min; 2h', { capacity: '8h' }, '5400, 2700, 7200'],
  ['part,length\na,2m\nb,50cm', { capacity: '6m' }, 'a=2, b=0.5'],
  ['name,Weight (lb)\na,1\nb,500 g', { capacity: '1kg' }, 'a=453.59237, b=500'],
  ['name,Weight (kg)\na,5\nb,7 kg', { capacity: 50 }, 'a=5, b=7'],
  ['name,duration_ms\na,12.5', { capacity: '1s' }, 'a=0.0125'],
  ['size\n5 kg\n7kg', { capacity: 50 }, '5, 7'],
  ['size\n60%\n50%', { capacity: '100%' }, '60, 50'],
  ['40\n30', { capacity: '1M', unit: 'KiB' }, '40960, 30720'],
  ['23 1/2, 47 3/4, 11', { capacity: 48 }, '23.5, 47.75, 11'],
  ['23 1/2\n47 3/4', { capacity: 48 }, '23.5, 47.75'],
  ['23 1/2', { capacity: 48 }, '23.5'],
  ['shelf 23 1/2\ndoor 47', { capacity: 48 }, 'shelf=23.5, door=47'],
  ['1 1/2 1/3', { capacity: undefined }, '1, 0.5, 1/3'],
  ['1 1/2\n2 1/3\n3 1/4', { capacity: undefined }, '0.5, 1/3, 0.25'],
  ['10 A\n20 B', {}, 'A=10, B=20'],
  ['10 f\n20 g\n30 i', {}, 'f=10, g=20, i=30'],
  ['{"capacity":"8h","items":["1:30","45 min"]}', { capacity: undefined }, '5400, 2700'],
])('%j with %j', async (text, options, expected) =>
  expect(await itemsOf(text, options)).toBe(expected),
);

test.each<[string, ReadOptions, string | undefined, RegExp]>([
  ['900 KiB a.log\n1.5 GiB b.log', { capacity: 1000 }, 'capacity', /line 2.*another unit/],
  ['name,size,unit\na,5,kg\nb,700,g', {}, 'capacity', /line 3.*another unit/],
  ['name,Weight (kg)\na,5\nb,700 g', {}, 'capacity', /line 3.*another unit/],
  ['Task,Duration\nPaint,1:30', { capacity: 8 }, 'capacity', /line 2.*is a time/],
  ['size\n5 kg', { capacity: '8h' }, 'capacity', /line 2.*does not convert/],
  ['size\n$5', { capacity: '20€' }, 'capacity', /does not convert/],
  ['size\n5 min\n2 km', { capacity: '90m' }, 'capacity', /line 3.*does not convert/],
  ['size\n5 kg\n2 h', {}, undefined, /line 3.*do not convert/],
  ['40\n30', { capacity: '1G' }, 'unit', /line 1.*has no unit/],
  ['size\n900\n2 MB', { capacity: '1GB' }, 'unit', /line 2.*has no unit/],
  ['size\n59:30\n1:02:10', { capacity: '74min' }, 'unit', /line 3.*two and three parts/],
  ['Length (mm:ss)\n3:45', { capacity: '74:00' }, 'capacity', /minutes and seconds/],
  ['23 1/2 47 3/4', { capacity: 48 }, 'format', /one size or two/],
])('%j with %j is refused', async (text, options, option, message) => {
  const error = await read(text, options).catch((error) => error);
  expect([error.remedy?.option, error.message]).toEqual([option, expect.stringMatching(message)]);
});

test('a problem keeps the sizes as they were written, and names its unit', async () => {
  const problem = await read('1.5 GiB\ta\n4.0K\tb', { capacity: '2GiB', maxOverflow: '25%' });
  expect(rowsOf(problem).map(({ written }) => written)).toEqual(['1.5 GiB', '4.0K']);
  expect(problem.reading).toMatchObject({
    unit: 'B',
    writtenUnits: ['GiB', 'K'],
    writtenCapacity: '2GiB',
  });
  expect(problem.instance.maxOverflow?.toString()).toBe(String(2 ** 29));
});

test('what a bare capacity or a short time was taken for gets a note', async () => {
  expect(await notesOf('size\n60%', { capacity: 100 })).toMatch(/capacity 100 means 100%/);
  expect(await notesOf('size\n3:45', { capacity: '74min' })).toMatch(/hours and minutes/);
  expect(await notesOf('size\n3:45', { capacity: '8:00' })).toBe('');
});

test.each(
  Object.entries({
    'Weight (kg)': 'kg',
    'Length [in]': 'in',
    SIZE_MB: 'MB',
    sizeMiB: 'MiB',
    'time in min': 'min',
    time_s: 's',
    'Hours worked': 'h',
    'usage.bytes': 'B',
    'Fare (€)': '€',
    'Weight min': undefined,
    'Check in': undefined,
    'Plan B': undefined,
    'Cost per hour': undefined,
    'Speed (km/h)': undefined,
    'Size (1000 bytes)': undefined,
    Day: undefined,
  }),
)('the header %s has the unit %s', (header, unit) =>
  expect(unitInHeader(header)?.symbol).toBe(unit),
);
