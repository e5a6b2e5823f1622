import {
  Assert,
  DeclarativeEnvironment,
  type JSObject,
  type ThisEnvironment,
  uninitializedError,
  type Value,
} from '../../abstract-ops/index.ts';
import type { ECMAScriptFunction } from './10.2-call-and-construct.ts';

/** The outermost scope of a call. Unless the function is an arrow, it holds `this`. */
export class FunctionEnvironment extends DeclarativeEnvironment implements ThisEnvironment {
  thisValue: Value = undefined;
  thisBindingStatus: 'lexical' | 'initialized' | 'uninitialized' = 'uninitialized';
  readonly functionObject: ECMAScriptFunction;
  newTarget: JSObject | undefined = undefined;

  constructor(functionObject: ECMAScriptFunction) {
    super(functionObject.data.environment);
    this.functionObject = functionObject;
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.3.2 https://tc39.es/ecma262/#sec-function-environment-records-hasthisbinding
   */
  override HasThisBinding(): this is ThisEnvironment {
    // 1. An arrow function has no `this` of its own.
    if (this.thisBindingStatus === 'lexical') return false;
    // 2. This call has its own `this`.
    return true;
  }

  /**
   * Reads `this`.
   * @spec 9.1.1.3.3 https://tc39.es/ecma262/#sec-function-environment-records-getthisbinding
   */
  GetThisBinding(): Value {
    Assert(this.thisBindingStatus !== 'lexical');
    // 2. A derived constructor has no `this` until `super()` returns: throw.
    if (this.thisBindingStatus === 'uninitialized') throw uninitializedError('this');
    // 3. Give the `this` that the call was made with.
    return this.thisValue;
  }

  /**
   * Whether `super.x` has a meaning here.
   * @spec 9.1.1.3.4 https://tc39.es/ecma262/#sec-function-environment-records-hassuperbinding
   */
  override HasSuperBinding(): boolean {
    // 1. An arrow function has no `super` of its own.
    if (this.thisBindingStatus === 'lexical') return false;
    // 2. A function that is not a method has no `super`.
    if (this.functionObject.data.homeObject === undefined) return false;
    // 3. A method has a `super`.
    return true;
  }
}
