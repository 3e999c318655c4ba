import { expectError } from '../../support/errors';

const RealFunction = Function;

/** A fresh copy of the package, and the sources that it asks to have compiled. */
async function load(isAllowed = () => true) {
  const sources = [];
  globalThis.Function = new Proxy(RealFunction, {
    construct(target, args) {
      sources.push(args.join('\n'));
      if (!isAllowed()) throw new EvalError('Code generation from strings disallowed');
      return new target(...args);
    },
  });
  let retinue;
  await jest.isolateModulesAsync(async () => void (retinue = await import('retinue')));
  return { ...retinue, sources };
}

afterEach(() => void (globalThis.Function = RealFunction));

function exercise({ defDelegators, every }, name) {
  const element = { [name]: (n) => n + 1 };
  const owner = defDelegators({ [`${name}Holder`]: Object.create(element) }, `${name}Holder`, [name]);
  return [1, 2, 3].flatMap((n) => [owner[name](n), ...every([element])[name](n)]);
}

const ANSWERS = [2, 2, 3, 3, 4, 4];

test('importing generates nothing', async () => {
  const retinue = await load();
  expect(retinue.sources).toEqual([]);
});

test('a name never enters generated source', async () => {
  const retinue = await load();
  expect(exercise(retinue, 'x"];secret();//')).toEqual(ANSWERS);
  expect(retinue.sources).toHaveLength(2);
  expect(retinue.sources.join()).not.toContain('secret');
});

test('configure stops all attempts', async () => {
  const retinue = await load();
  retinue.configure({ codegen: false });
  expect(exercise(retinue, 'a')).toEqual(ANSWERS);
  expect(retinue.sources).toEqual([]);
});

test('configure refuses a misspelt option', async () => {
  const retinue = await load();
  expectError(() => retinue.configure({ codeGen: false }), 'INVALID_ARGUMENT', /codegen.*'codeGen'/);
});

test('a ban that starts later costs one attempt and changes no answer', async () => {
  let isAllowed = true;
  const retinue = await load(() => isAllowed);
  exercise(retinue, 'a');
  isAllowed = false;
  for (const name of ['a', 'b', 'c']) expect(exercise(retinue, name)).toEqual(ANSWERS);
  expect(retinue.sources).toHaveLength(3);
});

test('no built-in or global changes', async () => {
  const holders = [
    globalThis,
    Object.prototype,
    Array.prototype,
    RealFunction.prototype,
    Number.prototype,
    Set.prototype,
  ];
  const before = holders.map(Reflect.ownKeys);
  exercise(await load(), 'a');
  expect(holders.map(Reflect.ownKeys)).toEqual(before);
});
