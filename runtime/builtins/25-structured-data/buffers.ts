import type { IntrinsicDefinitions } from '../../../abstract-ops/index.ts';
import { arrayBufferIntrinsics } from './25.1-array-buffer.ts';
import { sharedArrayBufferIntrinsics } from './25.2-shared-array-buffer.ts';
import { dataViewIntrinsics } from './25.3-data-view.ts';
import { atomicsIntrinsics } from './25.4-atomics/25.4-atomics.ts';

/** All of chapter 25 but JSON. */
export const bufferIntrinsics: IntrinsicDefinitions = {
  ...arrayBufferIntrinsics,
  ...sharedArrayBufferIntrinsics,
  ...dataViewIntrinsics,
  ...atomicsIntrinsics,
};
