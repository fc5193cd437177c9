import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createSecureContext } from 'node:tls';
import { invalid } from '../engine/basics/errors';
import { serveMessages as messages } from './serve-words';
import type { Text } from '../engine/basics/text';
import type { Certificate } from './serve-site';

export interface CertificateOptions {
  readonly https?: boolean;
  readonly cert?: string;
  readonly key?: string;
}

type Say = (words: Text) => void;

/** Undefined for plain HTTP. */
export async function certificateOf(
  { https, cert, key }: CertificateOptions,
  say: Say,
): Promise<Certificate | undefined> {
  if (!cert !== !key) throw invalid(messages.certAndKey);
  if (!https && !cert) return undefined;
  try {
    const pair = cert && key ? readPair(cert, key) : await developerCertificate(say);
    createSecureContext(pair);
    return pair;
  } catch (error) {
    throw invalid(messages.badCertificate((error as Error).message));
  }
}

function readPair(cert: string, key: string): Certificate {
  return { cert: readFileSync(cert), key: readFileSync(key) };
}

/** Trusting it takes rights that the user may lack; the server then starts anyway and says what is left to do. */
async function developerCertificate(say: Say): Promise<Certificate> {
  const certificates = await import('office-addin-dev-certs');
  try {
    return await certificates.getHttpsServerOptions();
  } catch (error) {
    const inFolder = (name: string): string => join(homedir(), '.office-addin-dev-certs', name);
    const [authority, cert, key] = [inFolder('ca.crt'), inFolder('localhost.crt'), inFolder('localhost.key')];
    await certificates.generateCertificates(authority, cert, key);
    say(messages.untrusted(authority, (error as Error).message.trim()));
    return readPair(cert, key);
  }
}
