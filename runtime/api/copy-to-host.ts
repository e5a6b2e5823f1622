// Copies the guest's values out to the host. Getters and proxy traps run, on the call's budget.
import {
  ArrayBufferKind,
  BigIntKind,
  BooleanKind,
  chargeBytes,
  chargeForReading,
  chargeSteps,
  DataViewKind,
  DateKind,
  denseElementsOf,
  describe,
  ErrorKind,
  Get,
  hasKind,
  HasOwnProperty,
  isArgumentsObject,
  IsArray,
  IsCallable,
  isObject,
  isProxy,
  type JSObject,
  LengthOfArrayLike,
  ModuleNamespaceKind,
  NumberKind,
  OrdinaryKind,
  peekEnumerableKeys,
  type PropertyKey,
  RegExpKind,
  type RegExpSlots,
  storage_named_keys,
  StringKind,
  SymbolKind,
  TypedArrayKind,
  typeError,
  type Value,
} from '../../abstract-ops/index.ts';
import { type EntryList, MapKind, SetKind } from '../builtins/24-keyed-collections/index.ts';
import { IsPromise } from '../builtins/27-control-abstraction/index.ts';
import type { Boundary } from './boundary.ts';
import { bufferToHost, viewToHost } from './copy-buffers.ts';
import { symbolToHost } from './counterparts.ts';
import { isStandardErrorName, STANDARD_ERRORS } from './host-types.ts';

const BOX_KINDS: readonly unknown[] = [BooleanKind, NumberKind, StringKind, SymbolKind, BigIntKind];

/** Estimates of what the copy takes on the host's heap, which counts as the call's allocation. */
const BYTES_PER_VALUE = 8;
const BYTES_PER_OBJECT = 128;

/** The properties that an error has without their being enumerable. */
const ERROR_KEYS = ['stack', 'cause', 'errors', 'error', 'suppressed'];

/** One copy of a graph of objects. Each is made empty and filled later, so nothing recurses. */
export class CopyToHost {
  private readonly boundary: Boundary;
  private copies: Map<JSObject, object> | undefined = undefined;
  private readonly unfilled: (() => void)[] = [];

  constructor(boundary: Boundary) {
    this.boundary = boundary;
  }

  copyAll(values: readonly Value[]): unknown[] {
    const copies = values.map((value) => this.copy(value));
    while (this.unfilled.length > 0) this.unfilled.pop()!();
    return copies;
  }

  private copy(value: Value): unknown {
    chargeSteps(1);
    chargeBytes(BYTES_PER_VALUE);
    if (typeof value === 'string') chargeForReading(value);
    if (typeof value === 'symbol') return symbolToHost(value);
    if (!isObject(value)) return value;
    if (IsPromise(value)) return this.boundary.promises.toHost(value);
    let copy = this.copies?.get(value) ?? this.boundary.counterparts.inHost.get(value);
    if (copy === undefined) {
      chargeBytes(BYTES_PER_OBJECT);
      copy = this.create(value);
      (this.copies ??= new Map()).set(value, copy);
    }
    return copy;
  }

  private create(source: JSObject): object {
    if (IsCallable(source as Value)) return this.boundary.functions.toHost(source);
    if (IsArray(source)) return this.createArray(source);
    if (isPlainData(source)) return this.createObject(source);
    if (hasKind(source, ErrorKind)) return this.createError(source);
    if (hasKind(source, MapKind)) return this.createMap(source.data);
    if (hasKind(source, SetKind)) return this.createSet(source.data);
    if (hasKind(source, DateKind)) return new Date(source.data.dateValue);
    if (hasKind(source, RegExpKind)) return regExpToHost(source.data);
    if (hasKind(source, ArrayBufferKind)) return bufferToHost(source);
    if (hasKind(source, TypedArrayKind) || hasKind(source, DataViewKind)) {
      return viewToHost(source, this.copy(source.data.viewedArrayBuffer) as ArrayBuffer);
    }
    if (BOX_KINDS.includes(source.kind)) return Object(this.copy(source.data as Value)) as object;
    return this.createHandle(source);
  }

  private createObject(source: JSObject): object {
    const isBare = source.shape.prototype === null && !isProxy(source as Value);
    const copy = isBare ? (Object.create(null) as object) : {};
    this.unfilled.push(() => this.copyProperties(source, ownKeysOf(source), copy));
    return copy;
  }

