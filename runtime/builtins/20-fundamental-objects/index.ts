import type { IntrinsicDefinitions } from '../../../abstract-ops/index.ts';
import { objectConstructorDefinition } from './20.1-object/20.1-object-constructor.ts';
import {
  objectPrototypeDefinition,
  objectToStringDefinition,
} from './20.1-object/20.1.3-object-prototype.ts';
import { functionIntrinsics } from './20.2-function.ts';
import { booleanIntrinsics } from './20.3-boolean.ts';
import { symbolIntrinsics } from './20.4-symbol.ts';
import { errorIntrinsics } from './20.5-error.ts';

export { CreateDynamicFunction } from './20.2-function.ts';
export { SymbolDescriptiveString } from './20.4-symbol.ts';

export const fundamentalIntrinsics: IntrinsicDefinitions = {
  '%Object%': objectConstructorDefinition,
  '%Object.prototype%': objectPrototypeDefinition,
  '%Object.prototype.toString%': objectToStringDefinition,
  ...functionIntrinsics,
  ...booleanIntrinsics,
  ...symbolIntrinsics,
  ...errorIntrinsics,
};
