// The model with a probe in each of its conditions, so that an answer says which branches it took.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { packageRoot } from '../../src/corpus/paths.js';
import type { Answer, Values } from '../../src/reference/answer.js';
import type { Release } from '../../src/reference/release.js';
import type { findSuite } from '../../src/suites/registry.js';
import { bundleModel } from '../bundle-model.js';

export interface ProbedModel {
  /** By the number of a branch, its place in the source and the outcome of its condition. */
  readonly names: readonly string[];
  readonly ask: (release: Release, suite: string, input: Values) => { answer: Answer; branches: number[] };
}

const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;

/** The expression that decides which way this node goes, and the probe that tests it. */
const conditionOf = (node: ts.Node): readonly [ts.Node, string] | undefined => {
  if (ts.isIfStatement(node)) return [node.expression, '$isTrue'];
  if (ts.isConditionalExpression(node)) return [node.condition, '$isTrue'];
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  if (kind === QuestionQuestionToken) return [node.left, '$isPresent'];
  return kind === AmpersandAmpersandToken || kind === BarBarToken ? [node.left, '$isTrue'] : undefined;
};

/** Each condition gets two branch numbers: an even one for false, and the next for true. */
const withProbes = (path: string, names: string[]): string => {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
  const insertions: (readonly [number, string])[] = [];
  const visit = (node: ts.Node): void => {
    const [condition, probe] = conditionOf(node) ?? [];
    if (condition) {
      insertions.push([condition.getStart(), ` ${probe}(${names.length}, `], [condition.end, ')']);
      const line = file.getLineAndCharacterOfPosition(condition.getStart()).line + 1;
      const name = `${relative(packageRoot, path)}:${line} ${condition.getText().replace(/\s+/g, ' ').slice(0, 60)}`;
      names.push(`${name}: no`, `${name}: yes`);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return insertions
    .sort(([left], [right]) => left - right)
    .reduceRight((text, [at, added]) => text.slice(0, at) + added + text.slice(at), file.text);
};

export const probedModel = async (): Promise<ProbedModel> => {
  const names: string[] = [];
  const entry = join(packageRoot, 'src/suites/registry.ts');
  const bundle = await bundleModel(entry, /src\/reference\/nr\/.*\.ts$/, (path) => withProbes(path, names));
  const taken = new Uint8Array(names.length);
  const probe =
    (test: (value: unknown) => boolean) =>
    (branch: number, value: unknown): unknown => {
      taken[branch + Number(test(value))] = 1;
      return value;
    };
  const load = compileFunction(`${bundle}; return bundle.findSuite;`, ['require', '$isTrue', '$isPresent']);
  const isPresent = (value: unknown): boolean => value !== undefined && value !== null;
  const suiteNamed = load(createRequire(import.meta.url), probe(Boolean), probe(isPresent)) as typeof findSuite;
  return {
    names,
    ask: (release, suite, input) => {
      taken.fill(0);
      const answer = suiteNamed(suite).answer(release, input);
      return { answer, branches: [...taken.keys()].filter((branch) => taken[branch]) };
    },
  };
};
