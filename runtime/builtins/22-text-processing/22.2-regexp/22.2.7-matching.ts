import {
  ArrayCreate,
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
  // 1. Looked up afresh for every match.
  const exec = Get(regexp, 'exec');
  // 2. Usually the built-in one.
  if (IsCallable(exec)) {
    // 2.a. Can do anything.
    const result = Call(exec, regexp, [string]);
    // 2.b. `undefined` does not count as no match.
    if (!isObject(result) && result !== null) {
      throw typeError(`exec must return an object or null, but returned ${describe(result)}`);
    }
    // 2.c. Its contents are not checked.
    return result;
  }
  // 3. Without a usable `exec`, only a real RegExp works.
  RequireInternalSlot(regexp, RegExpKind);
  // 4. As the built-in `exec` would.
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
  // 1. In code units.
  const { length } = string;
  // 2. Converted even if it is not used. That can run `compile`, so the slots are read after.
  let lastIndex = ToLength(Get(regexp, 'lastIndex'));
  // 3-6. The matcher has the flags ready.
  const { global, sticky, hasIndices } = regexp.data.regExpMatcher;
  // 7. Other patterns always search the whole string.
  if (!global && !sticky) lastIndex = 0;
  // 8-9. It decodes surrogate pairs as it goes.
  const matcher = regexp.data.regExpMatcher;
  const { fullUnicode } = matcher;
  // 10-11. So it takes the string as it is, and all its indices count code units.
  let result: Captures | null = null;
  // Fast path: a start at which the matcher fails leaves no trace.
  lastIndex = skipFailingStarts(matcher, string, lastIndex);
  // 13. Try each start in turn.
  while (result === null) {
    // 13.a. The end of the string is the last start.
    if (lastIndex > length) {
      // 13.a.i-13.a.i.1. The next call starts over.
      if (global || sticky) Set(regexp, 'lastIndex', 0, true);
      // 13.a.ii. No match.
      return null;
    }
    // 13.b-13.c. From within a surrogate pair, a Unicode pattern starts at the pair.
    result = matcher.matchAt(string, lastIndex);
    // 13.d. Not here.
    if (result === null) {
      // 13.d.i. There is no second try.
      if (sticky) {
        // 13.d.i.1. The next call starts over.
        Set(regexp, 'lastIndex', 0, true);
        // 13.d.i.2. No match.
        return null;
      }
      // 13.d.ii. One character on.
      lastIndex = AdvanceStringIndex(string, lastIndex, fullUnicode);
    }
    // 13.e-13.e.ii. Having a result ends the loop.
  }
  // 14-15. Like browsers, we report where the match really starts, should that be a pair's start.
  const [startIndex, endIndex] = result;
  // 16-16.a. The next call goes on from here.
  if (global || sticky) Set(regexp, 'lastIndex', endIndex, true);
  recordLegacyMatch(regexp.data, string, result);
  // 17. Whether or not they took part.
  const { capturingGroupsCount } = matcher;
  // 20. The whole match comes first.
  const array = ArrayCreate(capturingGroupsCount + 1);
  // 22. Where.
  CreateDataPropertyOrThrow(array, 'index', startIndex);
  // 23. In what.
  CreateDataPropertyOrThrow(array, 'input', string);
  // 24. The whole match.
  const match = { startIndex, endIndex };
  // 25-27. Both lists serve the `d` flag only.
  const indices: (MatchRecord | undefined)[] = [match];
  const groupNames: (string | undefined)[] = [];
  // 28-29. Its text.
  CreateDataPropertyOrThrow(array, '0', GetMatchString(string, match));
  // 30-31.b. Without a prototype, so that a group can be called `__proto__`.
  const groups = matcher.groupNames === undefined ? undefined : OrdinaryObjectCreate(null);
  // 32. The property is there either way.
  CreateDataPropertyOrThrow(array, 'groups', groups);
  // 33. Groups in different alternatives can share a name.
  const matchedGroupNames = new globalThis.Set<string>();
  // 34. In the order of their opening parentheses.
  for (let i = 1; i <= capturingGroupsCount; i++) {
    // 34.a-34.c.vi. A group that took no part is undefined, not empty.
    const capture =
      result[2 * i] < 0 ? undefined : { startIndex: result[2 * i], endIndex: result[2 * i + 1] };
    const capturedValue = capture && GetMatchString(string, capture);
    indices.push(capture);
    // 34.d. By number.
    CreateDataPropertyOrThrow(array, String(i), capturedValue);
    // 34.e-34.e.ii.2. By name too, unless a namesake has already captured.
    const groupName = matcher.groupNames?.[i];
    if (groupName !== undefined && !matchedGroupNames.has(groupName)) {
      // 34.e.iii.1. Later namesakes must not overwrite it.
      if (capturedValue !== undefined) matchedGroupNames.add(groupName);
      // 34.e.iii.3. The first group of a name decides the order of the properties.
      CreateDataPropertyOrThrow(groups!, groupName, capturedValue);
      // 34.e.iii.4. The indices get the same name.
      groupNames.push(groupName);
    } else {
      // 34.f.i. Keep the two lists in step.
      groupNames.push(undefined);
    }
  }
  // 35. Only on request, because of the cost.
  if (hasIndices) {
    // 35.a. Laid out like the result itself.
    const hasGroups = groups !== undefined;
    const indicesArray = MakeMatchIndicesIndexPairArray(indices, groupNames, hasGroups);
    // 35.b. Otherwise the property is absent.
    CreateDataPropertyOrThrow(array, 'indices', indicesArray);
  }
  // 36. Done.
  return array;
}

