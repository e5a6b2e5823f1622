import type { IntrinsicDefinitions } from '../../../abstract-ops/index.ts';
import { escapeIntrinsics } from '../annex-b/B.2.1-global-object.ts';
import { numberFunctionIntrinsics } from './19.2-function-properties.ts';
import { evalDefinition } from './19.2.1-eval.ts';
import { uriIntrinsics } from './19.2.6-uri-handling.ts';

export { globalProperties } from './19-global-object.ts';

export const globalFunctionIntrinsics: IntrinsicDefinitions = {
  '%eval%': evalDefinition,
  ...numberFunctionIntrinsics,
  ...uriIntrinsics,
  ...escapeIntrinsics,
};
