// The command line of grade.py. Each argument is its name and the keywords of argparse's `add_argument`.
import { defaultTimeout } from '../harness/live/options.js';
import { packFormatVersion } from './format.js';

type Arguments = Readonly<Record<string, Readonly<Record<string, unknown>>>>;

const flag = (help: string): Arguments[string] => ({ action: 'store_true', help });

const selection: Arguments = {
  '--suite': { action: 'append', default: [], help: 'only this suite; may be repeated' },
  '--only': { choices: ['valid', 'invalid'], help: 'only valid, or only invalid, vectors' },
  '--inputs': { metavar: 'A,B', help: 'the inputs that are read besides the required ones, or JSON as in a hello' },
};

const grading: Arguments = {
  ...selection,
  '--fields': { action: 'append', default: [], metavar: 'A,B', help: 'compare only these outputs' },
  '--abort-is-rejection': flag('count an abort on an invalid vector as its rejection'),
  '--format': { choices: ['text', 'json'], default: 'text', help: 'what to print' },
  '--out': { metavar: 'DIR', help: 'write report.json, junit.xml and report.html there' },
  '--device': { metavar: 'NAME', help: 'the device under test, for the reports' },
  '--device-version': { metavar: 'VERSION', help: 'its version' },
};

export const graderCommands = {
  formatVersion: packFormatVersion,
  about:
    'Grades an implementation against this pack. Exit code 0: it conforms; 1: it fails; 2: the job could not be done.',
  jobs: {
    requests: {
      about: 'Print the inputs, for a bench that cannot hold a pipe open.',
      arguments: {
        ...selection,
        '--format': { choices: ['jsonl', 'csv'], default: 'jsonl', help: 'csv takes one --suite' },
      },
    },
    check: {
      about: 'Grade files of answers, as one run.',
      arguments: {
        ...grading,
        '--complete': flag('fail each vector that has no row'),
        '--skip-outside': flag('give a PARTIAL verdict despite inputs outside the pack'),
        files: { nargs: '+', metavar: 'FILE', help: 'CSV, JSON Lines, a JSON array or .xlsx; - for standard input' },
      },
    },
    run: {
      about: 'Test an adapter process.',
      arguments: {
        ...grading,
        '--complete': flag('fail whatever is unsupported'),
        '--timeout': {
          type: 'milliseconds',
          default: defaultTimeout,
          metavar: 'MS',
          help: `how long a reply may take (default: ${defaultTimeout})`,
        },
        command: { nargs: '*', metavar: '-- COMMAND ARG', help: 'the adapter and its arguments; no shell is run' },
      },
    },
  },
};
