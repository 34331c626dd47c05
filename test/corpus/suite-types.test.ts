import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { packageRoot } from '../../src/corpus/paths.js';

test('the library types compile right calls, and refuse those marked as errors', () => {
  const options = { strict: true, noEmit: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] };
  const program = ts.createProgram([join(packageRoot, 'test/corpus/typed-calls.ts')], options);
  const errors = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(errors).toEqual([]);
});
