/** The job cannot be done with what the user gave. The message is one line that names the cause. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
}

/** The release has no rule for this input. Nothing is wrong with its tables. */
export class OutOfScopeError extends UsageError {}

export const unknownChoice = (what: string, got: string, choices: Iterable<string>): UsageError =>
  new UsageError(`unknown ${what} ${JSON.stringify(got)}; choose from ${[...choices].join(', ')}`);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const fileProblems: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission denied',
};

export const fileError = (verb: 'read' | 'write', path: string, error: unknown): UsageError => {
  const problem = fileProblems[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new UsageError(`cannot ${verb} ${path}: ${problem}`, { cause: error });
};
