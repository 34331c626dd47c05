// The example adapters that work in a pack: they need no Node, and the pack has their suite.
import type { Manifest } from '../corpus/manifest.js';
import { copiedFiles } from './copied-files.js';
import { type File, inFolder } from './format.js';

interface Example {
  /** Under adapters/. */
  readonly folder: string;
  readonly about: string;
  /** It answers the vectors of any one of these. */
  readonly suites: readonly string[];
  /** From the pack's folder. */
  readonly commands: readonly string[];
}

const [ports, ptrs, transmission] = ['pdsch-antenna-ports', 'ptrs-symbols', 'pdsch-transmission'];
const icarus = 'iverilog -g2012 -Ireadmemh -o ../bench.vvp adapters/systemverilog/antenna_port_decoder.sv';

const examples: readonly Example[] = [
  {
    folder: 'python',
    about: 'an adapter in Python',
    suites: [ports, ptrs],
    commands: ['python3 grade.py run -- python3 adapters/python/adapter.py'],
  },
  {
    folder: 'c',
    about: 'an adapter in C',
    suites: [ports, ptrs],
    commands: ['cc -o ../c-adapter adapters/c/adapter.c', 'python3 grade.py run -- ../c-adapter'],
  },
  {
    folder: 'cpp',
    about: 'an adapter in C++, which needs nlohmann/json',
    suites: [ports],
    commands: ['c++ -std=c++17 -o ../cpp-adapter adapters/cpp/adapter.cpp', 'python3 grade.py run -- ../cpp-adapter'],
  },
  {
    folder: 'matlab',
    about: 'a file of requests answered in MATLAB or Octave',
    suites: [ports],
    commands: [
      `python3 grade.py requests --suite ${ports} > ../requests.jsonl`,
      `octave-cli --path adapters/matlab --eval "answer_requests('../requests.jsonl', '../answers.jsonl')"`,
      'python3 grade.py check ../answers.jsonl',
    ],
  },
  {
    folder: 'numpy',
    about: 'resource grids from NumPy',
    suites: [transmission],
    commands: [
      `python3 grade.py requests --suite ${transmission} --only valid > ../requests.jsonl`,
      'python3 -B adapters/numpy/answer_requests.py ../requests.jsonl ../grids',
      'python3 grade.py check --only valid ../grids/answers.jsonl',
    ],
  },
  {
    folder: 'pack-headers',
    about: 'a C program that grades itself',
    suites: [ptrs],
    commands: ['cc -Ic -o ../test-ptrs adapters/pack-headers/ptrs_symbols.c', '../test-ptrs'],
  },
  {
    folder: 'systemverilog',
    about: 'one bench as an adapter, and one that grades itself',
    suites: [ports],
    commands: [
      `${icarus} adapters/systemverilog/bench.sv`,
      'python3 grade.py run -- vvp -n ../bench.vvp',
      `${icarus} adapters/systemverilog/checking_bench.sv`,
      'vvp ../bench.vvp',
    ],
  },
];

/** The examples follow the published specifications, so a draft's vectors would fail them. */
const examplesFor = ({ normative, suites }: Manifest): Example[] =>
  examples.filter((example) => normative && suites.some(({ name }) => example.suites.includes(name)));

/** An example's first lines give its commands, which in a pack are those of grade.py. */
const withGradePy = ([path, content]: File): File => [
  path,
  Buffer.from(content)
    .toString()
    .replace(/npx dmrs-conformance (\w+) --release \S+/g, 'python3 PACK/grade.py $1'),
];

export const exampleFiles = (manifest: Manifest): File[] =>
  examplesFor(manifest).flatMap(({ folder }) => inFolder(folder, copiedFiles(`adapters/${folder}`).map(withGradePy)));

/** The lines of the guide on them; none if the pack has no example. */
export const examplesSection = (manifest: Manifest): string[] => {
  const lines = examplesFor(manifest).flatMap(({ folder, about, commands }) => [
    `[adapters/${folder}/](adapters/${folder}/), ${about}:`,
    ...['', '```sh', ...commands, '```', ''],
  ]);
  const intro = 'Each answers a part of the vectors. Copy one, and put in your own code. In them, PACK is this folder.';
  return lines.length > 0 ? ['## Examples', '', intro, '', ...lines] : [];
};
