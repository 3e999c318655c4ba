import { readFileSync, writeFileSync } from 'node:fs';

export type Cells = (string | number)[];

export function geometricMean(numbers: number[]): number {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

export function median(numbers: number[]): number {
  const sorted = numbers.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Two digits, or an empty cell where nothing was measured. */
export function rounded(number: number | undefined): string {
  return number === undefined || !Number.isFinite(number) ? '' : `${Number(number.toPrecision(2))}`;
}

export function showTime(nanoseconds: number | undefined): string {
  if (nanoseconds === undefined) return '';
  const [unit, size] = nanoseconds >= 1e6 ? ['ms', 1e6] : nanoseconds >= 1e3 ? ['µs', 1e3] : ['ns', 1];
  return `${rounded(nanoseconds / size)} ${unit}`;
}

export function markdownTable(head: string[], lines: Cells[]): string {
  return [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Puts figures between the two comments of that name in the manual. */
export function publish(name: string, figures: string): void {
  const page = `${__dirname}/../docs/performance.md`;
  const place = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`);
  const text = readFileSync(page, 'utf8');
  if (!place.test(text)) throw new Error(`${page} lacks <!-- ${name} --> and <!-- /${name} -->`);
  writeFileSync(
    page,
    text.replace(place, (_, start, end) => `${start}\n\n${figures}\n\n${end}`),
  );
}
