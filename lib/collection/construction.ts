import { type Attempt, construct, type Constructor } from '../delegation/rewrap';

/** The construction in progress, if the library started it. Constructors may nest, so each attempt restores the last. */
let watched: { Class: unknown; content: unknown; report: (received: boolean) => void } | undefined;

/** Called by Collection's constructor, with what it got through `super`. */
export function noteConstruction(Class: unknown, source: unknown): void {
  if (watched && watched.Class === Class && watched.content === source) watched.report(true);
}

const attempt: Attempt = (Class, content, report) => {
  const outer = watched;
  watched = { Class, content, report };
  try {
    return new Class(content);
  } finally {
    watched = outer;
  }
};

/** A new collection from its elements alone. */
export function constructFrom(Class: unknown, items: unknown[], advice?: (name: string) => string): object {
  return construct(Class as Constructor, items, attempt, advice);
}

export function adviseNew(name: string): string {
  return `use new ${name}(…) instead of ${name}.of and ${name}.from`;
}
