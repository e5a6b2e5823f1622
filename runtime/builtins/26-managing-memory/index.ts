import type { IntrinsicDefinitions } from '../../../abstract-ops/index.ts';
import { weakRefIntrinsics } from './26.1-weak-ref.ts';
import { finalizationRegistryIntrinsics } from './26.2-finalization-registry.ts';

export const memoryIntrinsics: IntrinsicDefinitions = {
  ...weakRefIntrinsics,
  ...finalizationRegistryIntrinsics,
};
