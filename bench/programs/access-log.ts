// Asks three questions of a log, and reads no more of it than each answer needs.
import { Collection } from 'retinue';
import { listOf } from '../fixtures';

const REQUESTS = listOf(500, (second, below) => ({
  second,
  path: `/page/${below(40)}`,
  status: below(12) ? 200 : 500,
  milliseconds: below(900),
  bytes: below(20_000),
}));
type Request = (typeof REQUESTS)[number];

class AccessLog extends Collection<Request> {
  firstErrors(count: number): string[] {
    return this.lazy()
      .select((request) => request.status >= 500)
      .map((request) => `${request.second}: ${request.path}`)
      .first(count);
  }

  slowPaths(count: number): string[] {
    return this.lazy()
      .select((request) => request.milliseconds > 700)
      .map('path')
      .uniq()
      .first(count);
  }

  bytesBetween(from: number, to: number): number {
    return this.lazy()
      .dropWhile((request) => request.second < from)
      .takeWhile((request) => request.second < to)
      .sum('bytes');
  }
}

class PlainAccessLog {
  constructor(private requests: Request[]) {}

  firstErrors(count: number): string[] {
    const lines = [];
    for (const request of this.requests) {
      if (lines.length === count) break;
      if (request.status >= 500) lines.push(`${request.second}: ${request.path}`);
    }
    return lines;
  }

  slowPaths(count: number): string[] {
    const paths = new Set<string>();
    for (const request of this.requests) {
      if (paths.size === count) break;
      if (request.milliseconds > 700) paths.add(request.path);
    }
    return [...paths];
  }

  bytesBetween(from: number, to: number): number {
    let bytes = 0;
    for (const request of this.requests) {
      if (request.second >= to) break;
      if (request.second >= from) bytes += request.bytes;
    }
    return bytes;
  }
}

function inspect(log: AccessLog | PlainAccessLog): unknown {
  return { errors: log.firstErrors(20), slow: log.slowPaths(15), bytes: log.bytesBetween(100, 400) };
}

export const withRetinue = (): unknown => inspect(new AccessLog(REQUESTS));
export const byHand = (): unknown => inspect(new PlainAccessLog(REQUESTS));
