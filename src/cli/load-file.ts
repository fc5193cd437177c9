import { createReadStream, statSync } from 'node:fs';
import { invalid, TaryfaError } from '../engine/basics/errors';
import { commandMessages as messages } from './words';
import { checkFileSize } from '../files/read-file';

/** A pipe has no size to check beforehand, so the limit is also kept while reading. */
export async function loadFile(path: string): Promise<Uint8Array> {
  try {
    checkFileSize(statSync(path).size);
    const pieces: Buffer[] = [];
    let size = 0;
    for await (const piece of createReadStream(path) as AsyncIterable<Buffer>) {
      checkFileSize((size += piece.length));
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  } catch (error) {
    if (error instanceof TaryfaError) throw error;
    throw invalid(
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? messages.noFile(path) : messages.unreadable(path),
    );
  }
}
