import { drawBins } from '@ooebp/io';
import type { JSX } from 'preact';
import { Bins, DrawingDefinitions, Legend } from './bins.js';
import { useWidth } from './hooks.js';

const SIZES = [4, 5, 7];
const CAPACITY = 10;

function sumBefore(item: number): number {
  return SIZES.slice(0, item).reduce((sum, size) => sum + size, 0) / CAPACITY;
}

/** The rule in one sentence and one picture. */
export function Rule({ compact }: { compact: boolean }): JSX.Element {
  const [ref, width] = useWidth();
  const segments = SIZES.map((_, item) => ({
    item,
    count: 1,
    start: sumBefore(item),
    end: sumBefore(item + 1),
    closes: item === SIZES.length - 1,
  }));
  const picture = drawBins([{ bin: 0, segments }], width, (item) => ({
    name: ['first', 'second', 'last'][item],
    size: String(SIZES[item]),
  }));
  return (
    <>
      <DrawingDefinitions />
      <section class="rule on-screen" aria-label="The rule" hidden={compact}>
        <p>
          Items arrive in a fixed order, and a bin takes an item{' '}
          <strong>while its load is below the capacity</strong>, so its last item may overflow: use
          as few bins as you can, or the cheapest.
        </p>
        <div ref={ref}>
          <Bins
            plain
            drawing={{ ...picture, width, lines: [''] }}
            label="A bin of capacity 10 takes 4 and 5, and then 7, because its load of 9 is still below 10."
          />
          <Legend />
        </div>
      </section>
    </>
  );
}
