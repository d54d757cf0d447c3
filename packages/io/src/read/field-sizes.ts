import type { Exact } from '@ooebp/core/internal';
import type { Scale } from '../quantity/scale.js';
import { BYTE } from '../quantity/units.js';
import { NumberCell } from '../table/cell.js';
import { unitInHeader } from '../table/column-names.js';
import { NumberColumn } from '../table/number-column.js';
import { tableOfRows } from '../table/table.js';

/** Reads the sizes of a stream's lines: the texts of a field, or without one, the lines' lengths in bytes. */
export function fieldSizes(
  scale: Scale,
  field: string | undefined,
): (size: string | number, line: number) => Exact {
  scale.imply(field === undefined ? BYTE : unitInHeader(field));
  const column = new NumberColumn({
    column: 0,
    firstRow: 0,
    what: 'size',
    decimal: undefined,
    scale,
  });
  return (size, line) => {
    if (typeof size === 'number' && !scale.converts) {
      return size;
    }
    const cell = typeof size === 'number' ? new NumberCell(String(size)) : size;
    return (
      column.quickly(cell) ??
      column.read(tableOfRows([[cell]], { placeOf: () => `line ${line}` }), 0)
    );
  };
}
