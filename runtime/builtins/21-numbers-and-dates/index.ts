import type { IntrinsicDefinitions } from '../../../abstract-ops/index.ts';
import { numberIntrinsics } from './21.1-number.ts';
import { bigIntIntrinsics } from './21.2-bigint.ts';
import { mathDefinition } from './21.3-math/21.3-math-object.ts';
import { dateIntrinsics } from './21.4-date/index.ts';

export const numberAndDateIntrinsics: IntrinsicDefinitions = {
  ...numberIntrinsics,
  ...bigIntIntrinsics,
  '%Math%': mathDefinition,
  ...dateIntrinsics,
};
