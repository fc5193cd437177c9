import { SaxesParser } from 'saxes';
import { breathe, type OnProgress } from '../sheet';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Tag names come without their namespace prefix. */
export interface XmlVisitor {
  open?(tag: string, attributes: Attributes): void;
  /** `content` is the text since the last tag. */
  close?(tag: string, content: string): void;
}

const PIECE = 2 ** 20;

/** Goes through a part of a workbook in pieces, so that no tree is built and a page stays alive. A missing part is empty. */
export async function visitXml(
  part: Uint8Array | undefined,
  visitor: XmlVisitor,
  onProgress?: OnProgress,
): Promise<void> {
  if (!part) return;
  const parser = new SaxesParser({ xmlns: false, position: false });
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let content = '';
  parser.on('text', (words) => (content += words));
  parser.on('cdata', (words) => (content += words));
  parser.on('opentag', ({ name, attributes }) => {
    content = '';
    visitor.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => visitor.close?.(local(name), content));

  const decoder = new TextDecoder();
  for (let from = 0; from < part.length; from += PIECE) {
    if (from > 0) await breathe(onProgress, from / part.length);
    parser.write(decoder.decode(part.subarray(from, from + PIECE), { stream: true }));
  }
  parser.close();
}

/** The attributes of every element of that name. */
export async function elementsIn(part: Uint8Array | undefined, name: string): Promise<Attributes[]> {
  const found: Attributes[] = [];
  await visitXml(part, { open: (tag, attributes) => tag === name && found.push(attributes) });
  return found;
}

/** Excel writes a control character as `_x000D_`. */
export function unescaped(content: string): string {
  return content.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
