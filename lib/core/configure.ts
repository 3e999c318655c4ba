import { requireOptions } from './errors/arguments';
import { invalid } from './errors/errors';
import { sendWarningsTo, type Warn } from './errors/warnings';
import { allowGenerating } from './generating/codegen';

/** What `configure` accepts. A setting that is left out stays as it was. */
export interface Settings {
  /** `false` stops the library from trying to generate code. The answers stay the same. */
  readonly codegen?: boolean | undefined;
  /** A function that gets each warning in place of `console.warn`, or `false` to drop them. If it throws, so does the call. */
  readonly warn?: Warn | undefined;
}

/**
 * Changes the library's settings. Set `codegen` in a module that is imported before any class is decorated.
 * @example
 * configure({ codegen: false }); // makes no attempt that a Content Security Policy would report
 * configure({ warn: (warning) => { throw warning; } }); // turns warnings into errors, as for a test suite
 */
export function configure(settings: Settings): void {
  const { codegen, warn } = requireOptions('configure', settings, ['codegen'], ['warn']) as Settings;
  if (warn !== undefined && warn !== false && typeof warn !== 'function')
    throw invalid('warn', 'a function or false', warn);
  if (codegen !== undefined) allowGenerating(codegen);
  if (warn !== undefined) sendWarningsTo(warn);
}
