import {
  ArrayCreate,
  Assert,
  Call,
  type Captures,
  CreateArrayFromList,
  CreateDataPropertyOrThrow,
  describe,
  Get,
  IsCallable,
  isObject,
  type JSObject,
  OrdinaryObjectCreate,
  RegExpKind,
  RequireInternalSlot,
  Set,
  ToLength,
  typeError,
} from '../../../../abstract-ops/index.ts';
import { CodePointAt } from '../../../../intl/unicode/11.1-source-text.ts';
import { execPlain, skipFailingStarts } from './fast-matching.ts';
import type { RegExpObject } from './22.2.3-creation.ts';
import { recordLegacyMatch } from './legacy-static-properties.ts';

/** A stretch of a string, in code units. */
interface MatchRecord {
  readonly startIndex: number;
  readonly endIndex: number;
}

/**
 * Matches through an object's `exec`, which guest code may have replaced.
 * @spec 22.2.7.1 https://tc39.es/ecma262/#sec-regexpexec
 */
export function RegExpExec(regexp: JSObject, string: string): JSObject | null {
  // 1. Look up `exec`, afresh for every match.
  const exec = Get(regexp, 'exec');
  // 2. It is a function, usually the built-in one.
  if (IsCallable(exec)) {
    // 2.a. Call it on the string.
    const result = Call(exec, regexp, [string]);
    // 2.b. It returned neither an object nor null: throw a TypeError.
    if (!isObject(result) && result !== null) {
      throw typeError(`exec must return an object or null, but returned ${describe(result)}`);
    }
    // 2.c. Return its result, whose contents are not checked.
    return result;
  }
  // 3. Without a usable `exec`, only a real RegExp works.
  RequireInternalSlot(regexp, RegExpKind);
  // 4. Run the built-in matcher, which gives an array or null.
  return RegExpBuiltinExec(regexp, string);
}

/**
 * Runs the matcher, moves `lastIndex` and builds the result.
 * @spec 22.2.7.2 https://tc39.es/ecma262/#sec-regexpbuiltinexec
 */
