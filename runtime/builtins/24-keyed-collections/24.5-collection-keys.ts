import type { Value } from '../../../abstract-ops/index.ts';

/**
 * Makes the two zeros one key. The host's lookup does this itself, so it is needed only where a
 * key is stored, or shown to guest code before that.
 * @spec 24.5.1 https://tc39.es/ecma262/#sec-canonicalizekeyedcollectionkey
 */
export function CanonicalizeKeyedCollectionKey(key: Value): Value {
  // 1-2. The comparison holds for both zeros.
  return key === 0 ? 0 : key;
}
