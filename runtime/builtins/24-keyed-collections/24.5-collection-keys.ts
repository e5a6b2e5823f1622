import type { Value } from '../../../abstract-ops/index.ts';

/**
 * Makes the two zeros one key.
 * @spec 24.5.1 https://tc39.es/ecma262/#sec-canonicalizekeyedcollectionkey
 */
export function CanonicalizeKeyedCollectionKey(key: Value): Value {
  // 1. The key is -0: use 0 instead.
  if (Object.is(key, -0)) return 0;
  // 2. Any other key stays as it is.
  return key;
}
