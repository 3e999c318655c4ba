import { configure, delegate, delegateMissingTo, Enumerable, forwarding } from 'retinue';
import { expectError, thrownBy } from '../support/errors';
import { heardWarnings } from '../support/warnings';

const warnings = heardWarnings();
const messages = () => warnings.map(({ code, message }) => `${code}: ${message}`);
const throwWarnings = () =>
  configure({
    warn: (warning) => {
      throw warning;
    },
  });

const tag = Symbol('tag');

class Widget {
  name = 'widget';
  size = 1;
  [tag] = 'widget';
}

class Assigning {
  constructor() {
    (this as any).name = 'parent';
  }
}

const panelClass = (names, options = {}): any =>
  class Panel extends (forwarding(names, { extends: Widget, ...options }) as any) {};

describe("a parent's field that hides a member of forwarding", () => {
  test('gives a warning with all the names, and that one renamed', () => {
    new (panelClass(['name', 'id']))({});
    expect(messages()).toEqual([
      expect.stringMatching(/^NOT_FORWARDED: Panel will not forward 'name'.*\{ targetName: 'name', id: 'id' \}$/),
    ]);
  });

  test('still wins', () => {
    expect(new (panelClass(['name']))({ name: 'target' }).name).toBe('widget');
  });

  test('gives one warning for many instances', () => {
    const Panel = panelClass(['name']);
    for (let count = 0; count < 3; count++) new Panel({});
    expect(warnings).toHaveLength(1);
  });

  test.each([
    ['two fields', ['name', 'size'], {}, /'name', 'size'/],
    ['a renamed member', { name: 'title' }, {}, /forward 'name'.*targetName: 'title'/],
    [
      'a prefixed member',
      ['ame'],
      {
        prefix: 'n',
        extends: class {
          nAme = 1;
        },
      },
      /forward 'nAme'/,
    ],
    ['a symbol', [tag], {}, /Symbol\(tag\)/],
    ["a grandparent's field", ['name'], { extends: class extends Widget {} }, /'name'/],
    ['an optional member', ['name'], { optional: true }, /'name'/],
    ["a method that the parent's constructor assigns", ['name'], { as: 'method', extends: Assigning }, /'name'/],
  ])('is reported for %s', (_, names, options, message) => {
    new (panelClass(names, options))({});
    expect(messages()).toEqual([expect.stringMatching(message)]);
  });

  test('is found without running a getter', () => {
    const get = jest.fn();
    class Lazy {
      constructor() {
        Object.defineProperty(this, 'name', { get });
      }
    }
    new (panelClass(['name'], { extends: Lazy }))(Object.defineProperty({}, 'name', { get }));
    expect(get).not.toHaveBeenCalled();
  });

  test('fails each construction when warnings throw', () => {
    throwWarnings();
    const Panel = panelClass(['name']);
    thrownBy(() => new Panel({}));
    expectError(() => new Panel({}), 'NOT_FORWARDED');
  });

  test.each([
    ['fields of other names', ['id'], Widget],
    ['a method of that name', ['first'], Enumerable],
  ])('is not reported for a parent with %s', (_, names, Parent) => {
    new (panelClass(names, { extends: Parent }))({});
    expect(messages()).toEqual([]);
  });
});

describe('a name in only that catch-alls leave alone', () => {
  const wrap = (options, Class: any = class Post {}) => delegateMissingTo('post', options)(Class);

  test('gives a warning that names delegate', () => {
    wrap({ only: ['id', '__typename'] });
    expect(messages()).toEqual([
      expect.stringMatching(
        /^NOT_FORWARDED: Post will not forward '__typename'.*@delegate\('post', \['__typename'\]\)$/,
      ),
    ]);
  });

  test.each(['then', 'toJSON', 'tagName', '$$typeof', '@@step', 'toString', 'valueOf', Symbol.toPrimitive, tag])(
    'is reported for %s',
    (name) => {
      wrap({ only: [name] });
      expect(messages()).toEqual([expect.stringContaining(String(name))]);
    },
  );

  test('leaves the class as it was when warnings throw', () => {
    throwWarnings();
    class Post {}
    thrownBy(() => wrap({ only: ['then'] }, Post));
    expect(Object.getPrototypeOf(Post.prototype)).toBe(Object.prototype);
  });

  test('is not reported for the names that a catch-all does forward', () => {
    wrap({ only: ['id', '_id', '0', 'each', Symbol.iterator, Symbol.asyncIterator] });
    expect(messages()).toEqual([]);
  });

  test('is not reported when it is in except', () => {
    wrap({ except: ['then'] });
    expect(messages()).toEqual([]);
  });

  test('is not reported when the class has that member', () => {
    wrap({ only: ['__typename'] }, delegate('post', ['__typename'])(class Post {}));
    expect(messages()).toEqual([]);
  });
});

describe('the advice for a missing target', () => {
  const ownerOf = (decorator) =>
    new (decorator(
      class Owner {
        inner = null;
      },
    ))();

  test("tells how to rename a member that a parent's constructor assigns", () => {
    const Panel = panelClass(['name', 'id'], { extends: Assigning });
    expectError(() => new Panel({}), 'NIL_TARGET', /parent's constructor.*\{ targetName: 'name', id: 'id' \}$/);
  });

  test('does not speak of a parent once the constructor has run', () => {
    const panel = new (panelClass(['id']))(null);
    expectError(() => (panel.id = 1), 'NIL_TARGET', /which is null\. Set the target first$/);
  });

  test('offers optional for a read', () => {
    expectError(() => ownerOf(delegate('inner', ['id'])).id, 'NIL_TARGET', /\{ optional: true \}$/);
  });

  test('does not offer optional for an assignment, which would still throw', () => {
    expectError(() => (ownerOf(delegate('inner', ['id'])).id = 1), 'NIL_TARGET', /Set the target first$/);
  });

  test('does not offer optional to a catch-all, which has no such option', () => {
    expectError(() => (ownerOf(delegateMissingTo('inner'))[0] = 1), 'NIL_TARGET', /Set the target first$/);
  });

  test('suspects the name of a field that the owner lacks', () => {
    expectError(() => ownerOf(delegate('iner', ['id'])).id, 'NIL_TARGET', /'iner'.*Check that name/);
  });
});
