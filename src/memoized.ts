/** Computes once for each key. */
export const memoized = <Key, Value>(compute: (key: Key) => Value): ((key: Key) => Value) => {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
};

/** Computes on first use, for a list that most commands never need. */
export const once = <Value>(compute: () => Value): (() => Value) => {
  const get = memoized(compute);
  return () => get(undefined);
};
