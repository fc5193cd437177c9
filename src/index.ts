export * from './engine';
export { call } from './functions/call';
export type { Result, ResultCell } from './functions/output';
export type { Input } from './functions/value-type';
export { bundledIds, bundledLaw, findBundled } from './tariffs/bundled';
