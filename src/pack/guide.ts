import type { Manifest } from '../corpus/manifest.js';
import { markdownText } from '../escape.js';
import { joinLines, packLabel } from './exports/comments.js';
import type { ExportedSuite } from './exports/exported-suite.js';

const standing = ({ normative }: Manifest): string[] => [
  'This is an independent pack. It is not a 3GPP or GCF certification, and passing it certifies nothing.',
  ...(normative ? [] : ['', '**Non-normative.** These vectors are a draft, and no implementation has to match them.']),
];

const contents = `## Files

Check them with \`sha256sum -c SHA256SUMS\`. None of them needs Node or a network.

| Path | Holds |
| --- | --- |
| \`manifest.json\` | The versions, and each suite's counts, coverage and hash. |
| \`pack.json\` | The version of this layout. |
| \`csv/\`, \`json/\` | Each suite in both forms. In CSV a list is \`[0 1 4]\` and an absent field is empty. |
| \`schemas/\` | JSON Schemas. Those in \`suites/\` give the meaning and range of every field. |
| \`c/\` | A C99 and C++ header for each suite; \`dmrs_pack.h\` includes them all. |
| \`readmemh/\` | Each suite for \`$readmemh\`, with a SystemVerilog type. \`layout.md\` gives the bits. |
| \`tables/\` | The tables that the vectors come from, each with its source. |
| \`interpretations.md\` | The reading chosen where the text allows two. A vector's \`flags\` name its headings. |

## Reading a vector

Give its input to your implementation. A valid vector has an output, which must match exactly. An invalid one is marked
\`rejected\`: a reserved value or a forbidden combination. 3GPP leaves behaviour there open, so count the two apart.
Every vector cites its clause, and its table and row if it has them.

NR ports count from 0 (PDSCH antenna port = 1000 + port), and symbols from the start of the slot. Lists keep table order.`;

const usage = ({ prefix }: ExportedSuite): string => `## In C

\`\`\`c
#include "${prefix}.h"

bool your_function(const ${prefix}_input *in, ${prefix}_output *out);

/* The id of the first vector that fails, or NULL. */
const char *first_failure(void) {
  const ${prefix}_vector *v;
  for (size_t i = 0; (v = ${prefix}_at(i)) != NULL; i++) {
    ${prefix}_output out;
    bool accepted = your_function(&v->input, &out);
    if (accepted == v->rejected || (accepted && !${prefix}_equal(&out, &v->output))) return v->id;
  }
  return NULL;
}
\`\`\`

A list \`x\` has an \`x_count\`, and a field that may be absent has a \`has_x\`.

## In SystemVerilog

\`\`\`systemverilog
module bench;
  \`include "${prefix}.svh"
  logic [${prefix.toUpperCase()}_WIDTH-1:0] words[0:${prefix.toUpperCase()}_COUNT-1];
  ${prefix}_t v;
  initial begin
    $readmemh("readmemh/${prefix}.hex", words);
    for (int i = 0; i < ${prefix.toUpperCase()}_COUNT; i++) begin
      v = words[i];  // Drive your design from v.in_*, and compare it with v.rejected and v.out_*.
    end
  end
endmodule
\`\`\`

## With dmrs-conformance

On a machine that has it, \`dmrs-conformance validate .\` names any file that was changed, added or removed, and
\`dmrs-conformance run --release . -- YOUR_ADAPTER\` runs these vectors.`;

/** The pack's README.md. */
export const guide = (manifest: Manifest, suites: readonly ExportedSuite[], subset: boolean): string =>
  joinLines([
    `# ${markdownText(packLabel(manifest))}`,
    '',
    `Conformance vectors for DM-RS signalling: ${markdownText(manifest.title)}. LICENSE gives the terms.`,
    '',
    ...standing(manifest),
    '',
    ...Object.entries(manifest.specifications).map(([name, version]) => `- ${markdownText(`${name} ${version}`)}`),
    ...manifest.notes.map((note) => `- ${markdownText(note)}`),
    '',
    subset ? '## Suites (a subset of the release)' : '## Suites',
    '',
    '| Suite | Valid | Invalid |',
    '| --- | --- | --- |',
    ...manifest.suites.map(({ name, valid, invalid }) => `| \`${name}\` | ${valid} | ${invalid} |`),
    '',
    contents,
    ...suites.slice(0, 1).flatMap((first) => ['', usage(first)]),
  ]);
