import { isNullish, isObject, type Primitive, type Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import {
  Number_equal,
  Number_lessThan,
  Number_sameValue,
  Number_sameValueZero,
} from './6.1.6-numeric-types/6.1.6.1-number.ts';
import { BigInt_lessThan } from './6.1.6-numeric-types/6.1.6.2-bigint.ts';
import type { FunctionObject, FunctionSlots, JSObject } from './6.1.7-object-type.ts';
import {
  StringToBigInt,
  ToBoolean,
  ToNumber,
  ToNumeric,
  ToPrimitive,
} from './7.1-type-conversion.ts';
import { Get } from './7.3-operations-on-objects.ts';
import { chargeSteps } from './9.6-agents.ts';
import { ArrayKind } from './10.4.2-array-exotic-objects.ts';
import { isProxy, ValidateNonRevokedProxy } from './10.5-proxy-objects.ts';
import { RegExpKind } from './22.2-regexp-kind.ts';
import { HTMLDDAKind } from './B.3.6-is-htmldda.ts';
import { typeError } from './errors.ts';
import { hasKind } from './object-kind.ts';
import { chargeForComparing, watchClock } from './string-costs.ts';
import { chargeForBigIntComparison } from './bigint-costs.ts';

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
  // 1. Strings are not.
  if (!isObject(arg)) return false;
  // 2. From any realm, and with any prototype.
  if (arg.kind === ArrayKind) return true;
  // 3. The one test that sees through a proxy.
  if (isProxy(arg)) {
    // 3.a-3.b. The only way to throw.
    const { target } = ValidateNonRevokedProxy(arg);
    // 3.c. No trap is asked.
    chargeSteps(1);
    return IsArray(target);
  }
  // 4. Typed arrays and arguments objects end up here.
  return false;
}

/**
 * Whether a value is a function. A class is, although calling it throws.
 * @spec 7.2.3 https://tc39.es/ecma262/#sec-iscallable
 */
export function IsCallable(arg: Value): arg is FunctionObject {
  // 1-3. The kind decides.
  return isObject(arg) && arg.kind.methods.call !== undefined;
}

/**
 * Whether a value may follow `new`.
 * @spec 7.2.4 https://tc39.es/ecma262/#sec-isconstructor
 */
export function IsConstructor(arg: Value): arg is FunctionObject {
  // 1-3. Functions of one kind differ in this, so it is a flag.
  return IsCallable(arg) && (arg.data as FunctionSlots).isConstructor;
}

/**
 * Whether an object can gain properties.
 * @spec 7.2.5 https://tc39.es/ecma262/#sec-isextensible-o
 */
export function IsExtensible(obj: JSObject): boolean {
  // 1. A proxy can run code here.
  return obj.internal_is_extensible();
}

/**
 * Whether a value wants to be treated as a regular expression.
 * @spec 7.2.6 https://tc39.es/ecma262/#sec-isregexp
 */
export function IsRegExp(arg: Value): boolean {
  // 1. A string is not, whatever String.prototype says.
  if (!isObject(arg)) return false;
  // 2. The property doubles as a flag.
  const matcher = Get(arg, Symbols.match);
  // 3. So any object can opt in, and a real one can opt out.
  if (matcher !== undefined) return ToBoolean(matcher);
  // 4-5. It has not said.
  return arg.kind === RegExpKind;
}

/**
 * Whether every surrogate in a string is half of a pair.
 * @spec 7.2.7 https://tc39.es/ecma262/#sec-isstringwellformedunicode
 */
export function IsStringWellFormedUnicode(string: string): boolean {
  chargeSteps(string.length >>> 4);
  // 1-2. In code units.
  let k = 0;
  // 3. One code point at a time.
  while (k < string.length) {
    // 3.a. The host joins a pair.
    watchClock(k);
    const codePoint = string.codePointAt(k)!;
    // 3.b. So this one is alone.
    if (codePoint >= 0xd800 && codePoint <= 0xdfff) return false;
    // 3.c. Past both halves.
    k += codePoint > 0xffff ? 2 : 1;
  }
  // 4. It could be written as UTF-8.
  return true;
}

/**
 * Whether two values are of one language type.
 * @spec 7.2.8 https://tc39.es/ecma262/#sec-sametype
 */
export function SameType(x: Value, y: Value): boolean {
  // 1-9. No guest function is a host function, so only `null` misleads the host's `typeof`.
  return typeof x === typeof y && (x === null) === (y === null);
}

/**
 * The comparison of `Object.is`.
 * @spec 7.2.9 https://tc39.es/ecma262/#sec-samevalue
 */
export function SameValue(x: Value, y: Value): boolean {
  // 1-2.a. NaN is itself, and the zeros differ.
  if (typeof x === 'number') return typeof y === 'number' && Number_sameValue(x, y);
  // 3. This also tells types apart.
  return SameValueNonNumber(x, y);
}

/**
 * The comparison of `includes`, Map and Set.
 * @spec 7.2.10 https://tc39.es/ecma262/#sec-samevaluezero
 */
