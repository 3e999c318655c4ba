import { defDelegators, delegate, delegateMissingTo, Enumerable, enumerable } from 'retinue';
import { expectError } from '../support/errors';

describe('a program for cafda92', () => {
  const holidays = new Set(['Jan 1']);

  test.each([
    ['defDelegators', () => defDelegators({}, () => holidays, ['has'])],
    ['delegate', () => new (delegate(() => holidays, ['has'])(class {}))()],
    ['delegateMissingTo', () => new (delegateMissingTo(() => holidays)(class {}))()],
  ])('detaches a method of %s whose target is found without the owner', (_name, makeCalendar) => {
    expect(['Jan 1', 'Jan 2'].filter(makeCalendar().has)).toEqual(['Jan 1']);
  });

  test('spreads what its own each yields, not what the target of delegateMissingTo holds', () => {
    class Lines {
      all = ['# note', 'code'];
      each(block) {
        for (const line of this.all) if (!line.startsWith('#')) block(line);
      }
    }
    const lines = new (enumerable(delegateMissingTo('all')(Lines)))();
    expect([...lines]).toEqual(['code']);
    expect(lines.toArray()).toEqual(['code']);
  });

  test.each([
    ['inherits from Enumerable', Enumerable, (Class) => Class],
    ['mixes Enumerable in', class {}, enumerable],
  ])("visits what its own iterator yields, not the target's each, when it %s", (_name, Parent, finish) => {
    class Titles extends Parent {
      store = { each: (block) => block('a record') };
      *[Symbol.iterator]() {
        yield 'a title';
      }
    }
    const seen = [];
    new (finish(delegateMissingTo('store')(Titles)))().each((title) => seen.push(title));
    expect(seen).toEqual(['a title']);
  });
});

describe('a program for 1fe631c', () => {
  test('is told to bind a detached method whose target is a field', () => {
    const { has } = defDelegators({ days: new Set() }, 'days', ['has']);
    expectError(() => has('Jan 1'), 'INVALID_ARGUMENT', /bind/);
  });

  test('takes its elements from the target of delegateMissingTo when it has no each of its own', () => {
    class Lines {
      all = ['code'];
    }
    const lines = new (enumerable(delegateMissingTo('all')(Lines)))();
    expect([...lines]).toEqual(['code']);
    expect(lines.toArray()).toEqual(['code']);
  });
});
