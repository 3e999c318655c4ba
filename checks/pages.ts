import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell';

export const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** The fenced blocks of some Markdown that are in a language. */
export const blocksOf = (text: string, language = 'ts') =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);

/** Turns each `// => text` into a call of `printsAs`, and each `// throws CODE` into one of `throwsCode`. */
export const withClaims = (code: string) =>
  code
    .replace(/^(.+); \/\/ => (.+)$/gm, (_, value, text) => `printsAs(${value}, ${JSON.stringify(text)});`)
    .replace(/^(.+); \/\/ throws (\w+).*$/gm, (_, action, name) => `throwsCode(() => ${action}, '${name}');`);
