import { RequireObjectCoercible, ToString, type Value } from '../../abstract-ops/index.ts';
import { CompareStrings } from '../10-collator/index.ts';
import { constructCollator, reusedCollator } from '../10-collator/recent-collators.ts';

/**
 * Compares two strings as a language's dictionary would.
 * @spec 20.1.1 https://tc39.es/ecma402/#sup-String.prototype.localeCompare
 */
export function Intl_String_prototype_localeCompare(
  thisValue: Value,
  that: Value,
  locales: Value,
  options: Value,
): number {
  // 1. Throw a TypeError if `this` is null or undefined.
  RequireObjectCoercible(thisValue);
  // 2. Convert `this` to a String.
  const string = ToString(thisValue);
  // 3. Convert the argument to a String, even if it is undefined.
  const thatValue = ToString(that);
  // Fast path: where making a collator could not be observed, an earlier one will do.
  const reused = reusedCollator(locales, options);
  if (reused !== undefined) return CompareStrings(reused, string, thatValue);
  // 4. Make a Collator from the locales and options, whatever has become of `Intl.Collator`.
  const collator = constructCollator(locales, options);
  // 5. Compare the Strings: the result is negative if `this` comes first.
  return CompareStrings(collator, string, thatValue);
}
