import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { delimiter, extname, join } from 'node:path';
import { chromium, type Page } from 'playwright-core';

const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));

/** Serves a site on the loopback address, and gives `use` a blank tab and that address. */
export async function browse<T>(site: RequestListener, use: (page: Page, address: string) => Promise<T>) {
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-quic', '--disable-background-networking'],
  });
  const server = createServer(site);
  try {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const page = await browser.newPage();
    page.setDefaultTimeout(0);
    // Otherwise a broken script would show only as a wait that never ends.
    const broken = new Promise<never>((_, reject) => page.on('pageerror', reject));
    return await Promise.race([use(page, `http://127.0.0.1:${server.address().port}/`), broken]);
  } finally {
    await browser.close();
    server.close();
  }
}

/** A site of static files, where `fileFor` finds the one at a path. */
export function files(fileFor: (path: string) => string): RequestListener {
  return (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = fileFor(pathname === '/' ? '/index.html' : pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, { 'content-type': extname(file) === '.js' ? 'text/javascript' : 'text/html' });
    response.end(readFileSync(file));
  };
}

/** The first line that a site's front page logs. */
export const loggedBy = (site: RequestListener) =>
  browse(site, async (page, address) => {
    const logged = page.waitForEvent('console', (message) => message.type() === 'log');
    const [message] = await Promise.all([logged, page.goto(address)]);
    return message.text();
  });
