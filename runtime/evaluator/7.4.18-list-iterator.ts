import {
  type Arguments,
  CreateBuiltinFunction,
  currentRealm,
  holding,
  intrinsic,
  type IteratorRecord,
  type JSObject,
  type RealmRecord,
} from '../../abstract-ops/index.ts';
import {
  CreateIteratorFromClosure,
  GeneratorPrototype_next,
} from '../builtins/27-control-abstraction/27.8-generators.ts';
import type { YieldingSteps } from '../builtins/27-control-abstraction/coroutines.ts';

/**
 * An iterator over a call's arguments, from which parameters are bound as a pattern's names are.
 * @spec 7.4.18 https://tc39.es/ecma262/#sec-createlistiteratorRecord
 */
export function CreateListIteratorRecord(list: Arguments): IteratorRecord {
  // 1. Describe how to hand out the values.
  const closure = (): YieldingSteps => handOut(list);
  // 2. Make a generator that hands out the values.
  const iterator = CreateIteratorFromClosure(
    holding(closure, list),
    undefined,
    intrinsic('%Iterator.prototype%'),
  );
  // 3. Use the original `next`, so that no program can interfere.
  return { iterator, nextMethod: currentRealm().local(createOriginalNext), done: false };
}

/**
 * The steps of that closure. They stand apart because the host is slow to make a generator function
 * anew, and this would be done at every call.
 * @spec 7.4.18 https://tc39.es/ecma262/#sec-createlistiteratorRecord
 * @continues
 */
function* handOut(list: Arguments): YieldingSteps {
  // 1.a. Go through the values.
  for (const value of list) {
    // 1.a.i. Hand out this value.
    yield value;
  }
  // 1.b. The values have run out.
  return;
}

function createOriginalNext(realm: RealmRecord): JSObject {
  return CreateBuiltinFunction(GeneratorPrototype_next, 1, 'next', realm);
}
