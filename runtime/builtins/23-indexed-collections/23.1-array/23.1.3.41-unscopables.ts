import {
  CreateDataPropertyOrThrow,
  type JSObject,
  OrdinaryObjectCreate,
} from '../../../../abstract-ops/index.ts';

/** The methods that came late enough to clash with the variables of code that uses `with`. */
const UNSCOPABLE_NAMES = [
  'at',
  'copyWithin',
  'entries',
  'fill',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'flat',
  'flatMap',
  'includes',
  'keys',
  'toReversed',
  'toSorted',
  'toSpliced',
  'values',
];

/**
 * Makes the list of names that `with (array)` does not bring into scope.
 * @spec 23.1.3.41 https://tc39.es/ecma262/#sec-array.prototype-%symbol.unscopables%
 */
export function createUnscopableList(): JSObject {
  // 1. Make an object with no prototype, or `toString` would seem to be listed.
  const unscopableList = OrdinaryObjectCreate(null);
  // 2-17. Tables: the sixteen names are in a list above, and each is defined as true.
  for (const name of UNSCOPABLE_NAMES) CreateDataPropertyOrThrow(unscopableList, name, true);
  // 18. Return the object, which programs may change.
  return unscopableList;
}
