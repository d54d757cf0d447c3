import { OoebpError } from '@ooebp/core';

/** What Excel opens. */
const EXCEL = { rows: 1_048_576, columns: 16_384, characters: 32_767 };

const outOfReach = (reason: string): OoebpError =>
  new OoebpError('out-of-reach', `${reason}. Write CSV instead`);

export function checkCell(text: string): void {
  if (text.length > EXCEL.characters) {
    throw outOfReach(
      `A cell of a workbook holds at most ${EXCEL.characters} characters, and one has ${text.length}`,
    );
  }
}

export function checkSheet(rows: number, columns: number): void {
  for (const [noun, count] of [
    ['rows', rows],
    ['columns', columns],
  ] as const) {
    if (count > EXCEL[noun]) {
      throw outOfReach(`A sheet holds at most ${EXCEL[noun]} ${noun}, and this one needs ${count}`);
    }
  }
}
