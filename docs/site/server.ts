// Serves a built site to this computer alone.
import { once } from 'node:events';
import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { UserError } from '../../spec/project.ts';

const LOOPBACK = '127.0.0.1';
const PLAIN_TEXT = 'text/plain; charset=utf-8';

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.txt': PLAIN_TEXT,
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

export interface SiteServer {
  /** Ends with a slash. */
  readonly url: string;
  close(): Promise<void>;
}

interface Answer {
  readonly status: number;
  readonly headers?: OutgoingHttpHeaders;
  readonly body: string | Buffer;
}

const NOT_FOUND: Answer = { status: 404, body: 'Not found.\n' };

/** @param port 0 takes any that is free. */
export async function serveFolder(folder: string, port = 0): Promise<SiteServer> {
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(folder, request.method!, request.url!);
    response.writeHead(status, {
      'Content-Type': PLAIN_TEXT,
      'Content-Length': Buffer.byteLength(body),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      ...headers,
    });
    response.end(body);
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'it is in use' : error;
    throw new UserError(`Cannot listen on port ${port}: ${reason}. Choose another with --port.`);
  }
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${bound.address}:${bound.port}/`,
    async close(): Promise<void> {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function answer(folder: string, method: string, target: string): Promise<Answer> {
  if (method !== 'GET' && method !== 'HEAD') {
    return { status: 405, headers: { Allow: 'GET, HEAD' }, body: 'Only GET and HEAD.\n' };
  }
  const [encodedPath] = target.split('?');
  let path: string;
  try {
    path = decodeURIComponent(encodedPath);
  } catch {
    return { status: 400, body: 'Malformed address.\n' };
  }
  try {
    // Real paths are compared, so that neither `..` nor a symbolic link leads out of the folder.
    const root = await realpath(folder);
    const file = await realpath(join(root, path, path.endsWith('/') ? 'index.html' : ''));
    if (!file.startsWith(join(root, sep))) return NOT_FOUND;
    if ((await stat(file)).isDirectory()) {
      // The page's relative links need the slash.
      return { status: 302, headers: { Location: `./${encodedPath.split('/').pop()}/` }, body: '' };
    }
    const type = CONTENT_TYPES[extname(file).toLowerCase()] ?? 'application/octet-stream';
    return { status: 200, headers: { 'Content-Type': type }, body: await readFile(file) };
  } catch {
    return NOT_FOUND;
  }
}
