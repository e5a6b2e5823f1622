import {
  CreateDataPropertyOrThrow,
  describe,
  hasKind,
  type JSObject,
  ObjectKind,
  OrdinaryObjectCreate,
  SetIntegrityLevel,
  syntaxError,
  type ThrowCompletion,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { ParseJSON } from './25.5.2-parse.ts';

/** [[IsRawJSON]] holds nothing: the text is in the object's frozen `rawJSON` property. */
export const RawJSONKind = new ObjectKind<undefined>('RawJSON');

/**
 * Whether a value was made by `JSON.rawJSON`.
 * @spec 25.5.1 https://tc39.es/ecma262/#sec-json.israwjson
 */
export function JSON_isRawJSON(_thisValue: Value, obj: Value): boolean {
  // 1. The value was made by `JSON.rawJSON`: return true.
  if (hasKind(obj, RawJSONKind)) return true;
  // 2. It was not, even if it has a `rawJSON` property: return false.
  return false;
}

/**
 * Wraps the text of a primitive, for `JSON.stringify` to write out untouched.
 * @spec 25.5.3 https://tc39.es/ecma262/#sec-json.rawjson
 */
export function JSON_rawJSON(_thisValue: Value, text: Value): JSObject {
  // 1. Convert the argument to a String. A BigInt gives its digits, which is the main use.
  const jsonString = ToString(text);
  // 2. The text is empty: throw a SyntaxError.
  if (jsonString === '') throw syntaxError('Raw JSON cannot be empty');
  const first = jsonString[0];
  // 3. The text starts as no primitive does, as with a bracket or white space: throw a SyntaxError.
  if (!(mayEndPrimitive(first) || first === '-')) throw notPrimitiveError(jsonString);
  // 4. The text ends as no primitive does: throw a SyntaxError.
  if (!mayEndPrimitive(jsonString[jsonString.length - 1])) throw notPrimitiveError(jsonString);
  // 5. Parse the text, only to check that it is valid JSON.
  ParseJSON(jsonString);
  // 7-8. Make an object marked as raw JSON. It has no prototype, so it cannot inherit a `toJSON`.
  const obj = OrdinaryObjectCreate(null, RawJSONKind, undefined);
  // 9. Store the text as its `rawJSON` property.
  CreateDataPropertyOrThrow(obj, 'rawJSON', jsonString);
  // 10. Freeze the object, so that the checked text cannot be replaced.
  SetIntegrityLevel(obj, 'frozen');
  // 11. Return the object.
  return obj;
}

function notPrimitiveError(jsonString: string): ThrowCompletion {
  return syntaxError(
    `Raw JSON must be a primitive with no white space around it, but got ${describe(jsonString)}`,
  );
}

function mayEndPrimitive(character: string): boolean {
  const isLetter = character >= 'a' && character <= 'z';
  return isLetter || (character >= '0' && character <= '9') || character === '"';
}
