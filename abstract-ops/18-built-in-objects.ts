// The vocabulary in which built-in objects are described. The attributes are those that the spec's
// chapter 18 gives every built-in, unless a definition says otherwise.
import type { Arguments, PropertyKey, Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { IntrinsicDefinition, IntrinsicName, RealmRecord } from './9.3-realms.ts';
import { OrdinaryObjectCreate } from './10.1-ordinary-objects.ts';
import {
  type Behaviour,
  CreateBuiltinFunction,
  type ListSteps,
  type Steps,
} from './10.3-built-in-function-objects.ts';
import { passingOn } from './result-costs.ts';
import { storage_invalidate_caches, storage_put } from './storage/properties.ts';
import { Attribute } from './storage/shape.ts';
import { Accessor, type Slot } from './storage/slots.ts';

export interface PropertyDefinition {
  readonly key: PropertyKey;
  readonly attributes: Attribute;
  create(realm: RealmRecord): Slot;
}

/** The steps of a constructor. `newTarget` is `undefined` when it is called without `new`. */
export type ConstructorSteps = (
  args: Arguments,
  newTarget: JSObject | undefined,
  thisValue: Value,
) => Value;

/** Marks steps that take the whole argument list: for rest parameters, or to see what is present. */
export function variadic(steps: ListSteps): Behaviour {
  return { withArgumentList: steps };
}

export function method(
  key: PropertyKey,
  length: number,
  behaviour: Behaviour,
  attributes: Attribute = Attribute.Hidden,
): PropertyDefinition {
  return {
    key,
    attributes,
    create: (realm) => CreateBuiltinFunction(behaviour, length, key, realm),
  };
}

export function accessor(key: PropertyKey, getter: Steps, setter?: Steps): PropertyDefinition {
  return {
    key,
    attributes: Attribute.Accessor | Attribute.Configurable,
    create: (realm) =>
      new Accessor(
        CreateBuiltinFunction(getter, 0, key, realm, undefined, 'get'),
        setter && CreateBuiltinFunction(setter, 1, key, realm, undefined, 'set'),
      ),
  };
}

export function dataProperty(
  key: PropertyKey,
  value: Value,
  attributes: Attribute = Attribute.Hidden,
): PropertyDefinition {
  return { key, attributes, create: () => value };
}

/** A property that can be neither changed nor deleted. */
export function constant(key: PropertyKey, value: Value): PropertyDefinition {
  return dataProperty(key, value, Attribute.None);
}

export function toStringTag(tag: string): PropertyDefinition {
  return dataProperty(Symbols.toStringTag, tag, Attribute.Configurable);
}

/** A property whose value is another intrinsic, which is not made until the property is read. */
export function intrinsicProperty(
  key: PropertyKey,
  name: IntrinsicName,
  attributes: Attribute = Attribute.Hidden,
): PropertyDefinition {
  return {
    key,
    attributes: attributes | Attribute.Lazy,
    create: (realm) => () => realm.intrinsic(name),
  };
}

export function defineProperties(
  obj: JSObject,
  definitions: readonly PropertyDefinition[],
  realm: RealmRecord,
): void {
  // No other object will have these properties, so keep them out of the shape tree.
  if (definitions.length > 0) storage_invalidate_caches(obj);
  for (const definition of definitions) {
    storage_put(obj, definition.key, definition.create(realm), definition.attributes);
  }
}

/** An ordinary object: a prototype, or a namespace such as `Math`. */
export function builtinObject(definition: {
  inherits?: IntrinsicName;
  properties(): PropertyDefinition[];
}): IntrinsicDefinition {
  const { inherits = '%Object.prototype%', properties } = definition;
  return { create: (realm) => OrdinaryObjectCreate(realm.intrinsic(inherits)), properties };
}

/** A function that is an intrinsic in its own right, because the spec refers to it by name. */
export function builtinFunction(
  name: PropertyKey,
  length: number,
  behaviour: Behaviour,
): IntrinsicDefinition {
  return {
    create: (realm) => CreateBuiltinFunction(behaviour, length, name, realm),
    properties: () => [],
  };
}

export function builtinConstructor(definition: {
  name: string;
  length: number;
  steps: ConstructorSteps;
  /** Set if a call without `new` makes no new string: see `passingOn`. */
  passesOn?: boolean;
  /** The value of its `prototype` property. Only `Proxy` has none. */
  prototype?: IntrinsicName;
  inherits?: IntrinsicName;
  properties?(): PropertyDefinition[];
}): IntrinsicDefinition {
  const { name, length, steps, prototype, inherits = '%Function.prototype%' } = definition;
  const behaviour = variadic((thisValue, args, newTarget) => steps(args, newTarget, thisValue));
  if (definition.passesOn) passingOn(behaviour);
  return {
    create(realm) {
      const func = CreateBuiltinFunction(behaviour, length, name, realm, realm.intrinsic(inherits));
      func.data.isConstructor = true;
      return func;
    },
    properties: () => [
      ...(prototype ? [intrinsicProperty('prototype', prototype, Attribute.None)] : []),
      ...(definition.properties?.() ?? []),
    ],
  };
}
