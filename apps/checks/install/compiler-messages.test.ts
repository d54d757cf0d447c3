import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const HEAD = `
  import { createBatcher, createBatchStream, packOnline, packStream } from '@ooebp/online';
  import { solve, split, verify } from '@ooebp/solver';
  declare const trips: { fare: number }[];
`;
const WITHOUT_SIZE = [
  'solve(trips)',
  'solve(trips, { capacity: 5 })',
  'split(trips, { bins: 2 })',
  'verify(trips, { assignment: [] })',
  'packOnline(trips, { capacity: 5 })',
  'packStream(trips)',
  'packStream(trips, { capacity: 5, maxItems: 3 })',
  'createBatcher<{ fare: number }>({ capacity: 5, send() {} })',
  'createBatchStream<{ fare: number }>({ capacity: 5 })',
];

function messagesFor(code: string, exactOptionalPropertyTypes: boolean): string[] {
  const options = {
    strict: true,
    exactOptionalPropertyTypes,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  };
  const file = resolve('program.ts');
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? code : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  return program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test.each([false, true])(
  'the compiler names a missing size (exact optional types: %s)',
  (isExact) => {
    const messages = messagesFor(HEAD + WITHOUT_SIZE.join(';\n'), isExact);
    expect(messages).toHaveLength(WITHOUT_SIZE.length);
    for (const message of messages) {
      expect(message).toMatch(/Property '+size\b[^\n]* is missing/);
      expect(message).not.toContain('never');
    }
  },
);
