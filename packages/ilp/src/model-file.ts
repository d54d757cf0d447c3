// An integer program as an LP or a free MPS file.

export const MODEL_FORMATS = ['lp', 'mps'] as const;

/** An integer program that minimises the sum of its variables' costs. */
export interface ModelFile {
  /** Comments at the top, of one line each. */
  readonly notes: readonly string[];
  /** The name of the objective. */
  readonly objective: 'bins' | 'price';
  readonly variables: readonly {
    readonly name: string;
    readonly cost: number;
    /** It is 0 or 1, or else a whole number from 0. */
    readonly isBinary: boolean;
  }[];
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

function lpLines({ objective, variables, constraints }: ModelFile): string[] {
  const priced = variables.filter(({ cost }) => cost !== 0);
  // Some readers take no empty objective.
  const costs = (priced.length > 0 ? priced : variables.slice(0, 1)).map(({ name, cost }) =>
    cost === 1 ? `+ ${name}` : `+ ${cost} ${name}`,
  );
  const rows = constraints.map(({ name, indices, values, relation, bound }) => {
    const terms = indices.map((index, k) => {
      return `${values[k] < 0 ? '-' : '+'} ${Math.abs(values[k])} ${variables[index].name}`;
    });
    return ` ${name}:${wrapped(terms)} ${relation} ${bound}`;
  });
  const domains = ['Binary', 'General'].flatMap((domain) => {
    const own = variables.filter(({ isBinary }) => isBinary === (domain === 'Binary'));
    return own.length > 0 ? [domain, wrapped(own.map(({ name }) => name))] : [];
  });
  return ['Minimize', ` ${objective}:${wrapped(costs)}`, 'Subject To'].concat(rows, domains, 'End');
}

function mpsLines({ objective, variables, constraints }: ModelFile): string[] {
  const columns = variables.map(({ name, cost }) =>
    cost === 0 ? '' : ` ${name} ${objective} ${cost}\n`,
  );
  for (const { name, indices, values } of constraints) {
    indices.forEach(
      (index, k) => (columns[index] += ` ${variables[index].name} ${name} ${values[k]}\n`),
    );
  }
  return ['NAME ooebp', 'ROWS', ` N ${objective}`].concat(
    constraints.map(({ name, relation }) => ` ${ROW_TYPES[relation]} ${name}`),
    'COLUMNS',
    ` MARKER 'MARKER' 'INTORG'\n${columns.join('')} MARKER 'MARKER' 'INTEND'`,
    'RHS',
    constraints
      .filter(({ bound }) => bound !== 0)
      .map(({ name, bound }) => ` RHS ${name} ${bound}`),
    'BOUNDS',
    // Without a bound of its own, some readers take an integer variable for a binary one.
    variables.map(({ name, isBinary }) => ` ${isBinary ? 'BV' : 'PL'} BOUND ${name}`),
    'ENDATA',
  );
}

export function writeModelFile(model: ModelFile, format: (typeof MODEL_FORMATS)[number]): string {
  const [comment, lines] = format === 'lp' ? ['\\', lpLines(model)] : ['*', mpsLines(model)];
  const notes = model.notes.map((note) => `${comment} ${note}`);
  return `${notes.concat(lines).join('\n')}\n`;
}
