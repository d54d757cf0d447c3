import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Size } from '@ooebp/core';
import { counted } from '@ooebp/io';
import { createPacker, type Packer, type PackerOptions } from '@ooebp/online';
import { concerning, report, UsageError } from '../failure.js';
import { realPathOf, writeAtomically } from '../files.js';
import { readText } from '../input.js';
import { warn } from '../terminal.js';
import { journalLine, replayState, unitLine } from './journal.js';
import { lockAddressOf, takeLock } from './lock.js';

const SETTINGS = [
  'algorithm',
  'capacity',
  'classes',
  'beta',
  'maxOpenBins',
  'maxOverflow',
  'maxItems',
  'maxSize',
  'roundUp',
  'overhead',
  'spacing',
  'oversize',
] as const;

/** A new snapshot replaces the journal once that has this many characters, and this many times the snapshot's. */
const LONG_JOURNAL = 1 << 21;
const JOURNAL_PER_SNAPSHOT = 4;

function checkAgrees(packer: Packer, options: PackerOptions): void {
  const saved = packer.snapshot();
  const wanted = createPacker({
    ...options,
    algorithm: options.algorithm ?? packer.algorithm,
    // Without a hard limit, `oversize` would be dropped.
    maxOverflow: options.maxOverflow ?? (saved.maxOverflow === undefined ? undefined : 0),
  }).snapshot();
  const conflict = SETTINGS.find(
    (key) => options[key] !== undefined && !isDeepStrictEqual(saved[key], wanted[key]),
  );
  if (!conflict) {
    return;
  }
  const value =
    conflict === 'beta'
      ? 'other values of beta'
      : `${conflict} ${(saved[conflict] as string | number | undefined) ?? 'not set'}`;
  throw new UsageError(
    `this state was saved with ${value}. Leave out that option, or start a new state file`,
  );
}

/** A packer whose every answer survives the death of the process. Only one process has the file at a time. */
export class StateFile {
  readonly file: string;
  readonly packer: Packer;
  private readonly path: string;
  private readonly unit: string | undefined;
  private descriptor: number | undefined;
  /** The characters that the journal may still grow by. */
  private room = 0;
  /** The items that the file holds, and those whose answers have left the program. */
  private recorded: number;
  private answered: number;

  constructor(file: string, path: string, packer: Packer, unit: string | undefined) {
    this.unit = unit;
    this.file = file;
    this.path = path;
    this.packer = packer;
    this.recorded = this.answered = packer.itemCount;
    this.save();
    // However the program ends of its own accord, it does so between two items.
    process.on('exit', () => {
      try {
        this.close();
      } catch (error) {
        report(error, file);
      }
    });
  }

  /** Call this with the sizes that the packer has just taken, before their answers are printed. */
  record(sizes: readonly Size[]): void {
    if (sizes.length === 0) {
      return;
    }
    const line = journalLine(this.packer.itemCount - sizes.length, sizes);
    this.room -= line.length;
    // An empty journal still tells the next run that this one may not have answered everything.
    if (this.room < 0) {
      this.save(journalLine(this.packer.itemCount, []));
    } else {
      writeFileSync((this.descriptor ??= openSync(this.path, 'a')), line);
    }
    this.recorded = this.packer.itemCount;
  }

  markAnswered(): void {
    this.answered = this.recorded;
  }

  /** Items that could not be recorded were never answered, so no snapshot may hold them. */
  private close(): void {
    const { file, packer, recorded, answered } = this;
    const held = `${file} holds ${counted(recorded, 'item')}`;
    if (packer.itemCount > recorded) {
      return warn('note', `${held}, which are all that were answered. Go on with the next one.`);
    }
    // A reader that has closed the pipe wants no more answers.
    if (answered < recorded && process.exitCode) {
      return warn(
        'note',
        `${held}, but the answers to the last ${recorded - answered} may be lost.`,
      );
    }
    this.save();
  }

  /** Replaces the file by a snapshot. */
  private save(journal: string = ''): void {
    if (this.descriptor !== undefined) {
      closeSync(this.descriptor);
    }
    this.descriptor = undefined;
    const text = `${JSON.stringify(this.packer.snapshot())}\n`;
    // With the lock held, one name will do, and a death leaves no more than one such file behind.
    writeAtomically(this.path, [text, unitLine(this.unit), journal], 'state');
    this.room = Math.max(LONG_JOURNAL, JOURNAL_PER_SNAPSHOT * text.length);
  }
}

/** A state that this process has to itself, and what it was saved with, if it exists yet. */
export interface LockedState {
  readonly capacity?: string;
  readonly unit?: string;
  /** Options that are given must agree with the saved ones. `unit` is the capacity's. */
  open(options: PackerOptions, unit: string | undefined): Promise<StateFile>;
}

export async function lockState(file: string): Promise<LockedState> {
  const [path, saved] = await concerning(file, async () => {
    const real = realPathOf(file);
    if (!(await takeLock(lockAddressOf(real)))) {
      throw new UsageError('another ooebp is using this state. Stop that one first');
    }
    return [real, existsSync(real) ? replayState(await readText(real)) : undefined] as const;
  });
  const open = (options: PackerOptions, unit: string | undefined): StateFile => {
    if (!saved) {
      return new StateFile(file, path, createPacker(options), unit);
    }
    const { packer, wasCutOff } = saved;
    if (unit !== saved.unit) {
      const its = saved.unit === undefined ? 'no unit' : `the unit ${saved.unit}`;
      throw new UsageError(
        `this state’s capacity has ${its}. Leave out --capacity, or start a new state file`,
      );
    }
    checkAgrees(packer, options);
    if (wasCutOff) {
      warn(
        'note',
        `${file}: the last run was cut off. It had placed ${counted(packer.itemCount, 'item')}.`,
      );
    }
    return new StateFile(file, path, packer, unit);
  };
  return {
    unit: saved?.unit,
    capacity: saved?.unit && String(saved.packer.snapshot().capacity),
    open: (options, unit) => concerning(file, () => open(options, unit)),
  };
}
