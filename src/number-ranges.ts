/** `0-3, 7, 9, 10`: sorted, without repeats, and with runs of three or more joined. */
export const formatRanges = (numbers: Iterable<number>): string => {
  const runs: number[][] = [];
  for (const number of [...new Set(numbers)].sort((left, right) => left - right)) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(', '))).join(', ');
};
