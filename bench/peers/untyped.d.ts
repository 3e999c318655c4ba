// These peers ship no types; this is as much of them as the benchmark uses.

declare module 'delegates' {
  export default function delegates(prototype: object, target: string): { method(name: string): unknown };
}

declare module 'lazy.js' {
  export default function Lazy(source: unknown[]): unknown;
}

declare module 'traverse' {
  export default function traverse(data: unknown): {
    forEach(visit: (this: { isLeaf: boolean }, node: unknown) => void): void;
  };
}
