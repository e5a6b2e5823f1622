import {
  type Arguments,
  chargeForString,
  describe,
  Get,
  GetPrototypeFromConstructor,
  joinStrings,
  type JSObject,
  LengthOfArrayLike,
  rangeError,
  StringCreate,
  ToNumber,
  ToObject,
  ToString,
  toStringUnread,
  ToUint16,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CodePointsToString } from '../../../../intl/unicode/11.1-source-text.ts';
import { stringFromCodeUnits } from '../../../../intl/unicode/code-units.ts';
import { SymbolDescriptiveString } from '../../20-fundamental-objects/20.4-symbol.ts';

/**
 * Converts to a string, or with `new` wraps one.
 * @spec 22.1.1.1 https://tc39.es/ecma262/#sec-string-constructor-string-value
 */
export function StringConstructor(args: Arguments, newTarget: JSObject | undefined): Value {
  const value = args[0];
  let string: string;
  // 1. There is no argument, which is not the same as an undefined one.
  if (args.length === 0) {
    // 1.a. Use the empty string.
    string = '';
  } else {
    // 2.a. A symbol was passed without `new`: describe it, where other conversions would throw.
    if (newTarget === undefined && typeof value === 'symbol') return SymbolDescriptiveString(value);
    // 2.b. Convert the argument to a string.
    string = toStringUnread(value);
  }
  // 3. The call was without `new`: return the primitive.
  if (newTarget === undefined) return string;
  // 4. Return a new wrapper, which has a property for each code unit.
  return StringCreate(string, GetPrototypeFromConstructor(newTarget, '%String.prototype%'));
}

/**
 * Makes a string of code units.
 * @spec 22.1.2.1 https://tc39.es/ecma262/#sec-string.fromcharcode
 */
export function String_fromCharCode(_thisValue: Value, codeUnits: Arguments): string {
  chargeForString(codeUnits.length);
  // 1. Start with no code units.
  const result: number[] = [];
  // 2. Take the arguments in order.
  for (const next of codeUnits) {
    // 2.a. Convert this one to a code unit. A value out of range wraps around.
    const nextCU = ToUint16(next);
    // 2.b. Append it to the result.
    result.push(nextCU);
  }
  // 3. Return the code units as a string, which may hold lone surrogates.
  return result.length === 1 ? String.fromCharCode(result[0]) : stringFromCodeUnits(result);
}

/**
 * Makes a string of code points.
 * @spec 22.1.2.2 https://tc39.es/ecma262/#sec-string.fromcodepoint
 */
export function String_fromCodePoint(_thisValue: Value, codePoints: Arguments): string {
  chargeForString(codePoints.length);
  // 1. Start with no code points.
  const result: number[] = [];
  // 2. Take the arguments in order.
  for (const next of codePoints) {
    // 2.a. Convert this argument to a Number.
    const nextCP = ToNumber(next);
    // 2.b. It is not an integer: throw a RangeError.
    if (!Number.isInteger(nextCP)) throw rangeError(`Invalid code point: ${describe(nextCP)}`);
    // 2.c. It is outside Unicode's range: throw a RangeError.
    if (nextCP < 0 || nextCP > 0x10ffff)
      throw rangeError(`Invalid code point: ${describe(nextCP)}`);
    // 2.d. Append the code point to the result.
    result.push(nextCP);
  }
  // 4. Return the code points as a string.
  return CodePointsToString(result);
}

/**
 * The template tag that leaves escape sequences as they were written.
 * @spec 22.1.2.4 https://tc39.es/ecma262/#sec-string.raw
 */
export function String_raw(_thisValue: Value, [template, ...substitutions]: Arguments): string {
  // 1. Count the substitutions, which need not fit the template.
  const substitutionCount = substitutions.length;
  // 2. Convert the template to an object.
  const cooked = ToObject(template);
  // 3. Read its `raw`, which may be any array-like object.
  const literals = ToObject(Get(cooked, 'raw'));
  // 4. Count the literal parts.
  const literalCount = LengthOfArrayLike(literals);
  // 5. There are no literal parts: return the empty string.
  if (literalCount <= 0) return '';
  // 6. Start with an empty result.
  let result = '';
  // 7. Start at the first part.
  let nextIndex = 0;
  // 8. Literals and substitutions take turns.
  for (;;) {
    // 8.a. Read the next literal part.
    const nextLiteralValue = Get(literals, String(nextIndex));
    // 8.b. Convert it to a string.
    const nextLiteral = ToString(nextLiteralValue);
    // 8.c. Append it to the result.
    result = joinStrings(result, nextLiteral);
    // 8.d. That was the last part: return the result.
    if (nextIndex + 1 === literalCount) return result;
    // 8.e. A substitution follows this part. A missing one adds nothing.
    if (nextIndex < substitutionCount) {
      // 8.e.i. Take the substitution.
      const nextSubValue = substitutions[nextIndex];
      // 8.e.ii. Convert it to a string.
      const nextSub = ToString(nextSubValue);
      // 8.e.iii. Append it to the result.
      result = joinStrings(result, nextSub);
    }
    // 8.f. Move to the next part.
    nextIndex++;
  }
}
