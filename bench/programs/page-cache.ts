// Serves 1,000 requests from a cache of 200 pages, which drops its oldest page when it is full.
import { KeyedCollection } from 'retinue';
import { listOf } from '../fixtures';

interface Page {
  readonly path: string;
  readonly bytes: number;
}

const CAPACITY = 200;
const PATHS = listOf(400, (index) => `/articles/${index}`);
const REQUESTS = listOf(1000, (_, below) => PATHS[below(PATHS.length)]);

class PageCache extends KeyedCollection<Page, string> {
  protected keyOf(page: Page): string {
    return page.path;
  }

  store(page: Page): void {
    this.upsert(page);
    if (this.length > CAPACITY) this.deleteKey((this.first() as Page).path);
  }

  bytes(): number {
    return this.sum('bytes');
  }
}

class PlainPageCache {
  private pages = new Map<string, Page>();

  get(path: string): Page | undefined {
    return this.pages.get(path);
  }

  store(page: Page): void {
    this.pages.set(page.path, page);
    if (this.pages.size > CAPACITY) this.pages.delete(this.pages.keys().next().value as string);
  }

  bytes(): number {
    let sum = 0;
    for (const page of this.pages.values()) sum += page.bytes;
    return sum;
  }
}

function serve(cache: PageCache | PlainPageCache): unknown {
  let hits = 0;
  for (const path of REQUESTS) {
    if (cache.get(path)) hits++;
    else cache.store({ path, bytes: path.length * 100 });
  }
  return { hits, bytes: cache.bytes() };
}

export const withRetinue = (): unknown => serve(new PageCache());
export const byHand = (): unknown => serve(new PlainPageCache());
