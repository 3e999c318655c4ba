const CAPACITY: number = 1000;

/** Remembers what `make` returns for the latest names. Names can come from users, so there may be no end to them. */
export function boundedCache<K, V>(make: (key: K) => V, evicted?: (key: K) => void): (key: K) => V {
  const entries = new Map<K, V>();
  return (key: K): V => {
    let value = entries.get(key);
    if (value === undefined) {
      if (entries.size >= CAPACITY) {
        for (const old of entries.keys()) evicted?.(old);
        entries.clear();
      }
      entries.set(key, (value = make(key)));
    }
    return value;
  };
}