export function RegExpBuiltinExec(regexp: RegExpObject, string: string): JSObject | null {
  // Fast path: while `lastIndex` is a writable index, no step runs guest code or throws.
  const plainResult = execPlain(regexp, string);
  if (plainResult !== undefined) return plainResult;
  // 1. Count the string's code units.
  const { length } = string;
  // 2. Read `lastIndex` as an integer, even if it will not be used.
  let lastIndex = ToLength(Get(regexp, 'lastIndex'));
  // 3. Take the flags only now, as that conversion may have run `compile`.
  const flags = regexp.data.originalFlags;
  let global: boolean;
  // 4. The `g` flag is set: the search goes on from `lastIndex`.
  if (flags.includes('g')) global = true;
  else global = false;
  let sticky: boolean;
  // 5. The `y` flag is set: the match must start at `lastIndex`.
  if (flags.includes('y')) sticky = true;
  else sticky = false;
  let hasIndices: boolean;
  // 6. The `d` flag is set: the result gets `indices`.
  if (flags.includes('d')) hasIndices = true;
  else hasIndices = false;
  // 7. The RegExp is neither global nor sticky: search from the start.
  if (!global && !sticky) lastIndex = 0;
  // 8. Take the compiled pattern.
  const matcher = regexp.data.regExpMatcher;
  let fullUnicode: boolean;
  // 9. The `u` or `v` flag is set: characters are code points.
  if (flags.includes('u') || flags.includes('v')) fullUnicode = true;
  else fullUnicode = false;
  // 10. There is no match yet.
  let result: Captures | null = null;
  // 11. Host: its string serves as the input, and the matcher decodes surrogate pairs as it goes.
  // Fast path: a start at which the matcher fails leaves no trace.
  lastIndex = skipFailingStarts(matcher, string, lastIndex);
  // 13. Try each start in turn.
  while (result === null) {
    // 13.a. The start is past the string's end.
    if (lastIndex > length) {
      // 13.a.i-13.a.i.1. The RegExp is global or sticky: reset `lastIndex` for the next call.
      if (global || sticky) Set(regexp, 'lastIndex', 0, true);
      // 13.a.ii. Return null, for no match.
      return null;
    }
    // 13.b-13.c. Run the matcher here. From within a surrogate pair, a Unicode pattern starts at the pair.
    const attempt = matcher.matchAt(string, lastIndex);
    // 13.d. The pattern does not match here.
    if (attempt === null) {
      // 13.d.i. The RegExp is sticky, so there is no second try.
      if (sticky) {
        // 13.d.i.1. Reset `lastIndex` for the next call.
        Set(regexp, 'lastIndex', 0, true);
        // 13.d.i.2. Return null, for no match.
        return null;
      }
      // 13.d.ii. Step one character on.
      lastIndex = AdvanceStringIndex(string, lastIndex, fullUnicode);
    } else {
      // 13.e.ii. Keep the match, which ends the search.
      result = attempt;
    }
  }
  // 14. Take the match's bounds. Like browsers, we report where it really starts, should that be a pair's start.
  const [startIndex, endIndex] = result;
  // 15. Never: the matcher counts code units in every mode, so no index needs converting.
  // 16-16.a. The RegExp is global or sticky: store the match's end as `lastIndex`.
  if (global || sticky) Set(regexp, 'lastIndex', endIndex, true);
  recordLegacyMatch(regexp.data, string, result);
  // 17. Count the groups, whether or not they took part.
  const { capturingGroupsCount } = matcher;
  // 20. Make an array for the match and its captures.
  const array = ArrayCreate(capturingGroupsCount + 1);
  // 22. Record where the match starts, as `index`.
  CreateDataPropertyOrThrow(array, 'index', startIndex);
  // 23. Record the searched string, as `input`.
  CreateDataPropertyOrThrow(array, 'input', string);
  // 24. Note the bounds of the whole match.
  const match = { startIndex, endIndex };
  // 25. Start a list of bounds, for the `d` flag.
  const indices: (MatchRecord | undefined)[] = [];
  // 26. Start a list of group names, for the `d` flag.
  const groupNames: (string | undefined)[] = [];
  // 27. List the whole match's bounds first.
  indices.push(match);
  // 28. Take the matched text.
  const matchedSubstring = GetMatchString(string, match);
  // 29. Store it as element 0.
  CreateDataPropertyOrThrow(array, '0', matchedSubstring);
  let groups: JSObject | undefined;
  let hasGroups: boolean;
  // 30. The pattern has named groups.
  if (matcher.groupNames !== undefined) {
    // 30.a. Make an object for them with no prototype, so that one can be called `__proto__`.
    groups = OrdinaryObjectCreate(null);
    // 30.b. Note that there are names.
    hasGroups = true;
  } else {
    // 31.a. Without named groups, `groups` is undefined.
    groups = undefined;
    // 31.b. Note that there are no names.
    hasGroups = false;
  }
  // 32. Store `groups`, even if it is undefined.
  CreateDataPropertyOrThrow(array, 'groups', groups);
  // 33. Keep track of the names that have captured, as groups in different alternatives can share one.
  const matchedGroupNames = new globalThis.Set<string>();
  // 34. Go through the groups, in the order of their opening parentheses.
  for (let i = 1; i <= capturingGroupsCount; i++) {
    // 34.a. Take this group's capture.
    const capture = result[2 * i] < 0 ? undefined : result.subarray(2 * i, 2 * i + 2);
    let capturedValue: string | undefined;
    // 34.b. The group took no part.
    if (capture === undefined) {
      // 34.b.i. Its value is undefined, not empty.
      capturedValue = undefined;
      // 34.b.ii. It has no bounds either.
      indices.push(undefined);
    } else {
      // 34.c.i. Take where the capture starts.
      const captureStart = capture[0];
      // 34.c.ii. Take the position where the capture ends.
      const captureEnd = capture[1];
      // 34.c.iii-34.c.iii.2. Never: the matcher counts code units in every mode, so no index needs converting.
      // 34.c.iv. Note the capture's bounds.
      const captureRecord = { startIndex: captureStart, endIndex: captureEnd };
      // 34.c.v. Take the captured text.
      capturedValue = GetMatchString(string, captureRecord);
      // 34.c.vi. Add the bounds to the list.
      indices.push(captureRecord);
    }
    // 34.d. Store the value under the group's number.
    CreateDataPropertyOrThrow(array, String(i), capturedValue);
    // 34.e. The group has a name.
    if (matcher.groupNames?.[i] !== undefined) {
      // 34.e.i. Take that name.
      const groupName = matcher.groupNames[i]!;
      // 34.e.ii. Another group of that name has captured already.
      if (matchedGroupNames.has(groupName)) {
        Assert(capturedValue === undefined);
        // 34.e.ii.2. List no name for this group.
        groupNames.push(undefined);
      } else {
        // 34.e.iii.1. The group captured: note its name, so that later namesakes do not overwrite it.
        if (capturedValue !== undefined) matchedGroupNames.add(groupName);
        // 34.e.iii.3. Store the value under the group's name.
        CreateDataPropertyOrThrow(groups!, groupName, capturedValue);
        // 34.e.iii.4. List the name for the indices.
        groupNames.push(groupName);
      }
    } else {
      // 34.f.i. List no name for this group.
      groupNames.push(undefined);
    }
  }
  // 35. The `d` flag asks for the bounds of each capture.
  if (hasIndices) {
    // 35.a. Lay the bounds out like the result itself.
    const indicesArray = MakeMatchIndicesIndexPairArray(indices, groupNames, hasGroups);
    // 35.b. Store the captures' positions as `indices`.
    CreateDataPropertyOrThrow(array, 'indices', indicesArray);
  }
  // 36. Return the array.
  return array;
}

