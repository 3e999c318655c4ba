/** A new array that the library gives to Collection's constructor to keep, which spares a derived collection a copy. */
export class Handover {
  constructor(readonly items: unknown[]) {}
}

const verdicts: WeakMap<object, boolean> = new WeakMap();

/**
 * Whether an argument of `new Class` reaches `Base` unseen, because no class between them has a constructor. Only a
 * class's text can tell, and any mention of the word counts as one.
 */
export function passesStraightTo(Base: object, Class: unknown): boolean {
  if (typeof Class !== 'function') return false;
  let verdict = verdicts.get(Class);
  if (verdict === undefined) {
    const text = Function.prototype.toString.call(Class);
    const hasNone = /^class\b/.test(text) && !text.includes('constructor');
    verdict = Class === Base || (hasNone && passesStraightTo(Base, Object.getPrototypeOf(Class)));
    verdicts.set(Class, verdict);
  }
  return verdict;
}
