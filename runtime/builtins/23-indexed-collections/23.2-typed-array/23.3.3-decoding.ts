import {
  chargeBytes,
  chargeForReading,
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
  // 1. Take the length of the text.
  const { length } = string;
  // 2. Look at each character from the index on.
  while (index < length) {
    // 2.a. Take the character.
    const char = string[index];
    // 2.b-2.b.i. It is none of the web's five whitespace characters: return its index.
    if (!' \t\n\f\r'.includes(char)) return index;
    // 2.c. Move to the next index.
    index++;
  }
  // 3. Only whitespace was left: return the end of the text.
  return index;
}

/**
 * Decodes a last chunk of two or three digits.
 * @spec 23.3.3.5 https://tc39.es/ecma262/#sec-decodefinalbase64chunk
 */
function DecodeFinalBase64Chunk(chunk: Chunk, throwOnExtraBits: boolean): number[] {
  // 1. Count the digits of the chunk.
  const chunkLength = chunk.length;
  // 2-2.a. There are two digits: fill up with two zeros.
  if (chunkLength === 2) chunk = [chunk[0], chunk[1], 0, 0];
  // 3.b. Fill up the three digits with one zero.
  else chunk = [chunk[0], chunk[1], chunk[2], 0];
  // 4. Decode the four digits to three bytes.
  const bytes = DecodeFullLengthBase64Chunk(chunk);
  // 5. There were two digits, which hold one byte.
  if (chunkLength === 2) {
    // 5.a. Decoding is strict and the spare bits are not zero: throw a SyntaxError.
    if (throwOnExtraBits && bytes[1] !== 0)
      throw syntaxError('The last base64 chunk has stray bits');
    // 5.b. Return the one byte.
    return [bytes[0]];
  }
  // 6. Decoding is strict and the spare bits are not zero: throw a SyntaxError.
  if (throwOnExtraBits && bytes[2] !== 0) throw syntaxError('The last base64 chunk has stray bits');
  // 7. Return the two bytes that three digits hold.
  return [bytes[0], bytes[1]];
}

/**
 * Decodes four digits.
 * @spec 23.3.3.6 https://tc39.es/ecma262/#sec-decodefulllengthbase64chunk
 */
