// With these annotations the compiler has to compare two `ForwardingClass` types, on which it can stall.

import { Enumerable, forwarding, type ForwardingClass, type ForwardingOptions } from 'retinue';
import { expectTypeOf } from 'expect-type';

export const Pushable: ForwardingClass<['push'], object> = forwarding(['push']);
expectTypeOf(new Pushable([1]).push).parameters.toEqualTypeOf<number[]>();
// @ts-expect-error -- A Set has no push.
new Pushable(new Set([1]));

const Inferred = forwarding(['push']);
export const Exact: ForwardingClass<readonly ['push'], ForwardingOptions> = Inferred;
export const Loose: ForwardingClass<['push'], object> = Inferred;
export const Wider: ForwardingClass<['push'], object> = forwarding(['push', 'pop'], { rewrap: true });
export const WithParent: ForwardingClass<['each'], { extends: typeof Enumerable }> = forwarding(['each'], {
  extends: Enumerable,
});

// The compiler also compares the members of a list, to find its element type.
export const classes = [Inferred, forwarding(['pop'], { optional: true })];
