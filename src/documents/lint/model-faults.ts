import { isDeepStrictEqual } from 'node:util';
import { loadVectors } from '../../corpus/corpus.js';
import { frozenSuites } from '../../corpus/frozen-suites.js';
import { loadRelease, releaseNames } from '../../corpus/load-release.js';
import { vectorAcrossReleases } from '../../corpus/vector.js';
import { messageOf } from '../../errors.js';
import type { Release } from '../../reference/release.js';
import { findSuite } from '../../suites/registry.js';
import type { Suite } from '../../suites/suite.js';
import { allTables } from '../import/shipped.js';
import { inTable, type LintFault, unreadableCell } from './fault.js';

const fatalRules = ['unreadable-cell', 'unreadable-table', 'missing-column', 'missing-value'];

/** Asks the inputs of the nearest shipped release: reading them is far quicker than sampling the domain anew. */
const answerFrozenInputs = (release: Release, suite: Suite): void => {
  const candidates = releaseNames().filter((name) => loadRelease(name).suites.includes(suite.name));
  const nearest =
    candidates.find((name) => isDeepStrictEqual(loadRelease(name).specifications, release.specifications)) ??
    candidates.findLast((name) => loadRelease(name).normative) ??
    candidates.at(-1);
  for (const { input } of nearest ? loadVectors(nearest, suite.name) : []) vectorAcrossReleases(release, suite, input);
};

/** A suite that reads only the tables of a published release cannot meet a fault in them. */
const isUnedited = (release: Release, suite: string): boolean => {
  try {
    return frozenSuites({ ...release, suites: [suite] }).has(suite);
  } catch {
    // One of its tables cannot be read, and the model reports that.
    return false;
  }
};

/** Most kinds of table have no lint rules. The model is run on them instead, and any error is a fault. */
export const modelFaults = (release: Release, earlier: readonly LintFault[]): LintFault[] => {
  const found = [...earlier];
  const tables = allTables(release);
  for (const suite of release.suites.map((name) => findSuite(name))) {
    if (isUnedited(release, suite.name)) continue;
    try {
      answerFrozenInputs(release, suite);
    } catch (error) {
      const message = messageOf(error);
      const table = tables.find(({ kind, number }) => message.replaceAll('\\', '/').includes(`${kind}/${number}.csv`));
      const isExplained = found.some(
        (each) => each.table === table?.number && each.kind === table.kind && fatalRules.includes(each.rule),
      );
      if (!table) found.push({ rule: 'no-vectors', table: '', message: `${suite.name}: ${message}` });
      else if (!isExplained) found.push(inTable(table, unreadableCell(table, error)));
    }
  }
  return found.slice(earlier.length);
};
