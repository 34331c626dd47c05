import type { Manifest } from '../corpus/manifest.js';
import { markdownText } from '../escape.js';
import { findSuite } from '../suites/registry.js';
import { examplesSection } from './examples.js';
import { gradingSections } from './grading-guide.js';
import { joinLines, packLabel } from './exports/comments.js';
import type { ExportedSuite } from './exports/exported-suite.js';

const disclaimer = ({ normative }: Manifest): string[] => [
  'This is an independent pack. It is not a 3GPP or GCF certification, and passing it certifies nothing.',
  ...(normative ? [] : ['', '**Non-normative.** These vectors are a draft, and no implementation has to match them.']),
];

const filesSection = (hasExamples: boolean): string => `## Reading a vector

A valid vector has an output. An invalid one is marked \`rejected\`: a reserved value or a forbidden combination. 3GPP
leaves behaviour there open, so the two are counted apart. Every vector cites its clause, and its table and row if it has
them.

Outputs must match exactly, except for pilots: those may have any one positive gain, and an error of 1%. Where the text
allows two readings, a vector has \`flags\` and \`alternatives\`, and each of its answers passes.

NR ports count from 0 (PDSCH antenna port = 1000 + port), and symbols from the start of the slot. Lists keep table order.

## Files

| Path | Holds |
| --- | --- |
| [manifest.json](manifest.json), [pack.json](pack.json) | The versions, and each suite's counts, coverage and hash. |
| [csv/](csv/), [json/](json/) | Each suite in both forms. In CSV a list is \`[0 1 4]\` and an absent field is empty. |
| [requests/](requests/) | The inputs alone, as blank sheets and as request lines. |
| [schemas/](schemas/) | JSON Schemas. Those in [suites/](schemas/suites/) give the meaning and range of every field. |
| [grade.py](grade.py), [grader/](grader/) | The grader. |
${hasExamples ? '| [adapters/](adapters/) | The examples. |\n' : ''}| [c/](c/) | C99 and C++ headers: each suite's vectors, and its runner. |
| [readmemh/](readmemh/) | Each suite for \`$readmemh\`, with a SystemVerilog bench. [layout.md](readmemh/layout.md) gives the bits. |
| [tables/](tables/) | The tables that the vectors come from, each with its source. |
| [interpretations.md](interpretations.md) | The two readings behind each flag. Its commands, such as \`query\`, are those of dmrs-conformance, not of this pack. |`;

const runnersSection = ({ prefix }: ExportedSuite): string => `## In C

Build with \`cc -Ic\`.

\`\`\`c
#include "${prefix}_run.h"

static dmrs_reply your_function(const ${prefix}_input *in, ${prefix}_output *out) {
  (void)in, (void)out; /* Fill in *out and return DMRS_OUTPUT, or return DMRS_REJECTED. */
  return DMRS_UNSUPPORTED;
}

int main(void) { return ${prefix}_run(your_function, NULL).status; }
\`\`\`

It prints each failure's expected and actual answer and its citation, then the counts. A list \`x\` has an \`x_count\`, and a
field that may be absent has a \`has_x\`. A long list is a pointer: point it at your own array.
[dmrs_runner.h](c/dmrs_runner.h) has the options.

## In SystemVerilog

Build with \`iverilog -g2012 -Ireadmemh\`.

\`\`\`systemverilog
module bench;
  \`include "${prefix}_bench.svh"
  task dmrs_answer;  // Drive your design from v.in_*, then call dmrs_put(OUT_x, value) for each item, or dmrs_reject().
    dmrs_unsupported();
  endtask
  initial dmrs_run("readmemh");
endmodule
\`\`\`

It prints the same, and ends in \`$fatal\` if a vector fails, if none is answered, or if it cannot open its files.
[dmrs_bench.svh](readmemh/dmrs_bench.svh) has the options.`;

/** The pack's README.md. */
export const packReadme = (manifest: Manifest, suites: readonly ExportedSuite[], subset: boolean): string =>
  joinLines([
    `# ${markdownText(packLabel(manifest))}`,
    '',
    `Conformance vectors for DM-RS signalling: ${markdownText(manifest.title)}. [LICENSE](LICENSE) gives the terms.`,
    '',
    ...disclaimer(manifest),
    '',
    ...Object.entries(manifest.specifications).map(([name, version]) => `- ${markdownText(`${name} ${version}`)}`),
    ...manifest.notes.map((note) => `- ${markdownText(note)}`),
    '',
    ...suites.slice(0, 1).flatMap((first) => [gradingSections(first, suites), '', runnersSection(first), '']),
    ...examplesSection(manifest),
    filesSection(examplesSection(manifest).length > 0),
    '',
    subset ? '## Suites (a subset of the release)' : '## Suites',
    '',
    '| Suite | Valid | Invalid | Computes |',
    '| --- | --- | --- | --- |',
    ...manifest.suites.map(
      ({ name, valid, invalid }) =>
        `| [${name}](schemas/suites/${name}.input.schema.json) | ${valid} | ${invalid} | ${markdownText(findSuite(name).about)} |`,
    ),
  ]);
