// Wraps functions in both directions. A wrapper copies its arguments and its result.
import {
  type Arguments,
  Attribute,
  Call,
  Construct,
  CreateBuiltinFunction,
  currentRealm,
  GetPrototypeFromConstructor,
  IsConstructor,
  isObject,
  type JSObject,
  OrdinaryKind,
  OrdinaryObjectCreate,
  peekString,
  peekValue,
  storage_put,
  typeError,
  describe,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Boundary } from './boundary.ts';
import type { HostCall } from './calls.ts';
import { CopyToGuest } from './copy-to-guest.ts';
import { CopyToHost } from './copy-to-host.ts';
import {
  compilesCode,
  type HostFunction,
  isHostConstructor,
  isPlainObject,
  isPromiseLike,
  refusal,
} from './host-types.ts';

/** For each copy that has methods, the object that it was made from. */
class MethodOwners<Original> {
  private readonly owners = new WeakMap<object, { original: Original; methods: Set<object> }>();

  note(original: Original, copy: object, method: object): void {
    if (!this.owners.has(copy)) this.owners.set(copy, { original, methods: new Set() });
    this.owners.get(copy)!.methods.add(method);
  }

  /** Only for the object's own methods: no other function may be turned on the original. */
  find(copy: unknown, method: object): Original | undefined {
    const owner = this.owners.get(copy as object);
    return owner?.methods.has(method) ? owner.original : undefined;
  }
}

export class Functions {
  private readonly boundary: Boundary;
  private readonly hostOwners = new MethodOwners<object>();
  private readonly guestOwners = new MethodOwners<JSObject>();

  constructor(boundary: Boundary) {
    this.boundary = boundary;
  }

  noteHostMethod(original: object, copy: JSObject, method: object): void {
    this.hostOwners.note(original, copy, method);
  }

  noteGuestMethod(original: JSObject, copy: object, method: JSObject): void {
    this.guestOwners.note(original, copy, method);
  }

  toGuest(func: HostFunction): JSObject {
    if (compilesCode(func)) throw refusal("the host's eval or Function");
    const withArgumentList = (thisValue: Value, args: Arguments, newTarget?: JSObject): Value =>
      newTarget === undefined
        ? this.callHost(func, thisValue, args)
        : this.constructHost(func, args, newTarget);
    const { name, length }: { name: unknown; length: unknown } = func;
    const wrapper = CreateBuiltinFunction(
      { withArgumentList },
      typeof length === 'number' ? length : 0,
      typeof name === 'string' ? name : '',
    );
    if (isHostConstructor(func)) makeConstructor(wrapper);
    this.boundary.counterparts.pair(func, wrapper);
    return wrapper;
  }

  toHost(func: JSObject): HostFunction {
    const wrapper = this.wrapForHost(func, undefined);
    this.boundary.counterparts.pair(wrapper, func);
    return wrapper;
  }

  /**
   * The host's promises call a `then` unasked. It stays on the budget of the call that handed it
   * over, or an endless chain of thenables would get a new budget for every link.
   */
  thenToHost(func: JSObject): HostFunction {
    const wrapper = this.wrapForHost(func, this.boundary.calls.active);
    this.boundary.counterparts.inGuest.set(wrapper, func);
    return wrapper;
  }

  private callHost(func: HostFunction, thisValue: Value, args: Arguments): Value {
    const { boundary } = this;
    const owner = this.hostOwners.find(thisValue, func);
    const receiver = owner === undefined && isCopiedAsThis(thisValue) ? thisValue : undefined;
    const [hostThis, ...hostArgs] = new CopyToHost(boundary).copyAll([receiver, ...args]);
    return boundary.callHost(() => {
      const result: unknown = Reflect.apply(func, owner ?? hostThis, hostArgs);
      return isPromiseLike(result)
        ? boundary.promises.resultToGuest(result)
        : boundary.toGuest(result);
    });
  }

  private constructHost(func: HostFunction, args: Arguments, newTarget: JSObject): Value {
    const { boundary } = this;
    const prototype = GetPrototypeFromConstructor(newTarget, '%Object.prototype%');
    const hostArgs = new CopyToHost(boundary).copyAll(args);
    const copy = boundary.callHost(() => boundary.toGuest(Reflect.construct(func, hostArgs)));
    // So that `instanceof` and subclasses work.
    if (isObject(copy) && copy.kind === OrdinaryKind) copy.internal_set_prototype_of(prototype);
    return copy;
  }

  private wrapForHost(func: JSObject, call: HostCall | undefined): HostFunction {
    const { boundary, guestOwners } = this;
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      const isNew = new.target !== undefined;
      const owner = guestOwners.find(this, func);
      const isCopied = Object(this) !== this || (isPlainObject(this) && this !== globalThis);
      const receiver = owner === undefined && !isNew && isCopied ? this : undefined;
      const steps = (): Value => {
        const [guestThis, ...guestArgs] = new CopyToGuest(boundary).copyAll([receiver, ...args]);
        if (!isNew) return Call(func, owner ?? guestThis, guestArgs);
        if (!IsConstructor(func)) throw typeError(`${describe(func)} is not a constructor`);
        return Construct(func, guestArgs);
      };
      return boundary.calls.enter({}, steps, (result) => boundary.toHost(result), call);
    }
    const length = peekValue(func, 'length');
    return Object.defineProperties(wrapper, {
      name: { value: peekString(func, 'name') ?? '' },
      length: { value: typeof length === 'number' ? length : 0 },
    });
  }
}

/** An instance or the global object is usually `this` by accident, and may be very large. */
function isCopiedAsThis(value: Value): boolean {
  if (!isObject(value)) return true;
  const { globalObject, objectPrototype } = currentRealm();
  const { prototype } = value.shape;
  if (value.kind !== OrdinaryKind || value === globalObject) return false;
  return prototype === null || prototype === objectPrototype;
}

/** Its `prototype` is a new object of the guest's, with nothing from the host's. */
function makeConstructor(wrapper: JSObject<{ isConstructor: boolean }>): void {
  const prototype = OrdinaryObjectCreate(currentRealm().objectPrototype);
  storage_put(prototype, 'constructor', wrapper, Attribute.Hidden);
  storage_put(wrapper, 'prototype', prototype, Attribute.Writable);
  wrapper.data.isConstructor = true;
}
