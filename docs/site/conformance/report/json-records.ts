// Without `--reporter-keys`, test262-harness writes gigabytes: more than one string can hold.
// So its output is read a record at a time, which also saves what an interrupted run got done.
import { closeSync, openSync, readSync } from 'node:fs';
import { detectEncoding, READ_FAILURES } from '../../../../runtime/cli/source-file.ts';
import { UserError } from '../../../../spec/project.ts';

const CHUNK_BYTES = 1 << 20;

export type JsonRecord = Record<string, unknown>;

/**
 * Hands over each object in a file of JSON arrays or objects, with the line that it starts on.
 * Returns whether the file is complete, and not cut short.
 */
export function readRecords(
  file: string,
  use: (record: JsonRecord, line: number) => void,
): boolean {
  const splitter = new RecordSplitter(use);
  try {
    for (const text of decodeInChunks(file)) splitter.add(text);
    return splitter.finish();
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new UserError(`Cannot read ${file}: ${READ_FAILURES[code] ?? message}`, { cause });
  }
}

function* decodeInChunks(file: string): Generator<string> {
  const descriptor = openSync(file, 'r');
  try {
    const buffer = new Uint8Array(CHUNK_BYTES);
    const read = (): Uint8Array => buffer.subarray(0, readSync(descriptor, buffer));
    let bytes = read();
    const decoder = new TextDecoder(detectEncoding(bytes), { fatal: true });
    // The decoder is never flushed: half a character at the end is only a file cut short.
    for (; bytes.length > 0; bytes = read()) yield decoder.decode(bytes, { stream: true });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw cause;
    throw new Error('it is not valid UTF-8 or UTF-16. Save the file as UTF-8.', { cause });
  } finally {
    closeSync(descriptor);
  }
}

/** Finds where each outermost object starts and ends, and leaves the rest to `JSON.parse`. */
export class RecordSplitter {
  private place: 'between' | 'banner' | 'record' | 'string' | 'escape' = 'between';
  private line = 1;
  private recordLine = 1;
  private depth = 0;
  private isInArray = false;
  private isWhole = true;
  /** The part of the current record that was in earlier chunks. */
  private pending = '';

  constructor(private readonly use: (record: JsonRecord, line: number) => void) {}

  add(text: string): void {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const character = text[index];
      if (this.place === 'string') {
        if (character === '"') this.place = 'record';
        else if (character === '\\') this.place = 'escape';
        else if (character === '\n') throw this.damaged();
      } else if (this.place === 'escape') {
        this.place = 'string';
      } else if (this.place === 'record') {
        if (character === '"') this.place = 'string';
        else if (character === '{') this.depth++;
        else if (character === '}' && --this.depth === 0) this.emit(text.slice(start, index + 1));
      } else if (this.place === 'banner') {
        if (character === '\n' || character === '\r') this.place = 'between';
      } else {
        start = index;
        this.readBetweenRecords(text, index);
      }
      if (character === '\n') this.line++;
    }
    if (this.depth > 0) this.pending += text.slice(start);
  }

  finish(): boolean {
    // A record with others inside it lost its end in the middle of the file.
    if (/^,\{/m.test(this.pending)) throw this.damaged();
    return this.isWhole && !this.isInArray && this.depth === 0;
  }

  private readBetweenRecords(text: string, index: number): void {
    const character = text[index];
    if (character === '{') {
      this.place = 'record';
      this.depth = 1;
      this.recordLine = this.line;
    } else if (character === '[') {
      if (this.isInArray) this.isWhole = false;
      this.isInArray = true;
    } else if (character === ']') {
      this.isInArray = false;
    } else if (character === '>') {
      // `npm run` starts its output with such lines.
      this.place = 'banner';
    } else if (!/[\s,]/.test(character)) {
      const sample = JSON.stringify(text.slice(index, index + 40).split(/[\r\n]/)[0]);
      throw new Error(
        `line ${this.line} has ${sample} where a test's record should be. ` +
          'Give the standard output of `test262-harness --reporter json`.',
      );
    }
  }

  private emit(end: string): void {
    let record: JsonRecord;
    try {
      record = JSON.parse(this.pending + end) as JsonRecord;
    } catch {
      throw this.damaged();
    }
    this.pending = '';
    this.place = 'between';
    this.use(record, this.recordLine);
  }

  private damaged(): Error {
    return new Error(`the record that starts on line ${this.recordLine} is not valid JSON.`);
  }
}
