import type { Instance } from '@ooebp/core';
import {
  asWritten,
  type BinShape,
  type Describe,
  drawBins,
  hardLineOf,
  type Marks,
  type Row,
} from '@ooebp/io';

/** SVG markup in which all of the user's text is escaped. */
export interface Drawing {
  readonly markup: string;
  readonly width: number;
  readonly height: number;
  /** The same as text, a bin a line. */
  readonly lines: readonly string[];
}

const ITEMS_LISTED = 20;

export function drawingOf(
  shapes: readonly BinShape[],
  width: number,
  describe: Describe,
  marks: Marks,
): Drawing {
  const lines = shapes.map(({ bin, segments }) => {
    const words = segments.map(({ item, count, closes }) => {
      const { name, size } = describe(item);
      if (count > 1) {
        return `${count} small items from position ${item} on`;
      }
      return `${name ?? 'item'} (size ${size.slice(0, 30)}, position ${item}${closes ? ', closes the bin' : ''})`;
    });
    const shown =
      words.length > ITEMS_LISTED
        ? [...words.slice(0, ITEMS_LISTED - 1), '…', words[words.length - 1]]
        : words;
    return `Bin ${bin}: ${shown.join(', ')}`;
  });
  return { ...drawBins(shapes, width, describe, marks), width, lines };
}

/** With `isSteady`, the scale stays put from one drawing to the next, as far as the bins allow. */
export function drawInstance(
  instance: Instance<Row>,
  shapes: readonly BinShape[],
  width: number,
  isSteady: boolean,
): Drawing {
  const longest = isSteady
    ? Math.max(2, ...shapes.map(({ segments }) => segments.at(-1)?.end ?? 0))
    : undefined;
  return drawingOf(shapes, width, (item) => asWritten(instance.itemAt(item)), {
    longest,
    hardLimit: hardLineOf(instance),
  });
}
