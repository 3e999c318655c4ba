import {
  Collection,
  delegate,
  delegateMissingTo,
  dynamic,
  elementwise,
  Enumerable,
  every,
  functor,
  IntSet,
  upto,
  withEvery,
  withFields,
} from 'retinue';

/** Each call that reached a catch-all. A tool that only looks at an object must leave this empty. */
export const caught = [];

@dynamic
class Ghost {
  constructor(public list) {}
  methodMissing(name) {
    caught.push(name);
  }
}

@dynamic
class GhostList extends Enumerable {
  constructor(public list) {
    super();
  }
  each(block) {
    this.list.forEach(block);
  }
  methodMissing(name) {
    caught.push(name);
  }
}

@delegate('list', ['each', 'push', 'length'])
export class Results extends Enumerable {
  constructor(public list) {
    super();
  }
}

@delegateMissingTo('list', { rewrap: true })
export class Wrapper {
  constructor(public list) {}
}

export class Peeps extends Collection {}

function methodMissing(name) {
  caught.push(name);
}
const answers = new Map();
const answerFor = (list) =>
  answers.get(String(list)) ?? answers.set(String(list), (name) => caught.push(name)).get(String(list));
const ghosts = (list) => list.map((n) => new Ghost([n]));

/** Makers from a list of numbers: equal lists give equal objects. */
export const subjects = Object.entries({
  'a dynamic class': (list) => new Ghost(list),
  'a dynamic Enumerable': (list) => new GhostList(list),
  'a dynamic object': (list) => dynamic({ list, methodMissing }),
  'a functor': (list) => functor(answerFor(list)),
  every: (list) => every(ghosts(list)),
  via: (list) => new Peeps(ghosts(list)).via('select'),
  elementwise: (list) => elementwise(list).succ(),
  withEvery: (list) => withEvery(list),
  withFields: (list) => withFields(list, ['a', 'b']),
  delegate: (list) => new Results(list),
  delegateMissingTo: (list) => new Wrapper(list),
  Collection: (list) => new Peeps(list),
  IntSet: (list) => new IntSet(list),
  range: (list) => upto(list[0], list[1]),
});
