// The one place where bytes become source text. Line ends and a hashbang are left as they are:
// the grammar covers both.
import { readFileSync } from 'node:fs';
import { CommandError } from './command-error.ts';

export const STDIN = 0;

export const STDIN_NAME = '<stdin>';

export const READ_FAILURES: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a directory',
  EACCES: 'permission is denied',
};

/** @throws {CommandError} */
export function readSourceFile(path: string): string {
  return decodeSource(readBytes(path, path), path);
}

/** @throws {CommandError} */
export function readBytes(file: string | number, name: string): Uint8Array {
  return explainFailure(name, () => readFileSync(file));
}

/** @throws {CommandError} */
export function decodeSource(bytes: Uint8Array, name: string): string {
  return explainFailure(name, () => decode(bytes));
}

function explainFailure<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new CommandError(`Cannot read ${name}: ${READ_FAILURES[code] ?? message}`, { cause });
  }
}

/** Drops the byte-order mark. Invalid bytes are refused: replacing them would alter strings. */
function decode(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause;
    const line = findInvalidLine(bytes, encoding);
    throw new Error(`line ${line} is not valid ${encoding}. Save the file as UTF-8.`, { cause });
  }
}

/** Goes by the first four bytes, and throws for an encoding that is not supported. */
export function detectEncoding(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
    throw new Error('it is in UTF-32. Save the file as UTF-8.');
  }
  if (startsWith(0xff, 0xfe)) return 'UTF-16LE';
  if (startsWith(0xfe, 0xff)) return 'UTF-16BE';
  if (bytes[0] === 0 || (bytes[1] === 0 && bytes[3] === 0)) {
    throw new Error('it is binary, or UTF-16 without a byte-order mark. Save the file as UTF-8.');
  }
  return 'UTF-8';
}

/** Feeds the decoder a byte at a time, as it does not say where it gave up. */
function findInvalidLine(bytes: Uint8Array, encoding: string): number {
  const decoder = new TextDecoder(encoding, { fatal: true });
  let text = '';
  try {
    for (let index = 0; index < bytes.length; index++) {
      text += decoder.decode(bytes.subarray(index, index + 1), { stream: true });
    }
  } catch {
    // The text now ends just before the fault.
  }
  return text.split(/\r\n?|[\n\u2028\u2029]/).length;
}
