import { type BinShape, drawBins } from '@ooebp/io';
import type { JSX } from 'preact';
import { Bins } from '../components/bins.js';
import { useWidth } from '../components/hooks.js';
import type { LaneFigures, Rule, SentBatch } from '../workers/lane.js';

interface Props {
  readonly title: string;
  readonly lane: LaneFigures;
  readonly rule: Rule;
  /** In capacities. */
  readonly longest: number;
}

const milliseconds = (time: number): string => `${Math.round(time).toLocaleString('en')} ms`;

/** Its messages are numbered from `first`. */
function shapeOf({ bin, sizes, reason }: SentBatch, capacity: number, first: number): BinShape {
  let load = 0;
  const segments = sizes.map((size, k) => ({
    item: first + k,
    count: 1,
    start: load / capacity,
    end: (load += size) / capacity,
    closes: reason === 'full' && k === sizes.length - 1,
  }));
  return { bin, segments };
}

export function LanePanel({ title, lane, rule, longest }: Props): JSX.Element {
  const [ref, width] = useWidth();
  const sizes: number[] = [];
  const shapes = lane.latest.map((batch) =>
    shapeOf(batch, rule.capacity, sizes.push(...batch.sizes) - batch.sizes.length),
  );
  const picture = drawBins(
    shapes,
    width,
    (item) => ({ name: undefined, size: String(sizes[item]) }),
    { longest },
  );
  const figures = {
    Batches: lane.batchCount.toLocaleString('en'),
    'Mean fill': `${(100 * lane.meanFill).toFixed(1)}%`,
    'Mean wait': milliseconds(lane.meanWait),
    'Longest wait': milliseconds(lane.longestWait),
  };
  return (
    <section class="panel stack" aria-label={title}>
      <h2>{title}</h2>
      <dl class="figures pairs">
        {Object.entries(figures).map(([label, figure]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <div class="batches" ref={ref}>
        <Bins
          plain
          name="batches"
          drawing={{ ...picture, width, lines: shapes.map(() => '') }}
          label="The latest batches, newest first"
        />
      </div>
    </section>
  );
}
