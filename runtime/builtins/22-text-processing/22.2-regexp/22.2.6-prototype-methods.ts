// The methods of RegExp.prototype. Its accessors are in 22.2.6-prototype-accessors.ts.
import {
  ArrayCreate,
  Call,
  chargeBytes,
  Construct,
  CreateDataPropertyOrThrow,
  Get,
  incompatibleReceiverError,
  intrinsic,
  IsCallable,
  isObject,
  joinStrings,
  type JSObject,
  LengthOfArrayLike,
  RegExpKind,
  RequireInternalSlot,
  SameValue,
  Set,
  Size,
  SpeciesConstructor,
  ToIntegerOrInfinity,
  ToLength,
  ToObject,
  ToString,
  ToUint32,
  type Value,
} from '../../../../abstract-ops/index.ts';
import {
  matchUnmodified,
  replaceUnmodified,
  searchUnmodified,
  splitUnmodified,
  testUnmodified,
} from './fast-matching.ts';
import { GetSubstitution } from '../22.1-string/index.ts';
import {
  advanceLastIndex,
  AdvanceStringIndex,
  RegExpBuiltinExec,
  RegExpExec,
} from './22.2.7-matching.ts';
import { CreateRegExpStringIterator } from './22.2.9-string-iterator.ts';

function hasUnicodeFlag(flags: string): boolean {
  return flags.includes('u') || flags.includes('v');
}

/**
 * Finds the next match and describes it.
 * @spec 22.2.6.2 https://tc39.es/ecma262/#sec-regexp.prototype.exec
 */
export function RegExp_prototype_exec(regexp: Value, string: Value): JSObject | null {
  // 1-2. The only method here that needs a real RegExp. The others go through it.
  RequireInternalSlot(regexp, RegExpKind);
  // 3. A missing argument is searched as 'undefined'.
  string = ToString(string);
  // 4. An array, or null.
  return RegExpBuiltinExec(regexp, string);
}

/**
 * What `String.prototype.match` does with a RegExp.
 * @spec 22.2.6.8 https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.match%
 */
export function RegExp_prototype_match(regexp: Value, string: Value): JSObject | null {
  // 1-2. Any object with an `exec` will do.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Once, however many matches follow.
  string = ToString(string);
  // Fast path: no guest code could see the flags being read, or the results of `exec`.
  const matches = matchUnmodified(regexp, string);
  if (matches !== undefined) return matches;
  // 4. Through the accessors, which a subclass may override.
  const flags = ToString(Get(regexp, 'flags'));
  // 5. One match, with its captures.
  if (!flags.includes('g')) return RegExpExec(regexp, string);
  // 6. Decides how to step past an empty match.
  const fullUnicode = hasUnicodeFlag(flags);
  // 7. From the start.
  Set(regexp, 'lastIndex', 0, true);
  // 8. For the text of each match, without captures.
  const array = ArrayCreate(0);
  // 9. None yet.
  let matchCount = 0;
  // 10. Until `exec` fails.
  for (;;) {
    // 10.a. It moves `lastIndex` on.
    const result = RegExpExec(regexp, string);
    // 10.b-10.b.ii. The array is never returned empty.
    if (result === null) return matchCount === 0 ? null : array;
    // 10.c. A replaced `exec` can put anything there.
    const matchString = ToString(Get(result, '0'));
    // 10.d. Keep it.
    CreateDataPropertyOrThrow(array, String(matchCount), matchString);
    // 10.e-10.e.iii. An empty match would be found again for ever.
    if (matchString === '') advanceLastIndex(regexp, string, fullUnicode);
    // 10.f. One more.
    matchCount++;
  }
}

/**
 * What `String.prototype.matchAll` does with a RegExp.
 * @spec 22.2.6.9 https://tc39.es/ecma262/#sec-regexp-prototype-%symbol.matchall%
 */
