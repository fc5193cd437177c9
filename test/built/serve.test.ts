import { spawn, type ChildProcess } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request, type RequestOptions } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveSite } from '../../src/cli/serve-site';
import { builtSite } from '../support/built';

let folder: string;
const running: ChildProcess[] = [];

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'taryfa-'));
});
afterEach(async () => {
  await Promise.all(running.splice(0).map((child) => child.kill() && new Promise((done) => child.once('exit', done))));
  rmSync(folder, { recursive: true });
});

/** Resolves once the command is serving, or has ended. */
function serve(...words: string[]) {
  const child = spawn(process.execPath, [join(builtSite(), '../lib/cli.js'), '--lang=en', 'serve', ...words], {
    cwd: folder,
  });
  running.push(child);
  return new Promise<{ output: string; url: string; status?: number | null }>((resolve) => {
    let output = '';
    const finish = (status?: number | null) => resolve({ output, url: /http\S+/.exec(output)?.[0] ?? '', status });
    child.stderr.on('data', (data) => (output += data));
    child.stdout.on('data', (data) => (output += data).includes('Ctrl+C') && finish());
    child.on('close', finish);
  });
}

function ask(url: string, options: RequestOptions) {
  return new Promise<{ status?: number; body: string }>((resolve, reject) => {
    const sent = request({ host: '127.0.0.1', port: new URL(url).port, ...options }, async (response) =>
      resolve({ status: response.statusCode, body: Buffer.concat(await response.toArray()).toString() }),
    );
    sent.on('error', reject).end();
  });
}

describe('taryfa serve', () => {
  it('serves the playground and the add-in, and writes a manifest for its address', async () => {
    const { url } = await serve('--port', '0');
    const manifest = readFileSync(join(folder, 'taryfa-manifest.xml'), 'utf8');
    expect(manifest).toContain(`<SourceLocation DefaultValue="${url}taskpane.html"`);
    expect((await ask(url, { path: '/manifest.xml' })).body).toBe(manifest);
    expect((await ask(url, { path: '/functions.json' })).body).toContain(`"${url}help.html#RACHUNEK"`);
    expect((await ask(url, { path: '/?lang=en' })).body).toContain('playground.js');
  });

  it('replaces its own manifest, but no other file', async () => {
    await serve('--port', '0');
    const { url } = await serve('--port', '0');
    expect(readFileSync(join(folder, 'taryfa-manifest.xml'), 'utf8')).toContain(url);
    writeFileSync(join(folder, 'mine.xml'), 'mine');
    expect(await serve('--port', '0', '--manifest', 'mine.xml')).toMatchObject({
      status: 1,
      output: expect.stringContaining('is not Taryfa'),
    });
    expect(readFileSync(join(folder, 'mine.xml'), 'utf8')).toBe('mine');
  });

  it('says that a port is taken', async () => {
    const { port } = new URL((await serve('--port', '0')).url);
    expect(await serve('--port', port)).toMatchObject({
      status: 1,
      output: expect.stringContaining(`Port ${port} is taken`),
    });
  });

  it.each([
    ['--port 70000', 'not a number from 0 to 65535'],
    ['--port 0 --cert a.pem', 'both --cert and --key'],
    ['--port 0 --cert a.pem --key b.pem', 'no certificate'],
    ['--port 0 --manifest no/such/folder.xml', 'cannot be written'],
  ])('refuses %s', async (words, message) => {
    expect(await serve(...words.split(' '))).toMatchObject({ status: 1, output: expect.stringContaining(message) });
  });

  it('gives out nothing but its own folder, and only under its own name', async () => {
    mkdirSync(join(folder, 'site'));
    writeFileSync(join(folder, 'site/index.html'), 'inside');
    writeFileSync(join(folder, 'outside.txt'), 'outside');
    if (process.platform !== 'win32') symlinkSync('../outside.txt', join(folder, 'site/link.txt'));
    const site = await serveSite(join(folder, 'site'), 0);
    const status = async (options: RequestOptions) => (await ask(site.url, options)).status;
    try {
      expect(await status({ path: '/' })).toBe(200);
      for (const path of ['/../outside.txt', '/%2e%2e/outside.txt', '/..\\outside.txt', '/link.txt', '/%']) {
        expect(await status({ path })).toBe(404);
      }
      expect(await status({ headers: { host: 'example.com' } })).toBe(403);
      expect(await status({ method: 'POST' })).toBe(405);
    } finally {
      await site.close();
    }
  });
});
