// Pages to print, a test matrix, and the strings in some settings.
import { IntSet, orNone, product, upto, walk, withFields } from 'retinue';

const pages = new IntSet([upto(1, 20), 25, upto(30, 46)]);
pages.delete(upto(10, 12));
console.log(pages, JSON.stringify(pages));

for (const settings of product({ browser: ['firefox', 'chromium'], proxy: orNone(['socks']) })) console.log(settings);

const config = { hosts: [' alpha ', ' beta'], owner: { team: 'web ' } };
console.log(walk(config).mapLeaves((text) => text.trim()));

console.log(withFields(['2026-03-01', 18.5], ['day', 'celsius']).toObject());
