import { Collection, delegate, forwarding, KeyedCollection, range, snapshot, toEnum } from 'retinue';
import { expectError, thrownBy } from '../support/errors';
import { plain, Things } from '../support/kinds';

const methodsOf = ({ prototype }) =>
  Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => typeof value === 'function' && !/constructor|rebuild|normalizeKey/.test(name))
    .map(([name]) => name);

const argumentsOf = (name) => {
  if (/^(at|take|drop|eachSlice|eachCons|insert|splice|delete|deleteAt|grepV?|includes|(lastI|i)ndexOf)$/.test(name))
    return [1];
  if (/^(concat|union|intersection|difference|zip|chain|replace|equals)$/.test(name)) return [[1]];
  if (name === 'eachWithObject') return [[], () => 1];
  if (name === 'via') return ['map'];
  const takesBlock =
    /^(each|find|filter|chunk|slice[A-Z])|(Each|By|While|InPlace)$|^(map|flatMap|remap|select|reject|reduce|partition)$/;
  return takesBlock.test(name) ? [() => 1] : [];
};

describe.each([
  ['Collection', Collection],
  ['KeyedCollection', KeyedCollection],
])('taken off a %s', (_name, Class) => {
  test.each(methodsOf(Class))('%s says that it is detached', (name) => {
    const { code, message } = thrownBy(() => Collection.prototype.pop.call(undefined));
    const error = thrownBy(() => Class.prototype[name].call(undefined, ...argumentsOf(name)));
    expect(message).not.toMatch(/frozen/);
    expect(error.code).toBe(code);
    expect(error.message).toContain(message.slice(-20));
  });
});

test.each(
  methodsOf(Collection).filter((name) => !/^(each|sample|shuffle|via|toString|cycle|toMap|single)$/.test(name)),
)('%s reads the stored elements, whatever each and the iterator give', (name) => {
  class Odd extends Collection {
    each(block) {
      block(9);
    }
    *[Symbol.iterator]() {
      yield 9;
    }
  }
  const stored = (value) => plain(value instanceof Collection ? value.toJSON().map(stored) : value);
  const [odd, usual] = [Odd, Things].map((Class) => Class.of(2, 1)[name](...argumentsOf(name)));
  if (name === 'entries') expect([...odd]).toEqual([...usual]);
  else if (/^(partition|groupBy|chunk|slice[A-Z]|each[SC])/.test(name))
    expect(JSON.stringify([...odd])).toBe(JSON.stringify([...usual]));
  else expect(stored(odd)).toEqual(stored(usual));
});

describe("a constructor's own TypeError comes out as it is", () => {
  const refuse = (items) => {
    if (items.length === 1) throw new TypeError('One alone is not allowed');
    return items;
  };
  class Pairs extends Collection {
    constructor(items) {
      super(refuse(items));
    }
  }
  class Wrapper extends forwarding(['slice'], { rewrap: true }) {
    constructor(items) {
      super(refuse(items));
    }
  }
  test.each([
    ['take', () => new Pairs([1, 2]).take(1)],
    ['partition', () => new Pairs([1, 2]).partition((n) => n > 1)],
    ['splice', () => new Pairs([1, 2]).splice(0, 1)],
    ['the static of', () => Pairs.of(1)],
    ['the static from', () => Pairs.from(range(0, 1))],
    ['a re-wrapping slice', () => new Wrapper([1, 2]).slice(1)],
  ])('from %s', (_name, call) => {
    const error = thrownBy(call);
    expect(error.message).toBe('One alone is not allowed');
    expect(error.code).toBeUndefined();
  });
});

describe("a rebuild that copies its source's fields may not share the elements", () => {
  class Shared extends Collection {
    rebuild(items) {
      return Object.assign(super.rebuild(items), this);
    }
  }

  test.each([
    ['take', (shared) => shared.take(1)],
    ['sort', (shared) => shared.sort()],
    ['splice', (shared) => shared.splice(0, 1)],
    ['snapshot', snapshot],
  ])('in %s, which leaves the collection as it was', (_name, derive) => {
    const shared = Shared.of(2, 1);
    expectError(() => derive(shared), 'CANNOT_REWRAP', /shares/);
    expect(toEnum(shared).toArray()).toEqual([2, 1]);
  });

  test('in a forwarded method', () => {
    @delegate('list', ['slice'], { rewrap: true })
    class Wrapper {
      constructor(public list) {}
      rebuild(items) {
        return Object.assign(new Wrapper(items), this);
      }
    }
    expectError(() => new Wrapper([1, 2]).slice(1), 'CANNOT_REWRAP', /shares/);
  });
});
