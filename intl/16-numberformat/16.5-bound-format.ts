// What the `format` getter needs.
import {
  Get,
  hasKind,
  incompatibleReceiverError,
  intrinsic,
  isObject,
  OrdinaryHasInstance,
  type Value,
} from '../../abstract-ops/index.ts';
import { fallbackSymbol } from '../8-intl-object.ts';
import { type NumberFormat, NumberFormatKind } from './16.4-instances.ts';
import { FormatNumeric } from './16.5-formatting.ts';
import { ToIntlMathematicalValue } from './16.5-mathematical-values.ts';

/**
 * The steps of the function that `format` gives.
 * @spec 16.5.2 https://tc39.es/ecma402/#sec-number-format-functions
 */
export function NumberFormatFunction(nf: NumberFormat, value: Value): string {
  // 1-3. Host: the closure supplies the formatter, and a missing argument arrives as undefined.
  // 4. Convert the argument to an exact number.
  const x = ToIntlMathematicalValue(value);
  // 5. Write the number.
  return FormatNumeric(nf, x);
}

/**
 * Finds the formatter that ChainNumberFormat put on an object.
 * @spec 16.5.10 https://tc39.es/ecma402/#sec-unwrapnumberformat
 */
export function UnwrapNumberFormat(nf: Value): Value {
  // 1. `this` is not an object: throw a TypeError.
  if (!isObject(nf)) throw incompatibleReceiverError(nf, NumberFormatKind.name);
  // 2. It is no formatter, but inherits from the prototype.
  if (!hasKind(nf, NumberFormatKind) && OrdinaryHasInstance(intrinsic('%Intl.NumberFormat%'), nf)) {
    // 2.a. Return the formatter that it carries. A proxy sees this read.
    return Get(nf, fallbackSymbol());
  }
  // 3. Return the object itself, for the caller to check.
  return nf;
}
