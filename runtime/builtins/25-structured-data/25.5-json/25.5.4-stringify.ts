import {
  Assert,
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
  hold,
  holdPart,
  IsArray,
  IsCallable,
  isObject,
  joinStringList,
  joinStrings,
  type JSObject,
  KeySet,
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
import { RawJSONKind } from './25.5-raw-json.ts';
import { SHORT_ESCAPES } from './escapes.ts';
import { type JSONSerializationRecord, requireJSONDepth, requireNoCycle } from './nesting.ts';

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
  // 1. Start with no arrays or objects being written.
  const stack: JSObject[] = hold([]);
  // 2. Start with no indentation.
  const indent = '';
  // 3. Start with no list of the names to keep.
  let propertyList: string[] | undefined;
  // 4. Start with no replacer function.
  let replacerFunction: FunctionObject | undefined;
  // 5. The replacer is an object. Anything else in its place is ignored.
  if (isObject(replacer)) {
    // 5.a-5.a.i. The replacer is a function: it will see every value.
    if (IsCallable(replacer)) {
      replacerFunction = replacer;
    } else {
      // 5.b.i. Find out whether the replacer is an array, or a proxy of one.
      const isArray = IsArray(replacer);
      // 5.b.ii. The replacer is an array, which names the members to keep in objects at any depth.
      if (isArray) {
        // 5.b.ii.1. Start with no names.
        const names = hold(new KeySet<string>());
        // 5.b.ii.2. Read the array's length.
        const length = LengthOfArrayLike(replacer);
        // 5.b.ii.3. Start at index 0.
        let k = 0;
        // 5.b.ii.4. Go on while there are elements left. Their order becomes that of the output.
        while (k < length) {
          // 5.b.ii.4.a. Turn the index into a property key.
          const propertyKey = String(k);
          // 5.b.ii.4.b. Read the element.
          const propertyValue = Get(replacer, propertyKey);
          // 5.b.ii.4.c. Assume that it gives no name.
          let item: string | undefined;
          // 5.b.ii.4.d-5.b.ii.4.d.i. The element is a String: that is the name.
          if (typeof propertyValue === 'string') item = propertyValue;
          // 5.b.ii.4.e-5.b.ii.4.e.i. The element is a Number: its text is the name.
          else if (typeof propertyValue === 'number') item = ToString(propertyValue);
          // 5.b.ii.4.f. The element is an object.
          else if (isObject(propertyValue)) {
            // 5.b.ii.4.f.i. It wraps a String or a Number: convert it to a String for the name.
            if (hasKind(propertyValue, StringKind) || hasKind(propertyValue, NumberKind))
              item = ToString(propertyValue);
          }
          // 5.b.ii.4.g-5.b.ii.4.g.i. The element gave a name that is not listed yet: add it.
          if (item !== undefined && !names.has(item)) names.add(item);
          // 5.b.ii.4.h. Move to the next index.
          k++;
        }
        propertyList = [...names];
      }
    }
  }
  // 6. The `space` argument is an object.
  if (isObject(space)) {
    // 6.a-6.a.i. It wraps a Number: convert it to one, through its `valueOf`.
    if (hasKind(space, NumberKind)) space = ToNumber(space);
    // 6.b-6.b.i. It wraps a String: convert it to one, through its `toString`.
    else if (hasKind(space, StringKind)) space = ToString(space);
  }
  let gap: string;
  // 7. `space` is a Number, which counts the spaces to indent by.
  if (typeof space === 'number') {
    // 7.a. Drop any fraction from the count.
    let spaceMV = ToIntegerOrInfinity(space);
    // 7.b. Limit the count to ten.
    spaceMV = Math.min(MAX_GAP_LENGTH, spaceMV);
    // 7.c. The count is below 1: do not indent. Any other count gives that many spaces.
    if (spaceMV < 1) gap = '';
    else gap = ' '.repeat(spaceMV);
  }
  // 8. `space` is a String to indent with. It need not be white space.
  else if (typeof space === 'string') {
    // 8.a. It has at most ten code units: use it whole. A longer one is cut to ten.
    if (space.length <= MAX_GAP_LENGTH) gap = space;
    else gap = space.slice(0, MAX_GAP_LENGTH);
  } else {
    // 9.a. Do not indent: the output is all on one line.
    gap = '';
  }
  // 10. Make an object to hold the outermost value, since a replacer needs a holder.
  const wrapper = OrdinaryObjectCreate(currentRealm().objectPrototype);
  // 11. Store the value in the holder under the empty name.
  CreateDataPropertyOrThrow(wrapper, '', value);
  // 12. Gather the state of this call. Each has its own, so a `toJSON` may call `stringify`.
  const state: JSONSerializationRecord = { replacerFunction, propertyList, gap, stack, indent };
  // 13. Return the value's text, or undefined if JSON has no such value.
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
  // 1. Read the property's value.
  let value = Get(holder, key);
  // Fast path: with no replacer function and no `toJSON`, plain data is written as it is stored.
  const text = serializePlainData(state, value, SerializeJSONProperty);
  if (text !== MISS) return text;
  // 2. The value is an object or a BigInt, which may say how it is to be written.
  if (isObject(value) || typeof value === 'bigint') {
    // 2.a. Look up its `toJSON` method, such as the one that Dates inherit.
    const toJSON = GetV(value, 'toJSON');
    // 2.b-2.b.i. It has a `toJSON` method: use that method's result instead.
    if (IsCallable(toJSON)) value = Call(toJSON, value, [key]);
  }
  // 3-3.a. There is a replacer function: pass it the key and the value, and use its result instead.
  if (state.replacerFunction !== undefined)
    value = Call(state.replacerFunction, holder, [key, value]);
  // 4. The value is an object, which may stand for a primitive.
  if (isObject(value)) {
    // 4.a. The object was made by `JSON.rawJSON`.
    if (hasKind(value, RawJSONKind)) {
      // 4.a.i. Read its text, which was checked when it was made.
      const rawJSON = Get(value, 'rawJSON') as string;
      // 4.a.iii. Return that text untouched.
      return rawJSON;
    }
    // 4.b-4.b.i. The object wraps a Number: convert it to one, through its `valueOf`.
    if (hasKind(value, NumberKind)) value = ToNumber(value);
    // 4.c-4.c.i. The object wraps a String: convert it to one, through its `toString`.
    else if (hasKind(value, StringKind)) value = ToString(value);
    // 4.d-4.d.i. The object wraps a Boolean: unwrap it.
    else if (hasKind(value, BooleanKind)) value = value.data;
    // 4.e-4.e.i. The object wraps a BigInt: unwrap it.
    else if (hasKind(value, BigIntKind)) value = value.data;
  }
  // 5. The value is null: write `null`.
  if (value === null) return 'null';
  // 6. The value is true: write `true`.
  if (value === true) return 'true';
  // 7. The value is false: write `false`.
  if (value === false) return 'false';
  // 8. The value is a String: write it in quotes, with escapes.
  if (typeof value === 'string') return QuoteJSONString(value);
  // 9. The value is a Number.
  if (typeof value === 'number') {
    // 9.a. The Number is finite: write its digits. -0 loses its sign.
    if (Number.isFinite(value)) return ToString(value);
    // 9.b. Write `null`, since JSON has no NaN or infinities.
    return 'null';
  }
  // 10. The value is a BigInt: throw a TypeError, since a reader would be likely to round it.
  if (typeof value === 'bigint') throw typeError(`Cannot serialize a BigInt as JSON`);
  // 11. The value is an object other than a function.
  if (isObject(value) && !IsCallable(value)) {
    // 11.a. Find out whether it is an array, or a proxy of one.
    const isArray = IsArray(value);
    // 11.b-11.b.i. It is an array: write its elements in brackets.
    if (isArray) return SerializeJSONArray(state, value);
    // 11.c. Write the object's members in braces.
    return SerializeJSONObject(state, value);
  }
  // 12. Undefined, a Symbol or a function has no JSON text: return undefined.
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
  // 1. Start with the opening quote.
  let product = '"';
  // 2. Go through the string's code points. A surrogate pair counts as one.
  for (const codePoint of StringToCodePoints(value)) {
    // 2.a-2.a.i. The character has a short escape, such as `\n`: write that.
    if (SHORT_ESCAPES.has(codePoint)) product = joinStrings(product, SHORT_ESCAPES.get(codePoint)!);
    // 2.b. It is a control character, or a lone surrogate, which would not survive as UTF-8.
    else if (codePoint < 0x20 || isLeadingSurrogate(codePoint) || isTrailingSurrogate(codePoint)) {
      // 2.b.i. Take the character as a code unit, since it fits in one.
      const unit = codePoint;
      // 2.b.ii. Write the code unit as a `\u` escape.
      product = joinStrings(product, UnicodeEscape(unit));
    }
    // 2.c.i. Write the character as it is.
    else product = joinStrings(product, UTF16EncodeCodePoint(codePoint));
  }
  // 3. Add the closing quote.
  product += '"';
  // 4. Return the quoted string.
  return product;
}

