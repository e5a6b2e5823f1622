// These take the running context's lexical environment as an argument: only the interpreter has it.
import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { Reference } from './6.2.5-reference-record.ts';
import type { Environment, ThisEnvironment } from './9.1-environment-records/9.1.1-environment.ts';
import type { FunctionEnvironment } from './9.1-environment-records/9.1.1.3-function.ts';
import { GetIdentifierReference } from './9.1-environment-records/9.1.2-operations.ts';

/**
 * Looks up a name that the compiler could not place.
 * @spec 9.4.2 https://tc39.es/ecma262/#sec-resolvebinding
 */
export function ResolveBinding(name: string, envRecord: Environment, strict: boolean): Reference {
  // 1-4. The instruction says whether its code is strict.
  return GetIdentifierReference(envRecord, name, strict);
}

/**
 * Finds the scope that supplies `this`.
 * @spec 9.4.3 https://tc39.es/ecma262/#sec-getthisenvironment
 */
export function GetThisEnvironment(lexicalEnv: Environment): ThisEnvironment {
  // 1. From the innermost.
  let envRecord = lexicalEnv;
  // 2-2.e. The global scope has one, so this ends.
  while (!envRecord.HasThisBinding()) envRecord = envRecord.outer!;
  return envRecord;
}

/**
 * Evaluates `this` in a script or in code from `eval`.
 * @spec 9.4.4 https://tc39.es/ecma262/#sec-resolvethisbinding
 */
export function ResolveThisBinding(lexicalEnv: Environment): Value {
  // 1-2. Throws before `super()`.
  return GetThisEnvironment(lexicalEnv).GetThisBinding();
}

/**
 * Evaluates `new.target` in code from `eval`.
 * @spec 9.4.5 https://tc39.es/ecma262/#sec-getnewtarget
 */
export function GetNewTarget(lexicalEnv: Environment): JSObject | undefined {
  // 1-3. The parser allows it only inside a function.
  return (GetThisEnvironment(lexicalEnv) as FunctionEnvironment).newTarget;
}
