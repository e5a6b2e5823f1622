import {
  CreateDataPropertyOrThrow,
  describe,
  hasKind,
  type JSObject,
  ObjectKind,
  OrdinaryObjectCreate,
  SetIntegrityLevel,
  syntaxError,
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
  // 1-2. A look-alike with a `rawJSON` property does not count.
  return hasKind(obj, RawJSONKind);
}

/**
 * Wraps the text of a primitive, for `JSON.stringify` to write out untouched.
 * @spec 25.5.3 https://tc39.es/ecma262/#sec-json.rawjson
 */
export function JSON_rawJSON(_thisValue: Value, text: Value): JSObject {
  // 1. A BigInt gives its digits, which is the main use.
  const jsonString = ToString(text);
  // 2. There must be something to look at.
  if (jsonString === '') throw syntaxError('Raw JSON cannot be empty');
  const first = jsonString[0];
  const last = jsonString[jsonString.length - 1];
  // 3-4. What the parser would let through: arrays, objects and surrounding white space.
  if (!(mayEndPrimitive(first) || first === '-') || !mayEndPrimitive(last)) {
    throw syntaxError(
      `Raw JSON must be a primitive with no white space around it, but got ${describe(jsonString)}`,
    );
  }
  // 5. Only to check it.
  ParseJSON(jsonString);
  // 7-8. With no prototype, it cannot inherit a `toJSON`.
  const obj = OrdinaryObjectCreate(null, RawJSONKind, undefined);
  // 9. The text as given, not as parsed.
  CreateDataPropertyOrThrow(obj, 'rawJSON', jsonString);
  // 10. So the check above holds for good.
  SetIntegrityLevel(obj, 'frozen');
  // 11. Done.
  return obj;
}

function mayEndPrimitive(character: string): boolean {
  const isLetter = character >= 'a' && character <= 'z';
  return isLetter || (character >= '0' && character <= '9') || character === '"';
}
