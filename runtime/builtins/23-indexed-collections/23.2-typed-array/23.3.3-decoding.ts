import {
  chargeBytes,
  chargeSteps,
  describe,
  syntaxError,
  ThrowCompletion,
  thrownValue,
} from '../../../../abstract-ops/index.ts';
import { BASE64_DIGITS, type Base64Alphabet } from './text-encoding.ts';

/** How far decoding got, what came of that part, and what stopped it if that was a fault. */
export interface DecodingResult {
  readonly read: number;
  readonly bytes: Uint8Array;
  readonly error: ThrowCompletion | undefined;
}

/** The six-bit values of up to four base64 digits. */
type Chunk = number[];

/**
 * Finds the next character that counts.
 * @spec 23.3.3.4 https://tc39.es/ecma262/#sec-skipasciiwhitespace
 */
function SkipAsciiWhitespace(string: string, index: number): number {
  // 1-3. The web's five whitespace characters, which are fewer than the language's.
  while (index < string.length && ' \t\n\f\r'.includes(string[index])) index++;
  return index;
}

/**
 * Decodes a last chunk of two or three digits.
 * @spec 23.3.3.5 https://tc39.es/ecma262/#sec-decodefinalbase64chunk
 */
function DecodeFinalBase64Chunk(chunk: Chunk, throwOnExtraBits: boolean): number[] {
  // 1-4. Filled up with zeros.
  const bytes = DecodeFullLengthBase64Chunk([chunk[0], chunk[1], chunk[2] ?? 0, 0]);
  // 5-7. It holds one byte fewer than it has digits. An encoder leaves the spare bits zero.
  const byteCount = chunk.length - 1;
  if (throwOnExtraBits && bytes[byteCount] !== 0)
    throw syntaxError('The last base64 chunk has stray bits');
  return bytes.slice(0, byteCount);
}

/**
 * Decodes four digits.
 * @spec 23.3.3.6 https://tc39.es/ecma262/#sec-decodefulllengthbase64chunk
 */
function DecodeFullLengthBase64Chunk(chunk: Chunk): number[] {
  // 1. They make 24 bits.
  const bits = (chunk[0] << 18) | (chunk[1] << 12) | (chunk[2] << 6) | chunk[3];
  // 2. The high byte is first.
  return [bits >> 16, (bits >> 8) & 0xff, bits & 0xff];
}

/**
 * Decodes base64 text until it ends, goes wrong, or has given `maxLength` bytes.
 * @spec 23.3.3.7 https://tc39.es/ecma262/#sec-frombase64
 */
