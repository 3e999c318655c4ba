import { admit, type Feed, type Need, type Sink } from '../core/reading/feed';
import { elementsOf } from '../core/reading/pull';

/** The elements of each part of `input` in turn. `open` gives a part's feed, or `undefined` for a part that is a single element. */
export class Flattened implements Feed {
  constructor(
    readonly input: Feed,
    private readonly open: (part: unknown) => Feed | undefined,
    readonly size: () => number | undefined = (): undefined => undefined,
  ) {}

  run(sink: Sink, need: Need): void {
    if (need) admit(this.size(), need);
    let index = 0;
    let stopped: boolean | void = false;
    const take = (element: unknown): boolean | void => (stopped = sink(element, index++));
    this.input.run((part) => {
      const feed = this.open(part);
      if (feed) feed.run(take, need);
      else take(part);
      return stopped;
    }, need);
  }

  *iterate(): Generator<unknown, void> {
    for (const part of elementsOf(this.input)) {
      const feed = this.open(part);
      yield* feed ? elementsOf(feed) : [part];
    }
  }
}
