import { fstatSync } from 'node:fs';
import { commandMessages as messages } from './words';
import type { Language } from '../engine/basics/text';
import type { OnProgress } from '../files/read-file';
import { BYTE_ORDER_MARK } from '../files/write-csv';

/** Where a command writes. */
export interface Terminal {
  out(content: string): void;
  error(content: string): void;
  /** Errors go to a screen, where a line can be rewritten. */
  readonly interactive: boolean;
  /** What CSV output starts with. */
  readonly csvPrefix: string;
}

/** What every command is given. */
export interface Session {
  readonly terminal: Terminal;
  readonly language: Language;
}

const CLEAR_LINE = '\r\x1b[K';

/** A smaller file is read before progress could be seen. */
const LONG_READ_BYTES = 1_000_000;

export function processTerminal(): Terminal {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  return {
    out: (content) => void process.stdout.write(content),
    error: (content) => void process.stderr.write(content),
    interactive: process.stderr.isTTY,
    // Excel needs the mark in a file; programs at the end of a pipe do not want it.
    csvPrefix: fstatSync(process.stdout.fd).isFile() ? BYTE_ORDER_MARK : '',
  };
}

export async function withProgress<Value>(
  { terminal, language }: Session,
  size: number,
  work: (onProgress?: OnProgress) => Promise<Value>,
): Promise<Value> {
  if (!terminal.interactive || size < LONG_READ_BYTES) return work();
  try {
    return await work((done) =>
      terminal.error(`${CLEAR_LINE}${messages.reading[language]}: ${Math.round(done * 100)}%`),
    );
  } finally {
    terminal.error(CLEAR_LINE);
  }
}

/** Text from a file must not move the cursor or break the line. */
export function printable(words: string): string {
  return words.replace(/\p{Cc}+/gu, ' ');
}
