/**
 * `RegExp.$1`, `RegExp.lastMatch` and their kin, after
 * https://github.com/tc39/proposal-regexp-legacy-features. A match only notes its indices; the
 * strings are cut when they are asked for.
 */
import {
  accessor,
  type Captures,
  currentRealm,
  describe,
  intrinsic,
  type PropertyDefinition,
  type RegExpSlots,
  slicing,
  ToString,
  typeError,
  type Value,
} from '../../../../abstract-ops/index.ts';
import { capturedText } from './pattern-matcher.ts';

const NUMBERED_GROUPS = 9;
/** Where `lastParen` is kept, after the numbered groups. */
const LAST_GROUP = NUMBERED_GROUPS + 1;

/** The latest match in one realm. */
export class LastMatch {
  /** Undefined once an instance of a subclass has matched, which makes the properties throw. */
  subject: string | undefined = '';
  /** The same string, until the guest assigns another. */
  input: string | undefined = '';
  private groupCount = 0;
  private readonly captures: Captures = new Int32Array(2 * (LAST_GROUP + 1));

  /** The proposal's UpdateLegacyRegExpStaticProperties. */
  update(subject: string, captures: Captures, groupCount: number): void {
    this.subject = subject;
    this.input = subject;
    this.groupCount = groupCount;
    const kept = 2 * Math.min(groupCount, NUMBERED_GROUPS) + 2;
    for (let index = 0; index < kept; index++) this.captures[index] = captures[index];
    if (groupCount > NUMBERED_GROUPS) {
      this.captures[2 * LAST_GROUP] = captures[2 * groupCount];
      this.captures[2 * LAST_GROUP + 1] = captures[2 * groupCount + 1];
    }
  }

  /** The proposal's InvalidateLegacyRegExpStaticProperties. */
  invalidate(): void {
    this.subject = undefined;
    this.input = undefined;
  }

  /** As in browsers, a group that took no part reads as the empty string. */
  group(number: number): string | undefined {
    if (this.subject === undefined) return undefined;
    return number > this.groupCount
      ? ''
      : (capturedText(this.subject, this.captures, number) ?? '');
  }

  lastParen(): string | undefined {
    return this.group(Math.min(Math.max(this.groupCount, 1), LAST_GROUP));
  }

  leftContext(): string | undefined {
    return this.subject?.slice(0, this.captures[0]);
  }

  rightContext(): string | undefined {
    return this.subject?.slice(this.captures[1]);
  }
}

export function createLastMatch(): LastMatch {
  return new LastMatch();
}

/** What the proposal adds to RegExpBuiltinExec. Another realm's RegExp has no effect here. */
export function recordLegacyMatch(regexp: RegExpSlots, string: string, captures: Captures): void {
  if (regexp.realm !== currentRealm()) return;
  const lastMatch = regexp.realm.local(createLastMatch);
  if (regexp.legacyFeaturesEnabled) {
    lastMatch.update(string, captures, regexp.regExpMatcher.capturingGroupsCount);
  } else {
    lastMatch.invalidate();
  }
}

/** Subclasses inherit the accessors, but may not use them. */
function lastMatchOf(thisValue: Value, name: string): LastMatch {
  if (thisValue !== intrinsic('%RegExp%')) {
    throw typeError(`${name} belongs to RegExp itself, not to ${describe(thisValue)}`);
  }
  return currentRealm().local(createLastMatch);
}

function legacyAccessors(
  names: readonly string[],
  read: (lastMatch: LastMatch) => string | undefined,
  write?: (lastMatch: LastMatch, value: string) => void,
): PropertyDefinition[] {
  return names.map((name) => {
    const getter = (thisValue: Value): string => {
      const value = read(lastMatchOf(thisValue, name));
      if (value !== undefined) return value;
      throw typeError(`${name} is not available after a match by a subclass of RegExp`);
    };
    const setter = (thisValue: Value, value: Value): undefined => {
      write?.(lastMatchOf(thisValue, name), ToString(value));
    };
    return accessor(name, slicing(getter), write && setter);
  });
}

export function legacyStaticProperties(): PropertyDefinition[] {
  const numbers = Array.from({ length: NUMBERED_GROUPS }, (_, index) => index + 1);
  return [
    ...legacyAccessors(
      ['input', '$_'],
      (lastMatch) => lastMatch.input,
      (lastMatch, value) => (lastMatch.input = value),
    ),
    ...legacyAccessors(['lastMatch', '$&'], (lastMatch) => lastMatch.group(0)),
    ...legacyAccessors(['lastParen', '$+'], (lastMatch) => lastMatch.lastParen()),
    ...legacyAccessors(['leftContext', '$`'], (lastMatch) => lastMatch.leftContext()),
    ...legacyAccessors(['rightContext', "$'"], (lastMatch) => lastMatch.rightContext()),
    ...numbers.flatMap((n) => legacyAccessors([`$${n}`], (lastMatch) => lastMatch.group(n))),
  ];
}
