import { defineEvery } from '../broadcast/callable';
import { defineValue } from '../core/objects/members';
import { SEQUENCE } from '../core/objects/protocol';
import { type Bag, isFunction, isSequence } from '../core/objects/values';
import { folding } from './folding';
import { grouping } from './grouping';
import { ordering } from './ordering';
import { allPass, searching } from './searching';
import { slicing } from './slicing';
import { streaming } from './streaming';
import type { Methods, Subject } from './subject';
import { builtIns, via } from './via';

/** A method in one of these tables is a method of Enumerable, Lazy and Collection. */
const shared: Methods = {
  ...streaming,
  ...slicing,
  ...searching,
  ...folding,
  ...grouping,
  ...ordering,
  via: (subject: Subject, method: unknown, ...laterArguments: unknown[]) =>
    via(subject.receiver, method, laterArguments),
};

/** The prototypes that hold the methods. Weak, since a program may mix into classes that it then drops. */
export const holders: Set<WeakRef<object>> = new Set();

/** Gives a prototype the shared methods and `extra`, reading and wrapping through `subjectOf`. */
export function installMethods(prototype: object, subjectOf: (receiver: object) => Subject, extra?: Methods): void {
  for (const [name, algorithm] of Object.entries({ ...shared, ...extra })) {
    // Written as a member, so that it has its name in stack traces.
    const { [name]: method } = {
      [name](this: object, ...args: never[]): unknown {
        return algorithm(subjectOf(this), ...args);
      },
    };
    defineValue(prototype, name, method);
  }
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(prototype))) {
    if (isFunction(value)) builtIns.add(value);
  }
  defineValue(prototype, SEQUENCE, true);
  defineEvery(
    prototype,
    { method: 'map', send: (source, message, args) => subjectOf(source as object).broadcast(message.prepare(), args) },
    (source, receiver, [block]) =>
      allPass(subjectOf((isSequence(receiver) ? receiver : source) as Bag), 'every', block),
  );
  holders.add(new WeakRef(prototype));
}
