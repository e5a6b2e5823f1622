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
  toStringForJoining,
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
  if (args.length === 0) {
    // 1-1.a. Not the same as passing undefined.
    string = '';
  } else {
    // 2.a. The one conversion of a symbol that does not throw.
    if (newTarget === undefined && typeof value === 'symbol') return SymbolDescriptiveString(value);
    // 2.b. May run guest code.
    string = toStringForJoining(value);
  }
  // 3. Called as a function.
  if (newTarget === undefined) return string;
  // 4. An exotic object, with a property for each code unit.
  return StringCreate(string, GetPrototypeFromConstructor(newTarget, '%String.prototype%'));
}

/**
 * Makes a string of code units.
 * @spec 22.1.2.1 https://tc39.es/ecma262/#sec-string.fromcharcode
 */
export function String_fromCharCode(_thisValue: Value, codeUnits: Arguments): string {
  chargeForString(codeUnits.length);
  // 1-2. A value out of range wraps around.
  const units = codeUnits.map(ToUint16);
  // 3. It may hold lone surrogates.
  return units.length === 1 ? String.fromCharCode(units[0]) : stringFromCodeUnits(units);
}

/**
 * Makes a string of code points.
 * @spec 22.1.2.2 https://tc39.es/ecma262/#sec-string.fromcodepoint
 */
export function String_fromCodePoint(_thisValue: Value, codePoints: Arguments): string {
  chargeForString(codePoints.length);
  // 1. Nothing yet.
  const result: number[] = [];
  // 2. Each is checked before the next is converted.
  for (const next of codePoints) {
    // 2.a. No rounding.
    const nextCP = ToNumber(next);
    // 2.b-2.c. Surrogates are allowed.
    if (!Number.isInteger(nextCP) || nextCP < 0 || nextCP > 0x10ffff) {
      throw rangeError(`Invalid code point: ${describe(nextCP)}`);
    }
    // 2.d. They are encoded together, afterwards.
    result.push(nextCP);
  }
  // 4. One code unit or two for each.
  return CodePointsToString(result);
}

/**
 * The template tag that leaves escape sequences as they were written.
 * @spec 22.1.2.4 https://tc39.es/ecma262/#sec-string.raw
 */
export function String_raw(_thisValue: Value, [template, ...substitutions]: Arguments): string {
  // 1. It need not fit the template.
  const substitutionCount = substitutions.length;
  // 2-3. Any object with an array-like `raw` will do.
  const literals = ToObject(Get(ToObject(template), 'raw'));
  // 4. This decides how many substitutions are used.
  const literalCount = LengthOfArrayLike(literals);
  // 5. A real template has at least one.
  if (literalCount <= 0) return '';
  // 6-7. Nothing yet.
  let result = '';
  let nextIndex = 0;
  // 8. Literals and substitutions take turns.
  for (;;) {
    // 8.a-8.c. A literal.
    result = joinStrings(result, ToString(Get(literals, String(nextIndex))));
    // 8.d. One always comes last.
    if (nextIndex + 1 === literalCount) return result;
    // 8.e-8.e.iii. A missing substitution adds nothing, not "undefined".
    if (nextIndex < substitutionCount)
      result = joinStrings(result, ToString(substitutions[nextIndex]));
    // 8.f. Next pair.
    nextIndex++;
  }
}
