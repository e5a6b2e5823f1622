import type { IntrinsicDefinitions } from '../../../abstract-ops/index.ts';
import { iteratorHelperIntrinsics } from './27.1-iteration/27.1.2-iterator-helper-objects.ts';
import { iteratorConstructorIntrinsics } from './27.1-iteration/27.1.3-iterator-constructor.ts';
import { iteratorPrototype } from './27.1-iteration/27.1.3.3-iterator-prototype.ts';
import { asyncIteratorIntrinsics } from './27.1-iteration/27.1.4-async-iterator-prototype.ts';
import { asyncFromSyncIteratorIntrinsics } from './27.1-iteration/27.1.5-async-from-sync-iterator.ts';
import { disposableStackIntrinsics } from './27.3-disposable-stack.ts';
import { asyncDisposableStackIntrinsics } from './27.4-async-disposable-stack.ts';
import { promiseConstructor } from './27.5-promise/27.5.3-promise-constructor.ts';
import { promisePrototype } from './27.5-promise/27.5.5-promise-prototype.ts';
import { generatorFunctionIntrinsics } from './27.6-generator-functions.ts';
import { asyncGeneratorFunctionIntrinsics } from './27.7-async-generator-functions.ts';
import { generatorIntrinsics } from './27.8-generators.ts';
import { asyncGeneratorIntrinsics } from './27.9-async-generators.ts';
import { asyncFunctionIntrinsics } from './27.10.1-async-function-constructor.ts';

export { CreateAsyncFromSyncIterator } from './27.1-iteration/27.1.5-async-from-sync-iterator.ts';
export {
  createHandler,
  CreateResolvingFunctions,
  FulfillPromise,
  IfAbruptRejectPromise,
  IsPromise,
  NewPromiseCapability,
  type PromiseCapability,
  PromiseKind,
  type PromiseObject,
  type PromiseSlots,
  rejectCapability,
  RejectPromise,
  resolveCapability,
} from './27.5-promise/27.5.1-promise-operations.ts';
export { PromiseResolve } from './27.5-promise/27.5.4-promise-factories.ts';
export { PerformPromiseThen } from './27.5-promise/27.5.5-promise-prototype.ts';
export {
  createGenerator,
  CreateIteratorFromClosure,
  GeneratorKind,
  GeneratorResume,
} from './27.8-generators.ts';
export { AsyncGeneratorKind, createAsyncGenerator } from './27.9-async-generators.ts';
export {
  AsyncBlockStart,
  runAsyncSteps,
  startAsyncFunction,
} from './27.10.5-async-function-operations.ts';
export type { AwaitingSteps, YieldingSteps } from './coroutines.ts';

export const controlIntrinsics: IntrinsicDefinitions = {
  ...iteratorHelperIntrinsics,
  ...iteratorConstructorIntrinsics,
  '%Iterator.prototype%': iteratorPrototype,
  ...asyncIteratorIntrinsics,
  ...asyncFromSyncIteratorIntrinsics,
  ...disposableStackIntrinsics,
  ...asyncDisposableStackIntrinsics,
  '%Promise%': promiseConstructor,
  '%Promise.prototype%': promisePrototype,
  ...generatorFunctionIntrinsics,
  ...asyncGeneratorFunctionIntrinsics,
  ...generatorIntrinsics,
  ...asyncGeneratorIntrinsics,
  ...asyncFunctionIntrinsics,
};