function DecodeFullLengthBase64Chunk(chunk: Chunk): number[] {
  // 1. Join the four six-bit digits into 24 bits.
  const bits = (chunk[0] << 18) | (chunk[1] << 12) | (chunk[2] << 6) | chunk[3];
  // 2. Return those bits as three bytes, the high one first.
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
  chargeForReading(string);
  // 1-1.a. No limit is given: use one that cannot be reached.
  maxLength ??= Number.MAX_SAFE_INTEGER;
  // 3-3.a. There is no room: return nothing, without even looking for a fault.
  if (maxLength === 0) return { read: 0, bytes: new Uint8Array(0), error: undefined };
  // 4. No characters have been decoded yet.
  let read = 0;
  // 5. Start an empty list of bytes, with room for the most that there could be.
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
  // 6-7. Start an empty chunk, which will gather four digits.
  let chunk: Chunk = [];
  // 8. Start at index 0.
  let index = 0;
  // 9. Take the length of the text.
  const { length } = string;
  chargeSteps(4 * length);
  chargeBytes(length);
  // 10. Take one character at a time.
  for (;;) {
    // 10.b. Skip whitespace, which is allowed anywhere, even in strict text.
    index = SkipAsciiWhitespace(string, index);
    // 10.c. The text ends, without padding.
    if (index === length) {
      // 10.c.i. It ends in the middle of a chunk.
      if (chunk.length > 0) {
        // 10.c.i.1-10.c.i.1.a. The caller may have more to come: stop before the partial chunk.
        if (lastChunkHandling === 'stop-before-partial') return stopAt(read);
        // 10.c.i.2. Decoding is strict, which requires padding.
        if (lastChunkHandling === 'strict') {
          // 10.c.i.2.a. Make a SyntaxError.
          const error = syntaxError('The base64 text lacks its padding');
          // 10.c.i.2.b. Return the error, with what was decoded before it.
          return stopAt(read, error);
        }
        // 10.c.i.4. The chunk has one digit, and six bits make no byte.
        if (chunk.length === 1) {
          // 10.c.i.4.a. Make a SyntaxError.
          const error = syntaxError('The base64 text ends with a lone digit');
          // 10.c.i.4.b. Return the error, with what was decoded before it.
          return stopAt(read, error);
        }
        // 10.c.i.5. Decode the partial chunk as if it were padded.
        append(DecodeFinalBase64Chunk(chunk, false));
      }
      // 10.c.ii. Return the bytes. Trailing whitespace counts as read.
      return stopAt(length);
    }
    // 10.d. Take the next character.
    let char = string[index];
    // 10.e. Move past this character.
    index++;
    // 10.f. The character is padding, which has to end the text.
    if (char === '=') {
      // 10.f.i. Fewer than two digits come before the padding.
      if (chunk.length < 2) {
        // 10.f.i.1. Make a SyntaxError.
        const error = syntaxError(`Unexpected padding at position ${index - 1} of the base64 text`);
        // 10.f.i.2. Return the error, with what was decoded before it.
        return stopAt(read, error);
      }
      // 10.f.ii. Skip whitespace after the padding sign.
      index = SkipAsciiWhitespace(string, index);
      // 10.f.iii. The chunk has two digits, so it needs a second padding sign.
      if (chunk.length === 2) {
        // 10.f.iii.1. The text ends without the second sign.
        if (index === length) {
          // 10.f.iii.1.a-10.f.iii.1.a.i. The caller may have more to come: stop before the partial chunk.
          if (lastChunkHandling === 'stop-before-partial') return stopAt(read);
          // 10.f.iii.1.b. Make a SyntaxError.
          const error = syntaxError('The base64 text lacks half of its padding');
          // 10.f.iii.1.c. Return the error, with what was decoded before it.
          return stopAt(read, error);
        }
        // 10.f.iii.2. Look at the next character.
        char = string[index];
        // 10.f.iii.3-10.f.iii.3.a. It is the second sign: move past it and any whitespace.
        if (char === '=') index = SkipAsciiWhitespace(string, index + 1);
      }
      // 10.f.iv. The text goes on after its padding.
      if (index < length) {
        // 10.f.iv.1. Make a SyntaxError.
        const error = syntaxError(
          `The base64 text goes on after its padding, at position ${index}`,
        );
        // 10.f.iv.2. Return the error, with what was decoded before it.
        return stopAt(read, error);
      }
      let throwOnExtraBits: boolean;
      // 10.f.v. Decoding is strict: the spare bits of the last chunk have to be zero.
      if (lastChunkHandling === 'strict') throwOnExtraBits = true;
      else throwOnExtraBits = false;
      let decodeResult: number[];
      try {
        // 10.f.vi. Decode the last chunk.
        decodeResult = DecodeFinalBase64Chunk(chunk, throwOnExtraBits);
      } catch (caught) {
        // 10.f.vii. Decoding the last chunk threw.
        const thrown = thrownValue(caught);
        // 10.f.vii.1. Keep its error.
        const error = new ThrowCompletion(thrown);
        // 10.f.vii.2. Return the error, with what was decoded before it.
        return stopAt(read, error);
      }
      // 10.f.viii. Add the last chunk's bytes.
      append(decodeResult);
      // 10.f.ix. Return the bytes, with the whole text read.
      return stopAt(length);
    }
    // 10.g. The alphabet is the URL-safe one, which is translated to the standard one.
    if (alphabet === 'base64url') {
      // 10.g.i. The character belongs only to the standard alphabet.
      if (char === '+' || char === '/') {
        // 10.g.i.1. Make a SyntaxError.
        const error = syntaxError(badDigitMessage(char, index - 1, alphabet));
        // 10.g.i.2. Return the error, with what was decoded before it.
        return stopAt(read, error);
      }
      // 10.g.ii-10.g.ii.1. The character is `-`: it stands for `+`.
      else if (char === '-') char = '+';
      // 10.g.iii-10.g.iii.1. The character is `_`: it stands for `/`.
      else if (char === '_') char = '/';
    }
    const digit = BASE64_DIGITS.base64.indexOf(char);
    // 10.h. The character is not a base64 digit.
    if (digit < 0) {
      // 10.h.i. Make a SyntaxError.
      const error = syntaxError(badDigitMessage(char, index - 1, alphabet));
      // 10.h.ii. Return the error, with what was decoded before it.
      return stopAt(read, error);
    }
    // 10.i. Work out how many bytes there is still room for.
    const remaining = maxLength - byteCount;
    // 10.j-10.j.i. With this digit the chunk would not fit: stop before it, as chunks are never split.
    if ((remaining === 1 && chunk.length === 2) || (remaining === 2 && chunk.length === 3))
      return stopAt(read);
    // 10.k-10.l. Add the digit to the chunk.
    chunk.push(digit);
    // 10.m. The chunk has all four digits.
    if (chunk.length === 4) {
      // 10.m.i. Decode it, and add its three bytes.
      append(DecodeFullLengthBase64Chunk(chunk));
      // 10.m.ii-10.m.iii. Start a new chunk.
      chunk = [];
      // 10.m.iv. Count the text up to here as read, so that a caller can resume from it.
      read = index;
      // 10.m.v-10.m.v.1. There is no more room: return the bytes, without looking at what follows.
      if (byteCount === maxLength) return stopAt(read);
    }
  }
}

