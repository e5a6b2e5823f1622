import {
  Call,
  chargeBytes,
  type FunctionObject,
  Get,
  hold,
  holdPart,
  incompatibleReceiverError,
  IsCallable,
  isObject,
  joinStrings,
  type JSObject,
  LengthOfArrayLike,
  Set,
  Size,
  ToIntegerOrInfinity,
  ToLength,
  ToObject,
  ToString,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { replaceUnmodified } from './fast-matching.ts';
import { GetSubstitution } from '../22.1-string/index.ts';
import { AdvanceStringIndex, RegExpExec } from './22.2.7-matching.ts';
import { hasUnicodeFlag } from './22.2.6-prototype-methods.ts';

/**
 * What `String.prototype.replace` and `replaceAll` do with a RegExp.
 * @spec 22.2.6.11 https://tc39.es/ecma262/#sec-regexp.prototype-%symbol.replace%
 */
export function RegExp_prototype_replace(
  thisValue: Value,
  string: Value,
  replaceValue: Value,
): string {
  // 1. Take the receiver, the value of `this`.
  const regexp = thisValue;
  // 2. It is not an object: throw a TypeError.
  if (!isObject(regexp)) throw incompatibleReceiverError(regexp, 'Object');
  // 3. Convert the argument to a string.
  string = ToString(string);
  // 4. Count the string's code units.
  const stringLength = string.length;
  // 5. Check whether the replacement is a function.
  const functionalReplace = IsCallable(replaceValue);
  // 6-6.a. It is not: convert it to a template string, even if nothing will match.
  if (!functionalReplace) replaceValue = ToString(replaceValue);
  const replacer = replaceValue as FunctionObject | string;
  // Fast path: no guest code could see the flags being read, or the results of `exec`.
  const replaced = replaceUnmodified(regexp, string, replacer);
  if (replaced !== undefined) return replaced;
  // 7. Read `flags` as a string, through accessors that a subclass may override.
  const flags = ToString(Get(regexp, 'flags'));
  let global: boolean;
  // 8. The `g` flag is set: replace every match, not just the first.
  if (flags.includes('g')) global = true;
  else global = false;
  // 9-9.a. The RegExp is global: reset `lastIndex` to search from the start.
  if (global) Set(regexp, 'lastIndex', 0, true);
  // 10. Start a list, as every match is found before the first is replaced.
  const results: JSObject[] = hold([]);
  // 11. The search is not over yet.
  let done = false;
  // 12. Collect matches until it is over.
  while (!done) {
    // 12.a. Look for the next match.
    const result = RegExpExec(regexp, string);
    // 12.b-12.b.i. There is none: the search is over.
    if (result === null) done = true;
    else {
      // 12.c.i. Keep the match for later.
      results.push(result);
      // 12.c.ii-12.c.ii.1. The RegExp is not global: one match is enough.
      if (!global) done = true;
      else {
        // 12.c.iii.1. Read the matched text.
        const matchString = ToString(Get(result, '0'));
        // 12.c.iii.2. The match is empty, and would be found again for ever.
        if (matchString === '') {
          // 12.c.iii.2.a. Read where the search stands.
          const thisIndex = ToLength(Get(regexp, 'lastIndex'));
          let fullUnicode: boolean;
          // 12.c.iii.2.b. The `u` or `v` flag is set: step by code point.
          if (hasUnicodeFlag(flags)) fullUnicode = true;
          else fullUnicode = false;
          // 12.c.iii.2.c. Step one character on.
          const nextIndex = AdvanceStringIndex(string, thisIndex, fullUnicode);
          // 12.c.iii.2.d. Store that as `lastIndex`.
          Set(regexp, 'lastIndex', nextIndex, true);
        }
      }
    }
  }
  // 13. Start with an empty result.
  let accumulatedResult = '';
  // 14. Start copying from the string's beginning.
  let nextSourcePosition = 0;
  // 15. Replace each match. A result may be any object, so nothing in it is trusted.
  for (const result of results) {
    // 15.a. Read the result's length.
    const resultLength = LengthOfArrayLike(result);
    // 15.b. Count all elements but the first as captures.
    const capturesCount = Math.max(resultLength - 1, 0);
    // 15.c. Read the matched text.
    const matched = ToString(Get(result, '0'));
    // 15.d. Measure the matched text.
    const matchLength = matched.length;
    // 15.e. Read where the match starts.
    let position = ToIntegerOrInfinity(Get(result, 'index'));
    // 15.f. Keep that within the string.
    position = Math.min(Math.max(position, 0), stringLength);
    // 15.g. Start a list of captures.
    const captures: (string | undefined)[] = holdPart(0, []);
    // 15.h. Start at group 1.
    let captureNumber = 1;
    // 15.i. Go through the groups.
    while (captureNumber <= capturesCount) {
      // 15.i.i. Read this group's capture.
      let capture = Get(result, String(captureNumber));
      chargeBytes(Size.AddedValue);
      // 15.i.ii-15.i.ii.1. The group took part: convert its capture to a string.
      if (capture !== undefined) capture = ToString(capture);
      // 15.i.iii. Add it to the captures.
      captures.push(capture);
      // 15.i.v. Move to the next group.
      captureNumber++;
    }
    // 15.j. Read `groups`, which is undefined if no group has a name.
    let namedCaptures = Get(result, 'groups');
    let replacementString: string;
    // 15.k. The replacement is a function.
    if (typeof replacer !== 'string') {
      // 15.k.i. List its arguments: the match, the captures, the position and the string.
      const replacerArgs: Value[] = [matched, ...captures, position, string];
      // 15.k.ii-15.k.ii.1. There are named groups: pass them last.
      if (namedCaptures !== undefined) replacerArgs.push(namedCaptures);
      // 15.k.iii. Call the function.
      const replacementValue = Call(replacer, undefined, replacerArgs);
      // 15.k.iv. Convert its result to a string, in which `$` means nothing.
      replacementString = ToString(replacementValue);
    } else {
      // 15.l.i-15.l.i.1. There are named groups: convert them to an object, so null is an error.
      if (namedCaptures !== undefined) namedCaptures = ToObject(namedCaptures);
      // 15.l.ii. Fill in the template's `$` references.
      replacementString = GetSubstitution(
        matched,
        string,
        position,
        captures,
        namedCaptures,
        replacer,
      );
    }
    // 15.m. The match does not overlap the one before, which would drop it.
    if (position >= nextSourcePosition) {
      // 15.m.ii. Append the text since the last match, and then the replacement.
      accumulatedResult = joinStrings(
        accumulatedResult,
        joinStrings(string.slice(nextSourcePosition, position), replacementString),
      );
      // 15.m.iii. Move past the match.
      nextSourcePosition = position + matchLength;
    }
  }
  // 16. Nothing follows the last match: return the result.
  if (nextSourcePosition >= stringLength) return accumulatedResult;
  // 17. Append the rest of the string.
  return joinStrings(accumulatedResult, string.slice(nextSourcePosition));
}
