import type { IntrinsicDefinitions } from '../abstract-ops/index.ts';

/** The intrinsics of ECMA-402. */
export const intlIntrinsics: IntrinsicDefinitions = {};