function badDigitMessage(char: string, position: number, alphabet: Base64Alphabet): string {
  return `${describe(char)} at position ${position} is not a ${alphabet} digit`;
}

/**
 * Decodes hexadecimal text until it ends, goes wrong, or has given `maxLength` bytes.
 * @spec 23.3.3.8 https://tc39.es/ecma262/#sec-fromhex
 */
export function FromHex(string: string, maxLength?: number): DecodingResult {
  chargeForReading(string);
  // 1. No limit is given: use one that cannot be reached.
  maxLength ??= Number.MAX_SAFE_INTEGER;
  // 2. Take the length of the text.
  const { length } = string;
  // 3. Start an empty list of bytes, with room for the most that there could be.
  const bytes = new Uint8Array(Math.min(maxLength, Math.floor(length / 2)));
  let byteCount = 0;
  const stopAt = (end: number, error?: ThrowCompletion): DecodingResult => ({
    read: end,
    bytes: bytes.subarray(0, byteCount),
    error,
  });
  // 4. No characters have been decoded yet.
  let read = 0;
  // 5. The text has an odd number of characters.
  if (length % 2 !== 0) {
    // 5.a. Make a SyntaxError.
    const error = syntaxError('Hexadecimal text needs an even number of digits');
    // 5.b. Return the error, with what was decoded before it.
    return stopAt(read, error);
  }
  chargeSteps(4 * bytes.length);
  chargeBytes(bytes.length);
  // 6. Decode a byte at a time, until the text or the room runs out.
  while (read < length && byteCount < maxLength) {
    // 6.a. Take the next two characters, as hexadecimal digits of either case.
    const high = parseInt(string[read], 16);
    const low = parseInt(string[read + 1], 16);
    // 6.b. One of them is not a hexadecimal digit.
    if (Number.isNaN(high + low)) {
      // 6.b.i. Make a SyntaxError.
      const error = syntaxError(
        `${describe(string.slice(read, read + 2))} at position ${read} is not a hexadecimal byte`,
      );
      // 6.b.ii. Return the error, with what was decoded before it.
      return stopAt(read, error);
    }
    // 6.c. Count both characters as read.
    read += 2;
    // 6.d. Work out the byte, whose high digit comes first.
    const byte = high * 16 + low;
    // 6.e. Add it to the list.
    bytes[byteCount++] = byte;
  }
  // 7. Return the bytes, and how much of the text they came from.
  return stopAt(read);
}
