// How a text that is neither JSON nor a published format splits into cells.
import { withChoices } from '../doubt.js';
import { delimitedBy, tableOfText } from '../formats/layout.js';
import { commentsIn } from '../formats/lines.js';
import { everyCommaParts, tableOfRunningList } from '../formats/running-list.js';
import type { ReadOptions } from '../problem.js';
import { Log } from '../table/log.js';
import { DECLARED_DELIMITER, givenDelimiter } from './delimiters.js';
import {
  type Candidate,
  candidateNamed,
  candidatesFor,
  delimitedCandidates,
  Sample,
} from './layouts.js';
import { type Opened, openTable } from './open-table.js';
import { chooseLayout } from './trial.js';

/** The text's layout, and the text without a line that declares it. */
export function layOut(given: string, options: ReadOptions): Candidate & { text: string } {
  const declared = DECLARED_DELIMITER.exec(given.slice(0, 200));
  const text = declared ? given.replace(declared[0], '') : given;
  const delimiter = givenDelimiter(options) ?? declared?.[1];
  const { layout: name } = options;
  if (name !== undefined && name !== 'delimited') {
    return { text, ...candidateNamed(name, new Sample(text), options) };
  }
  if (delimiter !== undefined) {
    return { text, name: 'delimited', layout: delimitedBy(delimiter) };
  }
  const sample = new Sample(text);
  const candidates = name
    ? [...delimitedCandidates(sample, options), { name, layout: delimitedBy(',') }]
    : candidatesFor(sample, options);
  return { text, ...chooseLayout(candidates, sample, options) };
}

function openRunningList(text: string, options: ReadOptions): Opened {
  const commasPart = everyCommaParts(text, options);
  const table = tableOfRunningList(text, commasPart, options);
  const { read } = openTable(table, { format: 'list' }, options, commentsIn(text));
  const dialect = {
    format: 'list',
    layout: 'running',
    ...(commasPart && text.includes(',') && { delimiter: ',' }),
  } as const;
  return {
    dialect,
    read: () => {
      const { reading, ...draft } = read();
      const { decimal } = reading.dialect ?? {};
      draft.applied?.add('delimiter');
      // The header is not the file's, so it is not reported.
      return {
        ...draft,
        reading: {
          format: 'list',
          dialect: { ...dialect, ...(decimal && { decimal }) },
          notes: reading.notes,
        },
      };
    },
  };
}

/** CSV, TSV, listings, and lists that are not quite plain. */
export function openText(given: string, options: ReadOptions): Opened {
  const { text, name, layout } = layOut(given, options);
  if (!layout) {
    return openRunningList(text, options);
  }
  const log = new Log();
  if (layout.note) {
    log.note(layout.note);
  }
  // Columns go by the layout, so a choice of one names that too. Words may also be read as phrases.
  const amend = (choices: readonly ReadOptions[]): readonly ReadOptions[] => {
    if (name === 'phrases') {
      return choices.map((choice) =>
        options.layout || !(choice.column ?? choice.countColumn)
          ? choice
          : { layout: name, ...choice },
      );
    }
    const isSplitWell = options.layout ?? options.column ?? choices[0]?.countColumn;
    return name === 'words' && !isSplitWell ? [...choices, { layout: 'phrases' }] : choices;
  };
  const known = { format: layout.format, layout: name, ...layout.options };
  const { dialect, read } = withChoices(
    () => openTable(tableOfText(text, layout), known, options, log),
    amend,
  );
  return { dialect, read: () => withChoices(read, amend) };
}
