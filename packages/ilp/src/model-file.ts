// An integer program as an LP or a free MPS file.

export const MODEL_FORMATS = ['lp', 'mps'] as const;

/** An integer program that minimises bins. */
export interface ModelFile {
  /** Comments at the top, of one line each. */
  readonly notes: readonly string[];
  /** All variables are 0 or 1, or else whole numbers from 0. */
  readonly isBinary: boolean;
  /** The objective is the sum of those that count bins. */
  readonly variables: readonly { readonly name: string; readonly countsBins: boolean }[];
  readonly constraints: readonly {
    readonly name: string;
    readonly indices: readonly number[];
    readonly values: readonly number[];
    readonly relation: '=' | '<=' | '>=';
    readonly bound: number;
  }[];
}

const ROW_TYPES = { '=': 'E', '<=': 'L', '>=': 'G' };

/** Some readers of the LP format take no long lines. */
function wrapped(words: readonly string[]): string {
  return words.map((word, i) => (i > 0 && i % 6 === 0 ? `\n  ${word}` : ` ${word}`)).join('');
}

function lpLines({ variables, constraints, isBinary }: ModelFile): string[] {
  const counted = variables.filter(({ countsBins }) => countsBins);
  const rows = constraints.map(({ name, indices, values, relation, bound }) => {
    const terms = indices.map((index, k) => {
      return `${values[k] < 0 ? '-' : '+'} ${Math.abs(values[k])} ${variables[index].name}`;
    });
    return ` ${name}:${wrapped(terms)} ${relation} ${bound}`;
  });
  const objective = ` bins:${wrapped(counted.map(({ name }) => `+ ${name}`))}`;
  const names = wrapped(variables.map(({ name }) => name));
  const domain = isBinary ? 'Binary' : 'General';
  return ['Minimize', objective, 'Subject To'].concat(rows, domain, names, 'End');
}

function mpsLines({ variables, constraints, isBinary }: ModelFile): string[] {
  const columns = variables.map(({ name, countsBins }) => (countsBins ? ` ${name} bins 1\n` : ''));
  for (const { name, indices, values } of constraints) {
    indices.forEach(
      (index, k) => (columns[index] += ` ${variables[index].name} ${name} ${values[k]}\n`),
    );
  }
  return ['NAME ooebp', 'ROWS', ' N bins'].concat(
    constraints.map(({ name, relation }) => ` ${ROW_TYPES[relation]} ${name}`),
    'COLUMNS',
    ` MARKER 'MARKER' 'INTORG'\n${columns.join('')} MARKER 'MARKER' 'INTEND'`,
    'RHS',
    constraints
      .filter(({ bound }) => bound !== 0)
      .map(({ name, bound }) => ` RHS ${name} ${bound}`),
    'BOUNDS',
    // Without a bound of its own, some readers take an integer variable for a binary one.
    variables.map(({ name }) => ` ${isBinary ? 'BV' : 'PL'} BOUND ${name}`),
    'ENDATA',
  );
}

export function writeModelFile(model: ModelFile, format: (typeof MODEL_FORMATS)[number]): string {
  const [comment, lines] = format === 'lp' ? ['\\', lpLines(model)] : ['*', mpsLines(model)];
  const notes = model.notes.map((note) => `${comment} ${note}`);
  return `${notes.concat(lines).join('\n')}\n`;
}
