/**
 * One call, as source text, so that each gets a call site of its own. `scope.ts` has the names that it may use.
 * `TEST`, `KEY` and `GROUP` stand for a block: once a function and once, for us and lodash, a property name.
 */
export type Line = [ours: string, handWritten: string, lodash?: string, esToolkit?: string];

const BY_AGE = '(p, q) => p.age - q.age';
const TOUCH = '(u) => { sink.total += u.age & 1; }';
const SAME_CITY = '(p, q) => p.city === q.city';

const loop = (start: string, body: string, end: string): string =>
  `(() => { ${start}; for (let i = 0; i < a.length; i++) { const u = a[i]; ${body} } return ${end}; })()`;
const runs = (isCut: string): string =>
  loop('const runs = []; let run', `if (!run || (${isCut})) runs.push((run = [])); run.push(u);`, 'runs');
const best = (sign: string): string =>
  loop('let best, most', `const key = (KEY)(u); if (!i || key ${sign} most) { best = u; most = key; }`, 'best');
const extreme = (sign: string): string => `ns.reduce((best, n) => (n ${sign} best ? n : best))`;

/** The methods of every Sequence. `xs` holds the users `a`, and `numbers` holds their ages `ns`. */
export const SHARED: Line[] = [
  [`void xs.each(${TOUCH})`, `a.forEach(${TOUCH})`, `void _.forEach(a, ${TOUCH})`],
  [`void xs.eachWithIndex(${TOUCH})`, `a.forEach(${TOUCH})`, `void _.forEach(a, ${TOUCH})`],
  [
    `void xs.reverseEach(${TOUCH})`,
    '(() => { for (let i = a.length - 1; i >= 0; i--) sink.total += a[i].age & 1; })()',
    `void _.forEachRight(a, ${TOUCH})`,
    `es.forEachRight(a, ${TOUCH})`,
  ],
  [
    'xs.eachWithObject({ n: 0 }, (u, memo) => { memo.n += u.age; })',
    loop('const memo = { n: 0 }', 'memo.n += u.age;', 'memo'),
    '_.transform(a, (memo, u) => { memo.n += u.age; }, { n: 0 })',
  ],
  [
    '(() => { let n = 0; for (const u of xs) n += u.age; return n; })()',
    '(() => { let n = 0; for (const u of a) n += u.age; return n; })()',
  ],
  ['xs.map(KEY)', 'a.map(KEY)', '_.map(a, KEY)'],
  [
    'xs.flatMap((u) => u.tags)',
    'a.flatMap((u) => u.tags)',
    '_.flatMap(a, (u) => u.tags)',
    'es.flatMap(a, (u) => u.tags)',
  ],
  ["xs.flatMap('tags')", 'a.flatMap((u) => u.tags)', "_.flatMap(a, 'tags')", 'es.flatMap(a, (u) => u.tags)'],
  [
    'xs.filterMap(TEST)',
    loop('const out = []', 'const value = (TEST)(u); if (value != null && value !== false) out.push(value);', 'out'),
  ],
  ['xs.zip(ns)', 'a.map((u, i) => [u, ns[i]])', '_.zip(a, ns)', 'es.zip(a, ns)'],
  ['xs.select(TEST)', 'a.filter(TEST)', '_.filter(a, TEST)'],
  ['xs.reject(TEST)', 'a.filter((u) => !(TEST)(u))', '_.reject(a, TEST)'],
  ['words.grep(/1$/)', 'ws.filter((w) => /1$/.test(w))'],
  ['words.grepV(/1$/)', 'ws.filter((w) => !/1$/.test(w))'],
  ['xs.compact()', 'a.filter((u) => u != null)', '_.compact(a)', 'es.compact(a)'],
  ['xs.uniq()', '[...new Set(a)]', '_.uniq(a)', 'es.uniq(a)'],
  [
    'xs.uniq(GROUP)',
    loop(
      'const seen = new Set(), out = []',
      'const key = (GROUP)(u); if (!seen.has(key)) { seen.add(key); out.push(u); }',
      'out',
    ),
    '_.uniqBy(a, GROUP)',
    'es.uniqBy(a, GROUP)',
  ],
  ['xs.first()', 'a[0]', '_.head(a)', 'es.head(a)'],
  ['xs.first(5)', 'a.slice(0, 5)', '_.take(a, 5)', 'es.take(a, 5)'],
  ['xs.take(half)', 'a.slice(0, half)', '_.take(a, half)', 'es.take(a, half)'],
  ['xs.drop(half)', 'a.slice(half)', '_.drop(a, half)', 'es.drop(a, half)'],
  [
    'xs.takeWhile(MOST)',
    loop('const out = []', 'if (!(MOST)(u)) break; out.push(u);', 'out'),
    '_.takeWhile(a, MOST)',
    'es.takeWhile(a, MOST)',
  ],
  ['xs.dropWhile(MOST)', 'a.slice(a.findIndex((u) => !(MOST)(u)))', '_.dropWhile(a, MOST)', 'es.dropWhile(a, MOST)'],
  ['xs.find(LAST)', 'a.find(LAST)', '_.find(a, LAST)'],
  ['xs.findIndex(LAST)', 'a.findIndex(LAST)', '_.findIndex(a, LAST)'],
  ['xs.single(LAST)', 'a.filter(LAST)[0]'],
  ['xs.any(LAST)', 'a.some(LAST)', '_.some(a, LAST)'],
  ['xs.none(LAST)', '!a.some(LAST)', '!_.some(a, LAST)'],
  ['xs.one(LAST)', 'a.filter(LAST).length === 1'],
  ['xs.all(MOST)', 'a.every(MOST)', '_.every(a, MOST)'],
  ['xs.every(MOST)', 'a.every(MOST)', '_.every(a, MOST)'],
  ['xs.includes(last)', 'a.includes(last)', '_.includes(a, last)'],
  ['xs.indexOf(last)', 'a.indexOf(last)', '_.indexOf(a, last)'],
  ['numbers.includes(-1)', 'ns.includes(-1)', '_.includes(ns, -1)'],
  ['xs.isEmpty()', 'a.length === 0', '_.isEmpty(a)'],
  ['xs.count()', 'a.length', '_.size(a)'],
  ['xs.count(TEST)', loop('let n = 0', 'if ((TEST)(u)) n++;', 'n')],
  ['numbers.sum()', 'ns.reduce((sum, n) => sum + n, 0)', '_.sum(ns)', 'es.sum(ns)'],
  ['xs.sum(KEY)', 'a.reduce((sum, u) => sum + (KEY)(u), 0)', '_.sumBy(a, KEY)', 'es.sumBy(a, KEY)'],
  ['xs.average(KEY)', 'a.reduce((sum, u) => sum + (KEY)(u), 0) / a.length', '_.meanBy(a, KEY)', 'es.meanBy(a, KEY)'],
  [
    'xs.reduce((sum, u) => sum + u.age, 0)',
    'a.reduce((sum, u) => sum + u.age, 0)',
    '_.reduce(a, (sum, u) => sum + u.age, 0)',
  ],
  ['xs.toArray()', '[...a]', '_.toArray(a)'],
  ['xs.toSet()', 'new Set(a)'],
  ['xs.toMap((u) => [u.id, u.age])', 'new Map(a.map((u) => [u.id, u.age]))'],
  [
    'xs.groupBy(GROUP)',
    loop(
      'const groups = new Map()',
      'const key = (GROUP)(u), group = groups.get(key); if (group) group.push(u); else groups.set(key, [u]);',
      'groups',
    ),
    '_.groupBy(a, GROUP)',
    'es.groupBy(a, GROUP)',
  ],
  [
    'xs.indexBy(GROUP)',
    loop('const index = new Map()', 'index.set((GROUP)(u), u);', 'index'),
    '_.keyBy(a, GROUP)',
    'es.keyBy(a, GROUP)',
  ],
  [
    'xs.tally(GROUP)',
    loop('const counts = new Map()', 'const key = (GROUP)(u); counts.set(key, (counts.get(key) ?? 0) + 1);', 'counts'),
    '_.countBy(a, GROUP)',
    'es.countBy(a, GROUP)',
  ],
  [
    'xs.partition(TEST)',
    loop('const yes = [], no = []', '((TEST)(u) ? yes : no).push(u);', '[yes, no]'),
    '_.partition(a, TEST)',
    'es.partition(a, TEST)',
  ],
  ['numbers.sort()', 'ns.toSorted((p, q) => p - q)', '_.sortBy(ns)'],
  ['words.sort()', 'ws.toSorted()', '_.sortBy(ws)'],
  [`xs.sort(${BY_AGE})`, `a.toSorted(${BY_AGE})`],
  ['xs.sortBy(KEY)', `a.toSorted(${BY_AGE})`, '_.sortBy(a, KEY)', 'es.sortBy(a, [KEY])'],
  ['numbers.min()', extreme('<'), '_.min(ns)'],
  ['numbers.max()', extreme('>'), '_.max(ns)'],
  ['numbers.minmax()', `[${extreme('<')}, ${extreme('>')}]`, '[_.min(ns), _.max(ns)]'],
  ['xs.minBy(KEY)', best('<'), '_.minBy(a, KEY)', 'es.minBy(a, KEY)'],
  ['xs.maxBy(KEY)', best('>'), '_.maxBy(a, KEY)', 'es.maxBy(a, KEY)'],
  ['xs.maxBy(KEY, 3)', 'a.toSorted((p, q) => q.age - p.age).slice(0, 3)', "_.take(_.orderBy(a, KEY, 'desc'), 3)"],
  ['xs.minmaxBy(KEY)', `[${best('<')}, ${best('>')}]`, '[_.minBy(a, KEY), _.maxBy(a, KEY)]'],
  [
    'xs.eachSlice(10).toArray()',
    '(() => { const out = []; for (let i = 0; i < a.length; i += 10) out.push(a.slice(i, i + 10)); return out; })()',
    '_.chunk(a, 10)',
    'es.chunk(a, 10)',
  ],
  ['xs.eachCons(2).toArray()', 'a.slice(1).map((_, i) => a.slice(i, i + 2))', undefined, 'es.windowed(a, 2)'],
  [
    'xs.chunk(TEST).toArray()',
    loop(
      'const runs = []; let run',
      'const key = (TEST)(u); if (!run || run[0] !== key) runs.push((run = [key, []])); run[1].push(u);',
      'runs',
    ),
  ],
  [`xs.chunkWhile(${SAME_CITY}).toArray()`, runs(`!(${SAME_CITY})(a[i - 1], u)`)],
  [`xs.sliceWhen(${SAME_CITY}).toArray()`, runs(`(${SAME_CITY})(a[i - 1], u)`)],
  ['xs.sliceAfter(TEST).toArray()', runs('(TEST)(a[i - 1])')],
  ['xs.sliceBefore(TEST).toArray()', runs('(TEST)(u)')],
  ['xs.cycle(2).toArray()', '[...a, ...a]'],
  ['xs.chain(b).toArray()', '[...a, ...b]', '_.concat(a, b)'],
  ['xs.toEnum().toArray()', '[...a]'],
  ['xs.lazy().select(TEST).map(KEY).toArray()', 'a.filter(TEST).map(KEY)', '_(a).filter(TEST).map(KEY).value()'],
  ['xs.every.score(2)', 'a.map((u) => u.score(2))', "_.invokeMap(a, 'score', 2)"],
  ['xs.every.age()', 'a.map((u) => u.age)', "_.map(a, 'age')"],
  ['ratings.every.floor()', 'rs.map((r) => Math.floor(r))', '_.map(rs, (r) => Math.floor(r))'],
  ["xs.via('select').olderThan(40)", 'a.filter((u) => u.olderThan(40))', "_.filter(a, _.method('olderThan', 40))"],
  ["void xs.via('each').touch(sink)", 'a.forEach((u) => u.touch(sink))', "void _.invokeMap(a, 'touch', sink)"],
];

