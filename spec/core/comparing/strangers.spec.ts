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

describe.each(all)('%s, among strangers,', (name, make) => {
  let strangers, mixed;
  beforeEach(() => {
    strangers = new Collection(all.filter(([other]) => other !== name).map(([, makeOther]) => makeOther(0)));
    mixed = strangers.concat([make(1), make(0)]);
  });

  test('is found only where its like is', () => {
    expect(mixed.indexOf(make(0))).toBe(all.length);
    expect(mixed.lastIndexOf(make(2))).toBe(-1);
  });

  test('equals none of them', () => {
    expect(strangers.any((stranger) => Collection.of(make(0)).includes(stranger))).toBe(false);
  });

  test('matches only its like in a union and an intersection', () => {
    expect(mixed.union([make(0)]).length).toBe(all.length + 1);
    expect(mixed.intersection([make(0)]).length).toBe(1);
  });

  test('is deleted alone', () => {
    expect(mixed.delete(make(0))).toBe(true);
    expect(mixed.length).toBe(all.length);
  });
});

test.each(readable)('set operations on %s are linear', (_name, make) => {
  const [xs, ys] = [0, 50].map((from) => Collection.from(Array.from({ length: 100 }, (_, n) => make(from + n))));
  const spy = jest.spyOn(Object.getPrototypeOf(xs[0]), 'equals');
  const both = xs.concat(ys);
  try {
    expect(xs.union(ys).size).toBe(150);
    expect(xs.intersection(ys).size).toBe(50);
    expect(xs.difference(ys).size).toBe(50);
    expect(both.uniq().size).toBe(150);
    expect(both.tally().size).toBe(150);
    expect(both.toSet().size).toBe(150);
    expect(spy.mock.calls.length).toBeLessThan(6 * 200);
  } finally {
    spy.mockRestore();
  }
});

test.each([
  ['one moment in two zones', DateTime.fromMillis(0, { zone: 'utc' }), DateTime.fromMillis(0, { zone: 'utc+1' })],
  ['an hour and sixty minutes', Duration.fromObject({ hours: 1 }), Duration.fromObject({ minutes: 60 })],
  [
    'an hour with and without zero minutes',
    Duration.fromObject({ hours: 1 }),
    Duration.fromObject({ hours: 1, minutes: 0 }),
  ],
  ['two invalid DateTimes', DateTime.invalid('no'), DateTime.invalid('no')],
  [
    'one zone under two names',
    instant(0).toZonedDateTimeISO('Asia/Calcutta'),
    instant(0).toZonedDateTimeISO('Asia/Kolkata'),
  ],
])('uniq agrees with equals on %s', (_label, a, b) => {
  expect(Collection.of(a, b).uniq().length).toBe(a.equals(b) ? 1 : 2);
});

test('Durations that are equal count once, however they convert to milliseconds', () => {
  const [a, b] = ['casual', 'longterm'].map((conversionAccuracy) =>
    Duration.fromObject({ months: 1 }, { conversionAccuracy }),
  );
  expect(a.equals(b)).toBe(true);
  expect(Collection.of(a, b).uniq().length).toBe(1);
});
