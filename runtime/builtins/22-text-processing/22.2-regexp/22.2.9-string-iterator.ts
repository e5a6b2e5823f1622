import {
  CreateIteratorResultObject,
  Get,
  hasKind,
  incompatibleReceiverError,
  intrinsic,
  isObject,
  type JSObject,
  ObjectKind,
  OrdinaryObjectCreate,
  Set,
  ToLength,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { AdvanceStringIndex, RegExpExec } from './22.2.7-matching.ts';

interface RegExpStringIteratorSlots {
  readonly iteratingRegExp: JSObject;
  readonly iteratedString: string;
  readonly global: boolean;
  readonly unicode: boolean;
  done: boolean;
}

const RegExpStringIteratorKind = new ObjectKind<RegExpStringIteratorSlots>(
  'RegExp String Iterator',
);

/**
 * Makes the iterator that `matchAll` returns.
 * @spec 22.2.9.1 https://tc39.es/ecma262/#sec-createregexpstringiterator
 */
export function CreateRegExpStringIterator(
  regexp: JSObject,
  string: string,
  global: boolean,
  fullUnicode: boolean,
): JSObject {
  // 1. Make the iterator. Its position is kept in the RegExp's `lastIndex`.
  const prototype = intrinsic('%RegExpStringIteratorPrototype%');
  const iterator = OrdinaryObjectCreate(prototype, RegExpStringIteratorKind, {
    // 2. Store the RegExp to match with.
    iteratingRegExp: regexp,
    // 3. Store the string to search.
    iteratedString: string,
    // 4. Store whether every match is wanted.
    global,
    // 5. Store whether to step by code point.
    unicode: fullUnicode,
    // 6. Mark it as not finished.
    done: false,
  });
  // 7. Return the iterator.
  return iterator;
}

/**
 * Finds the next match.
 * @spec 22.2.9.2.1 https://tc39.es/ecma262/#sec-%regexpstringiteratorprototype%.next
 */
export function RegExpStringIteratorPrototype_next(thisValue: Value): JSObject {
  // 1. Take the receiver as the iterator.
  const iteratorObj = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(iteratorObj))
    throw incompatibleReceiverError(iteratorObj, RegExpStringIteratorKind.name);
  // 3. It is not an iterator from `matchAll`: throw a TypeError.
  if (!hasKind(iteratorObj, RegExpStringIteratorKind))
    throw incompatibleReceiverError(iteratorObj, RegExpStringIteratorKind.name);
  const slots = iteratorObj.data;
  // 4-4.a. The iterator has finished: say so again.
  if (slots.done) return CreateIteratorResultObject(undefined, true);
  // 5. Take the RegExp to match with.
  const regexp = slots.iteratingRegExp;
  // 6. Take the string to search.
  const string = slots.iteratedString;
  // 7. Recall whether every match is wanted.
  const { global } = slots;
  // 8. Recall whether to step by code point.
  const fullUnicode = slots.unicode;
  // 9. Look for the next match.
  const match = RegExpExec(regexp, string);
  // 10. There are no more matches.
  if (match === null) {
    // 10.a. Mark the iterator as finished.
    slots.done = true;
    // 10.b. Report that it is done.
    return CreateIteratorResultObject(undefined, true);
  }
  // 11. Only one match is wanted.
  if (!global) {
    // 11.a. Mark the iterator as finished.
    slots.done = true;
    // 11.b. Yield the match, with its captures.
    return CreateIteratorResultObject(match, false);
  }
  // 12. Read the matched text.
  const matchString = ToString(Get(match, '0'));
  // 13. The match is empty, and would be found again for ever.
  if (matchString === '') {
    // 13.a. Read where the search stands.
    const thisIndex = ToLength(Get(regexp, 'lastIndex'));
    // 13.b. Step one character on.
    const nextIndex = AdvanceStringIndex(string, thisIndex, fullUnicode);
    // 13.c. Store that as `lastIndex`.
    Set(regexp, 'lastIndex', nextIndex, true);
  }
  // 14. Yield the match, with its captures.
  return CreateIteratorResultObject(match, false);
}
