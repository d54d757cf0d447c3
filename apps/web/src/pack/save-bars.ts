// The library draws only a list of bins of one capacity. This saves any plan's bars, as the page shows them.
import { saveBins } from '../components/save.js';

/** In pixels. `count` is the column left of the bars. */
const LAYOUT = { margin: 16, count: 90, line: 22 };

function textOf(element: Element | null, x: number, y: number, more: string = ''): string {
  const text = new XMLSerializer().serializeToString(new Text(element?.textContent ?? ''));
  return `<text x="${x}" y="${y}" ${more}>${text}</text>`;
}

export function saveBars(plan: Element, name: string): void {
  const { margin, count, line } = LAYOUT;
  const parts: string[] = [];
  let [y, widest] = [margin, 0];
  for (const element of plan.querySelectorAll('h3:has(+ .pattern), .pattern')) {
    const bar = element.querySelector('svg');
    if (!bar) {
      y += line;
      parts.push(textOf(element, margin, y - 6, 'font-weight="bold" font-size="14"'));
      continue;
    }
    const { width, height } = bar.viewBox.baseVal;
    const shapes = Array.from(bar.children, (shape) =>
      new XMLSerializer().serializeToString(shape),
    );
    parts.push(
      textOf(element.querySelector('b'), count - 8, y + height / 2 + 4, 'text-anchor="end"'),
      `<g transform="translate(${count} ${y})">${shapes.join('')}</g>`,
      textOf(element.querySelector('.hint'), count, y + height + 12),
    );
    [y, widest] = [y + height + line, Math.max(widest, width)];
  }
  saveBins({ markup: parts.join('\n'), width: count + widest + margin, height: y + margin }, name);
}
