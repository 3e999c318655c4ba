import { Readable } from 'node:stream';
import { Collection, defDelegators, toEnum } from 'retinue';
import { expectError } from '../support/errors';

/** Its loop ends when the block answers false, and it returns how many lines it has read. */
const file = {
  eachLine(block) {
    let read = 0;
    for (const line of ['', 'one', 'two']) if ((read++, block(line)) === false) break;
    return read;
  },
};

/** It answers false for a blank line, though only because of how it is written. */
const keepFilled = (line, kept) => line !== '' && kept.push(line);

describe('a program for cafda92', () => {
  describe('enumerates a method that finds nothing to yield', () => {
    const inboxReturning = (result) => ({
      eachUnread(block) {
        for (const mail of [{ isRead: true }]) if (!mail.isRead) block(mail);
        return result;
      },
    });

    test.each([
      ['a Collection', Collection.of('mail')],
      ['a Set', new Set(['mail'])],
      ['a Map', new Map([[1, 'mail']])],
      ['a stream', Readable.from([])],
    ])('and returns %s', (_kind, result) => {
      expect(toEnum(inboxReturning(result), 'eachUnread').toArray()).toEqual([]);
    });

    test('and is forwarded', () => {
      const account = defDelegators({ inbox: inboxReturning(Collection.of('mail')) }, 'inbox', ['eachUnread']);
      expect(toEnum(account, 'eachUnread').toArray()).toEqual([]);
    });

    test("and returns its Collection's elements", () => {
      class Balances extends Collection {
        eachDebt(block) {
          this.select((balance) => balance < 0).each(block);
          return this.toArray();
        }
      }
      expect(toEnum(Balances.of(5), 'eachDebt').toArray()).toEqual([]);
    });
  });

  test.each([
    ['forEach', (lines, kept) => lines.forEach((line) => keepFilled(line, kept))],
    ['withObject', (lines, kept) => lines.withObject(kept, keepFilled)],
    ['eachWithObject', (lines, kept) => lines.eachWithObject(kept, keepFilled)],
    ['forEach after withIndex', (lines, kept) => lines.withIndex().forEach(([line]) => keepFilled(line, kept))],
  ])('visits every element with %s, whatever the block answers', (_name, visit) => {
    const kept = [];
    visit(toEnum(file, 'eachLine'), kept);
    expect(kept).toEqual(['one', 'two']);
  });

  test('visits every element of a built-in search with forEach', () => {
    const seen = [];
    toEnum(Collection.of(1, 2), 'find').forEach((n) => seen.push(n));
    expect(seen).toEqual([1, 2]);
  });

  test('gives an async block to the forEach of a block-less select', () => {
    const started = [];
    Collection.of(1, 2)
      .select()
      .forEach(async (n) => started.push(n));
    expect(started).toEqual([1, 2]);
  });

  test('goes on with the Enumerator after eachWithIndex', () => {
    const lines = toEnum(file, 'eachLine');
    expect(lines.eachWithIndex(() => undefined)).toBe(lines);
  });
});

describe('a program for 1fe631c', () => {
  test.each(['each', 'withIndex'])('steers a method through %s, and gets its result', (finish) => {
    expect(toEnum(file, 'eachLine')[finish]((line) => line !== 'one')).toBe(2);
  });

  test('steers a method through eachWithIndex', () => {
    const block = jest.fn((_line, index) => index < 1);
    toEnum(file, 'eachLine').eachWithIndex(block);
    expect(block).toHaveBeenCalledTimes(2);
  });

  test('finishes a built-in method with eachWithIndex', () => {
    const letters = Collection.of('a', 'b');
    for (const pending of [letters.map(), toEnum(letters, 'map')])
      expect([...pending.eachWithIndex((letter, index) => letter + index)]).toEqual(['a0', 'b1']);
  });

  test.each([
    ['forEach', (pending) => pending.forEach((n) => n > 1)],
    ['withObject', (pending) => pending.withObject(1, (n, least) => n > least)],
  ])('keeps the elements that the block of %s chooses for selectInPlace', (_name, finish) => {
    const numbers = Collection.of(1, 2);
    finish(toEnum(numbers, 'selectInPlace'));
    expect(numbers.toArray()).toEqual([2]);
  });

  test('is told when a method returns its list instead of yielding it', () => {
    const shelf = { titlesBy: (author) => Collection.of(`${author}'s diary`) };
    expectError(() => toEnum(shelf, 'titlesBy', 'Ann').toArray(), 'INVALID_ARGUMENT');
  });

  test('enumerates a method that yields only when its result is read', () => {
    const shelf = { eachTitle: (block) => toEnum(['Emma']).lazy().map(block) };
    expect(toEnum(shelf, 'eachTitle').toArray()).toEqual(['Emma']);
  });
});
