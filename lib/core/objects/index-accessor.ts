import { isIndex, type Key } from './values';

/**
 * Describes an index, which only a Proxy's traps can answer, as an accessor. Some libraries never read through an object's
 * prototypes. Immer, for one, looks there for an accessor, and calls that on its draft.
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
