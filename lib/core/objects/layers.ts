import { isIndex, type Key } from './values';

/**
 * An index that a Proxy's traps answer, described as an accessor. An Immer draft does not read through its prototypes:
 * it looks for accessors on them, and calls those on itself.
 */
export function indexAccessor(traps: ProxyHandler<object>, parent: object, name: Key): PropertyDescriptor | undefined {
  if (!isIndex(name)) return undefined;
  return {
    configurable: true,
    get(): unknown {
      return traps.get?.(parent, name, this);
    },
    set(value: unknown): void {
      traps.set?.(parent, name, value, this);
    },
  };
}

/** Puts a new prototype directly behind `holder`, so that what `holder` itself defines, now or later, wins. */
export function insertLayer(holder: object): object {
  const layer = Object.create(Object.getPrototypeOf(holder) as object | null) as object;
  Object.setPrototypeOf(holder, layer);
  return layer;
}
