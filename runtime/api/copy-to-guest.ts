// Copies the host's values into the guest.
import {
  allocateArray,
  Attribute,
  chargeForBigIntSum,
  chargeForString,
  chargeSteps,
  createError,
  DateKind,
  intrinsic,
  type JSObject,
  MakeBasicObject,
  makeSparse,
  OrdinaryObjectCreate,
  storage_put,
  ToObject,
  type Value,
} from '../../abstract-ops/index.ts';
import { RegExpCreate } from '../builtins/22-text-processing/22.2-regexp/22.2.3-creation.ts';
import { EntryList, MapKind, SetKind } from '../builtins/24-keyed-collections/index.ts';
import type { Boundary } from './boundary.ts';
import { BuffersToGuest } from './copy-buffers.ts';
import { symbolToGuest } from './counterparts.ts';
import {
  type HostFunction,
  isPlainObject,
  isPromiseLike,
  isStandardErrorName,
  refusal,
  tagOf,
} from './host-types.ts';

const BOXES = { Boolean, Number, String, Symbol, BigInt } as const;

/** One copy of a graph of objects. Each is made empty and filled later, so nothing recurses. */
export class CopyToGuest {
  private readonly boundary: Boundary;
  private copies: Map<object, JSObject> | undefined = undefined;
  private readonly unfilled: (() => void)[] = [];
  private buffers: BuffersToGuest | undefined;

  constructor(boundary: Boundary) {
    this.boundary = boundary;
  }

  copyAll(values: readonly unknown[]): Value[] {
    const copies = values.map((value) => this.copy(value));
    while (this.unfilled.length > 0) this.unfilled.pop()!();
    return copies;
  }

  private copy(value: unknown): Value {
    chargeSteps(1);
    if (typeof value === 'string') chargeForString(value.length);
    if (typeof value === 'bigint') chargeForBigIntSum(value);
    if (typeof value === 'symbol') return symbolToGuest(value);
    // Not `typeof`, which calls a browser's `document.all` undefined.
    if (Object(value) !== value) return value as Value;
    const source = value as object;
    let copy = this.copies?.get(source) ?? this.boundary.counterparts.inGuest.get(source);
    if (copy === undefined) {
      copy = this.create(source);
      (this.copies ??= new Map()).set(source, copy);
    }
    return copy;
  }

  private create(source: object): JSObject {
    if (typeof source === 'function')
      return this.boundary.functions.toGuest(source as HostFunction);
    if (Array.isArray(source)) return this.createArray(source);
    if (source === globalThis) throw refusal("the host's global object");
    if (isPlainObject(source)) return this.createObject(source);
    if (isPromiseLike(source)) return this.boundary.promises.toGuest(source);
    if (source instanceof Error) return this.createError(source);
    if (ArrayBuffer.isView(source)) return (this.buffers ??= new BuffersToGuest()).view(source);
    const tag = tagOf(source);
    switch (tag) {
      case 'Object':
        return this.createObject(source);
      case 'Error':
        return this.createError(source as Error);
      case 'Map':
        return this.createMap(source as Map<unknown, unknown>);
      case 'Set':
        return this.createSet(source as Set<unknown>);
      case 'Date':
        return MakeBasicObject(
          DateKind,
          { dateValue: Date.prototype.getTime.call(source) },
          intrinsic('%Date.prototype%'),
        );
      case 'RegExp':
        return RegExpCreate(String((source as RegExp).source), String((source as RegExp).flags));
      case 'ArrayBuffer':
      case 'SharedArrayBuffer':
        return (this.buffers ??= new BuffersToGuest()).buffer(source as ArrayBuffer);
      case 'Boolean':
      case 'Number':
      case 'String':
      case 'Symbol':
      case 'BigInt':
        return ToObject(this.copy(Reflect.apply(BOXES[tag].prototype.valueOf, source, [])));
    }
    // A namespace such as `console` carries its own tag. An inherited one means hidden state.
    if (Object.hasOwn(source, Symbol.toStringTag)) return this.createObject(source);
    throw refusal(`an object of type ${tag}`);
  }

  private createObject(source: object): JSObject {
    const hasPrototype = Object.getPrototypeOf(source) !== null;
    const copy = OrdinaryObjectCreate(hasPrototype ? intrinsic('%Object.prototype%') : null);
    this.unfilled.push(() => {
      this.copyProperties(source, Object.keys(source), copy);
      // On an instance, symbols are the keys of what its class keeps to itself.
      if (isPlainObject(source)) this.copyProperties(source, enumerableSymbolsOf(source), copy);
    });
    return copy;
  }

  private createArray(source: unknown[]): JSObject {
    const copy = allocateArray([]);
    this.unfilled.push(() => {
      const keys = Object.keys(source);
      const length = source.length >>> 0;
      if (length > 2 * keys.length + 1024) makeSparse(copy);
      this.copyProperties(source, [...keys, ...enumerableSymbolsOf(source)], copy);
      copy.internal_define_own_property('length', { value: length });
    });
    return copy;
  }

  private copyProperties(source: object, keys: (string | symbol)[], copy: JSObject): void {
    for (const key of keys) {
      const value: unknown = Reflect.get(source, key);
      const guestKey = typeof key === 'symbol' ? symbolToGuest(key) : key;
      storage_put(copy, guestKey, this.copy(value), Attribute.Default);
      if (typeof value === 'function') this.boundary.functions.noteHostMethod(source, copy, value);
    }
  }

  private createMap(source: Map<unknown, unknown>): JSObject {
    const entries = new EntryList();
    this.unfilled.push(() => {
      for (const [key, value] of source) entries.set(this.copy(key), this.copy(value));
    });
    return MakeBasicObject(MapKind, entries, intrinsic('%Map.prototype%'));
  }

  private createSet(source: Set<unknown>): JSObject {
    const members = new EntryList();
    this.unfilled.push(() => {
      for (const member of source) members.add(this.copy(member));
    });
    return MakeBasicObject(SetKind, members, intrinsic('%Set.prototype%'));
  }

  /** The stack is the guest's own. Other properties stay behind: they hold paths and requests. */
  private createError(source: Error): JSObject {
    const name = String(source.name);
    const isAggregate = name === 'AggregateError';
    const type = isAggregate || isStandardErrorName(name) ? name : 'Error';
    const copy = createError(type, String(source.message));
    if (name !== type) storage_put(copy, 'name', name, Attribute.Hidden);
    const code: unknown = Reflect.get(source, 'code');
    if (typeof code === 'string' || typeof code === 'number') {
      storage_put(copy, 'code', code, Attribute.Default);
    }
    this.unfilled.push(() => {
      for (const key of isAggregate ? ['cause', 'errors'] : ['cause']) {
        if (!Object.hasOwn(source, key)) continue;
        storage_put(copy, key, this.copy(Reflect.get(source, key)), Attribute.Hidden);
      }
    });
    return copy;
  }
}

function enumerableSymbolsOf(source: object): symbol[] {
  return Object.getOwnPropertySymbols(source).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(source, key),
  );
}
