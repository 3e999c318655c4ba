let isAllowed: boolean = true;
let compilations: number = 0;

export function allowGenerating(allowed: boolean): void {
  isAllowed = allowed;
}

export function isGenerating(): boolean {
  return isAllowed;
}

/**
 * Compiles `body` anew and runs it, or gives `undefined` where generating code is forbidden. An engine optimises a function
 * for the objects that it has met, so a helper that many classes share gets slow, while a copy for each class stays fast.
 *
 * `body` is always the library's own text. Whatever a caller supplied goes in `bindings`, as a value.
 */
export function generate<T>(bindings: Record<string, unknown>, body: string): T | undefined {
  if (!isAllowed) return undefined;
  try {
    // The counter makes each text unique. An engine would otherwise share one optimised function among equal texts.
    const factory = new Function(...Object.keys(bindings), `'use strict';${body}//${compilations++}`);
    return factory(...Object.values(bindings)) as T;
  } catch {
    isAllowed = false;
    return undefined;
  }
}
