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
