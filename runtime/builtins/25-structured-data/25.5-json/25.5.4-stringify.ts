import {
  BigIntKind,
  BooleanKind,
  Call,
  chargeBytes,
  chargeForReading,
  chargeSteps,
  CreateDataPropertyOrThrow,
  currentRealm,
  EnumerableOwnProperties,
  type FunctionObject,
  Get,
  GetV,
  hasKind,
  IsArray,
  IsCallable,
  isObject,
  joinStringList,
  joinStrings,
  type JSObject,
  LengthOfArrayLike,
  MISS,
  NumberKind,
  OrdinaryObjectCreate,
  Size,
  StringKind,
  StringPad,
  ToIntegerOrInfinity,
  ToNumber,
  ToString,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  isLeadingSurrogate,
  isTrailingSurrogate,
  StringToCodePoints,
  UTF16EncodeCodePoint,
} from '../../../../intl/unicode/11.1-source-text.ts';
import { quoteCommonString, serializePlainData } from './fast-stringify.ts';
import { clampIndex } from '../../index-ranges.ts';
import { RawJSONKind } from './25.5-raw-json.ts';
import { SHORT_ESCAPES } from './escapes.ts';
import { enterStructure, type JSONSerializationRecord, leaveStructure } from './nesting.ts';

/** The most that one level may be indented by. */
const MAX_GAP_LENGTH = 10;

/**
 * Writes a value as JSON text.
 * @spec 25.5.4 https://tc39.es/ecma262/#sec-json.stringify
 */
export function JSON_stringify(
  _thisValue: Value,
  value: Value,
  replacer: Value,
  space: Value,
): string | undefined {
  // 1-2. At the top level.
  const stack: JSObject[] = [];
  const indent = '';
  // 3-4. The replacer supplies one of these at most.
  let propertyList: string[] | undefined;
  let replacerFunction: FunctionObject | undefined;
  // 5. Anything else in its place is ignored.
  if (isObject(replacer)) {
    // 5.a-5.a.i. A function sees every value.
    if (IsCallable(replacer)) replacerFunction = replacer;
    // 5.b.i-5.b.ii.1. An array names the members to keep, in every object at any depth.
    else if (IsArray(replacer)) {
      const names = new Set<string>();
      // 5.b.ii.2. Read once.
      const length = LengthOfArrayLike(replacer);
      // 5.b.ii.3. From the start.
      let k = 0;
      // 5.b.ii.4. Its order becomes that of the output.
      while (k < length) {
        // 5.b.ii.4.a-5.b.ii.4.b. May run a getter.
        const propertyValue = Get(replacer, String(k));
        // 5.b.ii.4.c-5.b.ii.4.f. Strings and numbers count, wrapped or not.
        const isName =
          typeof propertyValue === 'string' ||
          typeof propertyValue === 'number' ||
          hasKind(propertyValue, StringKind) ||
          hasKind(propertyValue, NumberKind);
        // 5.b.ii.4.g-5.b.ii.4.g.i. A repeated name keeps its first place.
        if (isName) names.add(ToString(propertyValue));
        // 5.b.ii.4.h. Next index.
        k++;
      }
      propertyList = [...names];
    }
  }
  // 6-6.b. A wrapper is converted, not just unwrapped, so guest code may run.
  if (hasKind(space, NumberKind)) space = ToNumber(space);
  else if (hasKind(space, StringKind)) space = ToString(space);
  let gap: string;
  // 7-7.c. So many spaces.
  if (typeof space === 'number')
    gap = ' '.repeat(clampIndex(ToIntegerOrInfinity(space), MAX_GAP_LENGTH));
  // 8-8.a. It need not be white space, though the result is then not JSON.
  else if (typeof space === 'string') gap = space.slice(0, MAX_GAP_LENGTH);
  // 9.a. All on one line.
  else gap = '';
  // 10-11. The outermost value needs a holder and a name too.
  const wrapper = OrdinaryObjectCreate(currentRealm().objectPrototype);
  CreateDataPropertyOrThrow(wrapper, '', value);
  // 12. Each call has its own, so a `toJSON` may call `stringify`.
  const state: JSONSerializationRecord = { replacerFunction, propertyList, gap, stack, indent };
  // 13. Not always a string.
  return SerializeJSONProperty(state, '', wrapper);
}