export function SameValueZero(x: Value, y: Value): boolean {
  // 1-2.a. NaN is itself, and the zeros are one.
  if (typeof x === 'number') return typeof y === 'number' && Number_sameValueZero(x, y);
  // 3. This also tells types apart.
  return SameValueNonNumber(x, y);
}

/**
 * What all the comparisons without conversion agree on.
 * @spec 7.2.11 https://tc39.es/ecma262/#sec-samevaluenonnumber
 */
export function SameValueNonNumber(x: Value, y: Value): boolean {
  if (typeof x === 'bigint') chargeForBigIntComparison(x);
  if (typeof x === 'string' && typeof y === 'string' && x.length === y.length)
    chargeForComparing(x, y);
  // 2-8. Strings and BigInts by content; objects and Symbols by identity.
  return x === y;
}

/**
 * The basis of `<`, `>`, `<=` and `>=`. It gives `undefined` for values that have no order.
 * @spec 7.2.12 https://tc39.es/ecma262/#sec-islessthan
 */
export function IsLessThan(x: Value, y: Value, leftFirst: boolean): boolean | undefined {
  let px: Primitive;
  let py: Primitive;
  // 1-1.b. As written in the source.
  if (leftFirst) {
    px = ToPrimitive(x, 'number');
    py = ToPrimitive(y, 'number');
  } else {
    // 2.b-2.c. The caller swapped the operands, but side effects must not show it.
    py = ToPrimitive(y, 'number');
    px = ToPrimitive(x, 'number');
  }
  // 3-3.e. By code unit, not by code point or alphabet.
  if (typeof px === 'string' && typeof py === 'string') {
    chargeForComparing(px, py);
    return px < py;
  }
  // 4. Text is read as a BigInt, so that no digits are lost.
  if (typeof px === 'bigint' && typeof py === 'string') {
    // 4.a. '1.5' does not parse.
    const ny = StringToBigInt(py);
    // 4.b-4.c. Bad text acts like NaN.
    return ny === undefined ? undefined : BigInt_lessThan(px, ny);
  }
  // 5-5.c. The mirror image.
  if (typeof px === 'string' && typeof py === 'bigint') {
    const nx = StringToBigInt(px);
    return nx === undefined ? undefined : BigInt_lessThan(nx, py);
  }
  // 7-8. Only a Symbol throws.
  const nx = ToNumeric(px);
  const ny = ToNumeric(py);
  // 9-9.c. Two of a type.
  if (typeof nx === 'number' && typeof ny === 'number') return Number_lessThan(nx, ny);
  if (typeof nx === 'bigint' && typeof ny === 'bigint') return BigInt_lessThan(nx, ny);
  // 11. One of each, from here on.
  if (Number.isNaN(nx) || Number.isNaN(ny)) return undefined;
  // 12-15. The host compares them exactly, rounding neither.
  return nx < ny;
}

/**
 * The `==` operator.
 * @spec 7.2.13 https://tc39.es/ecma262/#sec-islooselyequal
 */
export function IsLooselyEqual(x: Value, y: Value): boolean {
  // 1-1.a. So two objects are never converted.
  if (SameType(x, y)) return IsStrictlyEqual(x, y);
  // 2-4.b. These two equal each other, `document.all`, and nothing else.
  if (isNullish(y)) return isNullish(x) || hasKind(x, HTMLDDAKind);
  if (isNullish(x)) return hasKind(y, HTMLDDAKind);
  // 5-6. The string gives way.
  if (typeof x === 'number' && typeof y === 'string') return IsLooselyEqual(x, ToNumber(y));
  if (typeof x === 'string' && typeof y === 'number') return IsLooselyEqual(ToNumber(x), y);
  // 7-7.c. Here too; bad text equals nothing.
  if (typeof x === 'bigint' && typeof y === 'string') return x === StringToBigInt(y);
  // 8. The mirror image.
  if (typeof x === 'string' && typeof y === 'bigint') return IsLooselyEqual(y, x);
  // 9-10. A Boolean is 0 or 1, so `2 == true` is false.
  if (typeof x === 'boolean') return IsLooselyEqual(ToNumber(x), y);
  if (typeof y === 'boolean') return IsLooselyEqual(x, ToNumber(y));
  // 11-12. The only steps that can run guest code.
  if (isObject(y)) return IsLooselyEqual(x, ToPrimitive(y));
  if (isObject(x)) return IsLooselyEqual(ToPrimitive(x), y);
  // 13-13.c. Exact: only a whole Number can match.
  if (typeof x === 'bigint' && typeof y === 'number') return Number.isInteger(y) && x === BigInt(y);
  if (typeof x === 'number' && typeof y === 'bigint') return Number.isInteger(x) && BigInt(x) === y;
  // 14. A Symbol, and a primitive of another type.
  return false;
}

/**
 * The `===` operator.
 * @spec 7.2.14 https://tc39.es/ecma262/#sec-isstrictlyequal
 */
export function IsStrictlyEqual(x: Value, y: Value): boolean {
  // 1-2.a. NaN is not itself, and the zeros are one.
  if (typeof x === 'number') return typeof y === 'number' && Number_equal(x, y);
  // 3. This also tells types apart.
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
