import {
  CreateDataPropertyOrThrow,
  currentRealm,
  describe,
  ELEMENT_TYPES,
  Get,
  GetOptionsObject,
  hasKind,
  incompatibleReceiverError,
  intrinsic,
  type JSObject,
  method,
  OrdinaryObjectCreate,
  type PropertyDefinition,
  ToBoolean,
  type TypedArray,
  TypedArrayKind,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { AllocateTypedArray } from './23.2.5-constructors.ts';
import { FromBase64, FromHex } from './23.3.3-decoding.ts';
import { encodeBase64, encodeHex } from './text-encoding.ts';
import { lengthInBounds } from './validation.ts';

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

/** The values that the options may have. The first of each is its default. */
const ALPHABETS = ['base64', 'base64url'] as const;
const LAST_CHUNK_HANDLINGS = ['loose', 'strict', 'stop-before-partial'] as const;

/** Reads an option. Nothing is converted, so a String object is refused. */
function getChoice<Choice extends string>(
  opts: JSObject,
  key: string,
  choices: readonly Choice[],
): Choice {
  const value = Get(opts, key);
  const choice = value === undefined ? choices[0] : choices.find((known) => known === value);
  if (choice !== undefined) return choice;
  throw typeError(
    `${key} must be one of ${choices.map(describe).join(', ')}, but got ${describe(value)}`,
  );
}

/**
 * Decodes base64 text into a new array.
 * @spec 23.3.1.1 https://tc39.es/ecma262/#sec-uint8array.frombase64
 */
function Uint8Array_fromBase64(_thisValue: Value, string: Value, options: Value): Value {
  // 1. Nothing is converted.
  if (typeof string !== 'string') throw incompatibleReceiverError(string, 'string');
  // 2. May be left out.
  const opts = GetOptionsObject(options);
  // 3-5. Which two symbols end the alphabet.
  const alphabet = getChoice(opts, 'alphabet', ALPHABETS);
  // 6-8. What to make of a short or sloppy ending.
  const lastChunkHandling = getChoice(opts, 'lastChunkHandling', LAST_CHUNK_HANDLINGS);
  // 9. All of it.
  const { bytes, error } = FromBase64(string, alphabet, lastChunkHandling);
  // 10-10.a. The part before the fault is dropped.
  if (error !== undefined) throw error;
  // 11-15. Never of a subclass.
  return createUint8Array(bytes);
}

/**
 * Decodes hexadecimal text into a new array.
 * @spec 23.3.1.2 https://tc39.es/ecma262/#sec-uint8array.fromhex
 */
function Uint8Array_fromHex(_thisValue: Value, string: Value): Value {
  // 1. Nothing is converted.
  if (typeof string !== 'string') throw incompatibleReceiverError(string, 'string');
  // 2. All of it.
  const { bytes, error } = FromHex(string);
  // 3-3.a. The part before the fault is dropped.
  if (error !== undefined) throw error;
  // 4-8. Never of a subclass.
  return createUint8Array(bytes);
}

function createUint8Array(bytes: Uint8Array): TypedArray {
  const ta = AllocateTypedArray(ELEMENT_TYPES.uint8, intrinsic('%Uint8Array%'), bytes.length);
  SetUint8ArrayBytes(ta, bytes);
  return ta;
}

/**
 * Decodes as much base64 text as fits into this array.
 * @spec 23.3.2.1 https://tc39.es/ecma262/#sec-uint8array.prototype.setfrombase64
 */
function Uint8Array_prototype_setFromBase64(into: Value, string: Value, options: Value): Value {
  // 1-2. The bounds are checked after the options' getters have run.
  ValidateUint8Array(into);
  // 3. Nothing is converted.
  if (typeof string !== 'string') throw incompatibleReceiverError(string, 'string');
  // 4. May be left out.
  const opts = GetOptionsObject(options);
  // 5-7. Which two symbols end the alphabet.
  const alphabet = getChoice(opts, 'alphabet', ALPHABETS);
  // 8-10. What to make of a short or sloppy ending.
  const lastChunkHandling = getChoice(opts, 'lastChunkHandling', LAST_CHUNK_HANDLINGS);
  // 11-13. The room that there is.
  const byteLength = lengthInBounds(into);
  // 14-16. Whole chunks only, so up to two bytes of it may go unused.
  const { read, bytes, error } = FromBase64(string, alphabet, lastChunkHandling, byteLength);
  // 19. Written even if a fault follows.
  SetUint8ArrayBytes(into, bytes);
  // 20-20.a. Then it is reported.
  if (error !== undefined) throw error;
  // 21-24. So that the caller can go on from there.
  return createProgress(read, bytes.length);
}

/**
 * Decodes as much hexadecimal text as fits into this array.
 * @spec 23.3.2.2 https://tc39.es/ecma262/#sec-uint8array.prototype.setfromhex
 */
function Uint8Array_prototype_setFromHex(into: Value, string: Value): Value {
  // 1-2. No other element type.
  ValidateUint8Array(into);
  // 3. Nothing is converted.
  if (typeof string !== 'string') throw incompatibleReceiverError(string, 'string');
  // 4-6. The room that there is.
  const byteLength = lengthInBounds(into);
  // 7-9. Digits beyond that are not looked at.
  const { read, bytes, error } = FromHex(string, byteLength);
  // 12. Written even if a fault follows.
  SetUint8ArrayBytes(into, bytes);
  // 13-13.a. Then it is reported.
  if (error !== undefined) throw error;
  // 14-17. So that the caller can go on from there.
  return createProgress(read, bytes.length);
}

function createProgress(read: number, written: number): JSObject {
  const resultObj = OrdinaryObjectCreate(currentRealm().objectPrototype);
  CreateDataPropertyOrThrow(resultObj, 'read', read);
  CreateDataPropertyOrThrow(resultObj, 'written', written);
  return resultObj;
}

/**
 * Encodes the bytes as base64.
 * @spec 23.3.2.3 https://tc39.es/ecma262/#sec-uint8array.prototype.tobase64
 */
function Uint8Array_prototype_toBase64(obj: Value, options: Value): string {
  // 1-2. The bounds are checked after the options' getters have run.
  ValidateUint8Array(obj);
  // 3. May be left out.
  const opts = GetOptionsObject(options);
  // 4-6. Which two symbols end the alphabet.
  const alphabet = getChoice(opts, 'alphabet', ALPHABETS);
  // 7. By default both alphabets are padded.
  const omitPadding = ToBoolean(Get(opts, 'omitPadding'));
  // 8. As they are now.
  const toEncode = GetUint8ArrayBytes(obj);
  // 9-11. With no line breaks.
  return encodeBase64(toEncode, alphabet, omitPadding);
}

/**
 * Encodes the bytes as hexadecimal.
 * @spec 23.3.2.4 https://tc39.es/ecma262/#sec-uint8array.prototype.tohex
 */
function Uint8Array_prototype_toHex(obj: Value): string {
  // 1-2. No other element type.
  ValidateUint8Array(obj);
  // 3. Throws if it is out of bounds.
  const toEncode = GetUint8ArrayBytes(obj);
  // 4-6. Two lower-case digits for each.
  return encodeHex(toEncode);
}

/**
 * The brand check of these methods.
 * @spec 23.3.3.1 https://tc39.es/ecma262/#sec-validateuint8array
 */
function ValidateUint8Array(ta: Value): asserts ta is TypedArray {
  // 1-3. Not even a Uint8ClampedArray will do.
  if (!hasKind(ta, TypedArrayKind) || ta.data.row.name !== 'Uint8Array') {
    throw incompatibleReceiverError(ta, 'Uint8Array');
  }
}

/**
 * The bytes of an array, which hold only until guest code next runs.
 * @spec 23.3.3.2 https://tc39.es/ecma262/#sec-getuint8arraybytes
 */
function GetUint8ArrayBytes(ta: TypedArray): Uint8Array {
  // 1-5. It must be in bounds.
  const { viewedArrayBuffer, byteOffset } = ta.data;
  const length = lengthInBounds(ta);
  // 6-9. The reads are unordered, so a view of the block will do for a list.
  return viewedArrayBuffer.data.block!.bytes.subarray(byteOffset, byteOffset + length);
}

/**
 * Writes bytes at the start of an array that has room for them.
 * @spec 23.3.3.3 https://tc39.es/ecma262/#sec-setuint8arraybytes
 */
function SetUint8ArrayBytes(into: TypedArray, bytes: Uint8Array): void {
  // 1-5. The writes are unordered, so one bulk copy will do.
  into.data.viewedArrayBuffer.data.block!.bytes.set(bytes, into.data.byteOffset);
}
