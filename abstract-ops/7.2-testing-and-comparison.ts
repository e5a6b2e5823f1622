import { isNullish, isObject, type Primitive, type Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import {
  Number_equal,
  Number_lessThan,
  Number_sameValue,
  Number_sameValueZero,
} from './6.1.6-numeric-types/6.1.6.1-number.ts';
import { BigInt_equal, BigInt_lessThan } from './6.1.6-numeric-types/6.1.6.2-bigint.ts';
import type { FunctionObject, FunctionSlots, JSObject } from './6.1.7-object-type.ts';
import {
  StringToBigInt,
  ToBoolean,
  ToNumber,
  ToNumeric,
  ToPrimitive,
} from './7.1-type-conversion.ts';
import { Get } from './7.3-operations-on-objects.ts';
import { agent, chargeSteps } from './9.6-agents.ts';
import { ArrayKind } from './10.4.2-array-exotic-objects.ts';
import { isProxy, ValidateNonRevokedProxy } from './10.5-proxy-objects.ts';
import { RegExpKind } from './22.2-regexp-kind.ts';
import { HOST_SUPPORTS_HTMLDDA, HTMLDDAKind } from './B.3.6-is-htmldda.ts';
import { typeError } from './errors.ts';
import { hasKind } from './object-kind.ts';
import { chargeForComparing, LONG_STRING, watchClock } from './string-costs.ts';

/**
 * Throws where ToObject would, without making a wrapper.
 * @spec 7.2.1 https://tc39.es/ecma262/#sec-requireobjectcoercible
 */
export function RequireObjectCoercible(arg: Value): asserts arg is NonNullable<Value> {
  // 1. null and undefined have no properties to read: throw.
  if (isNullish(arg)) throw typeError(`Cannot convert ${arg} to an object`);
}

/**
 * Whether a value is an array, or a proxy for one.
 * @spec 7.2.2 https://tc39.es/ecma262/#sec-isarray
 */
export function IsArray(arg: Value): boolean {
  // 1. A primitive is not an array.
  if (!isObject(arg)) return false;
  // 2. The object is an array, from whatever realm and with whatever prototype.
  if (arg.kind === ArrayKind) return true;
  // 3. The object is a proxy: its target decides.
  if (isProxy(arg)) {
    // 3.a-3.b. Take the proxy's target. A revoked proxy throws a TypeError.
    const { target } = ValidateNonRevokedProxy(arg);
    // 3.c. Test the target, without asking any trap.
    chargeSteps(1);
    return IsArray(target);
  }
  // 4. No other object is an array, not even a typed array or an arguments object.
  return false;
}

/**
 * Whether a value is a function. A class is, although calling it throws.
 * @spec 7.2.3 https://tc39.es/ecma262/#sec-iscallable
 */
export function IsCallable(arg: Value): arg is FunctionObject {
  // 1. A primitive cannot be called.
  if (!isObject(arg)) return false;
  // 2. The object has a [[Call]] method: it is a function.
  if (arg.kind.methods.call !== undefined) return true;
  // 3. Any other object cannot be called.
  return false;
}

/**
 * Whether a value may follow `new`.
 * @spec 7.2.4 https://tc39.es/ecma262/#sec-isconstructor
 */
export function IsConstructor(arg: Value): arg is FunctionObject {
  // 1. A primitive is not a constructor.
  if (!isObject(arg)) return false;
  // 2. The object is a function that works with `new`.
  if (arg.kind.methods.call !== undefined && (arg.data as FunctionSlots).isConstructor) return true;
  // 3. Any other object, such as an arrow function or a method, is not a constructor.
  return false;
}

/**
 * Whether an object can gain properties.
 * @spec 7.2.5 https://tc39.es/ecma262/#sec-isextensible-o
 */
export function IsExtensible(obj: JSObject): boolean {
  // 1. Ask the object whether it can gain properties.
  return obj.internal_is_extensible();
}

/**
 * Whether a value wants to be treated as a regular expression.
 * @spec 7.2.6 https://tc39.es/ecma262/#sec-isregexp
 */
export function IsRegExp(arg: Value): boolean {
  // 1. A primitive is never a regular expression.
  if (!isObject(arg)) return false;
  // 2. Read the object's Symbol.match property, which doubles as a flag.
  const matcher = Get(arg, Symbols.match);
  // 3. The property is set: its truthiness decides, so any object can opt in or out.
  if (matcher !== undefined) return ToBoolean(matcher);
  // 4. The object is a real RegExp.
  if (arg.kind === RegExpKind) return true;
  // 5. Any other object is not a regular expression.
  return false;
}

/**
 * Whether every surrogate in a string is half of a pair.
 * @spec 7.2.7 https://tc39.es/ecma262/#sec-isstringwellformedunicode
 */
export function IsStringWellFormedUnicode(string: string): boolean {
  chargeSteps(string.length >>> 4);
  // 1-2. Start at the first code unit.
  let k = 0;
  // 3. Go through the string one code point at a time.
  while (k < string.length) {
    // 3.a. Read the code point here, joining a surrogate pair.
    watchClock(k);
    const codePoint = string.codePointAt(k)!;
    // 3.b. It is a surrogate without its partner: the string is ill-formed.
    if (codePoint >= 0xd800 && codePoint <= 0xdfff) return false;
    // 3.c. Move past the code point's one or two code units.
    k += codePoint > 0xffff ? 2 : 1;
  }
  // 4. No surrogate was alone: the string is well formed.
  return true;
}

/**
 * Whether two values are of one language type.
 * @spec 7.2.8 https://tc39.es/ecma262/#sec-sametype
 */
export function SameType(x: Value, y: Value): boolean {
  // Fast path: no guest function is a host function, so only null misleads the host's `typeof`.
  if (agent.fastPaths) return typeof x === typeof y && (x === null) === (y === null);
  // 1. Both values are undefined.
  if (x === undefined && y === undefined) return true;
  // 2. Both values are null.
  if (x === null && y === null) return true;
  // 3. Both values are Booleans.
  if (typeof x === 'boolean' && typeof y === 'boolean') return true;
  // 4. Both values are Numbers.
  if (typeof x === 'number' && typeof y === 'number') return true;
  // 5. Both values are BigInts.
  if (typeof x === 'bigint' && typeof y === 'bigint') return true;
  // 6. Both values are Symbols.
  if (typeof x === 'symbol' && typeof y === 'symbol') return true;
  // 7. Both values are Strings.
  if (typeof x === 'string' && typeof y === 'string') return true;
  // 8. Both values are objects.
  if (isObject(x) && isObject(y)) return true;
  // 9. The values are of different types.
  return false;
}

/** Whether the host's `===` compares this value with any other in constant time, with nothing to charge. */
function isQuickToCompare(value: Value): boolean {
  return typeof value === 'string' ? value.length < LONG_STRING : typeof value !== 'bigint';
}

/**
 * The comparison of `Object.is`.
 * @spec 7.2.9 https://tc39.es/ecma262/#sec-samevalue
 */
export function SameValue(x: Value, y: Value): boolean {
  // Fast path: the host has the same comparison, and these operands cost nothing to compare.
  if (agent.fastPaths && isQuickToCompare(x)) return Object.is(x, y);
  // 1. Values of different types are never the same.
  if (!SameType(x, y)) return false;
  // 2-2.a. Two Numbers: compare them so that NaN is itself and the two zeros differ.
  if (typeof x === 'number') return Number_sameValue(x, y as number);
  // 3. Compare two values of any other type.
  return SameValueNonNumber(x, y);
}

/**
 * The comparison of `includes`, Map and Set.
 * @spec 7.2.10 https://tc39.es/ecma262/#sec-samevaluezero
 */
export function SameValueZero(x: Value, y: Value): boolean {
  // Fast path: this is the host's `===` but for NaN, and these operands cost nothing to compare.
  if (agent.fastPaths && isQuickToCompare(x))
    return x === y || (Number.isNaN(x) && Number.isNaN(y));
  // 1. Values of different types are never the same.
  if (!SameType(x, y)) return false;
  // 2-2.a. Two Numbers: compare them so that NaN is itself and the two zeros are equal.
  if (typeof x === 'number') return Number_sameValueZero(x, y as number);
  // 3. Compare two values of any other type.
  return SameValueNonNumber(x, y);
}

/**
 * What all the comparisons without conversion agree on.
 * @spec 7.2.11 https://tc39.es/ecma262/#sec-samevaluenonnumber
 */
export function SameValueNonNumber(x: Value, y: Value): boolean {
  // 2. Both are undefined, or both are null: they are the same.
  if (isNullish(x)) return x === y;
  // 3-3.a. Two BigInts: compare their values.
  if (typeof x === 'bigint') return BigInt_equal(x, y as bigint);
  // 4. Two Strings: compare their contents.
  if (typeof x === 'string') {
    if (typeof y === 'string' && x.length === y.length) chargeForComparing(x, y);
    // 4.a. The Strings match, code unit for code unit.
    if (x === y) return true;
    // 4.b. The Strings differ.
    return false;
  }
  // 5. Two Booleans: compare them.
  if (typeof x === 'boolean') {
    // 5.a. Both are true.
    if (x === true && y === true) return true;
    // 5.b. Both are false.
    if (x === false && y === false) return true;
    // 5.c. One is true and the other false.
    return false;
  }
  // 7. Both are the very same object or Symbol.
  if (x === y) return true;
  // 8. They are two distinct objects or Symbols, however alike.
  return false;
}

/**
 * The basis of `<`, `>`, `<=` and `>=`. It gives `undefined` for values that have no order.
 * @spec 7.2.12 https://tc39.es/ecma262/#sec-islessthan
 */
export function IsLessThan(x: Value, y: Value, leftFirst: boolean): boolean | undefined {
  let px: Primitive;
  let py: Primitive;
  // 1. The operands are in source order, as for `<` and `>=`.
  if (leftFirst) {
    // 1.a. Turn the first operand into a primitive, preferring a Number.
    px = ToPrimitive(x, 'number');
    // 1.b. Turn the second operand into a primitive, preferring a Number.
    py = ToPrimitive(y, 'number');
  } else {
    // 2.b. The caller swapped the operands, so turn the second into a primitive first.
    py = ToPrimitive(y, 'number');
    // 2.c. Then turn the first operand into a primitive.
    px = ToPrimitive(x, 'number');
  }
  // 3. Two Strings: order them by code unit, not by code point or alphabet.
  if (typeof px === 'string' && typeof py === 'string') {
    chargeForComparing(px, py);
    // Fast path: the host orders strings by code unit too.
    if (agent.fastPaths) return px < py;
    // 3.a. Take the length of the first String.
    const lx = px.length;
    // 3.b. Take the length of the second String.
    const ly = py.length;
    // 3.c. Look for the first position at which the Strings differ.
    for (let i = 0; i < Math.min(lx, ly); i++) {
      watchClock(i);
      // 3.c.i. Read the first String's code unit.
      const cx = px.charCodeAt(i);
      // 3.c.ii. Read the second String's code unit.
      const cy = py.charCodeAt(i);
      // 3.c.iii. The first String has the lower code unit: it is less.
      if (cx < cy) return true;
      // 3.c.iv. The first String has the higher code unit: it is not less.
      if (cx > cy) return false;
    }
    // 3.d. The first String is a shorter prefix of the second: it is less.
    if (lx < ly) return true;
    // 3.e. The second String is a prefix of the first, or equal to it: the first is not less.
    return false;
  }
  // 4. A BigInt against a String: read the String as a BigInt, so that no digits are lost.
  if (typeof px === 'bigint' && typeof py === 'string') {
    // 4.a. Read the String as an integer.
    const ny = StringToBigInt(py);
    // 4.b. The String is not an integer, as with "1.5": the two have no order.
    if (ny === undefined) return undefined;
    // 4.c. Compare the two BigInts.
    return BigInt_lessThan(px, ny);
  }
  // 5. A String against a BigInt: read the String as a BigInt, so that no digits are lost.
  if (typeof px === 'string' && typeof py === 'bigint') {
    // 5.a. Read the String as an integer.
    const nx = StringToBigInt(px);
    // 5.b. The String is not an integer, as with "1.5": the two have no order.
    if (nx === undefined) return undefined;
    // 5.c. Compare the two BigInts.
    return BigInt_lessThan(nx, py);
  }
  // 7. Convert the first operand to a Number, unless it is a BigInt.
  const nx = ToNumeric(px);
  // 8. Convert the second operand to a Number, unless it is a BigInt.
  const ny = ToNumeric(py);
  // 9. Both are Numbers, or both are BigInts.
  if (SameType(nx, ny)) {
    // 9.a. Two Numbers: compare them.
    if (typeof nx === 'number') return Number_lessThan(nx, ny as number);
    // 9.c. Two BigInts: compare them.
    return BigInt_lessThan(nx, ny as bigint);
  }
  // 11. A BigInt against NaN: the two have no order.
  if (Number.isNaN(nx) || Number.isNaN(ny)) return undefined;
  // 12. -Infinity is below every BigInt, and every BigInt is below Infinity.
  if (nx === -Infinity || ny === Infinity) return true;
  // 13. Infinity is below no BigInt, and no BigInt is below -Infinity.
  if (nx === Infinity || ny === -Infinity) return false;
  // 14. The first is less, when the two are compared exactly and neither is rounded.
  if (nx < ny) return true;
  // 15. The first is equal to the second, or greater.
  return false;
}

/**
 * The `==` operator.
 * @spec 7.2.13 https://tc39.es/ecma262/#sec-islooselyequal
 */
export function IsLooselyEqual(x: Value, y: Value): boolean {
  // 1-1.a. The operands have the same type: compare them as `===` does, converting nothing.
  if (SameType(x, y)) return IsStrictlyEqual(x, y);
  // 2. null equals undefined.
  if (x === null && y === undefined) return true;
  // 3. undefined equals null.
  if (x === undefined && y === null) return true;
  // 4. This host can have an object like `document.all`, so check for it.
  if (HOST_SUPPORTS_HTMLDDA) {
    // 4.a. `document.all` equals undefined and null.
    if (isNullish(y) && hasKind(x, HTMLDDAKind)) return true;
    // 4.b. undefined and null equal `document.all`.
    if (isNullish(x) && hasKind(y, HTMLDDAKind)) return true;
  }
  // 5. A Number against a String: convert the String to a Number and compare again.
  if (typeof x === 'number' && typeof y === 'string') return IsLooselyEqual(x, ToNumber(y));
  // 6. A String against a Number: convert the String to a Number and compare again.
  if (typeof x === 'string' && typeof y === 'number') return IsLooselyEqual(ToNumber(x), y);
  // 7. A BigInt against a String: convert the String to a BigInt.
  if (typeof x === 'bigint' && typeof y === 'string') {
    // 7.a. Read the String as an integer.
    const n = StringToBigInt(y);
    // 7.b. The String is not an integer: it equals no BigInt.
    if (n === undefined) return false;
    // 7.c. Compare the two BigInts.
    return IsLooselyEqual(x, n);
  }
  // 8. A String against a BigInt: swap them and compare again.
  if (typeof x === 'string' && typeof y === 'bigint') return IsLooselyEqual(y, x);
  // 9. The first value is a Boolean: turn it into 0 or 1 and compare again.
  if (typeof x === 'boolean') return IsLooselyEqual(ToNumber(x), y);
  // 10. The second value is a Boolean: turn it into 0 or 1 and compare again.
  if (typeof y === 'boolean') return IsLooselyEqual(x, ToNumber(y));
  // 11. A primitive other than null or undefined against an object: convert the object and compare again.
  if (!isNullish(x) && isObject(y)) return IsLooselyEqual(x, ToPrimitive(y));
  // 12. An object against a primitive other than null or undefined: convert the object and compare again.
  if (isObject(x) && !isNullish(y)) return IsLooselyEqual(ToPrimitive(x), y);
  // 13. One operand is a BigInt and the other a Number: compare their exact values.
  if (
    (typeof x === 'bigint' && typeof y === 'number') ||
    (typeof x === 'number' && typeof y === 'bigint')
  ) {
    const number = typeof x === 'number' ? x : y;
    // 13.a. The Number is NaN or infinite: it equals no BigInt.
    if (!Number.isFinite(number)) return false;
    // 13.b. The Number is whole, and has the BigInt's value.
    if (Number.isInteger(number) && BigInt(x) === BigInt(y)) return true;
    // 13.c. The two values differ.
    return false;
  }
  // 14. No conversion applies to this pair of types: the operands are unequal.
  return false;
}

/**
 * The `===` operator.
 * @spec 7.2.14 https://tc39.es/ecma262/#sec-isstrictlyequal
 */
export function IsStrictlyEqual(x: Value, y: Value): boolean {
  // Fast path: the host has the same comparison, and these operands cost nothing to compare.
  if (agent.fastPaths && isQuickToCompare(x)) return x === y;
  // 1. Values of different types are never strictly equal.
  if (!SameType(x, y)) return false;
  // 2-2.a. Two Numbers: compare them so that NaN equals nothing and the two zeros are equal.
  if (typeof x === 'number') return Number_equal(x, y as number);
  // 3. Compare two values of any other type.
  return SameValueNonNumber(x, y);
}

/** Whether a value is a function or a class that guest code defined. */
export function hasSourceText(value: Value): value is FunctionObject {
  return (
    isObject(value) &&
    value.kind.methods.call !== undefined &&
    (value.data as FunctionSlots | undefined)?.sourceText !== undefined
  );
}
