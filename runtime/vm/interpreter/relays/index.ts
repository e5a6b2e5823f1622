// Which built-ins have a relay.
import {
  type Arguments,
  type BuiltinFunction,
  CompletionType,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { arrayWalks } from '../../../builtins/23-indexed-collections/23.1-array/fast-walks.ts';
import { collectionWalks } from '../../../builtins/24-keyed-collections/fast-walks.ts';
import * as generator from '../../../builtins/27-control-abstraction/27.8-generators.ts';
import * as asyncGenerator from '../../../builtins/27-control-abstraction/27.9-async-generators.ts';
import type { Frame } from '../frame.ts';
import type { Instruction } from '../instruction.ts';
import { tryRelayCallbacks } from './callbacks.ts';
import { tryRelayAsyncGenerator, tryRelayGenerator } from './coroutines.ts';

/**
 * Starts a built-in for the frame's current instruction, which must be the loop's and not host code's.
 * It gives the instruction to run next, or `undefined` if it has done nothing.
 */
export type RelayStarter = (
  frame: Frame,
  builtin: BuiltinFunction,
  thisValue: Value,
  args: Arguments,
) => Instruction | undefined;

function resuming(resume: typeof tryRelayAsyncGenerator, type: CompletionType): RelayStarter {
  return (frame, builtin, thisValue, args) => resume(frame, builtin, thisValue, type, args[0]);
}

function createStarters(): Map<unknown, RelayStarter> {
  const all = new Map<unknown, RelayStarter>([
    [generator.GeneratorPrototype_next, resuming(tryRelayGenerator, CompletionType.Normal)],
    [generator.GeneratorPrototype_return, resuming(tryRelayGenerator, CompletionType.Return)],
    [generator.GeneratorPrototype_throw, resuming(tryRelayGenerator, CompletionType.Throw)],
    // An async generator's `return` awaits its argument first, and so never nests.
    [
      asyncGenerator.AsyncGeneratorPrototype_next,
      resuming(tryRelayAsyncGenerator, CompletionType.Normal),
    ],
    [
      asyncGenerator.AsyncGeneratorPrototype_throw,
      resuming(tryRelayAsyncGenerator, CompletionType.Throw),
    ],
  ]);
  for (const method of [...arrayWalks(), ...collectionWalks()]) {
    all.set(method.steps, (frame, builtin, thisValue, args) =>
      tryRelayCallbacks(frame, builtin, method, thisValue, args),
    );
  }
  return all;
}

let starters: Map<unknown, RelayStarter> | undefined;

/** How a frame can relay a built-in, if there is a way. */
export function relayStarterFor(frame: Frame, builtin: BuiltinFunction): RelayStarter | undefined {
  const { behaviour, realm } = builtin.data;
  if (realm !== frame.realm) return undefined;
  starters ??= createStarters();
  return starters.get(typeof behaviour === 'function' ? behaviour : behaviour.withArgumentList);
}
