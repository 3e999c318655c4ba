const CAPACITY: number = 1000;

/** Remembers what `make` returns for each key. Keys can come from user input, so the cache is emptied when it is full. */
export function boundedCache<K, V>(make: (key: K) => V, onEvicted?: (key: K) => void): (key: K) => V {
  const entries = new Map<K, V>();
  return (key: K): V => {
    let value = entries.get(key);
    if (value === undefined) {
      if (entries.size >= CAPACITY) {
        for (const old of entries.keys()) onEvicted?.(old);
        entries.clear();
      }
      entries.set(key, (value = make(key)));
    }
    return value;
  };
}