export function RegExp_prototype_matchAll(regexp: Value, string: Value): JSObject {
  // 1-2. Any object will do.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Once, however many matches follow.
  string = ToString(string);
  // 4. A subclass is copied as such.
  const speciesCtor = SpeciesConstructor(regexp, intrinsic('%RegExp%'));
  // 5. Through the accessors.
  const flags = ToString(Get(regexp, 'flags'));
  // 6. The iterator works on a copy, so the original stays free for other uses.
  const matcher = Construct(speciesCtor, [regexp, flags]);
  // 7-8. The copy starts where the original stands.
  Set(matcher, 'lastIndex', ToLength(Get(regexp, 'lastIndex')), true);
  // 9-13. The flags are not read again.
  return CreateRegExpStringIterator(matcher, string, flags.includes('g'), hasUnicodeFlag(flags));
}

/**
 * What `String.prototype.replace` and `replaceAll` do with a RegExp.
 * @spec 22.2.6.11 https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.replace%
 */
export function RegExp_prototype_replace(
  regexp: Value,
  string: Value,
  replaceValue: Value,
): string {
  // 1-2. Any object with an `exec` will do.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3-4. Once, however many matches follow.
  string = ToString(string);
  // 5-6.a. A function, or a template that is converted even if nothing matches.
  const replacer = IsCallable(replaceValue) ? replaceValue : ToString(replaceValue);
  // Fast path: no guest code could see the flags being read, or the results of `exec`.
  const replaced = replaceUnmodified(regexp, string, replacer);
  if (replaced !== undefined) return replaced;
  // 7. Through the accessors, which a subclass may override.
  const flags = ToString(Get(regexp, 'flags'));
  // 8. All matches, or the first.
  const global = flags.includes('g');
  // 9-9.a. From the start.
  if (global) Set(regexp, 'lastIndex', 0, true);
  // 10. Every match is found before the first is replaced.
  const results: JSObject[] = [];
  // 11. Leaving the loop stands for being done.
  // 12. One `exec` a turn.
  for (;;) {
    // 12.a. It moves `lastIndex` on.
    const result = RegExpExec(regexp, string);
    // 12.b-12.b.i. No more.
    if (result === null) break;
    // 12.c.i. Read later.
    results.push(result);
    // 12.c.ii-12.c.ii.1. One is enough.
    if (!global) break;
    // 12.c.iii.1. A replaced `exec` can put anything there.
    const matchString = ToString(Get(result, '0'));
    // 12.c.iii.2-12.c.iii.2.d. An empty match would be found again for ever.
    if (matchString === '') advanceLastIndex(regexp, string, hasUnicodeFlag(flags));
  }
  // 13. Nothing yet.
  let accumulatedResult = '';
  // 14. Where the text that has not been copied starts.
  let nextSourcePosition = 0;
  // 15. A result may be any object, so nothing in it is trusted.
  for (const result of results) {
    // 15.a-15.b. All elements but the first.
    const capturesCount = Math.max(LengthOfArrayLike(result) - 1, 0);
    // 15.c-15.d. It need not occur in the string.
    const matched = ToString(Get(result, '0'));
    // 15.e-15.f. Kept within the string.
    const index = ToIntegerOrInfinity(Get(result, 'index'));
    const position = Math.min(Math.max(index, 0), string.length);
    // 15.g. Group 1 will be at index 0.
    const captures: (string | undefined)[] = [];
    // 15.h. From the first group.
    // 15.i. To the last.
    for (let captureNumber = 1; captureNumber <= capturesCount; captureNumber++) {
      // 15.i.i. Can run a getter.
      const capture = Get(result, String(captureNumber));
      // 15.i.ii-15.i.v. A group that took no part stays undefined.
      chargeBytes(Size.AddedValue);
      captures.push(capture === undefined ? undefined : ToString(capture));
    }
    // 15.j. Undefined if no group has a name.
    const namedCaptures = Get(result, 'groups');
    let replacementString: string;
    // 15.k. Ask the function.
    if (typeof replacer !== 'string') {
      // 15.k.i. The position comes after however many captures there are.
      const replacerArgs: Value[] = [matched, ...captures, position, string];
      // 15.k.ii-15.k.ii.1. Passed on as it is.
      if (namedCaptures !== undefined) replacerArgs.push(namedCaptures);
      // 15.k.iii-15.k.iv. A `$` in the answer has no special meaning.
      replacementString = ToString(Call(replacer, undefined, replacerArgs));
    } else {
      // 15.l.i-15.l.i.1. `null` is an error here.
      const groups = namedCaptures === undefined ? undefined : ToObject(namedCaptures);
      // 15.l.ii. Fill in the template.
      replacementString = GetSubstitution(matched, string, position, captures, groups, replacer);
    }
    // 15.m. A match that overlaps the one before is dropped.
    if (position >= nextSourcePosition) {
      // 15.m.ii. The text between the two, then the replacement.
      accumulatedResult = joinStrings(
        accumulatedResult,
        joinStrings(string.slice(nextSourcePosition, position), replacementString),
      );
      // 15.m.iii. This can lie beyond the end.
      nextSourcePosition = position + matched.length;
    }
  }
  // 16-17. The rest, if there is any.
  return joinStrings(accumulatedResult, string.slice(nextSourcePosition));
}

