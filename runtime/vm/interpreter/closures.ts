import {
  type CompiledFunction,
  defineLegacyProperties,
  DefinePropertyOrThrow,
  type Environment,
  type IntrinsicName,
  type JSObject,
  OrdinaryObjectCreate,
  SetFunctionName,
} from '../../../abstract-ops/index.ts';
import type { CoroutineSort } from '../../../compiler/index.ts';
import { createFunction, makeConstructor } from './function-objects.ts';
import type { Routine } from './routine.ts';

const FUNCTION_PROTOTYPES: Record<CoroutineSort, IntrinsicName> = {
  none: '%Function.prototype%',
  generator: '%GeneratorFunction.prototype%',
  async: '%AsyncFunction.prototype%',
  'async-generator': '%AsyncGeneratorFunction.prototype%',
};

export function functionPrototypeFor({ realm, template }: Routine): JSObject {
  return realm.intrinsic(FUNCTION_PROTOTYPES[template.coroutine]);
}

export function isPlainConstructor({ template }: Routine): boolean {
  return template.kind === 'function' && template.coroutine === 'none';
}

export function hasLegacyProperties(routine: Routine): boolean {
  return isPlainConstructor(routine) && !routine.template.strict;
}

export function isGenerator({ template }: Routine): boolean {
  return template.coroutine === 'generator' || template.coroutine === 'async-generator';
}

/** A generator function's `prototype`, for the generators that it makes. It has no `constructor`. */
export function createGeneratorPrototype(func: JSObject): JSObject {
  const { realm, template } = (func as CompiledFunction).data.code as Routine;
  const isAsync = template.coroutine === 'async-generator';
  return OrdinaryObjectCreate(
    realm.intrinsic(isAsync ? '%AsyncGeneratorPrototype%' : '%GeneratorPrototype%'),
  );
}

/** The steps that all the spec's ways of instantiating a function come down to. */
export function createClosure(
  routine: Routine,
  environment: Environment,
  proto: JSObject = functionPrototypeFor(routine),
): CompiledFunction {
  const func = createFunction(proto, routine, environment);
  SetFunctionName(func, routine.template.name);
  if (hasLegacyProperties(routine)) defineLegacyProperties(func);
  if (isPlainConstructor(routine)) makeConstructor(func);
  if (isGenerator(routine)) {
    DefinePropertyOrThrow(func, 'prototype', {
      value: createGeneratorPrototype(func),
      writable: true,
      enumerable: false,
      configurable: false,
    });
  }
  return func;
}
