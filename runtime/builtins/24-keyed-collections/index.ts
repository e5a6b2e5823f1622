import type { IntrinsicDefinitions } from '../../../abstract-ops/index.ts';
import { mapIntrinsics } from './24.1-map.ts';
import { setIntrinsics } from './24.2-set/24.2-set.ts';
import { weakMapIntrinsics } from './24.3-weak-map.ts';
import { weakSetIntrinsics } from './24.4-weak-set.ts';

export { AddEntriesFromIterable, MapKind } from './24.1-map.ts';
export { SetKind } from './24.2-set/24.2.1-set-operations.ts';
export { EntryList } from './entry-list.ts';
export { WeakMapKind } from './24.3-weak-map.ts';
export { WeakSetKind } from './24.4-weak-set.ts';

export const keyedCollectionIntrinsics: IntrinsicDefinitions = {
  ...mapIntrinsics,
  ...setIntrinsics,
  ...weakMapIntrinsics,
  ...weakSetIntrinsics,
};
