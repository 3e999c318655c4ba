// A call that earlier releases accepted cannot be refused now. If it is nearly always a mistake, it warns and goes on.

// `console` is declared here because the library is compiled without the types of Node or of a browser.
declare const console: { warn(message: string): void };

type WarningCode = 'STATE_RESET' | 'STRING_AS_SOURCE' | 'ASYNC_GUARD' | 'NOT_FORWARDED';

/** Where warnings go, or `false` to drop them. */
export type Warn = ((warning: Error & { readonly code: WarningCode }) => void) | false;

let destination: Warn = (warning) => console.warn(warning.message);

/** For each code, the classes that have already had that warning. */
const warnedClasses: Partial<Record<WarningCode, WeakSet<object>>> = {};

export function sendWarningsTo(warn: Warn): void {
  destination = warn;
}

/** Whether `warn` would report this warning. If not, a caller can skip a check whose only outcome is the warning. */
export function isWarningDue(code: WarningCode, Class: object): boolean {
  return !!destination && !warnedClasses[code]?.has(Class);
}

/** Gives a warning, once for each class and code. Call it before changing anything, since the user's handler may throw. */
export function warn(code: WarningCode, Class: object, message: string): void {
  if (!isWarningDue(code, Class)) return;
  // The class is noted first, so that a handler which repeats the call is not warned in turn.
  const classes = (warnedClasses[code] ??= new WeakSet()).add(Class);
  try {
    (destination as Exclude<Warn, false>)(Object.assign(new Error(message), { code }));
  } catch (error) {
    classes.delete(Class);
    throw error;
  }
}
