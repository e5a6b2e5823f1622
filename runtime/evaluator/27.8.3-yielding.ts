import { CreateIteratorResultObject, type Value } from '../../abstract-ops/index.ts';
import { AsyncGeneratorKind } from '../builtins/27-control-abstraction/27.9-async-generators.ts';
import { unwrap } from './6.2.4-completion-records.ts';
import { running } from './context.ts';
import type { Evaluating } from './driver.ts';
import { AsyncGeneratorYield, Await, GeneratorYield } from './suspension.ts';

/**
 * What sort of generator the running code is the body of.
 * @spec 27.8.3.5 https://tc39.es/ecma262/#sec-getgeneratorkind
 */
export function GetGeneratorKind(): 'non-generator' | 'sync' | 'async' {
  // 1. Look at the running execution context.
  const genContext = running();
  // 2. The running code is not a generator's body.
  if (genContext.generator === undefined) return 'non-generator';
  // 3. Take the generator that it belongs to.
  const gen = genContext.generator;
  // 4. It is an async generator.
  if (gen.kind === AsyncGeneratorKind) return 'async';
  // 5. It is an ordinary generator.
  return 'sync';
}

/**
 * Hands one value out of a generator's body, and gives the value that it is resumed with.
 * @spec 27.8.3.7 https://tc39.es/ecma262/#sec-yield
 */
export function* Yield(arg: Value): Evaluating<Value> {
  // 1. See whether this generator is async.
  const genKind = GetGeneratorKind();
  // 2. An async generator waits for the value, and then hands it out.
  if (genKind === 'async') return unwrap(yield* AsyncGeneratorYield(yield* Await(arg)));
  // 3. Hand the value out in a new result object, and wait to be resumed.
  return unwrap(yield* GeneratorYield(CreateIteratorResultObject(arg, false)));
}
