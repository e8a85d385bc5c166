/** Works an answer out once for each object, which must never change, and forgets it with the object. */
export function memoize<Key extends object, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, work(key));
    return known.get(key) as Value;
  };
}

/**
 * Works an answer out once for each text, and forgets them all on reaching `limit`. For lookups so frequent that the
 * bookkeeping of an LRU cache would cost more than it saves.
 */
export function memoizeText<Value>(limit: number, work: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    const found = known.get(text);
    if (found !== undefined) return found;
    if (known.size === limit) known.clear();
    const value = work(text);
    known.set(text, value);
    return value;
  };
}