/**
 * Writes a code unit as a `\u` escape.
 * @spec 25.5.4.4 https://tc39.es/ecma262/#sec-unicodeescape
 */
function UnicodeEscape(codeUnit: number): string {
  // 1. Take the code unit's number.
  const n = codeUnit;
  Assert(n <= 0xffff);
  // 3. Write the number in lower-case hexadecimal.
  const hex = n.toString(16);
  // 4. Pad that to four digits, and put `\u` in front.
  return `\\u${StringPad(hex, 4, '0', 'start')}`;
}

/**
 * Writes an object's members between braces.
 * @spec 25.5.4.5 https://tc39.es/ecma262/#sec-serializejsonobject
 */
function SerializeJSONObject(state: JSONSerializationRecord, value: JSObject): string {
  // 1. The object is inside itself: throw a TypeError. It may well appear twice side by side.
  requireNoCycle(state, value);
  // 2. Note that the object is being written.
  requireJSONDepth(state.stack.push(value));
  // 3. Remember the indentation to come back to.
  const stepBack = state.indent;
  // 4. Indent one level further.
  state.indent += state.gap;
  let keys: readonly string[];
  // 5-5.a. The replacer listed the names to keep: use those, even if inherited or not enumerable.
  if (state.propertyList !== undefined) keys = state.propertyList;
  // 6.a. List the object's own enumerable String keys.
  else keys = EnumerableOwnProperties(value, 'key');
  // 7. Start with no members written.
  const partial: string[] = holdPart(state.stack.length, []);
  // 8. Go through the keys, which were listed before any getter ran.
  for (const propertyKey of keys) {
    // 8.a. Get the text of the member's value.
    const stringP = SerializeJSONProperty(state, propertyKey, value);
    // 8.b. The value has a JSON text. A member without one is left out.
    if (stringP !== undefined) {
      chargeBytes(Size.AddedValue);
      // 8.b.i. Write the key in quotes.
      let member = QuoteJSONString(propertyKey);
      // 8.b.ii. Add a colon.
      member += ':';
      // 8.b.iii-8.b.iii.1. The output is indented: add a space after the colon.
      if (state.gap !== '') member += ' ';
      // 8.b.iv. Add the value's text.
      member += stringP;
      // 8.b.v. Add the member to those written.
      partial.push(member);
    }
  }
  let final: string;
  // 9-9.a. There are no members: write empty braces, on one line even when indenting.
  if (partial.length === 0) final = '{}';
  // 10.a. The output is not indented.
  else if (state.gap === '') {
    // 10.a.i. Join the members with commas.
    const properties = joinStringList(partial, ',');
    // 10.a.ii. Put braces around the joined properties.
    final = `{${properties}}`;
  } else {
    // 10.b.i. Make a separator of a comma, a line break and the indentation.
    const separator = `,\n${state.indent}`;
    // 10.b.ii. Join the members with it, one to a line.
    const properties = joinStringList(partial, separator);
    // 10.b.iii. Put braces around them, on lines of their own.
    final = `{\n${state.indent}${properties}\n${stepBack}}`;
  }
  // 11. Note that this value is no longer being written.
  state.stack.pop();
  // 12. Go back to the outer indentation.
  state.indent = stepBack;
  // 13. Return the text.
  return final;
}

