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
  // 1. Any receiver but null and undefined.
  RequireObjectCoercible(thisValue);
  // 2. Both conversions come before the options are read.
  const string = ToString(thisValue);
  // 3. Undefined is spelled out.
  const thatValue = ToString(that);
  // Fast path: where making a collator could not be observed, an earlier one will do.
  const reused = reusedCollator(locales, options);
  if (reused !== undefined) return CompareStrings(reused, string, thatValue);
  // 4. The intrinsic, whatever has become of `Intl.Collator`.
  const collator = constructCollator(locales, options);
  // 5. Negative if the receiver comes first.
  return CompareStrings(collator, string, thatValue);
}
