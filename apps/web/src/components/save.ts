import { DRAWING_DEFINITIONS } from '@ooebp/io';
import type { Drawing } from '../workers/drawing.js';

/** A browser has long begun the download by then. */
const URL_MILLISECONDS = 60_000;

export function save(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_MILLISECONDS);
}

export function saveSvg(markup: string, name: string): void {
  save(new Blob([markup], { type: 'image/svg+xml' }), `${name}.svg`);
}

/** A file has none of the page's styles, so it gets the definitions and a white ground. */
export function saveBins(
  { markup, width, height }: Pick<Drawing, 'markup' | 'width' | 'height'>,
  name: string,
): void {
  const size = `width="${width}" height="${height}"`;
  saveSvg(
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="12">${DRAWING_DEFINITIONS}<rect ${size} fill="#fff"/>${markup}</svg>`,
    name,
  );
}
