// Literals and closures, made in one piece from a shape that is worked out the first time.
import {
  allocateSlots,
  ArrayKind,
  Attribute,
  CompiledFunctionKind,
  CompiledFunctionSlots,
  type Environment,
  JSObject,
  LEGACY_PROPERTIES,
  NO_ELEMENTS,
  NO_SLOTS,
  OrdinaryKind,
  type RealmRecord,
  rootShape,
  type Shape,
  type Slot,
} from '../../../../abstract-ops/index.ts';
import { Op } from '../../../../compiler/bytecode/opcodes.ts';
import {
  createGeneratorPrototype,
  functionPrototypeFor,
  hasLegacyProperties,
  isGenerator,
  isPlainConstructor,
} from '../closures.ts';
import { createDefaultPrototype } from '../function-objects.ts';
import type { Handlers, Instruction } from '../instruction.ts';
import { valuesOf } from '../operations/literals.ts';
import type { Routine } from '../routine.ts';

/** A shape that many objects can start with. It is no dictionary, however crowded the tree is. */
function sharedShape(root: Shape, properties: [string, Attribute][]): Shape {
  return properties.reduce(
    (shape, [key, attributes]) => shape.withSharedProperty(key, attributes),
    root,
  );
}

function closureShape(routine: Routine): Shape {
  const properties: [string, Attribute][] = [
    ['length', Attribute.Configurable],
    ['name', Attribute.Configurable],
  ];
  if (hasLegacyProperties(routine)) {
    for (const key of LEGACY_PROPERTIES) properties.push([key, Attribute.None]);
  }
  if (isPlainConstructor(routine) || isGenerator(routine)) {
    properties.push(['prototype', Attribute.Writable | Attribute.Lazy]);
  }
  return sharedShape(rootShape(functionPrototypeFor(routine), CompiledFunctionKind), properties);
}

/** Most functions are never constructors, so `prototype` waits until it is read. */
export function allocateClosure(routine: Routine, environment: Environment): JSObject {
  const shape = (routine.closureShape ??= closureShape(routine));
  if (routine.closureCount < 2) routine.closureCount++;
  const { expectedArgumentCount, name } = routine.template;
  const isConstructor = isPlainConstructor(routine);
  const createPrototype = isConstructor ? createDefaultPrototype : createGeneratorPrototype;
  const slots: Slot[] = hasLegacyProperties(routine)
    ? [expectedArgumentCount, name, undefined, undefined, createPrototype]
    : [expectedArgumentCount, name, createPrototype];
  const data = new CompiledFunctionSlots(routine, environment, isConstructor);
  return new JSObject(shape, slots, NO_ELEMENTS, CompiledFunctionKind, data);
}

export function literalShape(i: Instruction, realm: RealmRecord): Shape {
  return (i.shape ??= sharedShape(
    rootShape(realm.objectPrototype, OrdinaryKind),
    (i.constant as string[]).map((key) => [key, Attribute.Default]),
  ));
}

export const cachedAllocations = {
  [Op.NewObject](r, i, frame) {
    const shape = i.shape ?? literalShape(i, frame.realm);
    const { list } = i;
    const slots = allocateSlots(list.length);
    for (let index = 0; index < list.length; index++) slots[index] = r[list[index]];
    r[i.a] = new JSObject(shape, slots, NO_ELEMENTS, OrdinaryKind, undefined);
  },
  [Op.NewArray](r, i, frame) {
    r[i.a] = new JSObject(
      frame.routine.realm.arrayShape,
      NO_SLOTS,
      valuesOf(r, i),
      ArrayKind,
      undefined,
    );
  },
  [Op.NewClosure](r, i, frame) {
    r[i.a] = allocateClosure(i.constant as Routine, frame.environment);
  },
} satisfies Handlers;
