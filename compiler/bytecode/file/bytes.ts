// The pieces that a compiled file is made of. docs/bytecode.md describes them. The container uses
// `uint32`, `section` and `text`, so those three can never change.
import { damaged } from './error.ts';

const UTF_8 = 0;
/** For text with a lone surrogate, which UTF-8 cannot hold. */
const UTF_16 = 1;
const LONE_SURROGATE = /\p{Surrogate}/u;

export class ByteWriter {
  private buffer = new Uint8Array(1024);
  private length = 0;

  byte(value: number): void {
    this.makeRoom(1);
    this.buffer[this.length++] = value;
  }

  bytes(values: Uint8Array): void {
    this.makeRoom(values.length);
    this.buffer.set(values, this.length);
    this.length += values.length;
  }

  flag(value: boolean): void {
    this.byte(Number(value));
  }

  uint32(value: number): void {
    for (let shift = 0; shift < 32; shift += 8) this.byte(value >>> shift);
  }

  /** Any 32-bit integer: seven bits to a byte, with the sign in the lowest bit. */
  integer(value: number): void {
    let rest = ((value << 1) ^ (value >> 31)) >>> 0;
    for (; rest >= 0x80; rest >>>= 7) this.byte(rest | 0x80);
    this.byte(rest);
  }

  integers(values: Int32Array): void {
    this.integer(values.length);
    for (const value of values) this.integer(value);
  }

  string(value: string): void {
    this.integer(value.length);
    for (let index = 0; index < value.length; index++) this.integer(value.charCodeAt(index) - 64);
  }

  choice<Choice>(choices: readonly Choice[], value: Choice): void {
    if (!choices.includes(value)) throw new Error(`A compiled file cannot hold ${String(value)}`);
    this.byte(choices.indexOf(value));
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void): void {
    this.integer(items.length);
    for (const item of items) write(item);
  }

  /** What `write` writes, after its length, so that a reader can pass over it. */
  section(write: () => void): void {
    this.uint32(0);
    const start = this.length;
    write();
    new DataView(this.buffer.buffer).setUint32(start - 4, this.length - start, true);
  }

  /** Like `string`, but faster to read when long. */
  text(value: string): void {
    const encoding = LONE_SURROGATE.test(value) ? UTF_16 : UTF_8;
    this.byte(encoding);
    this.section(() => {
      if (encoding === UTF_8) return this.bytes(new TextEncoder().encode(value));
      for (let index = 0; index < value.length; index++) {
        this.byte(value.charCodeAt(index));
        this.byte(value.charCodeAt(index) >> 8);
      }
    });
  }

  finish(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  private makeRoom(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }
}

/** Reads what `ByteWriter` wrote. Every method may throw a `CompiledFileError`. */
export class ByteReader {
  private readonly buffer: Uint8Array;
  private readonly end: number;
  private position: number;

  constructor(buffer: Uint8Array, start: number, end: number) {
    this.buffer = buffer;
    this.position = start;
    this.end = end;
  }

  /** Another reader of what is left. */
  copy(): ByteReader {
    return new ByteReader(this.buffer, this.position, this.end);
  }

  byte(): number {
    if (this.position >= this.end) throw damaged('a part of it ends too soon');
    return this.buffer[this.position++];
  }

  flag(): boolean {
    return this.byte() !== 0;
  }

  uint32(): number {
    return (this.byte() | (this.byte() << 8) | (this.byte() << 16) | (this.byte() << 24)) >>> 0;
  }

  integer(): number {
    let bits = 0;
    for (let shift = 0; shift < 32; shift += 7) {
      const byte = this.byte();
      bits |= (byte & 0x7f) << shift;
      if (byte < 0x80) return (bits >>> 1) ^ -(bits & 1);
    }
    throw damaged('a number is too long');
  }

  /** An integer from 0 to `largest`. */
  upTo(largest: number, what: string): number {
    const value = this.integer();
    if (value < 0 || value > largest) throw damaged(`${what} is out of range`);
    return value;
  }

  integers(): Int32Array {
    const values = new Int32Array(this.count());
    for (let index = 0; index < values.length; index++) values[index] = this.integer();
    return values;
  }

  string(): string {
    return stringOf(this.count(), () => this.integer() + 64);
  }

  choice<Choice>(choices: readonly Choice[]): Choice {
    const index = this.byte();
    if (index >= choices.length) throw damaged(`it has the unknown tag ${index}`);
    return choices[index];
  }

  list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let count = this.count(); count > 0; count--) items.push(read());
    return items;
  }

  section(): ByteReader {
    const length = this.uint32();
    if (length > this.end - this.position) throw damaged('a part of it ends too soon');
    this.position += length;
    return new ByteReader(this.buffer, this.position - length, this.position);
  }

  text(): string {
    const encoding = this.choice([UTF_8, UTF_16]);
    const section = this.section();
    const bytes = this.buffer.subarray(section.position, section.end);
    if (encoding === UTF_8) return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    return stringOf(bytes.length >> 1, () => section.byte() | (section.byte() << 8));
  }

  /** Every item takes a byte at least, so a false count cannot cause a large allocation. */
  private count(): number {
    return this.upTo(this.end - this.position, 'the length of a list');
  }
}

const UNITS_AT_ONCE = 4096;

function stringOf(length: number, nextUnit: () => number): string {
  let result = '';
  while (result.length < length) {
    const units: number[] = [];
    const count = Math.min(UNITS_AT_ONCE, length - result.length);
    while (units.length < count) units.push(nextUnit());
    result += String.fromCharCode(...units);
  }
  return result;
}
