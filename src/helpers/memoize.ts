/** Works a result out once for each object of the catalogue; a keystroke asks for the same few again and again. */
export function memoize<K extends object, V>(work: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = work(key)));
    return value;
  };
}

const MOST_KNOWN = 2000;

/** A list repeats a few names many times. The store is bounded, so that memory stays flat where none repeats. */
export function memoizeByText<V>(work: (text: string) => V): (text: string) => V {
  const known = new Map<string, V>();
  return (text) => {
    if (known.size > MOST_KNOWN) known.clear();
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text) as V;
  };
}
