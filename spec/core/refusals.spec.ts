import {
  Collection,
  defDelegators,
  delegate,
  delegateMissingTo,
  elementwise,
  ImmutableCollection,
  range,
  send,
  toEnum,
} from 'retinue';
import { expectError } from '../support/errors';

async function* pages() {
  yield 1;
}
const feed = { pages: () => pages() };

test.each<[string, () => unknown, RegExp]>([
  ['a detached of', () => Reflect.apply(ImmutableCollection.of, undefined, [1]), /YourList\.of/],
  ['forwarding on a frozen object', () => defDelegators(Object.freeze({ list: [] }), 'list', ['push']), /extensible/],
  ['a class decorator on an object', () => (delegateMissingTo('list') as any)({}), /a class/],
  ['an empty name for the target', () => delegate('', ['push']), /field's name in quotes/],
  ['a rewrap option that is a string', () => delegate('list', ['slice'], { rewrap: 'slice' as any }), /\['a', 'b'\]/],
  [
    'toEnum of a method that returns an async iterator',
    () => (toEnum as any)(feed, 'pages').toArray(),
    /await the elements/,
  ],
  ['sortBy without a key', () => Collection.of(1).sortBy([] as any), /at least one key/],
  ['covers with another range', () => range(0, 9).covers(range(1, 2) as any), /first and last/],
  ['an argument too many for a message', () => (send as any)([1], 'first', 1, 2), /at most one argument/],
  ['assigning to size on a chain', () => ((elementwise([[1]]) as any).size = 1), /size/],
])('%s is refused, with the reason', (_name, action, message) => {
  expectError(action, 'INVALID_ARGUMENT', message);
});