/**
 * What `String.prototype.search` does with a RegExp.
 * @spec 22.2.6.12 https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.search%
 */
export function RegExp_prototype_search(regexp: Value, string: Value): Value {
  // 1-2. Any object with an `exec` will do.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Can run guest code.
  string = ToString(string);
  // Fast path: `lastIndex` would end up as it was, and the result of `exec` would be dropped.
  const index = searchUnmodified(regexp, string);
  if (index !== undefined) return index;
  // 4. Not converted: it is only to be put back.
  const previousLastIndex = Get(regexp, 'lastIndex');
  // 5-5.a. Written only if need be, so that a frozen RegExp can search.
  if (!SameValue(previousLastIndex, 0)) Set(regexp, 'lastIndex', 0, true);
  // 6. From the start.
  const result = RegExpExec(regexp, string);
  // 7. `exec` may have moved it.
  const currentLastIndex = Get(regexp, 'lastIndex');
  // 8-8.a. Leave no trace.
  if (!SameValue(currentLastIndex, previousLastIndex)) {
    Set(regexp, 'lastIndex', previousLastIndex, true);
  }
  // 9. Not found.
  if (result === null) return -1;
  // 10. Whatever `exec` says, number or not.
  return Get(result, 'index');
}

/**
 * What `String.prototype.split` does with a RegExp.
 * @spec 22.2.6.14 https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.split%
 */
