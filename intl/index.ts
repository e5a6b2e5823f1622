import type { IntrinsicDefinitions } from '../abstract-ops/index.ts';
import { intlObjectIntrinsics } from './8-intl-object.ts';
import { localeIntrinsics } from './15-locale/index.ts';

/** The intrinsics of ECMA-402. */
export const intlIntrinsics: IntrinsicDefinitions = {
  ...intlObjectIntrinsics,
  ...localeIntrinsics,
};
