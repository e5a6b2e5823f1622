import {
  CreateIteratorResultObject,
  Get,
  intrinsic,
  type JSObject,
  ObjectKind,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { advanceLastIndex, RegExpExec } from './22.2.7-matching.ts';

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
  // 1-7. The position is kept in the RegExp's `lastIndex`.
  const prototype = intrinsic('%RegExpStringIteratorPrototype%');
  return OrdinaryObjectCreate(prototype, RegExpStringIteratorKind, {
    iteratingRegExp: regexp,
    iteratedString: string,
    global,
    unicode: fullUnicode,
    done: false,
  });
}

/**
 * Finds the next match.
 * @spec 22.2.9.2.1 https://tc39.es/ecma262/#sec-%regexpstringiteratorprototype%.next
 */
export function RegExpStringIteratorPrototype_next(iteratorObj: Value): JSObject {
  // 1-3. Only our own iterators.
  RequireInternalSlot(iteratorObj, RegExpStringIteratorKind);
  const slots = iteratorObj.data;
  // 4-4.a. It stays finished, although the RegExp would start over.
  if (slots.done) return CreateIteratorResultObject(undefined, true);
  // 5-8. As they were at the start.
  const { iteratingRegExp: regexp, iteratedString: string, global, unicode: fullUnicode } = slots;
  // 9. If this throws, the iterator can still go on.
  const match = RegExpExec(regexp, string);
  // 10. No more.
  if (match === null) {
    // 10.a. For good.
    slots.done = true;
    // 10.b. Say so.
    return CreateIteratorResultObject(undefined, true);
  }
  // 11. Only one match is wanted.
  if (!global) {
    // 11.a. The next call will say so.
    slots.done = true;
    // 11.b. This one still has a value.
    return CreateIteratorResultObject(match, false);
  }
  // 12. A replaced `exec` can put anything there.
  const matchString = ToString(Get(match, '0'));
  // 13-13.c. An empty match would be found again for ever.
  if (matchString === '') advanceLastIndex(regexp, string, fullUnicode);
  // 14. The whole result, captures included.
  return CreateIteratorResultObject(match, false);
}
