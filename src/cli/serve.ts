import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { invalid } from '../engine/basics/errors';
import { serveMessages as messages } from './serve-words';
import type { Language, Text } from '../engine/basics/text';
import { type CertificateOptions, certificateOf } from './serve-certificate';
import { MANIFEST, serveSite, type Certificate, type Site } from './serve-site';

interface ServeOptions extends CertificateOptions {
  readonly port?: string;
  readonly manifest: string | false;
  readonly open?: boolean;
}

const DEFAULT_PORT = 3000;

/** The command runs as lib/cli.js, beside dist/. */
const SITE_FOLDER = join(__dirname, '..', 'dist');

function portOf(typed: string): number {
  if (!/^\d{1,5}$/.test(typed) || Number(typed) > 65535) throw invalid(messages.badPort(typed));
  return Number(typed);
}

async function listen(port: number | undefined, certificate: Certificate | undefined): Promise<Site> {
  try {
    return await serveSite(SITE_FOLDER, port ?? DEFAULT_PORT, certificate);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall !== 'listen') throw error;
    // Any port suits the playground, but a manifest that Excel already has names one.
    if (port === undefined && !certificate) return listen(0, undefined);
    throw invalid(messages.portRefused(port ?? DEFAULT_PORT));
  }
}

/** Replaces nothing but an earlier manifest of this add-in. */
function writeManifest(path: string, manifest: string): void {
  const idOf = (xml: string): string | undefined => /<Id>(.+)<\/Id>/.exec(xml)?.[1];
  let ours: boolean;
  try {
    ours = !existsSync(path) || idOf(readFileSync(path, 'utf8')) === idOf(manifest);
    if (ours) writeFileSync(path, manifest);
  } catch {
    throw invalid(messages.manifestNotWritten(path));
  }
  if (!ours) throw invalid(messages.notOurManifest(path));
}

async function serve(options: ServeOptions, say: (words: Text) => void): Promise<void> {
  if (!existsSync(join(SITE_FOLDER, MANIFEST))) throw invalid(messages.notBuilt(SITE_FOLDER));
  const port = options.port === undefined ? undefined : portOf(options.port);
  const certificate = await certificateOf(options, say);
  const site = await listen(port, certificate);
  const manifest = options.manifest && resolve(options.manifest);
  try {
    if (manifest) writeManifest(manifest, site.manifest);
  } catch (error) {
    await site.close();
    throw error;
  }
  say(messages.playground(site.url));
  if (manifest) [messages.manifestAt(manifest), certificate ? messages.sideloading : messages.needsHttps].forEach(say);
  say(messages.stop);
  // Where there is no browser to open, the address above is enough.
  if (options.open) (await (await import('open')).default(site.url)).on('error', () => undefined);
}

export function addServeCommand(program: Command, language: Language = 'pl'): void {
  program
    .command('serve')
    .description(messages.command[language])
    .option('--port <port>', messages.port[language])
    .option('--https', messages.https[language])
    .option('--cert <file>', messages.cert[language])
    .option('--key <file>', messages.key[language])
    .option('--manifest <file>', messages.manifest[language], 'taryfa-manifest.xml')
    .option('--no-manifest', messages.noManifest[language])
    .option('--open', messages.open[language])
    .action((options: ServeOptions) => serve(options, (words) => console.log(words[language])));
}