/**
 * The text of one property's value, or undefined if JSON has no such value.
 * @spec 25.5.4.2 https://tc39.es/ecma262/#sec-serializejsonproperty
 */
function SerializeJSONProperty(
  state: JSONSerializationRecord,
  key: string,
  holder: JSObject,
): string | undefined {
  // 1. May run a getter.
  let value = Get(holder, key);
  // Fast path: with no replacer function and no `toJSON`, plain data is written as it is stored.
  const text = serializePlainData(state, value, SerializeJSONProperty);
  if (text !== MISS) return text;
  // 2. BigInt is the one primitive that is asked, because it has no text of its own.
  if (isObject(value) || typeof value === 'bigint') {
    // 2.a. Dates inherit one.
    const toJSON = GetV(value, 'toJSON');
    // 2.b-2.b.i. Its result is not asked again.
    if (IsCallable(toJSON)) value = Call(toJSON, value, [key]);
  }
  // 3-3.a. The replacer sees what `toJSON` made.
  if (state.replacerFunction !== undefined)
    value = Call(state.replacerFunction, holder, [key, value]);
  // 4. Some objects stand for a primitive.
  if (isObject(value)) {
    // 4.a-4.a.iii. It was checked when it was made.
    if (hasKind(value, RawJSONKind)) return Get(value, 'rawJSON') as string;
    // 4.b-4.b.i. Through `valueOf`.
    if (hasKind(value, NumberKind)) value = ToNumber(value);
    // 4.c-4.c.i. Through `toString`.
    else if (hasKind(value, StringKind)) value = ToString(value);
    // 4.d-4.e. These two are unwrapped directly.
    else if (hasKind(value, BooleanKind) || hasKind(value, BigIntKind)) value = value.data;
  }
  // 5-7. The three literal names.
  if (value === null || typeof value === 'boolean') return String(value);
  // 8. With escapes.
  if (typeof value === 'string') return QuoteJSONString(value);
  // 9-9.b. JSON has no NaN or infinities, and -0 loses its sign.
  if (typeof value === 'number') return Number.isFinite(value) ? ToString(value) : 'null';
  // 10. A reader would be likely to round it.
  if (typeof value === 'bigint') throw typeError(`Cannot serialize a BigInt as JSON`);
  // 11. Any other object but a function.
  if (isObject(value) && !IsCallable(value)) {
    // 11.a-11.c. A proxy of an array is an array.
    return IsArray(value) ? SerializeJSONArray(state, value) : SerializeJSONObject(state, value);
  }
  // 12. Undefined, a symbol or a function.
  return undefined;
}

/**
 * Writes a string as a JSON string literal.
 * @spec 25.5.4.3 https://tc39.es/ecma262/#sec-quotejsonstring
 */
function QuoteJSONString(value: string): string {
  chargeForReading(value);
  // Fast path: the text between escapes can be copied in runs.
  const quoted = quoteCommonString(value);
  if (quoted !== undefined) return quoted;
  chargeSteps(value.length);
  // 1. The opening quote.
  let product = '"';
  // 2. A surrogate seen here is a lone one.
  for (const codePoint of StringToCodePoints(value)) {
    // 2.a-2.a.i. The short form, where there is one.
    if (SHORT_ESCAPES.has(codePoint)) product = joinStrings(product, SHORT_ESCAPES.get(codePoint)!);
    // 2.b-2.b.ii. Escaping lone surrogates lets the result survive as UTF-8.
    else if (codePoint < 0x20 || isLeadingSurrogate(codePoint) || isTrailingSurrogate(codePoint)) {
      product = joinStrings(product, UnicodeEscape(codePoint));
    }
    // 2.c.i. Everything else stands for itself, U+2028 included.
    else product = joinStrings(product, UTF16EncodeCodePoint(codePoint));
  }
  // 3-4. The closing quote.
  return `${product}"`;
}

