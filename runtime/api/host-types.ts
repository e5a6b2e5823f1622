// Telling the host's objects apart, also when they come from another frame or `vm` context.

export type HostFunction = (...args: unknown[]) => unknown;

export const STANDARD_ERRORS = {
  Error,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
} as const;

export function isStandardErrorName(name: string): name is keyof typeof STANDARD_ERRORS {
  return Object.hasOwn(STANDARD_ERRORS, name);
}

/** `Map` for a Map, `Object` for an instance of an ordinary class. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** An object literal, or an object without a prototype. */
export function isPlainObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A promise, of the host or of a library. A plain object with a `then` is only data. */
export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  if (typeof value !== 'object' || value === null || isPlainObject(value)) return false;
  return typeof Reflect.get(value, 'then') === 'function';
}

export function isHostConstructor(func: HostFunction): boolean {
  try {
    Reflect.construct(new Proxy(func, { construct: () => ({}) }), []);
    return true;
  } catch (caught) {
    if (caught instanceof TypeError) return false;
    throw caught;
  }
}

/** `eval`, `Function`, and the constructors of async functions and generators, which extend it. */
export function compilesCode(func: HostFunction): boolean {
  const isFunctionConstructor = (candidate: unknown): boolean =>
    typeof candidate === 'function' &&
    candidate.constructor === candidate &&
    candidate.name === 'Function';
  return (
    func === Reflect.get(globalThis, 'eval') ||
    isFunctionConstructor(func) ||
    isFunctionConstructor(Object.getPrototypeOf(func))
  );
}

export function refusal(what: string): TypeError {
  return new TypeError(`Cannot pass ${what} to the guest`);
}
