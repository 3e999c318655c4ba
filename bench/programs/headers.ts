// Does what a reverse proxy does to the headers of one response. Names may repeat, and their case does not count.
import { KeyedCollection } from 'retinue';

interface Header {
  readonly name: string;
  readonly value: string;
}

const RECEIVED: Header[] = [
  ['Date', 'Tue, 03 Mar 2026 10:00:00 GMT'],
  ['Server', 'origin'],
  ['Content-Type', 'text/html'],
  ['Content-Length', '5120'],
  ['Connection', 'keep-alive'],
  ['Keep-Alive', 'timeout=5'],
  ['Set-Cookie', 'theme=dark'],
  ['Set-Cookie', 'lang=pt'],
  ['Cache-Control', 'no-cache'],
  ['ETag', '"33a64d"'],
  ['Vary', 'Accept-Encoding'],
  ['Content-Language', 'pt'],
].map(([name, value]) => ({ name, value }));

class Headers extends KeyedCollection<Header, string> {
  protected keyOf(header: Header): string {
    return header.name;
  }

  protected override normalizeKey(name: string): string {
    return name.toLowerCase();
  }

  valuesOf(name: string): string[] {
    return this.getAll(name).map('value').toArray();
  }

  text(): string {
    return this.map(({ name, value }) => `${name}: ${value}`).join('\r\n');
  }
}

function isNamed(name: string): (header: Header) => boolean {
  const wanted = name.toLowerCase();
  return (header) => header.name.toLowerCase() === wanted;
}

class PlainHeaders {
  private headers: Header[];

  constructor(headers: Header[]) {
    this.headers = [...headers];
  }

  get(name: string): Header | undefined {
    return this.headers.find(isNamed(name));
  }

  has(name: string): boolean {
    return this.headers.some(isNamed(name));
  }

  valuesOf(name: string): string[] {
    return this.headers.filter(isNamed(name)).map((header) => header.value);
  }

  upsert(header: Header): void {
    const first = this.headers.findIndex(isNamed(header.name));
    if (first < 0) return void this.headers.push(header);
    this.deleteKey(header.name);
    this.headers.splice(first, 0, header);
  }

  deleteKey(name: string): void {
    const matches = isNamed(name);
    this.headers = this.headers.filter((header) => !matches(header));
  }

  text(): string {
    return this.headers.map(({ name, value }) => `${name}: ${value}`).join('\r\n');
  }
}

function relay(headers: Headers | PlainHeaders): unknown {
  headers.deleteKey('connection');
  headers.deleteKey('keep-alive');
  if (headers.has('etag')) headers.upsert({ name: 'Cache-Control', value: 'max-age=60' });
  if (!headers.has('via')) headers.upsert({ name: 'Via', value: '1.1 edge' });
  return {
    type: headers.get('content-type')?.value,
    length: Number(headers.get('content-length')?.value),
    cookies: headers.valuesOf('set-cookie'),
    text: headers.text(),
  };
}

export const withRetinue = (): unknown => relay(new Headers(RECEIVED));
export const byHand = (): unknown => relay(new PlainHeaders(RECEIVED));
