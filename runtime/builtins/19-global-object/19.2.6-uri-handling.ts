import {
  builtinFunction,
  chargeSteps,
  describe,
  type IntrinsicDefinitions,
  joinStrings,
  ThrowCompletion,
  ToString,
  uriError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { CodePointAt, UTF16EncodeCodePoint } from '../../../intl/unicode/11.1-source-text.ts';
import { ASCII_WORD_CHARACTERS, formatHex, parseHexDigits } from './digits.ts';
import { decodeUTF8, encodeUTF8 } from './utf-8.ts';

export const uriIntrinsics: IntrinsicDefinitions = {
  '%decodeURI%': builtinFunction('decodeURI', 1, global_decodeURI),
  '%decodeURIComponent%': builtinFunction('decodeURIComponent', 1, global_decodeURIComponent),
  '%encodeURI%': builtinFunction('encodeURI', 1, global_encodeURI),
  '%encodeURIComponent%': builtinFunction('encodeURIComponent', 1, global_encodeURIComponent),
};

/** The characters that separate the parts of a URI. */
const DELIMITERS = ';/?:@&=+$,#';

const ALWAYS_UNESCAPED = `${ASCII_WORD_CHARACTERS}-.!~*'()`;

/**
 * Decodes a whole URI.
 * @spec 19.2.6.1 https://tc39.es/ecma262/#sec-decodeuri-encodeduri
 */
function global_decodeURI(_thisValue: Value, encodedURI: Value): string {
  // 1. Convert the URI to a string.
  const uriString = ToString(encodedURI);
  // 2. Keep delimiters escaped, as decoding one would change the URI's structure.
  const preserveEscapeSet = DELIMITERS;
  // 3. Decode the other escapes.
  return Decode(uriString, preserveEscapeSet);
}

/**
 * Decodes one part of a URI.
 * @spec 19.2.6.2 https://tc39.es/ecma262/#sec-decodeuricomponent-encodeduricomponent
 */
function global_decodeURIComponent(_thisValue: Value, encodedURIComponent: Value): string {
  // 1. Convert the argument to a string.
  const componentString = ToString(encodedURIComponent);
  // 2. Keep nothing escaped.
  const preserveEscapeSet = '';
  // 3. Decode every escape. A plus sign is not a space.
  return Decode(componentString, preserveEscapeSet);
}

/**
 * Encodes a whole URI.
 * @spec 19.2.6.3 https://tc39.es/ecma262/#sec-encodeuri-uri
 */
function global_encodeURI(_thisValue: Value, uri: Value): string {
  // 1. Convert the URI to a string.
  const uriString = ToString(uri);
  // 2. Leave a URI's delimiters as they are.
  const extraUnescaped = DELIMITERS;
  // 3. Escape the other unsafe characters.
  return Encode(uriString, extraUnescaped);
}

/**
 * Encodes text to serve as one part of a URI.
 * @spec 19.2.6.4 https://tc39.es/ecma262/#sec-encodeuricomponent-uricomponent
 */
function global_encodeURIComponent(_thisValue: Value, uriComponent: Value): string {
  // 1. Convert the argument to a string.
  const componentString = ToString(uriComponent);
  // 2. Spare no delimiters.
  const extraUnescaped = '';
  // 3. Escape every unsafe character.
  return Encode(componentString, extraUnescaped);
}

/**
 * Replaces characters with the percent escapes of their UTF-8 form.
 * @spec 19.2.6.5 https://tc39.es/ecma262/#sec-encode
 */
function Encode(string: string, extraUnescaped: string): string {
  // 1. Count the string's code units.
  const { length } = string;
  chargeSteps(length);
  // 2. Start with an empty result.
  let result = '';
  // 3-4. Gather the characters that need no escape. The percent sign is never one.
  const unescapedSet = ALWAYS_UNESCAPED + extraUnescaped;
  // 5. Start at the first code unit.
  let k = 0;
  // 6. Go through the string, one code point at a time.
  while (k < length) {
    // 6.a. Read the next code unit.
    const codeUnit = string[k];
    // 6.b. The character is safe in a URI.
    if (unescapedSet.includes(codeUnit)) {
      // 6.b.i. Move past this code unit.
      k++;
      // 6.b.ii. Copy it to the result.
      result = joinStrings(result, codeUnit);
    } else {
      // 6.c.i. Read the whole code point, which may be a surrogate pair.
      const codePoint = CodePointAt(string, k);
      // 6.c.ii. It is half a pair, which has no UTF-8 form: throw a URIError.
      if (codePoint.isUnpairedSurrogate) {
        throw uriError(`Cannot encode the unpaired surrogate at index ${k}`);
      }
      // 6.c.iii. Move past its one or two code units.
      k += codePoint.codeUnitCount;
      // 6.c.iv. Encode it as one to four bytes of UTF-8.
      const octets = encodeUTF8(codePoint.codePoint);
      // 6.c.v. Escape each byte.
      for (const octet of octets) {
        // 6.c.v.1-6.c.v.2. Append a percent sign and two hexadecimal digits.
        result = joinStrings(result, `%${formatHex(octet, 2)}`);
      }
    }
  }
  // 7. Return the result.
  return result;
}

/**
 * Replaces percent escapes with the characters that they spell in UTF-8.
 * @spec 19.2.6.6 https://tc39.es/ecma262/#sec-decode
 */
function Decode(string: string, preserveEscapeSet: string): string {
  // 1. Count the string's code units.
  const { length } = string;
  chargeSteps(length);
  // 2. Start with an empty result.
  let result = '';
  // 3. Start at the first code unit.
  let k = 0;
  // 4. Go through the string, one character or its escapes at a time.
  while (k < length) {
    // 4.a. Read the next code unit.
    const codeUnit = string[k];
    // 4.b. Plan to copy it, unless it starts an escape.
    let segment = codeUnit;
    // 4.c. It is a percent sign, so an escape must follow.
    if (codeUnit === '%') {
      const start = k;
      // 4.c.i. The string ends within the escape: throw a URIError.
      if (k + 3 > length) throw malformedEscapeError(string, k);
      // 4.c.ii. Keep the escape's text, in case it must stay.
      const escape = string.slice(k, k + 3);
      // 4.c.iii. Read the two digits as a byte.
      const firstOctet = ParseHexOctet(string, k + 1);
      // 4.c.iv. The digits are not hexadecimal: throw a URIError.
      if (firstOctet === undefined) throw malformedEscapeError(string, k);
      // 4.c.v. Move to the escape's last digit.
      k += 2;
      // 4.c.vi. Count the byte's leading 1 bits, which give the length of its UTF-8 sequence.
      const n = Math.clz32(~(firstOctet << 24));
      // 4.c.vii. The byte is an ASCII character.
      if (n === 0) {
        // 4.c.vii.1. The octet is the character.
        const asciiChar = String.fromCharCode(firstOctet);
        // 4.c.vii.2. It is a delimiter that must stay escaped: keep the escape, not the character.
        if (preserveEscapeSet.includes(asciiChar)) segment = escape;
        else segment = asciiChar;
      } else {
        // 4.c.viii.1. No UTF-8 sequence starts with this byte: throw a URIError.
        if (n === 1 || n > 4) throw invalidUTF8Error(string, start, k + 1);
        // 4.c.viii.2. Start collecting the sequence's bytes.
        const octets = [firstOctet];
        // 4.c.viii.3. Count the first byte.
        let j = 1;
        // 4.c.viii.4. Read an escape for each remaining byte.
        while (j < n) {
          // 4.c.viii.4.a. Move to where the next percent sign should be.
          k++;
          // 4.c.viii.4.b. The string ends too soon: throw a URIError.
          if (k + 3 > length) throw invalidUTF8Error(string, start, k);
          // 4.c.viii.4.c. No escape follows: throw a URIError.
          if (string[k] !== '%') throw invalidUTF8Error(string, start, k);
          // 4.c.viii.4.d. Read the two digits as a byte.
          const continuationByte = ParseHexOctet(string, k + 1);
          // 4.c.viii.4.e. The digits are not hexadecimal: throw a URIError.
          if (continuationByte === undefined) throw malformedEscapeError(string, k);
          // 4.c.viii.4.f. Add the byte to the sequence.
          octets.push(continuationByte);
          // 4.c.viii.4.g. Move to the escape's last digit.
          k += 2;
          // 4.c.viii.4.h. Count the byte.
          j++;
        }
        const decoded = decodeUTF8(octets);
        // 4.c.viii.6. The bytes are not valid UTF-8, which overlong forms are not: throw a URIError.
        if (decoded === undefined) throw invalidUTF8Error(string, start, k + 1);
        // 4.c.viii.7. Take the code point that they encode.
        const codePoint = decoded;
        // 4.c.viii.8. Write it as one or two code units.
        segment = UTF16EncodeCodePoint(codePoint);
      }
    }
    // 4.d. Append the text to the result.
    result = joinStrings(result, segment);
    // 4.e. Move to the next code unit.
    k++;
  }
  // 5. Return the result.
  return result;
}

function malformedEscapeError(string: string, position: number): ThrowCompletion {
  const escape = describe(string.slice(position, position + 3));
  return uriError(`${escape} at index ${position} is not a % and two hexadecimal digits`);
}

function invalidUTF8Error(string: string, start: number, end: number): ThrowCompletion {
  return uriError(`${describe(string.slice(start, end))} at index ${start} is not valid UTF-8`);
}

/**
 * Reads the two digits of an escape.
 * @spec 19.2.6.7 https://tc39.es/ecma262/#sec-parsehexoctet
 */
function ParseHexOctet(string: string, position: number): number | undefined {
  // 1-3. Take the two characters, which the caller has checked are there.
  const hexDigits = string.slice(position, position + 2);
  // 4. Parse them as hexadecimal digits.
  const parseResult = parseHexDigits(hexDigits);
  // 5. They are not digits: report the failure.
  if (parseResult === undefined) return undefined;
  // 6-8. Return their value, from 0 to 255.
  return parseResult;
}
