/** Computes once for each key. The result for an object is dropped when that object is no longer used. */
export const memoized = <Key, Value>(compute: (key: Key) => Value): ((key: Key) => Value) => {
  const [byValue, byObject] = [new Map<Key, Value>(), new WeakMap<object, Value>()];
  return (key) => {
    const known = (typeof key === 'object' && key !== null ? byObject : byValue) as Map<Key, Value>;
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
};

/** Computes on first use, for a list that most commands never need. */
export const once = <Value>(compute: () => Value): (() => Value) => {
  const get = memoized(compute);
  return () => get(undefined);
};
