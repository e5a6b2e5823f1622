// Writes without Node's streams: they are slow to load, and on a pipe they would hold a running
// program's output in memory until it ends.
import { writeSync } from 'node:fs';

export const STDOUT = 1;
const STDERR = 2;

/** What a shell reports for a program whose reader has gone away. */
const BROKEN_PIPE_EXIT_CODE = 141;

export function printLine(text: string): void {
  write(STDOUT, `${text}\n`);
}

export function printErrorLine(text: string): void {
  write(STDERR, `${text}\n`);
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') process.exit(BROKEN_PIPE_EXIT_CODE);
      if (code !== 'EAGAIN') throw error;
      sleep(1);
    }
  }
}
