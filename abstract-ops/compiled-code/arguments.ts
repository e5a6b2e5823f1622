// The arguments objects of compiled code, whose parameter map holds slot numbers.
import type { Arguments, PropertyKey, Value } from '../6.1-language-types.ts';
import { Symbols } from '../6.1.5.1-well-known-symbols.ts';
import { JSObject } from '../6.1.7-object-type.ts';
import {
  IsAccessorDescriptor,
  IsDataDescriptor,
  type PropertyDescriptor,
} from '../6.2.6-property-descriptor.ts';
import type { RealmRecord } from '../9.3-realms.ts';
import { currentRealm } from '../9.4-execution-contexts.ts';
import {
  OrdinaryDefineOwnProperty,
  OrdinaryDelete,
  OrdinaryGet,
  OrdinaryGetOwnProperty,
  OrdinarySet,
} from '../10.1-ordinary-objects.ts';
import { argumentsKind, ArgumentsKind } from '../arguments-kind.ts';
import { ExoticKeys, ObjectKind } from '../object-kind.ts';
import { arrayIndexOf } from '../storage/elements.ts';
import { appendProperty } from '../storage/properties.ts';
import { rootShape } from '../storage/prototypes.ts';
import { Attribute, type Shape } from '../storage/shape.ts';
import { Accessor, asElements, NO_ELEMENTS } from '../storage/slots.ts';

/** [[ParameterMap]]: for each argument, the slot of the parameter that it is tied to, if any. */
export interface ParameterMap {
  readonly variables: Value[];
  readonly slots: (number | undefined)[];
}

type MappedArguments = JSObject<ParameterMap>;

export const SlotArgumentsKind = argumentsKind<ParameterMap>(
  {
    getOwnProperty: arguments_get_own_property,
    defineOwnProperty: arguments_define_own_property,
    get: arguments_get,
    set: arguments_set,
    delete: arguments_delete,
  },
  ExoticKeys.Numeric,
);

function mappedSlot(args: MappedArguments, propertyKey: PropertyKey): number | undefined {
  const index = arrayIndexOf(propertyKey);
  return index < 0 ? undefined : args.data.slots[index];
}

function unmap(args: MappedArguments, propertyKey: PropertyKey): void {
  args.data.slots[arrayIndexOf(propertyKey)] = undefined;
}

/** [[GetOwnProperty]] of a mapped arguments object. */
function arguments_get_own_property(
  args: MappedArguments,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  const propertyDesc = OrdinaryGetOwnProperty(args, propertyKey);
  if (propertyDesc === undefined) return undefined;
  const slot = mappedSlot(args, propertyKey);
  if (slot !== undefined) propertyDesc.value = args.data.variables[slot];
  return propertyDesc;
}

/** [[DefineOwnProperty]] of a mapped arguments object. */
function arguments_define_own_property(
  args: MappedArguments,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  const slot = mappedSlot(args, propertyKey);
  let newArgDesc = propertyDesc;
  if (slot !== undefined && IsDataDescriptor(propertyDesc)) {
    if (!('value' in propertyDesc) && propertyDesc.writable === false) {
      newArgDesc = { ...propertyDesc, value: args.data.variables[slot] };
    }
  }
  if (!OrdinaryDefineOwnProperty(args, propertyKey, newArgDesc)) return false;
  if (slot !== undefined) {
    if (IsAccessorDescriptor(propertyDesc)) {
      unmap(args, propertyKey);
    } else {
      if ('value' in propertyDesc) args.data.variables[slot] = propertyDesc.value;
      if (propertyDesc.writable === false) unmap(args, propertyKey);
    }
  }
  return true;
}

/** [[Get]] of a mapped arguments object. */
function arguments_get(args: MappedArguments, propertyKey: PropertyKey, receiver: Value): Value {
  const slot = mappedSlot(args, propertyKey);
  if (slot === undefined) return OrdinaryGet(args, propertyKey, receiver);
  return args.data.variables[slot];
}

/** [[Set]] of a mapped arguments object. */
function arguments_set(
  args: MappedArguments,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
): boolean {
  const slot = args === receiver ? mappedSlot(args, propertyKey) : undefined;
  if (slot !== undefined) args.data.variables[slot] = value;
  return OrdinarySet(args, propertyKey, value, receiver);
}

/** [[Delete]] of a mapped arguments object. */
function arguments_delete(args: MappedArguments, propertyKey: PropertyKey): boolean {
  const slot = mappedSlot(args, propertyKey);
  const result = OrdinaryDelete(args, propertyKey);
  if (result && slot !== undefined) unmap(args, propertyKey);
  return result;
}

/** The `arguments` of a strict function, or of one with more than plain names for parameters. */
export function createUnmappedArguments(argList: Arguments): JSObject {
  const { unmappedShape, values, poisonedCallee } = argumentsPartsOf(currentRealm());
  const slots = [argList.length, values, poisonedCallee];
  return new JSObject(unmappedShape, slots, asElements(argList.slice()), ArgumentsKind, undefined);
}

/**
 * The `arguments` of any other function, whose elements are aliases of its parameters.
 * @param parameterSlots Where each parameter is in `variables`; -1 if a later one has its name.
 *   Empty when the compiler has shown that the aliasing cannot be observed.
 */
export function createMappedArguments(
  func: JSObject,
  parameterSlots: readonly number[],
  argList: Arguments,
  variables: Value[],
): JSObject {
  const { untiedShape, mappedShape, values } = argumentsPartsOf(currentRealm());
  const { length } = argList;
  const slots = [length, values, func];
  if (length === 0 || parameterSlots.length === 0) {
    return new JSObject(untiedShape, slots, asElements(argList.slice()), ArgumentsKind, undefined);
  }
  const map: ParameterMap = { variables, slots: [] };
  const obj = new JSObject(mappedShape, slots, NO_ELEMENTS, SlotArgumentsKind, map);
  argList.forEach((value, index) => appendProperty(obj, String(index), value, Attribute.Default));
  for (const slot of parameterSlots.slice(0, length)) map.slots.push(slot < 0 ? undefined : slot);
  return obj;
}

export interface ArgumentsParts {
  readonly unmappedShape: Shape;
  readonly untiedShape: Shape;
  readonly mappedShape: Shape;
  readonly values: JSObject;
  readonly poisonedCallee: Accessor;
}

export function argumentsPartsOf(realm: RealmRecord): ArgumentsParts {
  return realm.local(createArgumentsParts);
}

function createArgumentsParts(realm: RealmRecord): ArgumentsParts {
  const shape = (kind: ObjectKind, calleeAttributes: Attribute): Shape =>
    rootShape(realm.objectPrototype, kind)
      .withSharedProperty('length', Attribute.Hidden)
      .withSharedProperty(Symbols.iterator, Attribute.Hidden)
      .withSharedProperty('callee', calleeAttributes);
  const thrower = realm.intrinsic('%ThrowTypeError%');
  return {
    unmappedShape: shape(ArgumentsKind, Attribute.Accessor),
    untiedShape: shape(ArgumentsKind, Attribute.Hidden),
    mappedShape: shape(SlotArgumentsKind, Attribute.Hidden),
    values: realm.intrinsic('%Array.prototype.values%'),
    poisonedCallee: new Accessor(thrower, thrower),
  };
}
