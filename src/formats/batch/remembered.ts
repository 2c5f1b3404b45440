const MOST_KNOWN = 2000;

/** A list repeats a few names many times. The store is bounded, so that memory stays flat where none repeats. */
export function remembered<T>(work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    const found = known.get(text) ?? work(text);
    if (known.size > MOST_KNOWN) known.clear();
    known.set(text, found);
    return found;
  };
}
