import { cached, Collection, delegate } from 'retinue';
import ts from 'typescript';
import { expectError } from '../support/errors';

describe.each([
  ['standard decorators', false],
  ['experimentalDecorators', true],
])('with %s', (_name, experimentalDecorators) => {
  const doubled = (member, context, descriptor) => {
    const twice = (get) =>
      function () {
        return 2 * get.call(this);
      };
    return descriptor ? { ...descriptor, get: twice(descriptor.get) } : twice(member);
  };
  function compile(source) {
    const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 9, experimentalDecorators } });
    return new Function('cached', 'Collection', 'delegate', 'doubled', `${outputText}; return Subject;`)(
      cached,
      Collection,
      delegate,
      doubled,
    );
  }

  test.each([
    ['without a call', '@cached'],
    ['called with nothing', '@cached()'],
    ['called with empty options', '@cached({})'],
  ])('the decorator %s remembers until the Collection changes', (_name, form) => {
    const Cart =
      compile(`class Cart extends Collection { runs = 0; ${form} get total() { this.runs++; return this.sum(); }
      ${form} best() { this.runs++; return this.max(); } } class Subject extends Cart {}`);
    for (const cart of [Cart.of(1, 2), Object.getPrototypeOf(Cart).of(1, 2)]) {
      expect(cart.total).toBe(3);
      expect(cart.best()).toBe(2);
      expect(cart.total).toBe(3);
      expect(cart.best()).toBe(2);
      expect(cart.runs).toBe(2);
      expect(cart.push(3).total).toBe(6);
    }
  });

  test('until works on any class, for forwarded methods that were captured before the first read', () => {
    const Wallet = compile(`@delegate('list', ['push']) class Subject { list = [1];
      @cached({ until: ['push'] }) copy() { return [...this.list]; } }`);
    const wallet = new Wallet();
    const push = wallet.push.bind(wallet);
    expect(wallet.copy()).toBe(wallet.copy());
    expect(push(2)).toBe(2);
    expect(wallet.copy()).toEqual([1, 2]);
  });

  test('its own setter makes it stale, and other decorators may stand on either side', () => {
    const Box = compile(`class Subject { n = 1; @doubled @cached({ until: [] }) @doubled get size() { return this.n; }
      set size(n) { this.n = n; } }`);
    const box = new Box();
    expect(box.size).toBe(4);
    box.n = 2;
    expect(box.size).toBe(4);
    box.size = 3;
    expect(box.size).toBe(12);
  });

  test.each([
    ['a getter without until, outside a Collection,', 'class Subject { @cached get total() { return 1; } }', /until/],
    ['a method with a parameter', 'class Subject extends Collection { @cached add(n) {} }', /argument-less/],
    ['a field', 'class Subject extends Collection { @cached total = 1; }', /getters/],
    ['a static getter', 'class Subject extends Collection { @cached static get total() { return 1; } }', /instance/],
    ['a class without names', '@cached class Subject extends Collection {}', /array of names/],
    ['a class with options but no names', '@cached({ until: [] }) class Subject {}', /array of names/],
  ])('%s is refused', (_name, source, message) =>
    expectError(() => new (compile(source))(), 'INVALID_ARGUMENT', message),
  );
});
