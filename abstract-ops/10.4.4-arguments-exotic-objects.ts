import { type Arguments, isObject, type PropertyKey, type Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import { JSObject } from './6.1.7-object-type.ts';
import {
  IsAccessorDescriptor,
  IsDataDescriptor,
  type PropertyDescriptor,
} from './6.2.6-property-descriptor.ts';
import type { RealmRecord } from './9.3-realms.ts';
import { currentRealm } from './9.4-execution-contexts.ts';
import {
  OrdinaryDefineOwnProperty,
  OrdinaryDelete,
  OrdinaryGet,
  OrdinaryGetOwnProperty,
  OrdinarySet,
} from './10.1-ordinary-objects.ts';
import { ExoticKeys, ObjectKind } from './object-kind.ts';
import { arrayIndexOf } from './storage/elements.ts';
import { appendProperty } from './storage/properties.ts';
import { rootShape } from './storage/prototypes.ts';
import { Attribute, type Shape } from './storage/shape.ts';
import { Accessor, asElements, NO_ELEMENTS } from './storage/slots.ts';

/** [[ParameterMap]]: for each argument, the slot of the parameter that it is tied to, if any. */
export interface ParameterMap {
  readonly variables: Value[];
  readonly slots: (number | undefined)[];
}

type MappedArguments = JSObject<ParameterMap>;

/** An arguments object that is tied to no parameter. It is an ordinary object. */
export const ArgumentsKind = new ObjectKind<undefined>('Arguments');

export const MappedArgumentsKind = new ObjectKind<ParameterMap>(
  'Arguments',
  {
    getOwnProperty: arguments_get_own_property,
    defineOwnProperty: arguments_define_own_property,
    get: arguments_get,
    set: arguments_set,
    delete: arguments_delete,
  },
  ExoticKeys.Numeric,
);

export function isArgumentsObject(value: Value): boolean {
  return isObject(value) && (value.kind === ArgumentsKind || value.kind === MappedArgumentsKind);
}

function mappedSlot(args: MappedArguments, propertyKey: PropertyKey): number | undefined {
  const index = arrayIndexOf(propertyKey);
  return index < 0 ? undefined : args.data.slots[index];
}

function unmap(args: MappedArguments, propertyKey: PropertyKey): void {
  args.data.slots[arrayIndexOf(propertyKey)] = undefined;
}

/**
 * [[GetOwnProperty]] of a mapped arguments object.
 * @spec 10.4.4.1 https://tc39.es/ecma262/#sec-arguments-exotic-objects-getownproperty-p
 */
function arguments_get_own_property(
  args: MappedArguments,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  // 1-2. The attributes are stored as usual.
  const propertyDesc = OrdinaryGetOwnProperty(args, propertyKey);
  if (propertyDesc === undefined) return undefined;
  // 3-5.a. The stored value may be stale: the parameter has the real one.
  const slot = mappedSlot(args, propertyKey);
  if (slot !== undefined) propertyDesc.value = args.data.variables[slot];
  // 6. It looks like any data property.
  return propertyDesc;
}

/**
 * [[DefineOwnProperty]] of a mapped arguments object.
 * @spec 10.4.4.2 https://tc39.es/ecma262/#sec-arguments-exotic-objects-defineownproperty-p-desc
 */
function arguments_define_own_property(
  args: MappedArguments,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  // 1-2. Is it tied to a parameter?
  const slot = mappedSlot(args, propertyKey);
  // 3. Usually passed on as it is.
  let newArgDesc = propertyDesc;
  // 4-4.a.ii. Freezing must capture the parameter's current value.
  if (slot !== undefined && IsDataDescriptor(propertyDesc)) {
    if (!('value' in propertyDesc) && propertyDesc.writable === false) {
      newArgDesc = { ...propertyDesc, value: args.data.variables[slot] };
    }
  }
  // 5-6. The usual rules apply.
  if (!OrdinaryDefineOwnProperty(args, propertyKey, newArgDesc)) return false;
  // 7. Bring the parameter along.
  if (slot !== undefined) {
    if (IsAccessorDescriptor(propertyDesc)) {
      // 7.a-7.a.i. An accessor cuts the tie.
      unmap(args, propertyKey);
    } else {
      // 7.b.i-7.b.i.2. A new value reaches the parameter.
      if ('value' in propertyDesc) args.data.variables[slot] = propertyDesc.value;
      // 7.b.ii-7.b.ii.1. Becoming read-only cuts the tie too.
      if (propertyDesc.writable === false) unmap(args, propertyKey);
    }
  }
  // 8. Defined.
  return true;
}

/**
 * [[Get]] of a mapped arguments object.
 * @spec 10.4.4.3 https://tc39.es/ecma262/#sec-arguments-exotic-objects-get-p-receiver
 */
function arguments_get(args: MappedArguments, propertyKey: PropertyKey, receiver: Value): Value {
  // 1-2. Is it tied to a parameter?
  const slot = mappedSlot(args, propertyKey);
  // 3. No.
  if (slot === undefined) return OrdinaryGet(args, propertyKey, receiver);
  // 5. Read the variable.
  return args.data.variables[slot];
}

/**
 * [[Set]] of a mapped arguments object.
 * @spec 10.4.4.4 https://tc39.es/ecma262/#sec-arguments-exotic-objects-set-p-v-receiver
 */
function arguments_set(
  args: MappedArguments,
  propertyKey: PropertyKey,
  value: Value,
  receiver: Value,
): boolean {
  // 1-2. Assigning to an heir leaves the parameter alone.
  const slot = args === receiver ? mappedSlot(args, propertyKey) : undefined;
  // 3-3.b. Write the variable.
  if (slot !== undefined) args.data.variables[slot] = value;
  // 4. And the property.
  return OrdinarySet(args, propertyKey, value, receiver);
}

/**
 * [[Delete]] of a mapped arguments object.
 * @spec 10.4.4.5 https://tc39.es/ecma262/#sec-arguments-exotic-objects-delete-p
 */
function arguments_delete(args: MappedArguments, propertyKey: PropertyKey): boolean {
  // 1-2. Is it tied to a parameter?
  const slot = mappedSlot(args, propertyKey);
  // 3. May refuse.
  const result = OrdinaryDelete(args, propertyKey);
  // 4-4.a. The parameter lives on by itself.
  if (result && slot !== undefined) unmap(args, propertyKey);
  // 5. As for any object.
  return result;
}

/**
 * The `arguments` of a strict function, or of one with more than plain names for parameters.
 * @spec 10.4.4.6 https://tc39.es/ecma262/#sec-createunmappedargumentsobject
 */
export function CreateUnmappedArgumentsObject(argList: Arguments): JSObject {
  const { unmappedShape, values, poisonedCallee } = argumentsPartsOf(currentRealm());
  // 1-9. The shape has `length`, the iterator, and a `callee` that throws.
  const slots = [argList.length, values, poisonedCallee];
  return new JSObject(unmappedShape, slots, asElements(argList.slice()), ArgumentsKind, undefined);
}

/**
 * The `arguments` of any other function, whose elements are aliases of its parameters.
 * @param parameterSlots Where each parameter is in `variables`; -1 if a later one has its name.
 *   Empty when the compiler has shown that the aliasing cannot be observed.
 * @spec 10.4.4.7 https://tc39.es/ecma262/#sec-createmappedargumentsobject
 */
export function CreateMappedArgumentsObject(
  func: JSObject,
  parameterSlots: readonly number[],
  argList: Arguments,
  variables: Value[],
): JSObject {
  const { untiedShape, mappedShape, values } = argumentsPartsOf(currentRealm());
  // 2. Parameters beyond the arguments are not tied.
  const { length } = argList;
  const slots = [length, values, func];
  if (length === 0 || parameterSlots.length === 0) {
    return new JSObject(untiedShape, slots, asElements(argList.slice()), ArgumentsKind, undefined);
  }
  // 3-11. The shape has `length`, the iterator and `callee`.
  const map: ParameterMap = { variables, slots: [] };
  const obj = new JSObject(mappedShape, slots, NO_ELEMENTS, MappedArgumentsKind, map);
  // 12-16. Every argument is a property.
  argList.forEach((value, index) => appendProperty(obj, String(index), value, Attribute.Default));
  // 17-19. A slot number does the work of the getter and setter.
  for (const slot of parameterSlots.slice(0, length)) map.slots.push(slot < 0 ? undefined : slot);
  // 20-22. Both were there from the start.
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
    mappedShape: shape(MappedArgumentsKind, Attribute.Hidden),
    values: realm.intrinsic('%Array.prototype.values%'),
    poisonedCallee: new Accessor(thrower, thrower),
  };
}
