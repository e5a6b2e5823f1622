import {
  type Environment,
  GetIdentifierReference,
  type JSObject,
  type Reference,
  type Suspension,
  type ThisEnvironment,
  type Value,
} from '../../abstract-ops/index.ts';
import type { Completion } from './6.2.4-completion-records.ts';
import type { FunctionEnvironment } from './9.1-function-environments.ts';
import { IsStrict, running } from './context.ts';
import { type Evaluating, Pause } from './driver.ts';

/**
 * Finds the scope that has a name.
 * @spec 9.4.2 https://tc39.es/ecma262/#sec-resolvebinding
 */
export function ResolveBinding(name: string, envRecord?: Environment): Reference {
  // 1-1.a. Start from the innermost scope of the running code.
  if (envRecord === undefined) envRecord = running().lexicalEnvironment;
  // 3-4. Search outwards for the name.
  return GetIdentifierReference(envRecord, name, IsStrict());
}

/**
 * Finds the scope that supplies `this`.
 * @spec 9.4.3 https://tc39.es/ecma262/#sec-getthisenvironment
 */
export function GetThisEnvironment(): ThisEnvironment {
  // 1. Start from the innermost scope of the running code.
  let envRecord = running().lexicalEnvironment;
  // 2. Search outwards. The global scope has a `this`, so the search ends.
  for (;;) {
    // 2.a. Ask whether this scope has its own `this`.
    const exists = envRecord.HasThisBinding();
    // 2.b. This scope supplies `this`.
    if (exists) return envRecord as ThisEnvironment;
    // 2.c-2.e. Go one scope out.
    envRecord = envRecord.outer!;
  }
}

/**
 * The value of `this`.
 * @spec 9.4.4 https://tc39.es/ecma262/#sec-resolvethisbinding
 */
export function ResolveThisBinding(): Value {
  // 1-2. Read `this` from the nearest scope that has one.
  return GetThisEnvironment().GetThisBinding();
}

/**
 * The value of `new.target`, which the parser allows only inside a function.
 * @spec 9.4.5 https://tc39.es/ecma262/#sec-getnewtarget
 */
export function GetNewTarget(): JSObject | undefined {
  // 1-3. Read `new.target` from the nearest function that is not an arrow.
  return (GetThisEnvironment() as FunctionEnvironment).newTarget;
}

/**
 * Suspends the running context, and gives the completion that it is later resumed with.
 * @spec 9.4.8 https://tc39.es/ecma262/#sec-runcallercontext
 */
export function* RunCallerContext(reason: Suspension, value: Value): Evaluating<Completion> {
  // 1-4. Suspend, and hand control back to whoever started or resumed this code.
  const result = (yield new Pause(reason, value)) as Completion;
  // 7-8. The code has been resumed, and goes on from where it stopped.
  return result;
}
