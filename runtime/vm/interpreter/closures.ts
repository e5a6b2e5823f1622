import {
  DefinePropertyOrThrow,
  type ECMAScriptFunction,
  type Environment,
  type IntrinsicName,
  type JSObject,
  MakeConstructor,
  OrdinaryFunctionCreate,
  OrdinaryObjectCreate,
  SetFunctionName,
} from '../../../abstract-ops/index.ts';
import type { CoroutineSort } from '../../../compiler/index.ts';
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

/** Old code reads these from sloppy functions, and must not meet the inherited ones, which throw. */
export const LEGACY_PROPERTIES = ['arguments', 'caller'] as const;

export function hasLegacyProperties(routine: Routine): boolean {
  return isPlainConstructor(routine) && !routine.template.strict;
}

export function isGenerator({ template }: Routine): boolean {
  return template.coroutine === 'generator' || template.coroutine === 'async-generator';
}

/** A generator function's `prototype`, for the generators that it makes. It has no `constructor`. */
export function createGeneratorPrototype(func: JSObject): JSObject {
  const { realm, template } = (func as ECMAScriptFunction).data.code as Routine;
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
): ECMAScriptFunction {
  const func = OrdinaryFunctionCreate(proto, routine, environment);
  SetFunctionName(func, routine.template.name);
  if (hasLegacyProperties(routine)) {
    for (const key of LEGACY_PROPERTIES) DefinePropertyOrThrow(func, key, { value: undefined });
  }
  if (isPlainConstructor(routine)) MakeConstructor(func);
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