/**
 * Writes an array's elements between brackets.
 * @spec 25.5.4.6 https://tc39.es/ecma262/#sec-serializejsonarray
 */
function SerializeJSONArray(state: JSONSerializationRecord, value: JSObject): string {
  // 1. The array is inside itself: throw a TypeError. It may well appear twice side by side.
  requireNoCycle(state, value);
  // 2. Note that the array is being written.
  requireJSONDepth(state.stack.push(value));
  // 3. Remember the indentation to come back to.
  const stepBack = state.indent;
  // 4. Indent one level further.
  state.indent += state.gap;
  // 5. Start with no elements written.
  const partial: string[] = holdPart(state.stack.length, []);
  // 6. Read the array's length. Properties other than its elements are not written.
  const length = LengthOfArrayLike(value);
  // 7. Start at index 0.
  let index = 0;
  // 8. Go on while there are elements left.
  while (index < length) {
    // 8.a. Get the text of the element. A replacer sees the index as a String.
    const stringP = SerializeJSONProperty(state, String(index), value);
    chargeBytes(Size.AddedValue);
    // 8.b-8.b.i. The element has no JSON text: write `null`, as leaving it out would renumber the rest.
    if (stringP === undefined) partial.push('null');
    // 8.c.i. Add the element's text to those written.
    else partial.push(stringP);
    // 8.d. Move to the next index.
    index++;
  }
  let final: string;
  // 9-9.a. There are no elements: write empty brackets, on one line even when indenting.
  if (partial.length === 0) final = '[]';
  // 10.a. The output is not indented.
  else if (state.gap === '') {
    // 10.a.i. Join the elements with commas.
    const properties = joinStringList(partial, ',');
    // 10.a.ii. Put brackets around the joined elements.
    final = `[${properties}]`;
  } else {
    // 10.b.i. Make a separator of a comma, a line break and the indentation.
    const separator = `,\n${state.indent}`;
    // 10.b.ii. Join the elements with it, one to a line.
    const properties = joinStringList(partial, separator);
    // 10.b.iii. Put brackets around them, on lines of their own.
    final = `[\n${state.indent}${properties}\n${stepBack}]`;
  }
  // 11. Note that this value is no longer being written.
  state.stack.pop();
  // 12. Go back to the outer indentation.
  state.indent = stepBack;
  // 13. Return the text.
  return final;
}
