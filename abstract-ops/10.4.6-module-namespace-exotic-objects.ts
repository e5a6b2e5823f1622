import type { PropertyKey, Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { IsAccessorDescriptor, type PropertyDescriptor } from './6.2.6-property-descriptor.ts';
import { SameValue } from './7.2-testing-and-comparison.ts';
import { MakeBasicObject } from './7.3-operations-on-objects.ts';
import { agent } from './9.6-agents.ts';
import {
  OrdinaryDefineOwnProperty,
  OrdinaryDelete,
  OrdinaryGet,
  OrdinaryGetOwnProperty,
  OrdinaryHasProperty,
  OrdinaryOwnPropertyKeys,
} from './10.1-ordinary-objects.ts';
import { SetImmutablePrototype } from './10.4.7-immutable-prototype-exotic-objects.ts';
import {
  type AbstractModuleRecord,
  GetModuleNamespace,
  type ResolvedBinding,
} from './16.2.1-module-records.ts';
import { describe } from './describe.ts';
import { referenceError } from './errors.ts';
import { ObjectKind } from './object-kind.ts';
import { storage_put } from './storage/properties.ts';
import { Attribute } from './storage/shape.ts';

export interface ModuleNamespaceSlots {
  readonly module: AbstractModuleRecord;
  /** The names in sorted order, each with its binding once that has been looked up. */
  readonly exports: Map<string, ResolvedBinding | undefined>;
}

type Namespace = JSObject<ModuleNamespaceSlots>;

export const ModuleNamespaceKind = new ObjectKind<ModuleNamespaceSlots>('Module', {
  getPrototypeOf: namespace_get_prototype_of,
  setPrototypeOf: namespace_set_prototype_of,
  isExtensible: namespace_is_extensible,
  preventExtensions: namespace_prevent_extensions,
  getOwnProperty: namespace_get_own_property,
  defineOwnProperty: namespace_define_own_property,
  hasProperty: namespace_has_property,
  get: namespace_get,
  set: namespace_set,
  delete: namespace_delete,
  ownPropertyKeys: namespace_own_property_keys,
});

/**
 * [[GetPrototypeOf]] of a module namespace.
 * @spec 10.4.6.1 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-getprototypeof
 */
function namespace_get_prototype_of(): null {
  // 1. Nothing inherited can be mistaken for an export.
  return null;
}

/**
 * [[SetPrototypeOf]] of a module namespace.
 * @spec 10.4.6.2 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-setprototypeof-v
 */
function namespace_set_prototype_of(obj: Namespace, proto: JSObject | null): boolean {
  // 1. Only `null` is accepted.
  return SetImmutablePrototype(obj, proto);
}

/**
 * [[IsExtensible]] of a module namespace.
 * @spec 10.4.6.3 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-isextensible
 */
function namespace_is_extensible(): false {
  // 1. The source text fixes the set of exports.
  return false;
}

/**
 * [[PreventExtensions]] of a module namespace.
 * @spec 10.4.6.4 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-preventextensions
 */
function namespace_prevent_extensions(): true {
  // 1. It has been so from the start.
  return true;
}

/**
 * [[GetOwnProperty]] of a module namespace.
 * @spec 10.4.6.5 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-getownproperty-p
 */
function namespace_get_own_property(
  obj: Namespace,
  propertyKey: PropertyKey,
): PropertyDescriptor | undefined {
  // 1. The tag is an ordinary property.
  if (typeof propertyKey === 'symbol') return OrdinaryGetOwnProperty(obj, propertyKey);
  // 2-3. No such export.
  if (!obj.data.exports.has(propertyKey)) return undefined;
  // 4. So even `Object.keys` throws while an export is uninitialized.
  const value = obj.internal_get(propertyKey, obj);
  // 5. Writable, because the module itself may change it.
  return { value, writable: true, enumerable: true, configurable: false };
}

/**
 * [[DefineOwnProperty]] of a module namespace, which accepts only what changes nothing.
 * @spec 10.4.6.6 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-defineownproperty-p-desc
 */
function namespace_define_own_property(
  obj: Namespace,
  propertyKey: PropertyKey,
  propertyDesc: PropertyDescriptor,
): boolean {
  // 1. The tag is a constant, and no Symbol can be added.
  if (typeof propertyKey === 'symbol')
    return OrdinaryDefineOwnProperty(obj, propertyKey, propertyDesc);
  // 2. Throws if the export is uninitialized.
  const current = obj.internal_get_own_property(propertyKey);
  // 3. No new exports.
  if (current === undefined) return false;
  // 4-6. As for any non-configurable data property.
  if (propertyDesc.configurable === true || propertyDesc.enumerable === false) return false;
  if (IsAccessorDescriptor(propertyDesc)) return false;
  // 7. So a namespace with exports cannot be frozen.
  if (propertyDesc.writable === false) return false;
  // 8-9. Nothing is written.
  return !('value' in propertyDesc) || SameValue(propertyDesc.value, current.value);
}

/**
 * [[HasProperty]] of a module namespace.
 * @spec 10.4.6.7 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-hasproperty-p
 */
function namespace_has_property(obj: Namespace, propertyKey: PropertyKey): boolean {
  // 1. Only the tag.
  if (typeof propertyKey === 'symbol') return OrdinaryHasProperty(obj, propertyKey);
  // 2-4. Initialized or not.
  return obj.data.exports.has(propertyKey);
}

/**
 * [[Get]] of a module namespace, which reads the exporter's variable as it is now.
 * @spec 10.4.6.8 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-get-p-receiver
 */
function namespace_get(obj: Namespace, propertyKey: PropertyKey, receiver: Value): Value {
  // 1-1.a. Only the tag.
  if (typeof propertyKey === 'symbol') return OrdinaryGet(obj, propertyKey, receiver);
  const { module, exports } = obj.data;
  // Fast path: a name always resolves to the same binding, so the last answer stands.
  let binding = agent.fastPaths ? exports.get(propertyKey) : undefined;
  if (binding === undefined) {
    // 2-3. Unlike importing a missing name, this is no error.
    if (!exports.has(propertyKey)) return undefined;
    // 4-5. Names that do not resolve were left out of the list.
    binding = module.ResolveExport(propertyKey) as ResolvedBinding;
    exports.set(propertyKey, binding);
  }
  // 7. Another module, if the name is re-exported.
  const targetModule = binding.module;
  // 9-9.a. From `export * as name`.
  if (binding.bindingName === null) return GetModuleNamespace(targetModule);
  // 10. Made by linking.
  const targetEnv = targetModule.environment;
  // 11. Linking has not got that far.
  if (targetEnv === undefined)
    throw referenceError(
      `Cannot read the export ${describe(propertyKey)} before its module is linked`,
    );
  // 12. Throws until the declaration has run.
  return targetEnv.GetBindingValue(binding.bindingName, true);
}

/**
 * [[Set]] of a module namespace.
 * @spec 10.4.6.9 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-set-p-v-receiver
 */
function namespace_set(): false {
  // 1. Although the exports are described as writable.
  return false;
}

/**
 * [[Delete]] of a module namespace.
 * @spec 10.4.6.10 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-delete-p
 */
function namespace_delete(obj: Namespace, propertyKey: PropertyKey): boolean {
  // 1-1.a. The tag is permanent.
  if (typeof propertyKey === 'symbol') return OrdinaryDelete(obj, propertyKey);
  // 2-4. So are the exports.
  return !obj.data.exports.has(propertyKey);
}

/**
 * [[OwnPropertyKeys]] of a module namespace.
 * @spec 10.4.6.11 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-ownpropertykeys
 */
function namespace_own_property_keys(obj: Namespace): PropertyKey[] {
  // 1-3. Names that look like indices get no special place.
  return [...obj.data.exports.keys(), ...OrdinaryOwnPropertyKeys(obj)];
}

/**
 * Makes a module's namespace object.
 * @spec 10.4.6.12 https://tc39.es/ecma262/#sec-modulenamespacecreate
 */
export function ModuleNamespaceCreate(
  module: AbstractModuleRecord,
  exports: readonly string[],
): JSObject {
  // 2-5. The kind has the methods.
  const namespace = MakeBasicObject(ModuleNamespaceKind, { module, exports: new Map() });
  // 6-7. Sorted, so that the order of declarations does not show.
  for (const name of exports.toSorted()) namespace.data.exports.set(name, undefined);
  // 8. The one ordinary property.
  storage_put(namespace, Symbols.toStringTag, 'Module', Attribute.None);
  // 9-10. Every importer gets this same object.
  module.namespace = namespace;
  return namespace;
}
