import { X509Certificate } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { certificateOf } from '../../src/cli/serve-certificate';

let mockHome;
jest.mock('node:os', () => ({ ...jest.requireActual('node:os'), homedir: () => mockHome }));
// The real step would change the system's trust store.
jest.mock('office-addin-dev-certs', () => ({
  generateCertificates: jest.requireActual('office-addin-dev-certs').generateCertificates,
  getHttpsServerOptions: () => Promise.reject(new Error('no rights')),
}));

beforeAll(() => {
  mockHome = mkdtempSync(join(tmpdir(), 'taryfa-'));
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
});
afterAll(() => rmSync(mockHome, { recursive: true }));

test('a certificate that the system will not trust is still served, and the user is told what to trust', async () => {
  const said = [];
  const { cert } = await certificateOf({ https: true }, (words) => said.push(words.en));
  const authority = join(mockHome, '.office-addin-dev-certs', 'ca.crt');
  expect(said).toEqual([expect.stringContaining(`(no rights). Before you open the add-in in Excel, add ${authority}`)]);
  const served = new X509Certificate(cert);
  expect(served.checkHost('localhost')).toBe('localhost');
  expect(served.verify(new X509Certificate(readFileSync(authority)).publicKey)).toBe(true);
});
