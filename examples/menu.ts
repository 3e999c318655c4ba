// A nested HTML menu, with its text escaped.
import { visit } from 'retinue';

interface Item {
  readonly title: string;
  readonly submenu?: Item[];
}

const menu: Item = {
  title: 'Shop',
  submenu: [{ title: 'Tea & coffee', submenu: [{ title: '<New> "blends"' }, { title: 'Decaf' }] }, { title: 'Cups' }],
};

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const lines: string[] = [];
const write = (depth: number, html: string): number => lines.push('  '.repeat(depth + 1) + html);
visit(menu, {
  children: 'submenu',
  enter: (item, depth) => write(depth, `<li>${escaped(item.title)}<ul>`),
  leaf: (item, depth) => write(depth, `<li>${escaped(item.title)}</li>`),
  leave: (_, depth) => write(depth, '</ul></li>'),
});
console.log(['<ul>', ...lines, '</ul>'].join('\n'));
