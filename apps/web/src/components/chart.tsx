import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { ChartProps } from './chart-props.js';
import { useWidth } from './hooks.js';
import { saveSvg } from './save.js';

/** The plotting library is the largest script here, so it loads with the first chart. */
export function Chart(props: ChartProps): JSX.Element {
  const [ref, width] = useWidth();
  useEffect(() => {
    // The first import may end after later ones, and must not draw over them.
    let isLatest = true;
    void import('./plot.js').then(({ drawChart }) => {
      if (!isLatest) {
        return;
      }
      const chart = drawChart(props, width);
      chart.setAttribute('aria-hidden', 'true');
      ref.current?.replaceChildren(chart);
    });
    return () => void (isLatest = false);
  });
  const onSave = async (): Promise<void> =>
    saveSvg((await import('./plot.js')).chartToSvg(props), props.name);
  return (
    <figure class="on-screen">
      <div class="chart" ref={ref} role="img" aria-label={props.label} />
      <div class="row spread">
        <ul class="legend" hidden={props.dots}>
          {props.series.map(({ name }, i) => (
            <li key={i}>
              <i class={`swatch series-${i}`} /> {name}
            </li>
          ))}
        </ul>
        <button type="button" class="small" onClick={() => void onSave()}>
          Save the chart as SVG
        </button>
      </div>
    </figure>
  );
}