/**
 * Writes a code unit as a `\u` escape.
 * @spec 25.5.4.4 https://tc39.es/ecma262/#sec-unicodeescape
 */
function UnicodeEscape(codeUnit: number): string {
  // 1-3. In lower case.
  const hex = codeUnit.toString(16);
  // 4. Always four digits.
  return `\\u${StringPad(hex, 4, '0', 'start')}`;
}

/**
 * Writes an object's members between braces.
 * @spec 25.5.4.5 https://tc39.es/ecma262/#sec-serializejsonobject
 */
function SerializeJSONObject(state: JSONSerializationRecord, value: JSObject): string {
  // 1-4. Only an ancestor makes a cycle; an object may well appear twice.
  const stepBack = enterStructure(state, value);
  // 5-6. A property list may name inherited and non-enumerable properties too.
  const keys = state.propertyList ?? EnumerableOwnProperties(value, 'key');
  // 7. The members' texts.
  const partial: string[] = [];
  // 8. The keys were listed before any getter ran.
  for (const propertyKey of keys) {
    // 8.a. The value first.
    const stringP = SerializeJSONProperty(state, propertyKey, value);
    // 8.b. A member with no JSON value is left out.
    if (stringP !== undefined) {
      // 8.b.i-8.b.v. Indented output has a space after the colon.
      chargeBytes(Size.AddedValue);
      partial.push(`${QuoteJSONString(propertyKey)}:${state.gap === '' ? '' : ' '}${stringP}`);
    }
  }
  let final: string;
  // 9-9.a. On one line even when indenting.
  if (partial.length === 0) final = '{}';
  // 10.a-10.a.ii. Compact.
  else if (state.gap === '') final = `{${joinStringList(partial, ',')}}`;
  // 10.b.i-10.b.iii. A line for each member.
  else final = `{\n${state.indent}${joinStringList(partial, `,\n${state.indent}`)}\n${stepBack}}`;
  // 11-12. An exception abandons the whole state, so it needs no tidying then.
  leaveStructure(state, stepBack);
  // 13. Done.
  return final;
}

/**
 * Writes an array's elements between brackets.
 * @spec 25.5.4.6 https://tc39.es/ecma262/#sec-serializejsonarray
 */
function SerializeJSONArray(state: JSONSerializationRecord, value: JSObject): string {
  // 1-4. Only an ancestor makes a cycle; an array may well appear twice.
  const stepBack = enterStructure(state, value);
  // 5. The elements' texts.
  const partial: string[] = [];
  // 6. Other properties are not written.
  const length = LengthOfArrayLike(value);
  // 7. From the start.
  let index = 0;
  // 8. A property list does not apply here.
  while (index < length) {
    // 8.a. The key is a string, also for a replacer.
    const stringP = SerializeJSONProperty(state, String(index), value);
    // 8.b-8.c. Leaving an element out would renumber the rest.
    chargeBytes(Size.AddedValue);
    partial.push(stringP ?? 'null');
    // 8.d. Next index.
    index++;
  }
  let final: string;
  // 9-9.a. On one line even when indenting.
  if (partial.length === 0) final = '[]';
  // 10.a-10.a.ii. Compact.
  else if (state.gap === '') final = `[${joinStringList(partial, ',')}]`;
  // 10.b.i-10.b.iii. A line for each element.
  else final = `[\n${state.indent}${joinStringList(partial, `,\n${state.indent}`)}\n${stepBack}]`;
  // 11-12. Back out.
  leaveStructure(state, stepBack);
  // 13. Done.
  return final;
}
