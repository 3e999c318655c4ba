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

  test.each(['@cached', '@cached()', '@cached({})'])('%s remembers until the Collection changes', (form) => {
    const Cart =
      compile(`class Cart extends Collection { runs = 0; ${form} get total() { this.runs++; return this.sum(); }
      ${form} best() { this.runs++; return this.max(); } } class Subject extends Cart {}`);
    for (const cart of [Cart.of(1, 2), Object.getPrototypeOf(Cart).of(1, 2)])
      expect([cart.total, cart.best(), cart.total, cart.best(), cart.runs, cart.push(3).total]).toEqual([
        3, 2, 3, 2, 2, 6,
      ]);
  });

  test('until works on any class, for forwarded methods that were captured before the first read', () => {
    const Wallet = compile(`@delegate('list', ['push']) class Subject { list = [1];
      @cached({ until: ['push'] }) copy() { return [...this.list]; } }`);
    const wallet = new Wallet();
    const push = wallet.push.bind(wallet);
    expect(wallet.copy()).toBe(wallet.copy());
    expect([push(2), wallet.copy()]).toEqual([2, [1, 2]]);
  });

  test('its own setter makes it stale, and other decorators may stand on either side', () => {
    const Box = compile(`class Subject { n = 1; @doubled @cached({ until: [] }) @doubled get size() { return this.n; }
      set size(n) { this.n = n; } }`);
    const box = new Box();
    expect([box.size, ++box.n, box.size, (box.size = 3), box.size]).toEqual([4, 2, 4, 3, 12]);
  });

  test.each([
    ['class Subject { @cached get total() { return 1; } }', /until/],
    ['class Subject extends Collection { @cached add(n) {} }', /argument-less/],
    ['class Subject extends Collection { @cached total = 1; }', /getters/],
    ['class Subject extends Collection { @cached static get total() { return 1; } }', /instance/],
    ['@cached class Subject extends Collection {}', /array of names/],
    ['@cached({ until: [] }) class Subject {}', /array of names/],
  ])('%s is refused', (source, message) => expectError(() => new (compile(source))(), 'INVALID_ARGUMENT', message));
});