const copy = (body: string): string => `((list) => (${body}, list))([...a])`;

/** The methods that only a Collection has. A change is undone in the same row, or made to a new copy. */
export const COLLECTION: Line[] = [
  ['xs.length', 'a.length', '_.size(a)'],
  ['xs.at(-2)', 'a.at(-2)', '_.nth(a, -2)'],
  ['xs.last()', 'a.at(-1)', '_.last(a)', 'es.last(a)'],
  ['xs.last(5)', 'a.slice(-5)', '_.takeRight(a, 5)', 'es.takeRight(a, 5)'],
  ['xs.findLast(FIRST)', 'a.findLast(FIRST)', '_.findLast(a, FIRST)'],
  ['xs.findLastIndex(FIRST)', 'a.findLastIndex(FIRST)', '_.findLastIndex(a, FIRST)'],
  ['xs.lastIndexOf(first)', 'a.lastIndexOf(first)', '_.lastIndexOf(a, first)'],
  ['[...xs.entries()]', '[...a.entries()]'],
  ["words.join('-')", "ws.join('-')", "_.join(ws, '-')"],
  ['xs.toJSON()', '[...a]'],
  [
    'words.toString().length > 0',
    "`Users(${ws.length}) [ ${ws.slice(0, 20).map((w) => `'${w}'`).join(', ')} ]`.length > 0",
  ],
  [
    'xs.equals(twin)',
    'a.length === copied.length && a.every((u, i) => u === copied[i])',
    '_.isEqual(a, copied)',
    'es.isEqual(a, copied)',
  ],
  ['xs.slice(1, -1)', 'a.slice(1, -1)', '_.slice(a, 1, -1)'],
  ['xs.reverse()', 'a.toReversed()', '_.reverse([...a])'],
  ['xs.rotate(3)', '[...a.slice(3), ...a.slice(0, 3)]'],
  [
    'xs.shuffle().length',
    `${copy('list.forEach((u, i) => { const j = Math.floor(Math.random() * (i + 1)); list[i] = list[j]; list[j] = u; })')}.length`,
    '_.shuffle(a).length',
    'es.shuffle(a).length',
  ],
  [
    'xs.sample().id >= 0',
    'a[Math.floor(Math.random() * a.length)].id >= 0',
    '_.sample(a).id >= 0',
    'es.sample(a).id >= 0',
  ],
  ['numbers.remap((n) => n + 1)', 'ns.map((n) => n + 1)', '_.map(ns, (n) => n + 1)'],
  ['nested.flat()', 'lists.flat()', '_.flatten(lists)', 'es.flatten(lists)'],
  ['xs.concat(b)', 'a.concat(b)', '_.concat(a, b)'],
  ['xs.union(b)', '[...new Set([...a, ...b])]', '_.union(a, b)', 'es.union(a, b)'],
  [
    'xs.intersection(b)',
    '((set) => [...new Set(a.filter((u) => set.has(u)))])(new Set(b))',
    '_.intersection(a, b)',
    'es.intersection(a, b)',
  ],
  [
    'xs.difference(b)',
    '((set) => a.filter((u) => !set.has(u)))(new Set(b))',
    '_.difference(a, b)',
    'es.difference(a, b)',
  ],
  ['Users.from(a)', '[...a]'],
  ['Users.of(...a)', 'Array.of(...a)'],
  ['(xs.push(first), xs.pop())', '(a.push(first), a.pop())'],
  ['(xs.unshift(last), xs.shift())', '(a.unshift(last), a.shift())'],
  ['(xs.insert(half, first), xs.deleteAt(half))', '(a.splice(half, 0, first), a.splice(half, 1)[0])'],
  ['xs.splice(0, 1, first)', 'a.splice(0, 1, first)'],
  [
    '(xs.delete(last), void xs.push(last))',
    '(a.splice(a.indexOf(last), 1), void a.push(last))',
    '(_.pull(a, last), void a.push(last))',
    '(es.pull(a, [last]), void a.push(last))',
  ],
  ['xs.replace(copied)', '(a.splice(0, a.length, ...copied), a)'],
  ['new Users(a).clear()', copy('list.length = 0')],
  ['xs.mapInPlace((u) => u.next)', '(a.forEach((u, i) => { a[i] = u.next; }), a)'],
  ['new Users(a).selectInPlace(TEST)', '[...a].filter(TEST)', copy('_.remove(list, _.negate(_.iteratee(TEST)))')],
  [
    'new Users(a).rejectInPlace(TEST)',
    '[...a].filter((u) => !(TEST)(u))',
    copy('_.remove(list, TEST)'),
    copy('es.remove(list, TEST)'),
  ],
  [`new Users(a).sortInPlace(${BY_AGE})`, `[...a].sort(${BY_AGE})`],
  [
    'xs.select(TEST).sortBy(KEY).first()',
    `a.filter(TEST).sort(${BY_AGE})[0]`,
    '_.head(_.sortBy(_.filter(a, TEST), KEY))',
  ],
  [
    'xs.select(TEST).map(KEY).sum()',
    'a.filter(TEST).map(KEY).reduce((sum, n) => sum + n, 0)',
    '_.sum(_.map(_.filter(a, TEST), KEY))',
  ],
];

/** Broadcasts over arrays, the catch-alls, and `cached`. */
export const OTHERS: Line[] = [
  ['every(a).score(2)', 'a.map((u) => u.score(2))', "_.invokeMap(a, 'score', 2)"],
  ['every(a).age()', 'a.map((u) => u.age)', "_.map(a, 'age')"],
  ['withEvery(ownRatings).every.floor()', 'rs.map((r) => Math.floor(r))', '_.map(rs, (r) => Math.floor(r))'],
  ['every(ns).add(3)', 'ns.map((n) => n + 3)', '_.map(ns, (n) => n + 3)'],
  ['every(gappy, { optional: true }).score(2)', 'gappy.map((u) => u?.score?.(2))', "_.invokeMap(gappy, 'score', 2)"],
  ['wrapper.at(1)', 'proxiedWrapper.at(1)'],
  ['wrapper.length', 'proxiedWrapper.length'],
  ['wrapper.slice(1, 4).length', 'proxiedWrapper.slice(1, 4).length'],
  ['wrapper.filter((u) => u.isAdult).length', 'proxiedWrapper.filter((u) => u.isAdult).length'],
  ['finder.findByName(1)', 'proxiedFinder.findByName(1)'],
  ['cart.total', 'memoized.total'],
];
