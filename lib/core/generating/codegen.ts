import { requireOptions } from '../errors/arguments';

let enabled: boolean = true;
let generated: number = 0;

/** What `configure` accepts. */
export interface Settings {
  /** `false` stops the library from trying to generate code. The answers stay the same. */
  readonly codegen?: boolean;
}

/**
 * Changes the library's settings. Call it from a module that is imported before any class is decorated.
 * @example
 * configure({ codegen: false }); // no attempt that a Content Security Policy would report
 */
export function configure(settings: Settings): void {
  enabled = (requireOptions('configure', settings, ['codegen']).codegen as boolean | undefined) ?? enabled;
}

/**
 * Runs a private compilation of `body`, or gives `undefined` where that is forbidden. Closures of one function share
 * their inline caches, so a shared helper slows down with each class that uses it; a private copy does not.
 *
 * `body` is always the library's own text. Whatever a caller supplied goes in `bindings`, as a value.
 */
export function generate<T>(bindings: Record<string, unknown>, body: string): T | undefined {
  if (!enabled) return undefined;
  try {
    // The counter keeps the engine from reusing an earlier compilation, and its caches with it.
    const factory = new Function(...Object.keys(bindings), `'use strict';${body}//${generated++}`);
    return factory(...Object.values(bindings)) as T;
  } catch {
    enabled = false;
    return undefined;
  }
}

export function isGenerating(): boolean {
  return enabled;
}
