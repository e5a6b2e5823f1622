// The methods of RegExp.prototype. Its accessors are in 22.2.6-prototype-accessors.ts, and
// its Symbol.replace in 22.2.6.11-replace.ts.
import {
  ArrayCreate,
  Construct,
  CreateDataPropertyOrThrow,
  Get,
  incompatibleReceiverError,
  intrinsic,
  isObject,
  joinStrings,
  type JSObject,
  LengthOfArrayLike,
  RegExpKind,
  RequireInternalSlot,
  SameValue,
  Set,
  SpeciesConstructor,
  ToLength,
  ToString,
  ToUint32,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  matchUnmodified,
  searchUnmodified,
  splitUnmodified,
  testUnmodified,
} from './fast-matching.ts';
import { AdvanceStringIndex, RegExpBuiltinExec, RegExpExec } from './22.2.7-matching.ts';
import { CreateRegExpStringIterator } from './22.2.9-string-iterator.ts';

export function hasUnicodeFlag(flags: string): boolean {
  return flags.includes('u') || flags.includes('v');
}

/**
 * Finds the next match and describes it.
 * @spec 22.2.6.2 https://tc39.es/ecma262/#sec-regexp.prototype.exec
 */
export function RegExp_prototype_exec(thisValue: Value, string: Value): JSObject | null {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. Throw a TypeError unless it is a real RegExp.
  RequireInternalSlot(regexp, RegExpKind);
  // 3. Convert the argument to a string.
  string = ToString(string);
  // 4. Run the built-in matcher, which gives an array or null.
  return RegExpBuiltinExec(regexp, string);
}

/**
 * What `String.prototype.match` does with a RegExp.
 * @spec 22.2.6.8 https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.match%
 */
export function RegExp_prototype_match(thisValue: Value, string: Value): JSObject | null {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Convert the argument to a string.
  string = ToString(string);
  // Fast path: no guest code could see the flags being read, or the results of `exec`.
  const matches = matchUnmodified(regexp, string);
  if (matches !== undefined) return matches;
  // 4. Read `flags` as a string, through accessors that a subclass may override.
  const flags = ToString(Get(regexp, 'flags'));
  // 5. The RegExp is not global: return one match, with its captures.
  if (!flags.includes('g')) return RegExpExec(regexp, string);
  let fullUnicode: boolean;
  // 6. The `u` or `v` flag is set: step past an empty match by code point.
  if (hasUnicodeFlag(flags)) fullUnicode = true;
  else fullUnicode = false;
  // 7. Reset `lastIndex` to search from the start.
  Set(regexp, 'lastIndex', 0, true);
  // 8. Make an array for the text of each match.
  const array = ArrayCreate(0);
  // 9. Start counting the matches.
  let matchCount = 0;
  // 10. Match again and again until `exec` fails.
  for (;;) {
    // 10.a. Look for the next match.
    const result = RegExpExec(regexp, string);
    // 10.b. There are no more matches.
    if (result === null) {
      // 10.b.i. There were none at all: return null.
      if (matchCount === 0) return null;
      // 10.b.ii. Return the array of matches.
      return array;
    }
    // 10.c. Read the matched text.
    const matchString = ToString(Get(result, '0'));
    // 10.d. Add the text to the array.
    CreateDataPropertyOrThrow(array, String(matchCount), matchString);
    // 10.e. The match is empty, and would be found again for ever.
    if (matchString === '') {
      // 10.e.i. Read where the search stands.
      const thisIndex = ToLength(Get(regexp, 'lastIndex'));
      // 10.e.ii. Step one character on.
      const nextIndex = AdvanceStringIndex(string, thisIndex, fullUnicode);
      // 10.e.iii. Store that as `lastIndex`.
      Set(regexp, 'lastIndex', nextIndex, true);
    }
    // 10.f. Count the match.
    matchCount++;
  }
}

/**
 * What `String.prototype.matchAll` does with a RegExp.
 * @spec 22.2.6.9 https://tc39.es/ecma262/#sec-regexp-prototype-%symbol.matchall%
 */
