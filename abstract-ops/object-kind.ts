// This file imports only types, so any file may define a kind while modules are still loading.
import type { Arguments, PropertyKey, Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { PropertyDescriptor } from './6.2.6-property-descriptor.ts';

/** The internal methods that a kind overrides. One that is left out is the ordinary one. */
export interface InternalMethods<Data> {
  getPrototypeOf?(obj: JSObject<Data>): JSObject | null;
  setPrototypeOf?(obj: JSObject<Data>, proto: JSObject | null): boolean;
  isExtensible?(obj: JSObject<Data>): boolean;
  preventExtensions?(obj: JSObject<Data>): boolean;
  getOwnProperty?(obj: JSObject<Data>, key: PropertyKey): PropertyDescriptor | undefined;
  defineOwnProperty?(obj: JSObject<Data>, key: PropertyKey, desc: PropertyDescriptor): boolean;
  hasProperty?(obj: JSObject<Data>, key: PropertyKey): boolean;
  get?(obj: JSObject<Data>, key: PropertyKey, receiver: Value): Value;
  set?(obj: JSObject<Data>, key: PropertyKey, value: Value, receiver: Value): boolean;
  delete?(obj: JSObject<Data>, key: PropertyKey): boolean;
  ownPropertyKeys?(obj: JSObject<Data>): PropertyKey[];
  /** A kind that has this is callable, and its internal slots include `FunctionSlots`. */
  call?(func: JSObject<Data>, thisArg: Value, argList: Arguments): Value;
  construct?(func: JSObject<Data>, argList: Arguments, newTarget: JSObject): JSObject;
}

/** The keys for which caches and fast paths may not read or write a kind's storage directly. */
export const enum ExoticKeys {
  None,
  /** Strings that spell a number: typed arrays, String objects, mapped arguments. */
  Numeric,
  All,
}

/**
 * What sort of object something is: its method table, and the type of its internal slots.
 * Where the spec asks whether an object has an internal slot, we ask for its kind.
 */
export class ObjectKind<Data = unknown> {
  readonly name: string;
  /** @internal */
  readonly methods: InternalMethods<Data>;
  /** @internal */
  readonly exoticKeys: ExoticKeys;

  constructor(name: string, methods?: InternalMethods<Data>);
  /** @internal */
  constructor(name: string, methods: InternalMethods<Data>, exoticKeys: ExoticKeys);
  constructor(name: string, methods: InternalMethods<Data> = {}, exoticKeys?: ExoticKeys) {
    this.name = name;
    this.methods = { ...NO_OVERRIDES, ...methods };
    this.exoticKeys = exoticKeys ?? (affectsProperties(methods) ? ExoticKeys.All : ExoticKeys.None);
  }
}

/** Every table lists every method, so that the host sees one layout and dispatches quickly. */
const NO_OVERRIDES: Record<keyof InternalMethods<unknown>, undefined> = {
  getPrototypeOf: undefined,
  setPrototypeOf: undefined,
  isExtensible: undefined,
  preventExtensions: undefined,
  getOwnProperty: undefined,
  defineOwnProperty: undefined,
  hasProperty: undefined,
  get: undefined,
  set: undefined,
  delete: undefined,
  ownPropertyKeys: undefined,
  call: undefined,
  construct: undefined,
};

function affectsProperties<Data>(methods: InternalMethods<Data>): boolean {
  return Object.keys(methods).some((name) => name !== 'call' && name !== 'construct');
}

/** An ordinary object with no further internal slots. */
export const OrdinaryKind = new ObjectKind<undefined>('Object');

/** Whether the value is an object with the internal slots of this kind. */
export function hasKind<Data>(value: Value, kind: ObjectKind<Data>): value is JSObject<Data> {
  return typeof value === 'object' && value !== null && value.kind === kind;
}