export function FromBase64(
  string: string,
  alphabet: Base64Alphabet,
  lastChunkHandling: 'loose' | 'strict' | 'stop-before-partial',
  maxLength?: number,
): DecodingResult {
  // 1-1.a. No limit.
  maxLength ??= Number.MAX_SAFE_INTEGER;
  // 3-3.a. With no room, not even a fault is looked for.
  if (maxLength === 0) return { read: 0, bytes: new Uint8Array(0), error: undefined };
  // 4. The end of the last whole chunk.
  let read = 0;
  // 5. Room for the most that there could be.
  const bytes = new Uint8Array(Math.min(maxLength, Math.floor((string.length * 3) / 4)));
  let byteCount = 0;
  const append = (decoded: number[]): void => {
    for (const byte of decoded) bytes[byteCount++] = byte;
  };
  const stopAt = (end: number, error?: ThrowCompletion): DecodingResult => ({
    read: end,
    bytes: bytes.subarray(0, byteCount),
    error,
  });
  const fail = (message: string): DecodingResult => stopAt(read, syntaxError(message));
  // 6-7. The digits since then.
  let chunk: Chunk = [];
  // 8-9. From the start.
  let index = 0;
  const { length } = string;
  chargeSteps(4 * length);
  chargeBytes(length);
  // 10. One character at a time.
  for (;;) {
    // 10.b. Allowed anywhere, even in strict text.
    index = SkipAsciiWhitespace(string, index);
    // 10.c. The text ends without padding.
    if (index === length) {
      // 10.c.i. In the middle of a chunk.
      if (chunk.length > 0) {
        // 10.c.i.1-10.c.i.1.a. The caller may have more to come.
        if (lastChunkHandling === 'stop-before-partial') return stopAt(read);
        // 10.c.i.2-10.c.i.2.b. Strict text is always padded.
        if (lastChunkHandling === 'strict') return fail('The base64 text lacks its padding');
        // 10.c.i.4-10.c.i.4.b. Six bits make no byte.
        if (chunk.length === 1) return fail('The base64 text ends with a lone digit');
        // 10.c.i.5. As if it were padded.
        append(DecodeFinalBase64Chunk(chunk, false));
      }
      // 10.c.ii. Trailing whitespace counts as read.
      return stopAt(length);
    }
    // 10.d-10.e. Take the next.
    const char = string[index++];
    // 10.f. Padding, which has to end the text.
    if (char === '=') {
      // 10.f.i-10.f.i.2. It follows two or three digits.
      if (chunk.length < 2)
        return fail(`Unexpected padding at position ${index - 1} of the base64 text`);
      // 10.f.ii. Even between the two signs.
      index = SkipAsciiWhitespace(string, index);
      // 10.f.iii. Two digits need a second one.
      if (chunk.length === 2) {
        // 10.f.iii.1. It is missing.
        if (index === length) {
          // 10.f.iii.1.a-10.f.iii.1.a.i. But may be yet to come.
          if (lastChunkHandling === 'stop-before-partial') return stopAt(read);
          // 10.f.iii.1.b-10.f.iii.1.c. Even loose text cannot be half padded.
          return fail('The base64 text lacks half of its padding');
        }
        // 10.f.iii.2-10.f.iii.3.a. Anything else is left for the next step to refuse.
        if (string[index] === '=') index = SkipAsciiWhitespace(string, index + 1);
      }
      // 10.f.iv-10.f.iv.2. So two texts cannot simply be joined.
      if (index < length)
        return fail(`The base64 text goes on after its padding, at position ${index}`);
      try {
        // 10.f.v-10.f.vi. Only strict text has to be the one encoding of its bytes.
        append(DecodeFinalBase64Chunk(chunk, lastChunkHandling === 'strict'));
      } catch (caught) {
        // 10.f.vii-10.f.vii.2. The earlier chunks stand.
        return stopAt(read, new ThrowCompletion(thrownValue(caught)));
      }
      // 10.f.viii-10.f.ix. That was all.
      return stopAt(length);
    }
    // 10.g-10.g.iii.1. Looked up in its own alphabet, rather than translated to the standard one.
    const digit = BASE64_DIGITS[alphabet].indexOf(char);
    // 10.h-10.h.ii. The two alphabets cannot be mixed.
    if (digit < 0)
      return fail(`${describe(char)} at position ${index - 1} is not a ${alphabet} digit`);
    // 10.i. The room that is left.
    const remaining = maxLength - byteCount;
    // 10.j-10.j.i. With this digit the chunk would not fit, and chunks are never split.
    if ((remaining === 1 && chunk.length === 2) || (remaining === 2 && chunk.length === 3))
      return stopAt(read);
    // 10.k-10.l. It will fit so far.
    chunk.push(digit);
    // 10.m. A whole chunk.
    if (chunk.length === 4) {
      // 10.m.i. Three more bytes.
      append(DecodeFullLengthBase64Chunk(chunk));
      // 10.m.ii-10.m.iv. A caller can resume from here.
      chunk = [];
      read = index;
      // 10.m.v-10.m.v.1. Full. What follows is not looked at.
      if (byteCount === maxLength) return stopAt(read);
    }
  }
}

/**
 * Decodes hexadecimal text until it ends, goes wrong, or has given `maxLength` bytes.
 * @spec 23.3.3.8 https://tc39.es/ecma262/#sec-fromhex
 */
export function FromHex(string: string, maxLength?: number): DecodingResult {
  // 1. No limit.
  maxLength ??= Number.MAX_SAFE_INTEGER;
  // 2-4. Two digits make a byte, so the bytes need no count of their own.
  const bytes = new Uint8Array(Math.min(maxLength, Math.floor(string.length / 2)));
  let read = 0;
  const fail = (message: string): DecodingResult => ({
    read,
    bytes: bytes.subarray(0, read / 2),
    error: syntaxError(message),
  });
  // 5-5.b. Refused before anything is decoded.
  if (string.length % 2 !== 0) return fail('Hexadecimal text needs an even number of digits');
  chargeSteps(4 * bytes.length);
  chargeBytes(bytes.length);
  // 6. Until the text or the room runs out.
  while (read < bytes.length * 2) {
    // 6.a. In either case.
    const high = parseInt(string[read], 16);
    const low = parseInt(string[read + 1], 16);
    // 6.b-6.b.ii. Whitespace is not allowed.
    if (Number.isNaN(high + low))
      return fail(
        `${describe(string.slice(read, read + 2))} at position ${read} is not a hexadecimal byte`,
      );
    // 6.c-6.e. The high digit is first.
    bytes[read / 2] = high * 16 + low;
    read += 2;
  }
  // 7. No fault in the part that was read.
  return { read, bytes, error: undefined };
}