export function RegExp_prototype_matchAll(thisValue: Value, string: Value): JSObject {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Convert the argument to a string.
  string = ToString(string);
  // 4. Find the constructor for a copy, so that a subclass is copied as such.
  const speciesCtor = SpeciesConstructor(regexp, intrinsic('%RegExp%'));
  // 5. Read `flags` as a string, through accessors that a subclass may override.
  const flags = ToString(Get(regexp, 'flags'));
  // 6. Copy the RegExp, so that the original stays free for other uses.
  const matcher = Construct(speciesCtor, [regexp, flags]);
  // 7. Read where the original stands.
  const lastIndex = ToLength(Get(regexp, 'lastIndex'));
  // 8. Start the copy there.
  Set(matcher, 'lastIndex', lastIndex, true);
  let global: boolean;
  // 9. The `g` flag is set: every match is wanted.
  if (flags.includes('g')) global = true;
  // 10. Only the first match is wanted.
  else global = false;
  let fullUnicode: boolean;
  // 11. The `u` or `v` flag is set: step by code point.
  if (hasUnicodeFlag(flags)) fullUnicode = true;
  // 12. Step by code unit.
  else fullUnicode = false;
  // 13. Return an iterator over the copy's matches.
  return CreateRegExpStringIterator(matcher, string, global, fullUnicode);
}

/**
 * What `String.prototype.search` does with a RegExp.
 * @spec 22.2.6.12 https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.search%
 */
export function RegExp_prototype_search(thisValue: Value, string: Value): Value {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Convert the argument to a string.
  string = ToString(string);
  // Fast path: `lastIndex` would end up as it was, and the result of `exec` would be dropped.
  const index = searchUnmodified(regexp, string);
  if (index !== undefined) return index;
  // 4. Save `lastIndex`, to put it back later.
  const previousLastIndex = Get(regexp, 'lastIndex');
  // 5-5.a. It is not 0: reset it. A frozen RegExp at 0 can still search.
  if (!SameValue(previousLastIndex, 0)) Set(regexp, 'lastIndex', 0, true);
  // 6. Look for the next match.
  const result = RegExpExec(regexp, string);
  // 7. Read `lastIndex` again, as `exec` may have moved it.
  const currentLastIndex = Get(regexp, 'lastIndex');
  // 8-8.a. It has changed: put the saved value back.
  if (!SameValue(currentLastIndex, previousLastIndex)) {
    Set(regexp, 'lastIndex', previousLastIndex, true);
  }
  // 9. There is no match: return -1.
  if (result === null) return -1;
  // 10. Return the match's `index`.
  return Get(result, 'index');
}

/**
 * What `String.prototype.split` does with a RegExp.
 * @spec 22.2.6.14 https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.split%
 */
