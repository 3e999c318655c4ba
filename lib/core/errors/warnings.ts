// A call that earlier releases accepted cannot be refused now. If it is nearly always a mistake, it warns and goes on.

// The library is compiled without the types of any runtime, and every runtime has this much.
declare const console: { warn(message: string): void };

type WarningCode = 'STATE_RESET' | 'STRING_AS_SOURCE' | 'ASYNC_GUARD';

/** Where warnings go, or `false` to drop them. */
export type Warn = ((warning: Error & { readonly code: WarningCode }) => void) | false;

let destination: Warn = (warning) => console.warn(warning.message);

/** The classes that each warning has been given for. */
const given: Partial<Record<WarningCode, WeakSet<object>>> = {};

export function sendWarningsTo(warn: Warn): void {
  destination = warn;
}

/** Whether a warning would be heard. A check whose only outcome is a warning can be skipped otherwise. */
export function isWarningDue(code: WarningCode, Class: object): boolean {
  return !!destination && !given[code]?.has(Class);
}

/** Gives a warning, once for each class and code. Call it before changing anything, since the user's handler may throw. */
export function warn(code: WarningCode, Class: object, message: string): void {
  if (!isWarningDue(code, Class)) return;
  // The class is noted first, so that a handler which repeats the call is not warned in turn.
  const classes = (given[code] ??= new WeakSet()).add(Class);
  try {
    (destination as Exclude<Warn, false>)(Object.assign(new Error(message), { code }));
  } catch (error) {
    classes.delete(Class);
    throw error;
  }
}
