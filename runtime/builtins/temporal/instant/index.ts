import type { IntrinsicDefinitions } from '../../../../abstract-ops/index.ts';
import { instantConstructorDefinition } from './8-instant-constructor.ts';
import { instantPrototypeDefinition } from './8.3-instant-prototype.ts';

export const instantIntrinsics: IntrinsicDefinitions = {
  '%Temporal.Instant%': instantConstructorDefinition,
  '%Temporal.Instant.prototype%': instantPrototypeDefinition,
};
