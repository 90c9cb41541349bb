// Serves pages on loopback, since a policy and an `object` need a real origin.
import { once } from 'node:events';
import http from 'node:http';

/** Gives `add(body, { type, policy })`, which returns the body's URL, and `close()`. */
export async function site() {
  const pages = [];
  const server = http.createServer(({ url }, response) => {
    const { body, type = 'text/html', policy } = pages[url.slice(1)] ?? { body: '' };
    if (policy) response.setHeader('Content-Security-Policy', policy);
    response.setHeader('Content-Type', `${type}; charset=utf-8`);
    response.end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    add: (body, options) => `http://127.0.0.1:${server.address().port}/${pages.push({ body, ...options }) - 1}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** A page with `content` between two buttons. */
export function pageOf(content, head = '') {
  return `<!doctype html><html lang="en"><title>Test</title>${head}
    <button id="start">start</button><main id="stage">${content}</main><button id="end">end</button></html>`;
}
