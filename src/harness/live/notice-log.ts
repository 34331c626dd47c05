/** Notices of one kind become one line, however many there are. */
export interface NoticeLog {
  readonly add: (kind: string, example?: string) => void;
  readonly lines: () => string[];
}

export const createNoticeLog = (): NoticeLog => {
  const seen = new Map<string, { count: number; readonly example?: string }>();
  return {
    add: (kind, example) => {
      const earlier = seen.get(kind);
      if (earlier) earlier.count++;
      else seen.set(kind, { count: 1, example });
    },
    lines: () =>
      [...seen].map(([kind, { count, example }]) => {
        if (example === undefined) return kind;
        return count === 1 ? `${kind}: ${example}` : `${kind} (${count} times), first: ${example}`;
      }),
  };
};
