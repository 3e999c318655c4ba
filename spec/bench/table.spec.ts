import { Collection, Enumerable } from 'retinue';
import { rows } from '../../bench/methods/rows';

const NOT_PUBLIC = ['constructor', 'rebuild', '$retinueItems', 'name', 'prototype'];
const ALIASES = ['forEach', 'filter', 'some', 'size', 'toReversed', 'toSorted'];

test.each([
  ['Collection', [Collection, Collection.prototype]],
  ['Enumerable', [Enumerable.prototype]],
])('the benchmark has a row for each public method of %s', (receiver, holders) => {
  const calls = rows.filter((row) => row.receiver === receiver).map((row) => row.sources.retinue);
  const members = holders.flatMap(Object.getOwnPropertyNames).filter((name) => !NOT_PUBLIC.includes(name));
  const hasRow = (name) =>
    calls.some((call) => new RegExp(`\\b(xs|numbers|words|nested|Users(\\(a\\))?)\\.${name}\\b`).test(call));
  expect(members.length).toBeGreaterThan(60);
  expect(members.filter((name) => !hasRow(name) && !ALIASES.includes(name))).toEqual([]);
});
