import { readdirSync, readFileSync } from 'node:fs';
import { createServer as createHttpServer, type RequestListener, type Server } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { METADATA_FILES } from '../functions/site';

export const MANIFEST = 'manifest.xml';

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

export interface Site {
  /** Ends with a slash. */
  readonly url: string;
  /** The manifest for that address. */
  readonly manifest: string;
  close(): Promise<void>;
}

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.xml': 'application/xml; charset=utf-8',
  '.wasm': 'application/wasm',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

/** Plain files only, so neither a link nor any spelling of a path leads out of the folder. */
function readFolder(folder: string): Map<string, Buffer> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((file) => join(file.parentPath, file.name));
  return new Map(paths.map((path) => [relative(folder, path).replaceAll(sep, '/'), readFileSync(path)]));
}

/** The manifest and the metadata hold the address that the site was built for. */
function readdress(files: Map<string, Buffer>, url: string): void {
  const built = /<SourceLocation DefaultValue="([^"]*\/)/.exec(String(files.get(MANIFEST)))?.[1];
  for (const name of [MANIFEST, ...Object.values(METADATA_FILES)]) {
    if (built && files.has(name)) files.set(name, Buffer.from(String(files.get(name)).replaceAll(built, url)));
  }
}

function answerFrom(files: ReadonlyMap<string, Buffer>): RequestListener {
  return ({ method, url = '/', headers }, response) => {
    const name = url.replace(/\?.*/, '').slice(1) || 'index.html';
    const content = files.get(name);
    // Another name in Host is some other site that resolves to this computer.
    if (!LOOPBACK_HOST.test(headers.host ?? '')) return void response.writeHead(403).end('Forbidden');
    if (method !== 'GET' && method !== 'HEAD') return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    if (!content) return void response.writeHead(404).end('Not found');
    response.writeHead(200, {
      'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream',
      'Content-Length': content.length,
      // Excel shows a ribbon icon only if it may keep it.
      'Cache-Control': name.startsWith('assets/') ? 'public, max-age=86400' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      // Excel on the web reads functions.json from its own origin.
      'Access-Control-Allow-Origin': '*',
    });
    response.end(content);
  };
}

/** Serves a built site on the loopback interface. Port 0 lets the system choose. */
export async function serveSite(folder: string, port: number, certificate?: Certificate): Promise<Site> {
  const files = readFolder(folder);
  const server: Server = certificate ? createHttpsServer(certificate) : createHttpServer();
  server.on('request', answerFrom(files));
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  const url = `${certificate ? 'https' : 'http'}://localhost:${(server.address() as AddressInfo).port}/`;
  readdress(files, url);
  return {
    url,
    manifest: String(files.get(MANIFEST)),
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}
