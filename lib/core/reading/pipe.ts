import { admit, ALL, type Feed, type Need, type Sink, SOME } from './feed';
import { buffered, buffers, elementsOf } from './pull';

/** What a stage may ask of the pass that it is part of. */
interface Hooks {
  /** Called when the source has ended, to emit what is held back. */
  flush?: () => void;
  /** Called however the pass ends. */
  close?: () => void;
}

export interface Step {
  readonly kind: 'map' | 'keep' | 'skip' | 'take';
  /** A block, or a count. */
  readonly value: unknown;
  readonly asker?: string;
}

/** One streaming step, which emits at most one element for each that it takes. */
export interface Stage<T = unknown, U = unknown> {
  /** Starts a pass, and returns the sink that takes its elements. */
  open(emit: Sink<U>, hooks: Hooks): Sink<T>;
  /** The size of the output for an input of known size. */
  readonly size?: (inputSize: number) => number | undefined;
  /** Set when the stage may end the pass, which makes an endless input acceptable. */
  readonly stops?: boolean;
  /** What the stage does, as data, if it is simple enough to be fused with its neighbours. */
  readonly steps?: Step[];
}

export function sameSize(size: number): number {
  return size;
}

export function mapping<T, U>(block: (element: T, index: number) => U): Stage<T, U> {
  return {
    open: (emit) => (element, index) => emit(block(element, index), index),
    size: sameSize,
    steps: [{ kind: 'map', value: block }],
  };
}

/** A feed seen through a stage. The same stage serves pushed and pulled passes, eager and lazy ones. */
export class Pipe<T, U> implements Feed<U> {
  /** @param mostNeeded `KEEP` refuses an oversized input even though the stage might thin it out. */
  constructor(
    readonly input: Feed<T>,
    readonly stage: Stage<T, U>,
    private readonly mostNeeded: Need = ALL,
  ) {}

  run(sink: Sink<U>, need: Need): void {
    const { input, stage } = this;
    if (need && stage.size) admit(this.size(), need);
    const hooks: Hooks = {};
    try {
      const inputNeed = stage.stops ? SOME : stage.size === sameSize || need < this.mostNeeded ? need : this.mostNeeded;
      input.run(stage.open(sink, hooks), inputNeed);
      hooks.flush?.();
    } finally {
      hooks.close?.();
    }
  }

  iterate(): Iterator<U> {
    // Buffering after the stage lets `take` end an `each` that never would.
    return this.stage.stops && buffers(this) ? buffered(this) : this.pull();
  }

  size(): number | undefined {
    const size = this.input.size();
    return size === undefined ? size : this.stage.size?.(size);
  }

  private *pull(): Generator<U, void> {
    const ready: U[] = [];
    const hooks: Hooks = {};
    try {
      const take = this.stage.open((element) => void ready.push(element), hooks);
      let index = 0;
      for (const element of elementsOf(this.input)) {
        if (take(element, index++)) break;
        if (ready.length) yield ready.pop() as U;
      }
      hooks.flush?.();
    } finally {
      hooks.close?.();
    }
    yield* ready;
  }
}
