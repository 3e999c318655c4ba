import { type Closable, closing, closingAfter } from './closing';
import { admit, ALL, type Feed, isEndless, type Need, type Sink, SOME } from './feed';
import { sinkThrough } from './fusion';
import { buffered, buffers, elementsOf } from './pull';
import { sameSize, type Stage } from './stage';
import { SKIP } from './steps';

/** Code is generated for each shape of chain, so a chain that is built in a loop must not make ever longer ones. */
const MOST_FUSED: number = 8;

function closablesIn(states: unknown[]): Closable[] {
  return states.filter((state) => (state as Closable | undefined)?.close) as Closable[];
}

/** A feed seen through stages. The same stages serve passes that push and passes that pull. */
export class Pipe implements Feed {
  private readonly stops: boolean;

  constructor(
    readonly input: Feed,
    private readonly stages: readonly Stage[],
  ) {
    this.stops = stages.some((stage) => stage.stops);
  }

  /** `feed` seen through one more stage, fused with those before it unless they hold something back. */
  static after(feed: Feed, stage: Stage): Pipe {
    const isFused = feed instanceof Pipe && feed.stages.length < MOST_FUSED && !feed.stages.at(-1)?.flush;
    return isFused ? new Pipe(feed.input, [...feed.stages, stage]) : new Pipe(feed, [stage]);
  }

  run(sink: Sink, need: Need): void {
    const { input, stages } = this;
    if (need) admit(this.size(), need);
    const keepsSize = stages.every((stage) => stage.size === sameSize);
    const inputNeed = this.stops || !need ? SOME : keepsSize ? need : ALL;
    const states = this.start();
    let count = 0;
    let isRefused: boolean | void = false;
    // What is held back must not follow once the reader has had enough.
    const emit: Sink = stages.at(-1)?.flush ? (element) => (isRefused = sink(element, count++)) : sink;
    closing(closablesIn(states), () => {
      input.run(sinkThrough(stages, states, emit), inputNeed);
      if (!isRefused) for (const rest of this.flush(states)) emit(rest, count);
    });
  }

  iterate(): Iterator<unknown> {
    // Buffering after the stages lets `take` end an `each` that never would.
    if (this.stops && buffers(this)) return buffered(this);
    const states = this.start();
    const pass = this.pull(states);
    const open = closablesIn(states);
    return open.length ? closingAfter(open, pass) : pass;
  }

  size(): number | undefined {
    return this.stages.reduce((size, stage) => (size === undefined ? size : stage.size?.(size)), this.input.size());
  }

  isEndless(): boolean {
    return !this.stops && isEndless(this.input);
  }

  private start(): unknown[] {
    return this.stages.map((stage) => stage.start?.());
  }

  private flush(states: unknown[]): unknown[] {
    const rest = this.stages.at(-1)?.flush?.(states.at(-1)) ?? SKIP;
    return rest === SKIP ? [] : [rest];
  }

  private *pull(states: unknown[]): Generator<unknown, void> {
    const ready: unknown[] = [];
    const take = sinkThrough(this.stages, states, (element) => void ready.push(element));
    for (const element of elementsOf(this.input)) {
      const isLast = take(element, 0);
      // The source stays open until the reader has had its turn with the last element.
      if (ready.length) yield ready.pop();
      if (isLast) break;
    }
    yield* this.flush(states);
  }
}
