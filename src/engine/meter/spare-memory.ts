// Fresh memory from the system costs a long table as much as reading it, so each reading leaves its own to the next.

let spare: ArrayBuffer | undefined;

/** At least so many bytes, all zero. */
export function takeMemory(bytes: number): ArrayBuffer {
  const memory = spare;
  if (!memory || memory.byteLength < bytes) return new ArrayBuffer(bytes);
  spare = undefined;
  new Uint8Array(memory, 0, bytes).fill(0);
  return memory;
}

/** Nothing may read or write it afterwards. */
export function leaveMemory(memory: ArrayBuffer): void {
  spare = memory;
}
