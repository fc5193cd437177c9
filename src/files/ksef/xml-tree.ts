import { SaxesParser } from 'saxes';
import { tidy } from '../../engine/basics/cell';
import { invalid, TaryfaError } from '../../engine/basics/errors';
import { decodeAny } from '../decode';
import { fileMessages } from './words';

/** Its name has no namespace prefix. */
export interface Element {
  readonly name: string;
  readonly children: Element[];
  text: string;
}

/** FA(3) goes seven deep. */
const MOST_DEPTH = 40;

/** Only XML's own entities and character references are read: a document type, which could declare more, is refused. */
export function parseXml(bytes: Uint8Array): Element {
  const content = decodeAny(bytes)
    .content.replace(/^[\s\ufeff]+/, '')
    .replaceAll('\x1a', '');
  if (!content.startsWith('<')) throw invalid(content === '' ? fileMessages.empty : fileMessages.notXml);
  const parser = new SaxesParser({ xmlns: false });
  const open: Element[] = [{ name: '', children: [], text: '' }];
  const addText = (words: string): void => void (open.at(-1)!.text += words);
  parser.on('doctype', () => {
    throw invalid(fileMessages.doctype);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name }) => {
    const element = { name: name.slice(name.indexOf(':') + 1), children: [], text: '' };
    open.at(-1)!.children.push(element);
    if (open.push(element) > MOST_DEPTH) throw invalid(fileMessages.notAnInvoice);
  });
  parser.on('closetag', () => open.pop());
  let line = 1;
  try {
    parser.write(content);
    line = parser.line;
    parser.close();
  } catch (error) {
    throw error instanceof TaryfaError ? error : invalid(fileMessages.damagedXml(Math.max(line, parser.line)));
  }
  return open[0]!.children[0]!;
}

export function childrenOf(parent: Element | undefined, name: string): Element[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

export function childAt(parent: Element | undefined, ...path: string[]): Element | undefined {
  return path.reduce((element, name) => element?.children.find((child) => child.name === name), parent);
}

/** The schema lets a text be 512 characters long. */
const LONGEST_TEXT = 512;

/** A dash stands for a blank. */
export function textAt(parent: Element | undefined, ...path: string[]): string {
  const words = tidy(childAt(parent, ...path)?.text).slice(0, LONGEST_TEXT);
  return /^[-–—]+$/.test(words) ? '' : words;
}
