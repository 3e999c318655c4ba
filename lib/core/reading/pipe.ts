import { Burst, elementsAndBursts, WITH_BURSTS } from './bursts';
import { type Closable, closing, closingAfter } from './closing';
import { admit, ALL, type Feed, isEndless, type Need, type Sink, SOME } from './feed';
import { sinkThrough } from './fusion';
import { buffered, elementsOf } from './pull';
import { sameSize, type Stage } from './stage';
import { SKIP } from './steps';

function closablesIn(states: unknown[]): Closable[] {
  return states.filter((state) => (state as Closable | undefined)?.close) as Closable[];
}

/**
 * A feed seen through stages. The same stages serve passes that push and passes that pull. Each Pipe holds one stage and
 * points to the Pipe before it, so adding a stage copies nothing, and a pass through any number of them does not recurse.
 */
export class Pipe implements Feed {
  /** Whether some stage may end the pass early. */
  private readonly stops: boolean;

  private constructor(
    readonly input: Feed,
    private readonly lastStage: Stage,
    private readonly previous?: Pipe,
  ) {
    this.stops = Boolean(lastStage.stops || previous?.stops);
  }

  /** `feed` seen through one more stage. A stage that holds elements back, such as `eachSlice`, is the last of its Pipe. */
  static after(feed: Feed, stage: Stage): Pipe {
    return feed instanceof Pipe && !feed.lastStage.flush ? new Pipe(feed.input, stage, feed) : new Pipe(feed, stage);
  }

  run(sink: Sink, need: Need): void {
    const stages = this.stages();
    if (need) admit(this.size(), need);
    const states = stages.map((stage) => stage.start?.());
    let count = 0;
    let hasHadEnough: boolean | void = false;
    // What a stage held back must not follow once the reader has had enough.
    const emit: Sink = this.lastStage.flush ? (element) => (hasHadEnough = sink(element, count++)) : sink;
    closing(closablesIn(states), () => {
      this.input.run(sinkThrough(stages, states, emit), this.needOfInput(stages, need));
      if (!hasHadEnough) for (const rest of this.heldBack(states)) emit(rest, count);
    });
  }

  iterate(): IterableIterator<unknown> {
    return this.open(false);
  }

  [WITH_BURSTS](): Iterable<unknown> {
    return this.open(true);
  }

  size(): number | undefined {
    return this.stages().reduce((size, stage) => (size === undefined ? size : stage.size?.(size)), this.input.size());
  }

  isEndless(): boolean {
    return !this.stops && isEndless(this.input);
  }

  private stages(): Stage[] {
    const stages = [this.lastStage];
    for (let pipe = this.previous; pipe; pipe = pipe.previous) stages.push(pipe.lastStage);
    return stages.reverse();
  }

  private needOfInput(stages: Stage[], need: Need): Need {
    if (this.stops || !need) return SOME;
    return stages.every((stage) => stage.size === sameSize) ? need : ALL;
  }

  private heldBack(states: unknown[]): unknown[] {
    const rest = this.lastStage.flush?.(states.at(-1)) ?? SKIP;
    return rest === SKIP ? [] : [rest];
  }

  private open(keepsBursts: boolean): IterableIterator<unknown> {
    const stages = this.stages();
    const states = stages.map((stage) => stage.start?.());
    const pass = this.pull(stages, states, keepsBursts);
    const closables = closablesIn(states);
    return closables.length ? closingAfter(closables, pass) : pass;
  }

  private *pull(stages: Stage[], states: unknown[], keepsBursts: boolean): Generator<unknown, void> {
    const ready: unknown[] = [];
    const keep: Sink = (element) => void ready.push(element);
    let emit = keep;
    const take = sinkThrough(stages, states, (element, index) => emit(element, index));
    let isLast: boolean | void = false;
    const through = (burst: Burst): Burst =>
      new Burst((sink, need) => {
        emit = sink;
        burst.run((element, index) => (isLast = take(element, index)), this.needOfInput(stages, need));
        emit = keep;
      });

    // Bursts matter only if a stage here, or in a later Pipe, may end them.
    const takesBursts = keepsBursts || this.stops;
    for (const part of takesBursts ? elementsAndBursts(this.input) : elementsOf(this.input)) {
      if (takesBursts && part instanceof Burst) yield* keepsBursts ? [through(part)] : buffered(through(part));
      else isLast = take(part, 0);
      // The source stays open until the reader has had its turn with the last element.
      if (ready.length) yield ready.pop();
      if (isLast) break;
    }
    yield* this.heldBack(states);
  }
}
