import { createSecretKey } from 'node:crypto';
import { Temporal } from '@js-temporal/polyfill';
import { List } from 'immutable';
import { DateTime, Duration, Interval } from 'luxon';
import { Collection, IntSet } from 'retinue';

const instant = (n) => Temporal.Instant.fromEpochMilliseconds(n * 1000);
const readable = Object.entries({
  Buffer: (n) => Buffer.from(String(n)),
  DateTime: (n) => DateTime.fromMillis(n * 1000, { zone: 'utc' }),
  Duration: (n) => Duration.fromMillis(n),
  Interval: (n) => Interval.after(DateTime.fromMillis(0), n + 1),
  Instant: instant,
  ZonedDateTime: (n) => instant(n).toZonedDateTimeISO('UTC'),
  PlainDate: (n) => new Temporal.PlainDate(1970 + n, 1, 1),
  PlainDateTime: (n) => new Temporal.PlainDateTime(1970 + n, 1, 1),
  PlainYearMonth: (n) => new Temporal.PlainYearMonth(1970 + n, 1),
});
const all = [
  ...readable,
  ['KeyObject', (n) => createSecretKey(Buffer.from(String(n)))],
  ['List', (n) => List([n])],
  ['Collection', (n) => Collection.of(n)],
  ['IntSet', (n) => new IntSet([n])],
  ['Date', (n) => new Date(n * 1000)],
  [
    'a value object',
    (n) => ({
      id: n,
      equals(other) {
        return other.id === this.id;
      },
    }),
  ],
];

test.each(all)('%s equals its like, and no stranger', (name, make) => {
  const strangers = new Collection(all.filter(([other]) => other !== name).map(([, makeOther]) => makeOther(0)));
  const mixed = strangers.concat([make(1), make(0)]);
  expect([mixed.indexOf(make(0)), mixed.lastIndexOf(make(2))]).toEqual([all.length, -1]);
  expect(strangers.any((stranger) => Collection.of(make(0)).includes(stranger))).toBe(false);
  expect([mixed.union([make(0)]).length, mixed.intersection([make(0)]).length]).toEqual([all.length + 1, 1]);
  expect([mixed.delete(make(0)), mixed.length]).toEqual([true, all.length]);
});

test.each(readable)('set operations on %s are linear', (_name, make) => {
  const [xs, ys] = [0, 50].map((from) => Collection.from(Array.from({ length: 100 }, (_, n) => make(from + n))));
  const spy = jest.spyOn(Object.getPrototypeOf(xs[0]), 'equals');
  const both = xs.concat(ys);
  const sizes = [xs.union(ys), xs.intersection(ys), xs.difference(ys), both.uniq(), both.tally(), both.toSet()].map(
    ({ size }) => size,
  );
  const comparisons = spy.mock.calls.length;
  spy.mockRestore();
  expect(sizes).toEqual([150, 50, 50, 150, 150, 150]);
  expect(comparisons).toBeLessThan(6 * 200);
});

test.each([
  [DateTime.fromMillis(0, { zone: 'utc' }), DateTime.fromMillis(0, { zone: 'utc+1' })],
  [Duration.fromObject({ hours: 1 }), Duration.fromObject({ minutes: 60 })],
  [Duration.fromObject({ hours: 1 }), Duration.fromObject({ hours: 1, minutes: 0 })],
  [DateTime.invalid('no'), DateTime.invalid('no')],
  [instant(0).toZonedDateTimeISO('Asia/Calcutta'), instant(0).toZonedDateTimeISO('Asia/Kolkata')],
])('uniq agrees with the equals of %s and %s', (a, b) => {
  expect(Collection.of(a, b).uniq().length).toBe(a.equals(b) ? 1 : 2);
});

test('Durations that are equal count once, however they convert to milliseconds', () => {
  const [a, b] = ['casual', 'longterm'].map((conversionAccuracy) =>
    Duration.fromObject({ months: 1 }, { conversionAccuracy }),
  );
  expect([a.equals(b), Collection.of(a, b).uniq().length]).toEqual([true, 1]);
});
