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
  // 1. May run guest code.
  const uriString = ToString(encodedURI);
  // 2-3. Decoding a delimiter would change the URI's structure.
  return Decode(uriString, DELIMITERS);
}

/**
 * Decodes one part of a URI.
 * @spec 19.2.6.2 https://tc39.es/ecma262/#sec-decodeuricomponent-encodeduricomponent
 */
function global_decodeURIComponent(_thisValue: Value, encodedURIComponent: Value): string {
  // 1. May run guest code.
  const componentString = ToString(encodedURIComponent);
  // 2-3. Every escape is decoded. A plus sign is not a space.
  return Decode(componentString, '');
}

/**
 * Encodes a whole URI.
 * @spec 19.2.6.3 https://tc39.es/ecma262/#sec-encodeuri-uri
 */
function global_encodeURI(_thisValue: Value, uri: Value): string {
  // 1. May run guest code.
  const uriString = ToString(uri);
  // 2-3. Delimiters are taken to mean what they say.
  return Encode(uriString, DELIMITERS);
}

/**
 * Encodes text to serve as one part of a URI.
 * @spec 19.2.6.4 https://tc39.es/ecma262/#sec-encodeuricomponent-uricomponent
 */
function global_encodeURIComponent(_thisValue: Value, uriComponent: Value): string {
  // 1. May run guest code.
  const componentString = ToString(uriComponent);
  // 2-3. Delimiters are escaped like any other text.
  return Encode(componentString, '');
}

/**
 * Replaces characters with the percent escapes of their UTF-8 form.
 * @spec 19.2.6.5 https://tc39.es/ecma262/#sec-encode
 */
function Encode(string: string, extraUnescaped: string): string {
  // 1. In code units.
  const { length } = string;
  chargeSteps(length);
  // 2. Built from left to right.
  let result = '';
  // 3-4. Never the percent sign, so encoding twice escapes twice.
  const unescapedSet = ALWAYS_UNESCAPED + extraUnescaped;
  // 5. The next code unit to read.
  let k = 0;
  // 6. One code point a turn.
  while (k < length) {
    // 6.a. Enough to decide, as the set is all ASCII.
    const codeUnit = string[k];
    // 6.b. Safe in a URI.
    if (unescapedSet.includes(codeUnit)) {
      // 6.b.i-6.b.ii. Copied.
      k++;
      result = joinStrings(result, codeUnit);
    } else {
      // 6.c.i. A surrogate pair is encoded as one.
      const codePoint = CodePointAt(string, k);
      // 6.c.ii. Half a pair has no UTF-8 form.
      if (codePoint.isUnpairedSurrogate) {
        throw uriError(`Cannot encode the unpaired surrogate at index ${k}`);
      }
      // 6.c.iii. One or two.
      k += codePoint.codeUnitCount;
      // 6.c.iv. One to four.
      const octets = encodeUTF8(codePoint.codePoint);
      // 6.c.v-6.c.v.2. An escape for each.
      for (const octet of octets) result = joinStrings(result, `%${formatHex(octet, 2)}`);
    }
  }
  // 7. All ASCII.
  return result;
}

/**
 * Replaces percent escapes with the characters that they spell in UTF-8.
 * @spec 19.2.6.6 https://tc39.es/ecma262/#sec-decode
 */
function Decode(string: string, preserveEscapeSet: string): string {
  // 1. In code units.
  const { length } = string;
  chargeSteps(length);
  // 2. Built from left to right.
  let result = '';
  // 3. The next code unit to read.
  let k = 0;
  // 4. One character, or the escapes for one, a turn.
  while (k < length) {
    // 4.a-4.b. Anything but an escape is copied unchecked.
    let segment = string[k];
    // 4.c. An escape must follow.
    if (segment === '%') {
      const start = k;
      // 4.c.i. Cut short.
      if (k + 3 > length) throw malformedEscapeError(string, k);
      // 4.c.ii. In case it has to stay, in its own letter case.
      const escape = string.slice(k, k + 3);
      // 4.c.iii. Announces how many more follow.
      const firstOctet = ParseHexOctet(string, k + 1);
      // 4.c.iv. Not hexadecimal.
      if (firstOctet === undefined) throw malformedEscapeError(string, k);
      // 4.c.v. On its last digit.
      k += 2;
      // 4.c.vi. The length of the sequence, or 0 if it is this octet alone.
      const n = Math.clz32(~(firstOctet << 24));
      // 4.c.vii. ASCII.
      if (n === 0) {
        // 4.c.vii.1. The octet is the character.
        const asciiChar = String.fromCharCode(firstOctet);
        // 4.c.vii.2. decodeURI leaves delimiters escaped.
        segment = preserveEscapeSet.includes(asciiChar) ? escape : asciiChar;
      } else {
        // 4.c.viii.1. No sequence starts like this.
        if (n === 1 || n > 4) throw invalidUTF8Error(string, start, k + 1);
        // 4.c.viii.2. Collected first, checked afterwards.
        const octets = [firstOctet];
        // 4.c.viii.3. How many we have.
        let j = 1;
        // 4.c.viii.4. The others must be escapes too.
        while (j < n) {
          // 4.c.viii.4.a. On the next percent sign.
          k++;
          // 4.c.viii.4.b-4.c.viii.4.c. The sequence ends too soon.
          if (k + 3 > length || string[k] !== '%') throw invalidUTF8Error(string, start, k);
          // 4.c.viii.4.d. Six more bits.
          const continuationByte = ParseHexOctet(string, k + 1);
          // 4.c.viii.4.e. Not hexadecimal.
          if (continuationByte === undefined) throw malformedEscapeError(string, k);
          // 4.c.viii.4.f. Whatever its top bits are.
          octets.push(continuationByte);
          // 4.c.viii.4.g-4.c.viii.4.h. On its last digit.
          k += 2;
          j++;
        }
        // 4.c.viii.6-4.c.viii.7. Overlong forms are refused, or they could smuggle in a delimiter.
        const codePoint = decodeUTF8(octets);
        if (codePoint === undefined) throw invalidUTF8Error(string, start, k + 1);
        // 4.c.viii.8. Perhaps a surrogate pair.
        segment = UTF16EncodeCodePoint(codePoint);
      }
    }
    // 4.d-4.e. What was decoded is not looked at again.
    result = joinStrings(result, segment);
    k++;
  }
  // 5. Never longer than the input.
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
  // 1-3. The caller has checked that both are there.
  const hexDigits = string.slice(position, position + 2);
  // 4-8. `undefined` stands for the list of errors.
  return parseHexDigits(hexDigits);
}
