import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { siteFiles } from '../../scripts/build/site-files';
import type { Metadata } from '../../src/functions/metadata';
import { NAMESPACE } from '../../src/functions/site';
import { builtSite } from '../support/built';

const HOSTED = 'https://example.com/taryfa/';
const files = siteFiles(HOSTED.slice(0, -1));
const manifest = new DOMParser({ onError: onWarningStopParsing }).parseFromString(files['manifest.xml']!, 'text/xml');
const elements = (tag: string) => [...manifest.getElementsByTagName(tag)];
const values = (tag: string, attribute: string) =>
  elements(tag).flatMap((element) => element.getAttribute(attribute) ?? []);

describe('the manifest', () => {
  it('defines every resource that it refers to, and no other', () => {
    const defined = ['bt:Image', 'bt:Url', 'bt:String'].flatMap((tag) => values(tag, 'id'));
    expect([...new Set(values('*', 'resid'))].sort()).toEqual(defined.sort());
    expect(defined.filter((id) => id.length > 32)).toEqual([]);
  });

  it('runs the functions and the pane in one long-lived runtime', () => {
    expect(values('Runtime', 'lifetime')).toEqual(['long']);
    expect(values('Set', 'Name')).toContain('SharedRuntime');
    const inside = (tag: string) => elements(tag)[0]!.getElementsByTagName('SourceLocation')[0]!.getAttribute('resid');
    const pages = [...values('Runtime', 'resid'), ...values('FunctionFile', 'resid'), inside('Page'), inside('Action')];
    expect(pages).toEqual(Array(4).fill('Page.Url'));
  });

  it('names the namespace of the functions', () => {
    const name = elements('bt:String').find(
      (element) => element.getAttribute('id') === values('Namespace', 'resid')[0],
    );
    expect(name?.getAttribute('DefaultValue')).toBe(NAMESPACE);
  });

  it('points at built files under the hosting address', () => {
    const urls = [...values('*', 'DefaultValue'), ...values('*', 'Value')].filter((value) => value.includes('://'));
    expect(urls.length).toBeGreaterThan(10);
    expect(
      urls.filter((url) => !url.startsWith(HOSTED) || !existsSync(join(builtSite(), url.slice(HOSTED.length)))),
    ).toEqual([]);
  });

  it.each([16, 32, 64, 80])('has an icon of %i pixels', (size) => {
    const png = readFileSync(join(builtSite(), `assets/icon-${size}.png`));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
  });

  it.each(['http://example.com/', 'example.com', 'https://example.com/?a=1'])('is not built for %s', (url) => {
    expect(() => siteFiles(url)).toThrow('give the https address of a folder');
  });
});

it.each(['functions.json', 'functions-en.json'])("%s leads to each function's own help", (name) => {
  for (const { id, helpUrl } of (JSON.parse(files[name]!) as Metadata).functions) {
    const [page, anchor] = helpUrl.replace(HOSTED, '').split('#');
    expect(anchor).toBe(id);
    expect(files[page!]).toContain(`<h3 id="${id}">`);
  }
});