  private createArray(source: JSObject): object {
    const copy: unknown[] = [];
    this.unfilled.push(() => {
      const length = LengthOfArrayLike(source);
      this.copyProperties(source, this.copyElements(source, copy), copy);
      if (copy.length >= length) return;
      // Setting `length` would make the host allocate every hole.
      copy[length - 1] = undefined;
      delete copy[length - 1];
    });
    return copy;
  }

  /** Copies the elements of an array that has no getters among them, and gives the other keys. */
  private copyElements(source: JSObject, copy: unknown[]): PropertyKey[] {
    const elements = denseElementsOf(source);
    if (elements === undefined) return source.internal_own_property_keys();
    chargeSteps(elements.length >>> 4);
    elements.forEach((element, index) => (copy[index] = this.copy(element)));
    if (source.shape.propertyCount === 1) return [];
    return [...storage_named_keys(source, 'string'), ...storage_named_keys(source, 'symbol')];
  }

  private copyProperties(source: JSObject, keys: readonly PropertyKey[], copy: object): void {
    for (const key of keys) {
      chargeSteps(1);
      const descriptor = source.internal_get_own_property(key);
      if (!descriptor?.enumerable) continue;
      const hostKey = typeof key === 'symbol' ? symbolToHost(key) : key;
      const isKnown = source.kind === OrdinaryKind && 'value' in descriptor;
      const value = isKnown ? descriptor.value : Get(source, key);
      if (!IsCallable(value)) {
        define(copy, hostKey, this.copy(value), true);
        continue;
      }
      const { functions } = this.boundary;
      functions.noteGuestMethod(source, copy, value);
      define(copy, hostKey, key === 'then' ? functions.thenToHost(value) : this.copy(value), true);
    }
  }

  private createMap(source: EntryList): object {
    const copy = new Map<unknown, unknown>();
    this.unfilled.push(() => {
      for (const [key, value] of source.entries()) copy.set(this.copy(key), this.copy(value));
    });
    return copy;
  }

  private createSet(source: EntryList): object {
    const copy = new Set<unknown>();
    this.unfilled.push(() => {
      for (const member of source.keys()) copy.add(this.copy(member));
    });
    return copy;
  }

  private createError(source: JSObject): object {
    const name = textOr(Get(source, 'name'), 'Error');
    const message = textOr(Get(source, 'message'), '');
    const copy =
      name === 'AggregateError'
        ? new AggregateError([], message)
        : new STANDARD_ERRORS[isStandardErrorName(name) ? name : 'Error'](message);
    if (copy.name !== name) define(copy, 'name', name, false);
    copy.stack = `${name}: ${message}`;
    this.unfilled.push(() => {
      for (const key of ERROR_KEYS) {
        if (HasOwnProperty(source, key)) define(copy, key, this.copy(Get(source, key)), false);
      }
      this.copyProperties(source, source.internal_own_property_keys(), copy);
    });
    return copy;
  }

  /** A generator or a WeakMap cannot be copied, but the host can hold on to it and hand it back. */
  private createHandle(source: JSObject): object {
    const handle = Object.freeze({ [Symbol.toStringTag]: `guest ${source.kind.name}` });
    this.boundary.counterparts.pair(handle, source);
    return handle;
  }
}

/** A record's keys are all enumerable strings, and its shape keeps the list of those. */
function ownKeysOf(source: JSObject): readonly PropertyKey[] {
  const keys = source.kind === OrdinaryKind ? peekEnumerableKeys(source) : undefined;
  return keys?.length === source.shape.propertyCount ? keys : source.internal_own_property_keys();
}

function isPlainData(source: JSObject): boolean {
  const { kind } = source;
  if (kind === OrdinaryKind || kind === ModuleNamespaceKind) return true;
  return isProxy(source as Value) || isArgumentsObject(source);
}

/** Assignment is quicker, but would run an inherited setter such as that of `__proto__`. */
function define(copy: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  if (enumerable && !(key in copy)) (copy as Record<PropertyKey, unknown>)[key] = value;
  else Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
}

function textOr(value: Value, fallback: string): string {
  if (value === undefined) return fallback;
  return typeof value === 'string' ? value : describe(value);
}

function regExpToHost({ originalSource, originalFlags }: RegExpSlots): object {
  try {
    // eslint-disable-next-line no-restricted-globals -- The host asked for it; we never run it.
    return new RegExp(originalSource, originalFlags);
  } catch {
    throw typeError(`The host's RegExp does not accept the pattern ${describe(originalSource)}`);
  }
}
