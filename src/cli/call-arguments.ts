import { existsSync } from 'node:fs';
import { invalid } from '../engine/basics/errors';
import { commandMessages as messages } from './words';
import type { Grid } from '../engine/basics/cell';
import { readSheet } from '../files/read-file';
import type { Field, Input } from '../functions/value-type';
import { loadFile } from './load-file';
import { type Session, withProgress } from './terminal';

const KINDS_OF_LIST = ['zones', 'list', 'tariffs'];

/** One word of the command line as a formula would pass it. Text stays text: the function reads typed forms itself. */
export async function inputOf(word: string, field: Field<unknown> | undefined, session: Session): Promise<Input> {
  const typed = word.trim();
  if (typed === '') return null;
  if (typed.startsWith('@')) return rangeInFile(typed.slice(1), session);
  if (!field?.type.range) return typed;
  if (typed.startsWith('[')) return rangeInJson(typed, field.name);
  if (!KINDS_OF_LIST.includes(field.type.kind)) return typed;
  const items = typed
    .replace(/^\{(.*)\}$/, '$1')
    .replace(/;$/, '')
    .split(';');
  return items.map((item) => (field.type.kind === 'zones' ? item.split('=') : [item]));
}

async function rangeInFile(reference: string, session: Session): Promise<Grid> {
  const [, path = reference, sheet] = (!existsSync(reference) && /^(.+)#([^#]+)$/.exec(reference)) || [];
  const bytes = await loadFile(path);
  return (await withProgress(session, bytes.length, (onProgress) => readSheet(bytes, { sheet, onProgress }))).grid;
}

function rangeInJson(typed: string, name: string): Grid {
  let items: unknown[];
  try {
    items = JSON.parse(typed) as unknown[];
  } catch {
    throw invalid(messages.badJson(name), name);
  }
  const rows = items.map((item): unknown[] => (Array.isArray(item) ? item : [item]));
  const isCell = (cell: unknown): boolean => cell === null || typeof cell !== 'object';
  if (!rows.every((row) => row.length === rows[0]!.length && row.every(isCell)))
    throw invalid(messages.badJson(name), name);
  return rows as Grid;
}