/**
 * The index one character on.
 * @spec 22.2.7.3 https://tc39.es/ecma262/#sec-advancestringindex
 */
export function AdvanceStringIndex(string: string, index: number, unicode: boolean): number {
  // 2. A character is a code unit.
  if (!unicode) return index + 1;
  // 3-4. No room for a pair. The index may even lie beyond the end.
  if (index + 1 >= string.length) return index + 1;
  // 5-6. Over a whole pair, if one starts here.
  return index + CodePointAt(string, index).codeUnitCount;
}

/** Steps past an empty match: the same three steps occur in `match`, `replace` and the iterator. */
export function advanceLastIndex(regexp: JSObject, string: string, fullUnicode: boolean): void {
  const thisIndex = ToLength(Get(regexp, 'lastIndex'));
  Set(regexp, 'lastIndex', AdvanceStringIndex(string, thisIndex, fullUnicode), true);
}

/**
 * The text of a match or capture.
 * @spec 22.2.7.6 https://tc39.es/ecma262/#sec-getmatchstring
 */
function GetMatchString(string: string, match: MatchRecord): string {
  // 2. The end is excluded.
  return string.slice(match.startIndex, match.endIndex);
}

/**
 * The place of a match or capture, for the guest.
 * @spec 22.2.7.7 https://tc39.es/ecma262/#sec-getmatchindexpair
 */
function GetMatchIndexPair(match: MatchRecord): JSObject {
  // 2. Fit to be spread into `slice`.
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
  // 1-5. As long as the result.
  const array = ArrayCreate(indices.length);
  // 6-7.a. Without a prototype, like the result's own.
  const groups = hasGroups ? OrdinaryObjectCreate(null) : undefined;
  // 8. The property is there either way.
  CreateDataPropertyOrThrow(array, 'groups', groups);
  // 9-9.a. The whole match, then each group.
  for (const [i, matchIndices] of indices.entries()) {
    // 9.b-9.c.i. Undefined for a group that took no part.
    const matchIndexPair = matchIndices && GetMatchIndexPair(matchIndices);
    // 9.d. By number.
    CreateDataPropertyOrThrow(array, String(i), matchIndexPair);
    // 9.e-9.e.i. The whole match has no entry among the names.
    const name = i > 0 ? groupNames[i - 1] : undefined;
    // 9.e.ii-9.e.ii.3. By name: the same pair, not a copy.
    if (name !== undefined) CreateDataPropertyOrThrow(groups!, name, matchIndexPair);
  }
  // 10. Done.
  return array;
}
