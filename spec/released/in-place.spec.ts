import { Collection } from 'retinue';
import { expectError } from '../support/errors';

describe('a program for cafda92', () => {
  test.each([
    ['rejectInPlace', true],
    ['selectInPlace', false],
  ])('lets an element leave by itself while %s drops it', (method, answerForClosed) => {
    const sockets = Collection.of('open', 'idle', 'busy');
    sockets[method]((socket) => {
      if (socket !== 'idle') return !answerForClosed;
      sockets.delete(socket);
      return answerForClosed;
    });
    expect(sockets.toArray()).toEqual(['open', 'busy']);
  });

  test('replaces a stack with what it pops from it', () => {
    const stack = Collection.of('a', 'b', 'c');
    function* popped() {
      while (!stack.isEmpty()) yield stack.pop();
    }
    expect(stack.replace(popped()).toArray()).toEqual(['c', 'b', 'a']);
  });

  test('uses a collection as the work queue of its own replacement', () => {
    const folders = Collection.of('a/b/c');
    function* withParents() {
      while (!folders.isEmpty()) {
        const path = folders.shift();
        if (path.includes('/')) folders.push(path.slice(0, -2));
        yield path;
      }
    }
    expect(folders.replace(withParents()).toArray()).toEqual(['a/b/c', 'a/b', 'a']);
  });
});

describe('a program for 1fe631c', () => {
  test.each([
    ['an addition in rejectInPlace', (list) => list.rejectInPlace((n) => n === 1 && list.push(9))],
    ['the removal of an element that selectInPlace keeps', (list) => list.selectInPlace(() => list.delete(2) || true)],
    ['an addition in the source of replace', (list) => list.replace(list.lazy().select(() => list.push(9)))],
  ])('is refused %s, which would be lost, and keeps its elements', (_name, change) => {
    const list = Collection.of(1, 2);
    expectError(() => change(list), 'INVALID_ARGUMENT');
    expect(list.toArray()).toEqual([1, 2]);
  });
});
