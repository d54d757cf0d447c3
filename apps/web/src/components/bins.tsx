import { DRAWING_DEFINITIONS } from '@ooebp/io';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Drawing } from '../workers/drawing.js';
import { saveBins } from './save.js';

/** What all drawings on the page share. A strict Content-Security-Policy allows no inline style, so style.css has their colours. */
export function DrawingDefinitions(): JSX.Element {
  return (
    <svg
      class="definitions"
      aria-hidden="true"
      dangerouslySetInnerHTML={{ __html: DRAWING_DEFINITIONS.replace(/<style>.*<\/style>/, '') }}
    />
  );
}

export function Legend({ hasHardLimit }: { hasHardLimit?: boolean }): JSX.Element {
  return (
    <ul class="legend">
      <li>
        <i class="swatch" /> item
      </li>
      <li>
        <i class="swatch closer" /> item that closes its bin
      </li>
      <li>
        <i class="swatch closer overflow" /> overflow
      </li>
      <li>
        <i class="swatch capacity" /> capacity
      </li>
      {hasHardLimit && (
        <li>
          <i class="swatch limit" /> hard limit
        </li>
      )}
    </ul>
  );
}

interface Props {
  readonly drawing: Drawing | undefined;
  readonly label: string;
  /** The position of an item to outline. */
  readonly current?: number;
  /** Leaves out the item details, where other text gives them. */
  readonly plain?: boolean;
  /** Of its file. Without one, it cannot be saved. */
  readonly name?: string;
}

export function Bins({ drawing, label, current, plain, name }: Props): JSX.Element {
  const [pointedAt, setPointedAt] = useState('');
  if (!drawing || drawing.lines.length === 0) {
    return <></>;
  }
  const { markup, width, height, lines } = drawing;
  const point = (event: Event): void =>
    setPointedAt(
      (event.target as Element).closest('[data-item]')?.querySelector('title')?.textContent ?? '',
    );
  return (
    <>
      <svg
        class="bins"
        role="img"
        aria-label={label}
        viewBox={`0 0 ${width} ${height}`}
        onPointerOver={point}
        dangerouslySetInnerHTML={{
          __html: markup.replace(`<g data-item="${current}"`, '$& class="current"'),
        }}
      />
      {!plain && (
        <>
          <p class="hint pointed">
            {pointedAt || 'Point at an item, or tap it, for its name, size and position.'}
          </p>
          <details>
            <summary>These bins as text</summary>
            <ul class="lines">
              {lines.map((line, i) => (
                <li key={i}>{line}</li>
              ))}
            </ul>
          </details>
        </>
      )}
      {name && (
        <button type="button" class="small" onClick={() => saveBins(drawing, name)}>
          Save the bins as SVG
        </button>
      )}
    </>
  );
}
