import {
  agent,
  Assert,
  chargeSteps,
  CreateDataPropertyOrThrow,
  currentRealm,
  describe,
  ELEMENT_TYPES,
  Get,
  GetOptionsObject,
  hasKind,
  incompatibleReceiverError,
  intrinsic,
  IsTypedArrayOutOfBounds,
  joinStrings,
  MakeTypedArrayWithBufferWitnessRecord,
  method,
  OrdinaryObjectCreate,
  outOfBoundsError,
  type PropertyDefinition,
  type ThrowCompletion,
  ToBoolean,
  type TypedArray,
  TypedArrayKind,
  TypedArrayLength,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { AllocateTypedArray } from './23.2.5-constructors.ts';
import { FromBase64, FromHex } from './23.3.3-decoding.ts';
import { encodeBase64, encodeHex } from './text-encoding.ts';

export function uint8ArrayProperties(): PropertyDefinition[] {
  return [method('fromBase64', 1, Uint8Array_fromBase64), method('fromHex', 1, Uint8Array_fromHex)];
}

export function uint8ArrayPrototypeProperties(): PropertyDefinition[] {
  return [
    method('setFromBase64', 1, Uint8Array_prototype_setFromBase64),
    method('setFromHex', 1, Uint8Array_prototype_setFromHex),
    method('toBase64', 0, Uint8Array_prototype_toBase64),
    method('toHex', 0, Uint8Array_prototype_toHex),
  ];
}

/** The values that the options may have. */
const ALPHABETS = ['base64', 'base64url'] as const;
const LAST_CHUNK_HANDLINGS = ['loose', 'strict', 'stop-before-partial'] as const;

/** Nothing is converted, so a String object is refused. */
function isOneOf<Choice extends string>(value: Value, choices: readonly Choice[]): value is Choice {
  return choices.some((known) => known === value);
}

function choiceError(key: string, value: Value, choices: readonly string[]): ThrowCompletion {
  return typeError(
    `${key} must be one of ${choices.map(describe).join(', ')}, but got ${describe(value)}`,
  );
}

/**
 * Decodes base64 text into a new array.
 * @spec 23.3.1.1 https://tc39.es/ecma262/#sec-uint8array.frombase64
 */
function Uint8Array_fromBase64(_thisValue: Value, string: Value, options: Value): Value {
  // 1. The argument is not a string: throw a TypeError rather than convert it.
  if (typeof string !== 'string') throw incompatibleReceiverError(string, 'string');
  // 2. Take the options object, which may be left out.
  const opts = GetOptionsObject(options);
  // 3. Read the `alphabet` option.
  let alphabet = Get(opts, 'alphabet');
  // 4. No `alphabet` is given: use 'base64'.
  if (alphabet === undefined) alphabet = 'base64';
  // 5. `alphabet` is not one of the known strings: throw a TypeError.
  if (!isOneOf(alphabet, ALPHABETS)) throw choiceError('alphabet', alphabet, ALPHABETS);
  // 6. Read the `lastChunkHandling` option.
  let lastChunkHandling = Get(opts, 'lastChunkHandling');
  // 7. No `lastChunkHandling` is given: use 'loose'.
  if (lastChunkHandling === undefined) lastChunkHandling = 'loose';
  // 8. `lastChunkHandling` is not one of the known strings: throw a TypeError.
  if (!isOneOf(lastChunkHandling, LAST_CHUNK_HANDLINGS))
    throw choiceError('lastChunkHandling', lastChunkHandling, LAST_CHUNK_HANDLINGS);
  // 9. Decode the whole text.
  const result = FromBase64(string, alphabet, lastChunkHandling);
  // 10-10.a. Decoding met a fault: throw its SyntaxError.
  if (result.error !== undefined) throw result.error;
  // 11. Count the decoded bytes.
  const resultLength = result.bytes.length;
  // 12. Make a plain Uint8Array of that length.
  const ta = AllocateTypedArray(ELEMENT_TYPES.uint8, intrinsic('%Uint8Array%'), resultLength);
  // 14. Copy the bytes into its buffer.
  ta.data.viewedArrayBuffer.data.block!.bytes.set(result.bytes);
  // 15. Return the new array.
  return ta;
}

/**
 * Decodes hexadecimal text into a new array.
 * @spec 23.3.1.2 https://tc39.es/ecma262/#sec-uint8array.fromhex
 */
function Uint8Array_fromHex(_thisValue: Value, string: Value): Value {
  // 1. The argument is not a string: throw a TypeError rather than convert it.
  if (typeof string !== 'string') throw incompatibleReceiverError(string, 'string');
  // 2. Decode the whole text.
  const result = FromHex(string);
  // 3-3.a. Decoding met a fault: throw its SyntaxError.
  if (result.error !== undefined) throw result.error;
  // 4. Count the decoded bytes.
  const resultLength = result.bytes.length;
  // 5. Make a plain Uint8Array of that length.
  const ta = AllocateTypedArray(ELEMENT_TYPES.uint8, intrinsic('%Uint8Array%'), resultLength);
  // 7. Copy the bytes into its buffer.
  ta.data.viewedArrayBuffer.data.block!.bytes.set(result.bytes);
  // 8. Return the new array.
  return ta;
}

/**
 * Decodes as much base64 text as fits into this array.
 * @spec 23.3.2.1 https://tc39.es/ecma262/#sec-uint8array.prototype.setfrombase64
 */
function Uint8Array_prototype_setFromBase64(into: Value, string: Value, options: Value): Value {
  // 1-2. The receiver must be a Uint8Array.
  ValidateUint8Array(into);
  // 3. The argument is not a string: throw a TypeError rather than convert it.
  if (typeof string !== 'string') throw incompatibleReceiverError(string, 'string');
  // 4. Take the options object, which may be left out.
  const opts = GetOptionsObject(options);
  // 5. Read the `alphabet` option.
  let alphabet = Get(opts, 'alphabet');
  // 6. No `alphabet` is given: use 'base64'.
  if (alphabet === undefined) alphabet = 'base64';
  // 7. `alphabet` is not one of the known strings: throw a TypeError.
  if (!isOneOf(alphabet, ALPHABETS)) throw choiceError('alphabet', alphabet, ALPHABETS);
  // 8. Read the `lastChunkHandling` option.
  let lastChunkHandling = Get(opts, 'lastChunkHandling');
  // 9. No `lastChunkHandling` is given: use 'loose'.
  if (lastChunkHandling === undefined) lastChunkHandling = 'loose';
  // 10. `lastChunkHandling` is not one of the known strings: throw a TypeError.
  if (!isOneOf(lastChunkHandling, LAST_CHUNK_HANDLINGS))
    throw choiceError('lastChunkHandling', lastChunkHandling, LAST_CHUNK_HANDLINGS);
  // 11. Take a fresh look at the length of the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(into, 'seq-cst');
  // 12. The buffer is detached or has shrunk too far: throw a TypeError.
  if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(into);
  // 13. Count the bytes that there is room for.
  const byteLength = TypedArrayLength(taRecord);
  // 14. Decode as many whole chunks as fit, which may leave two bytes of room unused.
  const result = FromBase64(string, alphabet, lastChunkHandling, byteLength);
  // 15. Take the decoded bytes.
  const { bytes } = result;
  // 16. Count the decoded bytes.
  const written = bytes.length;
  Assert(written <= byteLength);
  // 19. Write them into the array, even if a fault followed them.
  SetUint8ArrayBytes(into, bytes);
  // 20-20.a. Decoding met a fault: throw its SyntaxError.
  if (result.error !== undefined) throw result.error;
  // 21. Make an object that tells how far decoding got.
  const resultObj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 22. Record how many characters were read.
  CreateDataPropertyOrThrow(resultObj, 'read', result.read);
  // 23. Record how many bytes were written.
  CreateDataPropertyOrThrow(resultObj, 'written', written);
  // 24. Return that object.
  return resultObj;
}

/**
 * Decodes as much hexadecimal text as fits into this array.
 * @spec 23.3.2.2 https://tc39.es/ecma262/#sec-uint8array.prototype.setfromhex
 */
function Uint8Array_prototype_setFromHex(into: Value, string: Value): Value {
  // 1-2. The receiver must be a Uint8Array.
  ValidateUint8Array(into);
  // 3. The argument is not a string: throw a TypeError rather than convert it.
  if (typeof string !== 'string') throw incompatibleReceiverError(string, 'string');
  // 4. Take a fresh look at the length of the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(into, 'seq-cst');
  // 5. The buffer is detached or has shrunk too far: throw a TypeError.
  if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(into);
  // 6. Count the bytes that there is room for.
  const byteLength = TypedArrayLength(taRecord);
  // 7. Decode as many bytes as fit.
  const result = FromHex(string, byteLength);
  // 8. Take the decoded bytes.
  const { bytes } = result;
  // 9. Count the decoded bytes.
  const written = bytes.length;
  Assert(written <= byteLength);
  // 12. Write them into the array, even if a fault followed them.
  SetUint8ArrayBytes(into, bytes);
  // 13-13.a. Decoding met a fault: throw its SyntaxError.
  if (result.error !== undefined) throw result.error;
  // 14. Make an object that tells how far decoding got.
  const resultObj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 15. Record how many characters were read.
  CreateDataPropertyOrThrow(resultObj, 'read', result.read);
  // 16. Record how many bytes were written.
  CreateDataPropertyOrThrow(resultObj, 'written', written);
  // 17. Return that object.
  return resultObj;
}

/**
 * Encodes the bytes as base64.
 * @spec 23.3.2.3 https://tc39.es/ecma262/#sec-uint8array.prototype.tobase64
 */
function Uint8Array_prototype_toBase64(obj: Value, options: Value): string {
  // 1-2. The receiver must be a Uint8Array.
  ValidateUint8Array(obj);
  // 3. Take the options object, which may be left out.
  const opts = GetOptionsObject(options);
  // 4. Read the `alphabet` option.
  let alphabet = Get(opts, 'alphabet');
  // 5. No `alphabet` is given: use 'base64'.
  if (alphabet === undefined) alphabet = 'base64';
  // 6. `alphabet` is not one of the known strings: throw a TypeError.
  if (!isOneOf(alphabet, ALPHABETS)) throw choiceError('alphabet', alphabet, ALPHABETS);
  // 7. Read the `omitPadding` option. By default both alphabets are padded.
  const omitPadding = ToBoolean(Get(opts, 'omitPadding'));
  // 8. Get the bytes, now that the options' getters have run.
  const toEncode = GetUint8ArrayBytes(obj);
  let outAscii: string;
  // 9-9.a. The alphabet is the standard one: encode with `+` and `/`.
  if (alphabet === 'base64') outAscii = encodeBase64(toEncode, 'base64', omitPadding);
  // 10.b. Encode with the URL-safe `-` and `_`.
  else outAscii = encodeBase64(toEncode, 'base64url', omitPadding);
  // 11. Return the text, which has no line breaks.
  return outAscii;
}

/**
 * Encodes the bytes as hexadecimal.
 * @spec 23.3.2.4 https://tc39.es/ecma262/#sec-uint8array.prototype.tohex
 */
function Uint8Array_prototype_toHex(obj: Value): string {
  // 1-2. The receiver must be a Uint8Array.
  ValidateUint8Array(obj);
  // 3. Get the bytes, which throws if the array is out of bounds.
  const toEncode = GetUint8ArrayBytes(obj);
  // Fast path: the same digits, joined in long pieces.
  if (agent.fastPaths) return encodeHex(toEncode);
  // 4. Start with an empty string.
  let out = '';
  // 5. Encode each byte in turn.
  for (const byte of toEncode) {
    chargeSteps(2);
    // 5.a. Write the byte in base 16, in lower case.
    let hex = byte.toString(16);
    // 5.b. Pad it with a zero to two digits.
    hex = hex.padStart(2, '0');
    // 5.c. Add the digits to the result.
    out = joinStrings(out, hex);
  }
  // 6. Return the text.
  return out;
}

/**
 * The brand check of these methods.
 * @spec 23.3.3.1 https://tc39.es/ecma262/#sec-validateuint8array
 */
function ValidateUint8Array(ta: Value): asserts ta is TypedArray {
  // 1. The value must be a typed array.
  if (!hasKind(ta, TypedArrayKind)) throw incompatibleReceiverError(ta, 'Uint8Array');
  // 2. It has another element type, even that of Uint8ClampedArray: throw a TypeError.
  if (ta.data.row.name !== 'Uint8Array') throw incompatibleReceiverError(ta, 'Uint8Array');
}

/**
 * The bytes of an array, which hold only until guest code next runs.
 * @spec 23.3.3.2 https://tc39.es/ecma262/#sec-getuint8arraybytes
 */
function GetUint8ArrayBytes(ta: TypedArray): Uint8Array {
  // 1. Take the buffer behind the array.
  const buffer = ta.data.viewedArrayBuffer;
  // 2. Take a fresh look at the length of the buffer.
  const taRecord = MakeTypedArrayWithBufferWitnessRecord(ta, 'seq-cst');
  // 3. The buffer is detached or has shrunk too far: throw a TypeError.
  if (IsTypedArrayOutOfBounds(taRecord)) throw outOfBoundsError(ta);
  // 4. Count the array's bytes.
  const length = TypedArrayLength(taRecord);
  // 5. Find where the array starts in its buffer.
  const byteOffset = ta.data.byteOffset;
  // 6-8. Host: the reads are unordered, so a view of the memory stands for the list of bytes.
  const bytes = buffer.data.block!.bytes.subarray(byteOffset, byteOffset + length);
  // 9. Return the bytes.
  return bytes;
}

/**
 * Writes bytes at the start of an array that has room for them.
 * @spec 23.3.3.3 https://tc39.es/ecma262/#sec-setuint8arraybytes
 */
function SetUint8ArrayBytes(into: TypedArray, bytes: Uint8Array): void {
  // 1. Find where the array starts in its buffer.
  const offset = into.data.byteOffset;
  // 2-4. Host: the writes are unordered, so one bulk copy into the memory does them all.
  into.data.viewedArrayBuffer.data.block!.bytes.set(bytes, offset);
}
