import {
  CreateIteratorResultObject,
  intrinsic,
  type JSObject,
  ObjectKind,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CodePointAt } from '../../../../intl/unicode/11.1-source-text.ts';
import { receiverAsString } from './receiver.ts';

/**
 * The spec makes a string iterator a generator. Its body runs no guest code, so nothing can catch
 * it running, and a closure that takes one turn of the loop for each call behaves the same.
 */
const StringIteratorKind = new ObjectKind<() => JSObject>('String Iterator');

/**
 * Iterates over a string's code points, each as a string.
 * @spec 22.1.3.36 https://tc39.es/ecma262/#sec-string.prototype-%symbol.iterator%
 */
export function String_prototype_iterator(thisValue: Value): JSObject {
  // 1-3. Converted now, not at the first `next`.
  const string = receiverAsString(thisValue);
  // 4. The generator's variables live out here, between turns.
  // 4.a-4.b. In code units.
  const { length } = string;
  let position = 0;
  const resume = (): JSObject => {
    // 4.c. One turn.
    if (position < length) {
      // 4.c.i-4.c.ii. A pair stays together, and a lone surrogate comes alone.
      const nextIndex = position + CodePointAt(string, position).codeUnitCount;
      // 4.c.iii-4.c.iv. Take it.
      const resultString = string.slice(position, nextIndex);
      position = nextIndex;
      // 4.c.v. Returning stands for the yield.
      return CreateIteratorResultObject(resultString, false);
    }
    // 4.d. And so for every later call.
    return CreateIteratorResultObject(undefined, true);
  };
  // 5. The kind stands for the generator's brand.
  return OrdinaryObjectCreate(intrinsic('%StringIteratorPrototype%'), StringIteratorKind, resume);
}

/**
 * Advances a string iterator.
 * @spec 22.1.5.1.1 https://tc39.es/ecma262/#sec-%stringiteratorprototype%.next
 */
export function StringIteratorPrototype_next(thisValue: Value): JSObject {
  // 1. Check the brand, and resume.
  RequireInternalSlot(thisValue, StringIteratorKind);
  return thisValue.data();
}
