import {
  CreateIteratorResultObject,
  holding,
  intrinsic,
  type JSObject,
  ObjectKind,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { CodePointAt } from '../../../../intl/unicode/11.1-source-text.ts';
import { requireReceiver } from './receiver.ts';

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
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 4. Prepare the steps that `next` resumes. Their variables live outside, between turns.
  const resume = holding(codePointStepper(string), string);
  // 5. Return an iterator that runs those steps.
  return OrdinaryObjectCreate(intrinsic('%StringIteratorPrototype%'), StringIteratorKind, resume);
}

/**
 * The body of a string's iterator, as a function that takes one turn of it at each call.
 * @spec 22.1.3.36 https://tc39.es/ecma262/#sec-string.prototype-%symbol.iterator%
 * @continues
 */
function codePointStepper(string: string): () => JSObject {
  // 4.a. Count the string's code units.
  const { length } = string;
  // 4.b. Start at the first code unit.
  let position = 0;
  return () => {
    // 4.c. Go on while code units are left. Each call of `next` takes one turn.
    while (position < length) {
      // 4.c.i. Decode the next code point. A pair stays together, and a lone surrogate comes alone.
      const codePoint = CodePointAt(string, position);
      // 4.c.ii. Find where the code point ends.
      const nextIndex = position + codePoint.codeUnitCount;
      // 4.c.iii. Take it as a string.
      const resultString = string.slice(position, nextIndex);
      // 4.c.iv. Move past the code point.
      position = nextIndex;
      // 4.c.v. Yield that string.
      return CreateIteratorResultObject(resultString, false);
    }
    // 4.d. Report that the string is used up, now and at every later call.
    return CreateIteratorResultObject(undefined, true);
  };
}

/**
 * Advances a string iterator.
 * @spec 22.1.5.1.1 https://tc39.es/ecma262/#sec-%stringiteratorprototype%.next
 */
export function StringIteratorPrototype_next(thisValue: Value): JSObject {
  // 1. Check that the receiver is a string iterator, and resume it.
  RequireInternalSlot(thisValue, StringIteratorKind);
  return thisValue.data();
}
