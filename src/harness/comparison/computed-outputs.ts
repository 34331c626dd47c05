import { unknownChoice } from '../../errors.js';
import type { Suite } from '../../suites/suite.js';
import type { Declaration } from '../grading/options.js';
import { maskedLists } from '../../input/bit-mask.js';

/** The output that a name stands for: a mask stands for its list. */
export const outputNamed = (name: string): string =>
  (Object.hasOwn(maskedLists, name) ? maskedLists[name] : name) ?? name;

/** The outputs of the suite that an implementation's `fields` leave out. A misspelt one is refused. */
export const outputsLacking = (suite: Suite, { fields = {} }: Declaration): string[] => {
  const outputs = Object.keys(suite.output);
  const computed = Object.hasOwn(fields, suite.name) ? fields[suite.name]?.map(outputNamed) : undefined;
  const unknown = computed?.find((name) => !outputs.includes(name));
  if (unknown !== undefined) throw unknownChoice(`${suite.name} output in the hello's "fields":`, unknown, outputs);
  return computed ? outputs.filter((name) => !computed.includes(name)) : [];
};
