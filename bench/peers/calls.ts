import { delegate, forwarding } from 'retinue';
import type { Case, Contender } from './case';
import { compile, makeUsers, otherObjects, useElsewhere, User } from '../fixtures';

const CALLS = 10_000;

type Owner = new (inner: object) => object;

/** Gives a class that forwards `name`: the one that it got, or another. */
type Forward = (Class: Owner, name: string) => Owner;

function forwardedCalls(forward: Forward): Contender {
  const ownerOf = (inner: object, name: string): unknown => {
    const Class = compile<Owner>(`class { constructor(inner) { this.inner = inner; } /* ${name} */ }`);
    return new (forward(Class, name))(inner);
  };
  return () => {
    useElsewhere((variant) =>
      compile(`() => owner.act${variant}(1)`, { owner: ownerOf(otherObjects(variant)[0], `act${variant}`) }),
    );
    // Several owners, so that the call cannot be hoisted out of the loop.
    const first = ownerOf(makeUsers(1)[0], 'score') as object;
    const owners = makeUsers(8).map((user) => new (first.constructor as new (inner: User) => User)(user));
    return () => {
      let sum = 0;
      for (let call = 0; call < CALLS; call++) sum += owners[call & 7].score(2);
      return sum;
    };
  };
}

const handWrittenCalls: Contender = forwardedCalls((Class, name) => {
  Class.prototype[name] = compile(`function (n) { return this.inner.${name}(n); }`);
  return Class;
});

function forwardedCase(name: string, forward: Forward): Case {
  return {
    name,
    units: CALLS,
    contenders: { retinue: forwardedCalls(forward), 'hand-written': handWrittenCalls },
  };
}

export const callCases: Case[] = [
  forwardedCase('a forwarded method call', (Class, name) => delegate('inner', [name])(Class)),
  forwardedCase("the same with `as: 'method'`", (Class, name) => delegate('inner', [name], { as: 'method' })(Class)),
  forwardedCase('the same through `forwarding`', (_, name) =>
    compile(`class extends Parent { /* ${name} */ }`, { Parent: forwarding([name]) }),
  ),
];
