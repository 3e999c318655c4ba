// A list of headers with case-blind keys, a guard on what is added, and a pointer from each header to its list.
import { KeyedCollection, observe } from 'retinue';

interface Header {
  readonly name: string;
  readonly value: string;
  parent?: PropertyList;
}

class PropertyList extends KeyedCollection<Header, string> {
  protected keyOf(header: Header): string {
    return header.name;
  }

  protected override normalizeKey(name: string): string {
    return name.toLowerCase();
  }
}

observe(PropertyList, {
  changing({ added }) {
    const broken = added.find(({ name, value }) => /[\r\n]/.test(name + value));
    if (broken) throw new TypeError(`The header ${JSON.stringify(broken.name)} has a line break`);
  },
  changed({ added, removed }, list) {
    for (const header of removed) if (header.parent === list) delete header.parent;
    for (const header of added) header.parent ??= list;
  },
});

// Constructing runs no hook, so the list starts empty. For the same reason, a derived list adopts nothing.
const accept: Header = { name: 'Accept', value: '*/*' };
const headers = new PropertyList().push(accept, { name: 'Cookie', value: 'a=1' }, { name: 'cookie', value: 'b=2' });
console.log(headers.getAll('COOKIE').map('value'), headers.getAll('accept').first()?.parent === headers);

headers.upsert({ name: 'ACCEPT', value: 'text/html' });
console.log([...headers.keys()], headers.get('accept')?.value, accept.parent);

try {
  headers.push({ name: 'Host', value: 'example.com' }, { name: 'Location', value: '/\r\nSet-Cookie: c=3' });
} catch (error) {
  console.log(String(error), headers.has('host'));
}
