import type { Value } from '../6.1-language-types.ts';
import type { JSObject } from '../6.1.7-object-type.ts';
import type { ECMAScriptFunction } from '../10.2-function-objects/function-slots.ts';
import { referenceError } from '../errors.ts';
import type { ThisEnvironment } from './9.1.1-environment.ts';
import { DeclarativeEnvironment } from './9.1.1.1-declarative.ts';
import { HiddenName, UNINITIALIZED } from './scope-layout.ts';

/**
 * Sets `this` when `super()` returns.
 * @spec 9.1.1.3.1 https://tc39.es/ecma262/#sec-bindthisvalue
 */
export function BindThisValue(envRecord: FunctionEnvironment, value: Value): void {
  const { slot } = envRecord.layout.bindings.get(HiddenName.this)!;
  // 2. The parent's constructor has run a second time by now.
  requireUnboundThis(envRecord.values[slot]);
  // 3-5. The value doubles as the status.
  envRecord.values[slot] = value;
}

export function requireUnboundThis(current: Value): void {
  if (current !== UNINITIALIZED) throw referenceError('super() has already been called');
}

/**
 * The outermost scope of a function, not an arrow, that contains a direct `eval`. Other functions
 * need none, because the compiler knows where their `this` is. The record's fields are hidden
 * bindings, so that compiled code and the evaluated code see the same ones.
 */
export class FunctionEnvironment extends DeclarativeEnvironment implements ThisEnvironment {
  get functionObject(): ECMAScriptFunction {
    return this.GetBindingValue(HiddenName.activeFunction, true) as ECMAScriptFunction;
  }

  get newTarget(): JSObject | undefined {
    return this.GetBindingValue(HiddenName.newTarget, true) as JSObject | undefined;
  }

  /**
   * Whether the search for `this` ends here.
   * @spec 9.1.1.3.2 https://tc39.es/ecma262/#sec-function-environment-records-hasthisbinding
   */
  override HasThisBinding(): this is ThisEnvironment {
    // 1-2. An arrow function never gets one of these.
    return true;
  }

  /**
   * Reads `this`.
   * @spec 9.1.1.3.3 https://tc39.es/ecma262/#sec-function-environment-records-getthisbinding
   */
  GetThisBinding(): Value {
    // 2-3. Before `super()` it is in a dead zone like any other.
    return this.GetBindingValue(HiddenName.this, true);
  }

  /**
   * Whether `super.x` has a meaning here.
   * @spec 9.1.1.3.4 https://tc39.es/ecma262/#sec-function-environment-records-hassuperbinding
   */
  override HasSuperBinding(): boolean {
    // 1-3. Only a method has a home.
    return this.functionObject.data.homeObject !== undefined;
  }
}

/**
 * The object where `super.x` starts to look. It takes the function, all that it needs of the record.
 * @spec 9.1.1.3.5 https://tc39.es/ecma262/#sec-getsuperbase
 */
export function GetSuperBase(functionObject: ECMAScriptFunction): JSObject | null | undefined {
  // 1. Fixed when the method was defined.
  const home = functionObject.data.homeObject;
  // 2-4. Its prototype is read afresh each time.
  return home?.internal_get_prototype_of();
}
