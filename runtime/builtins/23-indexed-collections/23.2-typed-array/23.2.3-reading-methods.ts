// The methods that look for an element, or spell the elements out.
import {
  type Arguments,
  Invoke,
  IsStrictlyEqual,
  joinStrings,
  SameValueZero,
  ToIntegerOrInfinity,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { withIntl } from '../../../../intl/availability.ts';
import { toPosition } from '../../argument-checks.ts';
import { getIndex, hasIndex } from '../fast-indexed-access.ts';
import { includesInTypedArray, indexInTypedArray } from './fast-typed-arrays.ts';
import { validateWithLength } from './validation.ts';

/**
 * Reads an element by an index that may count back from the end.
 * @spec 23.2.3.1 https://tc39.es/ecma262/#sec-%typedarray%.prototype.at
 */
export function TypedArray_prototype_at(thisValue: Value, index: Value): Value {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Can resize the buffer.
  const relativeIndex = ToIntegerOrInfinity(index);
  // 5-6.a. The end is where it was before that.
  const k = relativeIndex >= 0 ? relativeIndex : length + relativeIndex;
  // 7. Not clamped.
  if (k < 0 || k >= length) return undefined;
  // 8. It may have gone meanwhile.
  return getIndex(obj, k);
}

/**
 * Whether the array holds a value.
 * @spec 23.2.3.16 https://tc39.es/ecma262/#sec-%typedarray%.prototype.includes
 */
export function TypedArray_prototype_includes(
  thisValue: Value,
  searchElement: Value,
  fromIndex: Value,
): boolean {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Without converting the index.
  if (length === 0) return false;
  // 5-10.b. A start beyond the end leaves nothing to search.
  const start = toPosition(fromIndex, length);
  // Fast path: the host compares in the same way, and no element has gone.
  const found = includesInTypedArray(obj, length, searchElement, start);
  if (found !== undefined) return found;
  // 11-11.c. It finds NaN, and also `undefined` where the buffer has just shrunk.
  for (let k = start; k < length; k++) {
    if (SameValueZero(searchElement, getIndex(obj, k))) return true;
  }
  // 12. The value is never converted, so 1 is not found among BigInts.
  return false;
}

/**
 * Where the array first holds a value.
 * @spec 23.2.3.17 https://tc39.es/ecma262/#sec-%typedarray%.prototype.indexof
 */
export function TypedArray_prototype_indexOf(
  thisValue: Value,
  searchElement: Value,
  fromIndex: Value,
): number {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Without converting the index.
  if (length === 0) return -1;
  // 5-10.b. A start beyond the end leaves nothing to search.
  const start = toPosition(fromIndex, length);
  // Fast path: the host compares in the same way, and no element has gone.
  const index = indexInTypedArray(obj, length, searchElement, start);
  if (index !== undefined) return index;
  // 11-11.d. It finds neither NaN nor an element that has gone.
  for (let k = start; k < length; k++) {
    if (hasIndex(obj, k) && IsStrictlyEqual(searchElement, getIndex(obj, k))) return k;
  }
  // 12. Not there.
  return -1;
}

/**
 * The elements as text, with a separator between them.
 * @spec 23.2.3.18 https://tc39.es/ecma262/#sec-%typedarray%.prototype.join
 */
export function TypedArray_prototype_join(thisValue: Value, separator: Value): string {
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4-5. Converting it can shrink the buffer.
  const sep = separator === undefined ? ',' : ToString(separator);
  // 6. Nothing yet.
  let result = '';
  // 7-8. An element that has gone still gets its separator.
  for (let k = 0; k < length; k++) {
    if (k > 0) result = joinStrings(result, sep);
    const element = getIndex(obj, k);
    if (element !== undefined) result = joinStrings(result, ToString(element));
  }
  // 9. BigInts have no `n`.
  return result;
}

/**
 * Where the array last holds a value.
 * @spec 23.2.3.20 https://tc39.es/ecma262/#sec-%typedarray%.prototype.lastindexof
 */
export function TypedArray_prototype_lastIndexOf(thisValue: Value, args: Arguments): number {
  const [searchElement, fromIndex] = args;
  // 1-3. In bounds.
  const { obj, length } = validateWithLength(thisValue);
  // 4. Without converting the index.
  if (length === 0) return -1;
  // 5. An explicit `undefined` means 0, not the end.
  const n = args.length > 1 ? ToIntegerOrInfinity(fromIndex) : length - 1;
  // 6-8.a. A start before the front leaves nothing to search.
  const start = n >= 0 ? Math.min(n, length - 1) : length + n;
  // 9-9.d. It finds neither NaN nor an element that has gone.
  for (let k = start; k >= 0; k--) {
    if (hasIndex(obj, k) && IsStrictlyEqual(searchElement, getIndex(obj, k))) return k;
  }
  // 10. Not there.
  return -1;
}

/**
 * The elements as text for the locale. As for an Array, but `length` is not consulted.
 * With ECMA-402, the two arguments are passed on.
 * @spec 23.2.3.31 https://tc39.es/ecma262/#sec-%typedarray%.prototype.tolocalestring
 */
export function TypedArray_prototype_toLocaleString(
  thisValue: Value,
  locales: Value,
  options: Value,
): string {
  const args = withIntl([locales, options], []);
  const { obj, length } = validateWithLength(thisValue);
  let result = '';
  for (let k = 0; k < length; k++) {
    if (k > 0) result = joinStrings(result, ',');
    const element = getIndex(obj, k);
    if (element !== undefined)
      result = joinStrings(result, ToString(Invoke(element, 'toLocaleString', args)));
  }
  return result;
}
