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

/** Each step of the guide as a whole `cart.ts`: its opening block, then the class with the earlier members put back. */
export function guideSteps() {
  const [opening, ...steps] = blocksOf(textOf('docs/guide.md'));
  let members = '';
  return steps.map((step) => {
    const whole = step.replace('  // …\n', () => members);
    [, members] = /^export class.*\n([^]*?)^}/m.exec(whole);
    return opening + whole;
  });
}
