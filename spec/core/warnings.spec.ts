import { Collection, configure, observe } from 'retinue';
import { expectError, thrownBy } from '../support/errors';
import { heardWarnings } from '../support/warnings';

const warnings = heardWarnings();

const newList = () => class extends Collection {}.of('a');

describe.each([
  ...['concat', 'union', 'intersection', 'difference', 'replace'].map((name) => [
    'STRING_AS_SOURCE',
    name,
    (xs) => xs[name]('ab'),
  ]),
  ['STATE_RESET', 'splice', (xs) => Object.assign(xs, { unit: 'EUR' }).splice(0, 0, 'b')],
  ['ASYNC_GUARD', 'push', (xs) => (observe(xs, { changing: async () => {} }), xs.push('b'))],
])('%s from %s', (code, _name, call) => {
  test('is an Error, given once for each class', () => {
    const list = newList();
    [list, list, list.constructor.of('a'), newList()].forEach(call);
    expect(warnings.map((warning) => warning.code)).toEqual([code, code]);
    for (const warning of warnings) expect(warning).toBeInstanceOf(Error);
  });

  test('changes nothing if the handler throws, and is given again', () => {
    const list = newList();
    configure({
      warn(warning) {
        throw warning;
      },
    });
    expect(thrownBy(() => call(list)).code).toEqual(code);
    expect(thrownBy(() => call(list)).code).toEqual(code);
    expect([...list]).toEqual(['a']);
  });

  test('can be dropped', () => {
    configure({ warn: false });
    configure({ codegen: undefined });
    call(newList());
    expect(warnings).toEqual([]);
  });
});

test('strings in an array are not warned about', () => {
  expect([...newList().concat(['bc'], [...'de'])]).toEqual(['a', 'bc', 'd', 'e']);
  expect(warnings).toHaveLength(0);
});

test('a call goes on after its warning, which says what came and how to fix it', () => {
  expect([...newList().concat([], 'bc')]).toEqual([...'abc']);
  expect(warnings[0].message).toMatch(/'bc'.*\[text\]/);
});

test('by default the message goes to the console', async () => {
  const logged = jest.spyOn(console, 'warn').mockImplementation();
  await jest.isolateModulesAsync(async () => void (await import('retinue')).Collection.of('a').concat('b'));
  expect(logged.mock.calls).toEqual([[expect.stringContaining('concat')]]);
  logged.mockRestore();
});

test('a bad handler is refused', () =>
  expectError(() => configure({ warn: true }), 'INVALID_ARGUMENT', /function or false/));
