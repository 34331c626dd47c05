// The part of a pack's README.md on grade.py. Its examples come from the pack's own suites.
import { elementFields } from '../harness/answers/grid/layout.js';
import { isRejected } from '../reference/answer.js';
import type { ExportedSuite } from './exports/exported-suite.js';

const start = `## Before you start

\`grade.py\` needs Python 3 and nothing else. Run the commands of this guide in this folder, and keep your own
files outside it. First check that the pack is whole:

\`\`\`sh
sha256sum --quiet -c SHA256SUMS
\`\`\``;

const answerExample = ({ vectors }: ExportedSuite): string => {
  const [valid, invalid] = [vectors.find((vector) => !isRejected(vector)), vectors.find(isRejected)];
  return [
    valid && !isRejected(valid) && { id: valid.id, output: valid.output },
    invalid && { id: invalid.id, rejected: true },
  ]
    .flatMap((row) => (row ? JSON.stringify(row) : []))
    .join('\n');
};

const fromFile = (first: ExportedSuite): string => `## Grade a file of answers

Print a blank sheet. Fill in each row's outputs, or set \`rejected\` to true. Write a list as \`[0 1 4]\`.

\`\`\`sh
python3 grade.py requests --suite ${first.suite.name} --format csv > ../answers.csv
python3 grade.py check --complete ../answers.csv # exits 1, until the sheet is filled in
\`\`\`

\`check\` also reads the sheet saved as an Excel **workbook** (\`.xlsx\`), and several files as one run. It takes a row's suite
from its \`id\`. Without \`--format csv\`, \`requests\` prints one JSON object a line, for a program to answer in the same form.
Save this as \`../two-answers.jsonl\`:

\`\`\`json
${answerExample(first)}
\`\`\`

\`\`\`sh
python3 grade.py check ../two-answers.jsonl
\`\`\`

A row whose input is not among the vectors needs the reference model, which is not here. It is reported as NOT GRADED,
and the exit code is not 0 unless you give \`--skip-outside\`.`;

const fromGrids = (names: readonly string[]): string => `## Grade resource grids

A row may name the grid that your PHY made, in place of lists of resource elements: \`{"id":"…","grid":"slot-3.npy"}\`, or a
column \`grid\`. The path starts at the answer file. This works in ${names.join(', ')}.

| Part | Is |
| --- | --- |
| The axes | \`[layer, symbol, subcarrier]\`: one slot, or one SS/PBCH block, before precoding |
| Subcarrier 0 | That of CRB 0, or the first of the SS/PBCH block. The grid reaches at least to the last PRB with a pilot |
| A \`.npy\` file | complex64 or complex128, as \`numpy.save\` writes it |
| A raw file | Little-endian, the real part first, in whole PRBs: float32 in \`.cf32\`, int16 in \`.ci16\`, or as \`gridType\` states |

The pilots are compared, and the other cells of a CDM group without data must be empty. Data may be anywhere else.
A grid does not show every output. Give the others in the same row, or the verdict is PARTIAL.`;

const forPdus = (names: readonly string[]): string => `## Grade a PDU

This holds for ${names.join(', ')}, in every grader here. An output that your answer leaves out has its default, which
\`grader/suites.json\` gives. Where a vector leaves out a field that its mapper does not read, any value passes.
In a sheet, an output that has the name of an input is headed \`output.NAME\`.`;

const fromProcess = ({ suite: { name } }: ExportedSuite): string => `## Grade a process

An adapter reads and writes one JSON object a line, flushes after each, and exits at the end of its input. This one
supports nothing yet. Save it as \`../adapter.py\`:

\`\`\`python
import json
import sys


def answer(suite, given):
    # Return {"output": {...}}, {"rejected": True}, {"unsupported": True} or {"error": "text"}.
    return {"unsupported": True}


for line in sys.stdin:
    request = json.loads(line)
    if "hello" in request:
        reply = {"hello": {"protocol": 1, "name": "my-phy", "version": "1.0", "suites": ["${name}"]}}
    else:
        reply = {"id": request["id"], **answer(request["suite"], request["input"])}
    print(json.dumps(reply), flush=True)
\`\`\`

\`\`\`sh
python3 grade.py run -- python3 ../adapter.py # exits 2, until it answers a vector
\`\`\`

A hello with \`"fields":{"SUITE":["OUTPUT",…]}\` names the outputs that the adapter computes. A crash or a hang is an error
for the vector that causes it. More than one crash on vectors that are answered when asked again fails the run too.`;

const record = `## File the result

Name the device, and give a folder for the reports. This works for \`run\` as well.

\`\`\`sh
python3 grade.py check --device "My modem" --device-version 4.2 --out ../result ../two-answers.jsonl
\`\`\`

| File | Is |
| --- | --- |
| \`report.html\` | The page to print, with up to 10 failures of each suite |
| \`report.json\`, \`junit.xml\` | The same record for programs, with every failure |
| \`replies.jsonl\` | From \`run\`: the adapter's answers, which \`check\` can grade again |

The record has the device, the date in UTC, the pack's version and hash, the hash of each answer file, the selection, the
verdicts and the counts by suite. \`sha256sum SHA256SUMS\` gives the pack's hash. Earlier reports in the folder are removed first.

There are two verdicts. The first is on the valid vectors, which the specification requires. The second is on the invalid ones.

| Verdict | Means | Exit code |
| --- | --- | --- |
| CONFORMS, PASSES | All that was selected was answered, and is right | 0 |
| PARTIAL, NOT TESTED | Nothing failed, but some or all vectors or outputs were not answered | 0 |
| FAILS, INCOMPLETE | Something failed, or the run was cut short | 1 |
| INCONCLUSIVE | The job proves nothing. A job that could not be done has the same exit code | 2 |

| Option | Does |
| --- | --- |
| \`--suite S\`, \`--only valid\`, \`--only invalid\` | Selects vectors. Without them the whole pack is selected |
| \`--fields a,b\` | Compares only these outputs |
| \`--complete\` | Fails a vector that has no row, or in \`run\` is unsupported |
| \`--abort-is-rejection\` | Counts an abort on an invalid vector as its rejection, if a valid input of that suite is answered |
| \`--timeout MS\` | In \`run\`: how long the start or a reply may take |
| \`--format json\` | Prints the JSON report |`;

export const gradingSections = (first: ExportedSuite, suites: readonly ExportedSuite[]): string => {
  const withGrids = suites.flatMap(({ suite }) => {
    const { subcarrier, symbol } = elementFields(suite, 'dmrs');
    return subcarrier && symbol ? suite.name : [];
  });
  const grids = withGrids.length > 0 ? [fromGrids(withGrids)] : [];
  const withDefaults = suites.flatMap(({ suite }) =>
    Object.values(suite.output).some((field) => field.ignoredWhereAbsent) ? suite.name : [],
  );
  const pdus = withDefaults.length > 0 ? [forPdus(withDefaults)] : [];
  return [start, fromFile(first), ...grids, ...pdus, fromProcess(first), record].join('\n\n');
};
