import type { PropertyKey, Value } from './6.1-language-types.ts';
import { Symbols } from './6.1.5.1-well-known-symbols.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import { IsAccessorDescriptor, type PropertyDescriptor } from './6.2.6-property-descriptor.ts';
import { SameValue } from './7.2-testing-and-comparison.ts';
import { MakeBasicObject } from './7.3-operations-on-objects.ts';
import { agent, chargeSteps } from './9.6-agents.ts';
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
  // 1. A namespace has no prototype, so nothing inherited can pass for an export.
  return null;
}

/**
 * [[SetPrototypeOf]] of a module namespace.
 * @spec 10.4.6.2 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-setprototypeof-v
 */
function namespace_set_prototype_of(obj: Namespace, proto: JSObject | null): boolean {
  // 1. Accept only null, the prototype that a namespace has already.
  return SetImmutablePrototype(obj, proto);
}

/**
 * [[IsExtensible]] of a module namespace.
 * @spec 10.4.6.3 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-isextensible
 */
function namespace_is_extensible(): false {
  // 1. A namespace is never extensible: the source text fixes its exports.
  return false;
}

/**
 * [[PreventExtensions]] of a module namespace.
 * @spec 10.4.6.4 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-preventextensions
 */
function namespace_prevent_extensions(): true {
  // 1. Report success, as a namespace is non-extensible from the start.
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
  // 1. The key is a Symbol: look for an ordinary property.
  if (typeof propertyKey === 'symbol') return OrdinaryGetOwnProperty(obj, propertyKey);
  // 2. Take the module's exported names.
  const { exports } = obj.data;
  // 3. The key is not an export: there is no such property.
  if (!exports.has(propertyKey)) return undefined;
  // 4. Read the export, which throws while it is uninitialized.
  const value = obj.internal_get(propertyKey, obj);
  // 5. Describe it as writable, because the module itself may change it.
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
  // 1. The key is a Symbol: define it in the ordinary way.
  if (typeof propertyKey === 'symbol')
    return OrdinaryDefineOwnProperty(obj, propertyKey, propertyDesc);
  // 2. Look at the export, which throws while it is uninitialized.
  const current = obj.internal_get_own_property(propertyKey);
  // 3. The key is not an export: refuse.
  if (current === undefined) return false;
  // 4. The export would become configurable: refuse.
  if (propertyDesc.configurable === true) return false;
  // 5. The export would become non-enumerable: refuse.
  if (propertyDesc.enumerable === false) return false;
  // 6. The export would become an accessor: refuse.
  if (IsAccessorDescriptor(propertyDesc)) return false;
  // 7. The export would become read-only: refuse, so a namespace with exports cannot be frozen.
  if (propertyDesc.writable === false) return false;
  // 8. A value is given: succeed only if it is the present one.
  if ('value' in propertyDesc) return SameValue(propertyDesc.value, current.value);
  // 9. The definition changes nothing: report success.
  return true;
}

/**
 * [[HasProperty]] of a module namespace.
 * @spec 10.4.6.7 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-hasproperty-p
 */
function namespace_has_property(obj: Namespace, propertyKey: PropertyKey): boolean {
  // 1. The key is a Symbol: look for an ordinary property.
  if (typeof propertyKey === 'symbol') return OrdinaryHasProperty(obj, propertyKey);
  // 2. Take the module's exported names.
  const { exports } = obj.data;
  // 3. The key is an export, whether initialized or not.
  if (exports.has(propertyKey)) return true;
  // 4. The key is not an export.
  return false;
}

/**
 * [[Get]] of a module namespace, which reads the exporter's variable as it is now.
 * @spec 10.4.6.8 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-get-p-receiver
 */
function namespace_get(obj: Namespace, propertyKey: PropertyKey, receiver: Value): Value {
  // 1-1.a. The key is a Symbol: read an ordinary property.
  if (typeof propertyKey === 'symbol') return OrdinaryGet(obj, propertyKey, receiver);
  // 2. Take the module's exported names.
  const { exports } = obj.data;
  // Fast path: a name always resolves to the same binding, so the last answer stands.
  let binding = agent.fastPaths ? exports.get(propertyKey) : undefined;
  if (binding === undefined) {
    // 3. The key is not an export: the value is undefined.
    if (!exports.has(propertyKey)) return undefined;
    // 4. Take the namespace's module.
    const { module } = obj.data;
    // 5. Find the binding that the exported name stands for.
    binding = module.ResolveExport(propertyKey) as ResolvedBinding;
    exports.set(propertyKey, binding);
  }
  // 7. Take the module that has the binding, which is another one for a re-export.
  const targetModule = binding.module;
  // 9-9.a. The export comes from `export * as name`: return that module's namespace.
  if (binding.bindingName === null) return GetModuleNamespace(targetModule);
  // 10. Take that module's scope.
  const targetEnv = targetModule.environment;
  // 11. The module is not linked yet: throw a ReferenceError.
  if (targetEnv === undefined)
    throw referenceError(
      `Cannot read the export ${describe(propertyKey)} before its module is linked`,
    );
  // 12. Read the variable, which throws until its declaration has run.
  return targetEnv.GetBindingValue(binding.bindingName, true);
}

/**
 * [[Set]] of a module namespace.
 * @spec 10.4.6.9 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-set-p-v-receiver
 */
function namespace_set(): false {
  // 1. Refuse every assignment, although the exports are described as writable.
  return false;
}

/**
 * [[Delete]] of a module namespace.
 * @spec 10.4.6.10 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-delete-p
 */
function namespace_delete(obj: Namespace, propertyKey: PropertyKey): boolean {
  // 1-1.a. The key is a Symbol: delete it in the ordinary way.
  if (typeof propertyKey === 'symbol') return OrdinaryDelete(obj, propertyKey);
  // 2. Take the module's exported names.
  const { exports } = obj.data;
  // 3. The key is an export, which cannot be deleted: refuse.
  if (exports.has(propertyKey)) return false;
  // 4. There is nothing to delete: report success.
  return true;
}

/**
 * [[OwnPropertyKeys]] of a module namespace.
 * @spec 10.4.6.11 https://tc39.es/ecma262/#sec-module-namespace-exotic-objects-ownpropertykeys
 */
function namespace_own_property_keys(obj: Namespace): PropertyKey[] {
  chargeSteps(obj.data.exports.size);
  // 1. Take the exported names, which are in sorted order.
  const exports = obj.data.exports.keys();
  // 2. List the Symbol keys.
  const symbolKeys = OrdinaryOwnPropertyKeys(obj);
  // 3. Return the names, followed by the Symbols.
  return [...exports, ...symbolKeys];
}

/**
 * Makes a module's namespace object.
 * @spec 10.4.6.12 https://tc39.es/ecma262/#sec-modulenamespacecreate
 */
export function ModuleNamespaceCreate(
  module: AbstractModuleRecord,
  exports: readonly string[],
): JSObject {
  // 2-5. Make a namespace object for the module.
  const namespace = MakeBasicObject(ModuleNamespaceKind, { module, exports: new Map() });
  // 6. Sort the exported names, so that the order of declarations does not show.
  const sortedExports = exports.toSorted();
  // 7. Store them as the namespace's exports.
  for (const name of sortedExports) namespace.data.exports.set(name, undefined);
  // 8. Define Symbol.toStringTag as "Module".
  storage_put(namespace, Symbols.toStringTag, 'Module', Attribute.None);
  // 9. Keep the namespace on the module, so that every importer gets the same one.
  module.namespace = namespace;
  // 10. Return the namespace.
  return namespace;
}
