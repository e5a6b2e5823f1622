import {
  Accessor,
  type CompiledFunction,
  Get,
  type InstanceElements,
  IsConstructor,
  isObject,
  type JSObject,
  OrdinaryObjectCreate,
  PrivateMethodOrAccessorAdd,
  type PrivateName,
  type PropertyKey,
  SetFunctionName,
  superclassPrototypeError,
  unfitValueError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import type { Frame } from '../frame.ts';
import {
  createFunction,
  defineMethod,
  initializeInstance,
  makeConstructor,
  makeMethod,
} from '../function-objects.ts';
import type { Handlers } from '../instruction.ts';
import type { Routine } from '../routine.ts';
import { valuesOf } from './literals.ts';

interface Parents {
  readonly protoParent: JSObject | null;
  readonly ctorParent: JSObject;
}

/** What a class's prototype and constructor inherit from. */
function parentsOf(frame: Frame, routine: Routine, superclass: Value): Parents {
  const { objectPrototype, functionPrototype } = frame.realm;
  if (routine.kind === 'base-constructor') {
    return { protoParent: objectPrototype, ctorParent: functionPrototype };
  }
  if (superclass === null) return { protoParent: null, ctorParent: functionPrototype };
  if (!IsConstructor(superclass)) throw unfitValueError(frame, superclass, 'a constructor or null');
  const protoParent = Get(superclass, 'prototype');
  if (protoParent !== null && !isObject(protoParent)) {
    throw superclassPrototypeError(protoParent);
  }
  return { protoParent, ctorParent: superclass };
}

function instanceElementsOf(ctor: Value): InstanceElements {
  const { data } = ctor as CompiledFunction;
  return (data.instanceElements ??= { privateMethods: [], defineFields: undefined });
}

export const classOperations = {
  [Op.NewClass](r, i, frame) {
    const routine = i.constant as Routine;
    const { protoParent, ctorParent } = parentsOf(frame, routine, r[i.b]);
    const proto = OrdinaryObjectCreate(protoParent);
    const ctor = createFunction(ctorParent, routine, frame.environment);
    makeMethod(ctor, proto);
    SetFunctionName(ctor, r[i.c] as PropertyKey);
    makeConstructor(ctor, false, proto);
    defineMethod(proto, 'constructor', ctor, false);
    r[i.a] = ctor;
  },
  [Op.NewPrivateName](r, i) {
    r[i.a] = Symbol(i.name);
  },
  [Op.AddPrivateMethod](r, i) {
    const closures = valuesOf(r, i) as (JSObject | undefined)[];
    const contents = closures.length === 1 ? closures[0]! : new Accessor(closures[0], closures[1]);
    const method = { key: r[i.b] as PrivateName, contents };
    if (i.flag) PrivateMethodOrAccessorAdd(r[i.a] as JSObject, method);
    else instanceElementsOf(r[i.a]).privateMethods.push(method);
  },
  [Op.SetFieldInitializer](r, i) {
    instanceElementsOf(r[i.a]).defineFields = r[i.b] as JSObject;
  },
  [Op.InitializeInstance](r, i) {
    initializeInstance(r[i.a] as JSObject, r[i.b] as CompiledFunction);
  },
  [Op.GetSuperConstructor](r, i) {
    r[i.a] = (r[i.b] as JSObject).internal_get_prototype_of();
  },
} satisfies Handlers;
