import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../spec/scratch-folder.ts';
import { serveFolder } from './server.ts';

async function serve() {
  const parent = scratchFolder({
    'site/index.html': 'Home',
    'site/a b/index.html': 'Inner',
    'site/a.css': '',
    'site/a.js': '',
    'site/a.svg': '',
    'site-private/outside.txt': 'Outside',
  });
  symlinkSync(join(parent, 'site-private'), join(parent, 'site/link'));
  const server = await serveFolder(join(parent, 'site'));
  onTestFinished(() => server.close());
  // Not `fetch`, which would tidy the path before sending it.
  const ask = async (path, method = 'GET') => {
    const [response] = await once(request(server.url, { path, method }).end(), 'response');
    return { status: response.statusCode, ...response.headers, body: await text(response) };
  };
  return { url: new URL(server.url), ask };
}

test('serves files with their types, on loopback', async () => {
  const { url, ask } = await serve();
  expect(url.hostname).toBe('127.0.0.1');
  expect(await ask('/?q')).toMatchObject({
    body: 'Home',
    'content-type': 'text/html; charset=utf-8',
  });
  expect((await ask('/a.css'))['content-type']).toMatch(/^text\/css/);
  expect((await ask('/a.js'))['content-type']).toMatch(/^text\/javascript/);
  expect((await ask('/a.svg'))['content-type']).toBe('image/svg+xml');
  expect(await ask('/a%20b')).toMatchObject({ status: 302, location: './a%20b/' });
  expect((await ask('/a%20b/')).body).toBe('Inner');
  expect(await ask('/', 'HEAD')).toMatchObject({ body: '', 'content-length': '4' });
});

test.each([
  ['/none.html', 404],
  ['/../site-private/outside.txt', 404],
  ['/%2e%2e%2fsite-private/outside.txt', 404],
  ['/link/outside.txt', 404],
  ['/index.html%00', 404],
  ['/%zz', 400],
])('answers %s with %i', async (path, status) => {
  const { ask } = await serve();
  expect((await ask(path)).status).toBe(status);
});

test('refuses other methods, and a port that is taken', async () => {
  const { url, ask } = await serve();
  expect((await ask('/', 'POST')).status).toBe(405);
  await expect(serveFolder(scratchFolder(), Number(url.port))).rejects.toThrow('it is in use');
});