/**
 * The index one character on.
 * @spec 22.2.7.3 https://tc39.es/ecma262/#sec-advancestringindex
 */
export function AdvanceStringIndex(string: string, index: number, unicode: boolean): number {
  // 2. Outside Unicode mode a character is one code unit: step by 1.
  if (!unicode) return index + 1;
  // 3. Count the string's code units.
  const { length } = string;
  // 4. There is no room for a pair: step by 1.
  if (index + 1 >= length) return index + 1;
  // 5. Decode the code point at the index.
  const codePoint = CodePointAt(string, index);
  // 6. Step over its one or two code units.
  return index + codePoint.codeUnitCount;
}

/**
 * The text of a match or capture.
 * @spec 22.2.7.6 https://tc39.es/ecma262/#sec-getmatchstring
 */
function GetMatchString(string: string, match: MatchRecord): string {
  // 2. Return the text between the bounds.
  return string.slice(match.startIndex, match.endIndex);
}

/**
 * The place of a match or capture, for the guest.
 * @spec 22.2.7.7 https://tc39.es/ecma262/#sec-getmatchindexpair
 */
function GetMatchIndexPair(match: MatchRecord): JSObject {
  // 2. Return the start and the end as an array of two.
  return CreateArrayFromList([match.startIndex, match.endIndex]);
}

/**
 * Builds the `indices` property of a result.
 * @spec 22.2.7.8 https://tc39.es/ecma262/#sec-makematchindicesindexpairarray
 */
function MakeMatchIndicesIndexPairArray(
  indices: readonly (MatchRecord | undefined)[],
  groupNames: readonly (string | undefined)[],
  hasGroups: boolean,
): JSObject {
  // 1. Count the whole match and its groups.
  const n = indices.length;
  Assert(groupNames.length === n - 1);
  // 5. Make an array of that length.
  const array = ArrayCreate(n);
  let groups: JSObject | undefined;
  // 6-6.a. There are named groups: make an object for them, with no prototype.
  if (hasGroups) groups = OrdinaryObjectCreate(null);
  // 7.a. Without named groups, `groups` is undefined.
  else groups = undefined;
  // 8. Store `groups`, even if it is undefined.
  CreateDataPropertyOrThrow(array, 'groups', groups);
  // 9. Go through the whole match, then each group.
  for (let i = 0; i < n; i++) {
    // 9.a. Take its bounds.
    const matchIndices = indices[i];
    let matchIndexPair: JSObject | undefined;
    // 9.b-9.b.i. It took part: make a pair of its start and end.
    if (matchIndices !== undefined) matchIndexPair = GetMatchIndexPair(matchIndices);
    // 9.c.i. A group that took no part gets undefined.
    else matchIndexPair = undefined;
    // 9.d. Store that under its number.
    CreateDataPropertyOrThrow(array, String(i), matchIndexPair);
    // 9.e. This is a group, and not the whole match.
    if (i > 0) {
      // 9.e.i. Look up the group's name.
      const name = groupNames[i - 1];
      // 9.e.ii-9.e.ii.3. It has one: store the same pair under the name.
      if (name !== undefined) CreateDataPropertyOrThrow(groups!, name, matchIndexPair);
    }
  }
  // 10. Return the array.
  return array;
}