export function RegExp_prototype_split(regexp: Value, string: Value, limit: Value): JSObject {
  // 1-2. Any object will do.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Once, however many matches follow.
  string = ToString(string);
  // Fast path: no guest code could see the sticky copy, so one search can stand for many tries.
  const pieces = splitUnmodified(regexp, string, limit);
  if (pieces !== undefined) return pieces;
  // 4. A subclass is copied as such.
  const speciesCtor = SpeciesConstructor(regexp, intrinsic('%RegExp%'));
  // 5. Through the accessors.
  const flags = ToString(Get(regexp, 'flags'));
  // 6-7. Decides how to step forward.
  const unicodeMatching = hasUnicodeFlag(flags);
  // 8-9. The loop below tries each position itself.
  const newFlags = flags.includes('y') ? flags : `${flags}y`;
  // 10. The original's `lastIndex` is left alone.
  const splitter = Construct(speciesCtor, [regexp, newFlags]);
  // 11. For the pieces, and the captures between them.
  const array = ArrayCreate(0);
  // 12. Captures count too.
  let lengthA = 0;
  // 13. A negative limit wraps around.
  const lim = limit === undefined ? 2 ** 32 - 1 : ToUint32(limit);
  // 14. Nothing is wanted.
  if (lim === 0) return array;
  // 15. The loop would never try the empty string.
  if (string === '') {
    // 15.a-15.b. If the separator matches it, there are no pieces.
    if (RegExpExec(splitter, string) !== null) return array;
    // 15.c. Otherwise it is the only one.
    CreateDataPropertyOrThrow(array, '0', string);
    // 15.d. Done.
    return array;
  }
  // 16. In code units.
  const size = string.length;
  // 17. Where the current piece starts.
  let lastMatchEnd = 0;
  // 18. Where to look for its end.
  let searchIndex = lastMatchEnd;
  // 19. A match at the very end does not count.
  while (searchIndex < size) {
    // 19.a. Exactly here.
    Set(splitter, 'lastIndex', searchIndex, true);
    // 19.b. Try.
    const matchResult = RegExpExec(splitter, string);
    // 19.c. No separator.
    if (matchResult === null) {
      // 19.c.i. One character on.
      searchIndex = AdvanceStringIndex(string, searchIndex, unicodeMatching);
      continue;
    }
    // 19.d.i-19.d.ii. Kept within the string.
    const matchEnd = Math.min(ToLength(Get(splitter, 'lastIndex')), size);
    // 19.d.iii. An empty separator cannot end an empty piece.
    if (matchEnd === lastMatchEnd) {
      // 19.d.iii.1. One character on.
      searchIndex = AdvanceStringIndex(string, searchIndex, unicodeMatching);
      continue;
    }
    // 19.d.iv.1-19.d.iv.3. The piece before the separator.
    CreateDataPropertyOrThrow(array, String(lengthA++), string.slice(lastMatchEnd, searchIndex));
    // 19.d.iv.4. Enough.
    if (lengthA === lim) return array;
    // 19.d.iv.5. The next piece starts after it.
    lastMatchEnd = matchEnd;
    // 19.d.iv.6-19.d.iv.7. All elements but the first.
    const numberOfCaptures = Math.max(LengthOfArrayLike(matchResult) - 1, 0);
    // 19.d.iv.8. From the first group.
    // 19.d.iv.9. What the separator captured goes between the pieces.
    for (let captureIndex = 1; captureIndex <= numberOfCaptures; captureIndex++) {
      // 19.d.iv.9.a-19.d.iv.9.d. Not converted, so it can be undefined.
      CreateDataPropertyOrThrow(array, String(lengthA++), Get(matchResult, String(captureIndex)));
      // 19.d.iv.9.e. Enough.
      if (lengthA === lim) return array;
    }
    // 19.d.iv.10. Go on from there.
    searchIndex = lastMatchEnd;
  }
  // 20-21. The last piece, even if it is empty.
  CreateDataPropertyOrThrow(array, String(lengthA), string.slice(lastMatchEnd));
  // 22. Done.
  return array;
}

/**
 * Whether there is a next match.
 * @spec 22.2.6.16 https://tc39.es/ecma262/#sec-regexp.prototype.test
 */
export function RegExp_prototype_test(regexp: Value, string: Value): boolean {
  // 1-2. Any object with an `exec` will do.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Can run guest code.
  string = ToString(string);
  // Fast path: the result of the built-in `exec` would be dropped.
  const found = testUnmodified(regexp, string);
  if (found !== undefined) return found;
  // 4-6. This moves `lastIndex` just as `exec` does.
  return RegExpExec(regexp, string) !== null;
}

/**
 * Spells a RegExp as a literal.
 * @spec 22.2.6.17 https://tc39.es/ecma262/#sec-regexp.prototype.tostring
 */
export function RegExp_prototype_toString(regexp: Value): string {
  // 1-2. Any object will do.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Already escaped, if it is a real RegExp.
  const pattern = ToString(Get(regexp, 'source'));
  // 4. Through the accessors.
  const flags = ToString(Get(regexp, 'flags'));
  // 5-6. As in source text.
  return joinStrings(`/${pattern}/`, flags);
}
