// A call that earlier releases accepted cannot be refused now. If it is nearly always a mistake, it warns and goes on.

// The library is compiled without the types of any runtime, and every runtime has this much.
declare const console: { warn(message: string): void };

type WarningCode = 'STATE_RESET' | 'STRING_AS_SOURCE' | 'ASYNC_GUARD';

/** Where warnings go, or `false` to drop them. */
export type Warn = ((warning: Error & { readonly code: WarningCode }) => void) | false;

let destination: Warn = (warning) => console.warn(warning.message);

/** The codes that each class has been warned about. */
const given: WeakMap<object, Set<WarningCode>> = /* @__PURE__ */ new WeakMap();

export function sendWarningsTo(warn: Warn): void {
  destination = warn;
}

/** Whether a warning would be heard. A check whose only outcome is a warning can be skipped otherwise. */
export function isWarningDue(code: WarningCode, Class: object): boolean {
  return destination !== false && !given.get(Class)?.has(code);
}

/** Gives a warning, once for each class and code. Call it before changing anything, since the user's handler may throw. */
export function warn(code: WarningCode, Class: object, message: string): void {
  if (!destination || !isWarningDue(code, Class)) return;
  const codes = given.get(Class) ?? new Set();
  // The code is noted first, so that a handler which repeats the call is not warned in turn.
  given.set(Class, codes.add(code));
  try {
    destination(Object.assign(new Error(message), { code }));
  } catch (error) {
    codes.delete(code);
    throw error;
  }
}