export function RegExp_prototype_split(thisValue: Value, string: Value, limit: Value): JSObject {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Convert the argument to a string.
  string = ToString(string);
  // Fast path: no guest code could see the sticky copy, so one search can stand for many tries.
  const pieces = splitUnmodified(regexp, string, limit);
  if (pieces !== undefined) return pieces;
  // 4. Find the constructor for a copy, so that a subclass is copied as such.
  const speciesCtor = SpeciesConstructor(regexp, intrinsic('%RegExp%'));
  // 5. Read `flags` as a string, through accessors that a subclass may override.
  const flags = ToString(Get(regexp, 'flags'));
  let unicodeMatching: boolean;
  // 6. The `u` or `v` flag is set: step by code point.
  if (hasUnicodeFlag(flags)) unicodeMatching = true;
  // 7. Step by code unit.
  else unicodeMatching = false;
  let newFlags: string;
  // 8. The RegExp is sticky already: keep its flags.
  if (flags.includes('y')) newFlags = flags;
  // 9. Add the `y` flag, as each position is tried in turn.
  else newFlags = `${flags}y`;
  // 10. Make a sticky copy, which leaves the original's `lastIndex` alone.
  const splitter = Construct(speciesCtor, [regexp, newFlags]);
  // 11. Make an array for the pieces, and the captures between them.
  const array = ArrayCreate(0);
  // 12. Start counting its elements.
  let lengthA = 0;
  let lim: number;
  // 13. No limit was given: allow the longest array. One that is given wraps to 32 bits.
  if (limit === undefined) lim = 2 ** 32 - 1;
  else lim = ToUint32(limit);
  // 14. The limit is 0: return an empty array.
  if (lim === 0) return array;
  // 15. The string is empty.
  if (string === '') {
    // 15.a. Try to match the separator at that position.
    const matchResult = RegExpExec(splitter, string);
    // 15.b. The separator matches: there are no pieces.
    if (matchResult !== null) return array;
    // 15.c. Make the empty string the only piece.
    CreateDataPropertyOrThrow(array, '0', string);
    // 15.d. Return the array.
    return array;
  }
  // 16. Count the string's code units.
  const size = string.length;
  // 17. Start the first piece at 0.
  let lastMatchEnd = 0;
  // 18. Look for its end from there.
  let searchIndex = lastMatchEnd;
  // 19. Try each position before the string's end.
  while (searchIndex < size) {
    // 19.a. Point the sticky copy at this position.
    Set(splitter, 'lastIndex', searchIndex, true);
    // 19.b. Try the separator there.
    const matchResult = RegExpExec(splitter, string);
    // 19.c. No separator starts here.
    if (matchResult === null) {
      // 19.c.i. Step one character on.
      searchIndex = AdvanceStringIndex(string, searchIndex, unicodeMatching);
    } else {
      // 19.d.i. Read where the separator ends.
      let matchEnd = ToLength(Get(splitter, 'lastIndex'));
      // 19.d.ii. Keep that within the string.
      matchEnd = Math.min(matchEnd, size);
      // 19.d.iii. The separator is empty, and so would the piece be.
      if (matchEnd === lastMatchEnd) {
        // 19.d.iii.1. Step one character on.
        searchIndex = AdvanceStringIndex(string, searchIndex, unicodeMatching);
      } else {
        // 19.d.iv.1. Take the piece before the separator.
        const substring = string.slice(lastMatchEnd, searchIndex);
        // 19.d.iv.2. Add it to the array.
        CreateDataPropertyOrThrow(array, String(lengthA), substring);
        // 19.d.iv.3. Count the piece.
        lengthA++;
        // 19.d.iv.4. The limit is reached: return the array.
        if (lengthA === lim) return array;
        // 19.d.iv.5. Start the next piece after the separator.
        lastMatchEnd = matchEnd;
        // 19.d.iv.6. Read the match result's length.
        let numberOfCaptures = LengthOfArrayLike(matchResult);
        // 19.d.iv.7. Count all elements but the first as captures.
        numberOfCaptures = Math.max(numberOfCaptures - 1, 0);
        // 19.d.iv.8. Start at group 1.
        let captureIndex = 1;
        // 19.d.iv.9. Put what the separator captured between the pieces.
        while (captureIndex <= numberOfCaptures) {
          // 19.d.iv.9.a. Read this group's capture, which can be undefined.
          const nextCapture = Get(matchResult, String(captureIndex));
          // 19.d.iv.9.b. Add it to the array.
          CreateDataPropertyOrThrow(array, String(lengthA), nextCapture);
          // 19.d.iv.9.c. Move to the next group.
          captureIndex++;
          // 19.d.iv.9.d. Count the capture towards the limit.
          lengthA++;
          // 19.d.iv.9.e. The limit is reached: return the array.
          if (lengthA === lim) return array;
        }
        // 19.d.iv.10. Search on from the separator's end.
        searchIndex = lastMatchEnd;
      }
    }
  }
  // 20. Take the last piece, even if it is empty.
  const substring = string.slice(lastMatchEnd, size);
  // 21. Add it to the array.
  CreateDataPropertyOrThrow(array, String(lengthA), substring);
  // 22. Return the array.
  return array;
}

/**
 * Whether there is a next match.
 * @spec 22.2.6.16 https://tc39.es/ecma262/#sec-regexp.prototype.test
 */
export function RegExp_prototype_test(thisValue: Value, string: Value): boolean {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Convert the argument to a string.
  string = ToString(string);
  // Fast path: the result of the built-in `exec` would be dropped.
  const found = testUnmodified(regexp, string);
  if (found !== undefined) return found;
  // 4. Look for a match, which moves `lastIndex` just as `exec` does.
  const match = RegExpExec(regexp, string);
  // 5. There is none: return false.
  if (match === null) return false;
  // 6. The pattern matched.
  return true;
}

/**
 * Spells a RegExp as a literal.
 * @spec 22.2.6.17 https://tc39.es/ecma262/#sec-regexp.prototype.tostring
 */
export function RegExp_prototype_toString(thisValue: Value): string {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Read `source`, which a real RegExp has escaped already.
  const pattern = ToString(Get(regexp, 'source'));
  // 4. Read `flags` as a string, through accessors that a subclass may override.
  const flags = ToString(Get(regexp, 'flags'));
  // 5. Put the pattern between slashes, and the flags after.
  const result = joinStrings(`/${pattern}/`, flags);
  // 6. Return that text.
  return result;
}
