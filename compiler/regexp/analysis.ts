/** Facts about a matcher that hold for every subject. They let the machine skip hopeless work. */
import { chargeSteps } from '../../abstract-ops/index.ts';
import {
  isLeadingSurrogate,
  isTrailingSurrogate,
  UTF16EncodeCodePoint,
} from '../../intl/unicode/11.1-source-text.ts';
import {
  CODE_POINT_LIMIT,
  intersection,
  soleMember,
  union,
  unionOfAll,
  type CodePointSet,
} from '../../intl/unicode/code-point-set.ts';
import { LINE_TERMINATORS } from './22.2.2.9-compile-to-char-set.ts';
import type { Matcher } from './matchers.ts';

/** In a set of characters that may come next, this member stands for the end of the subject. */
export const END_OF_INPUT = -1;
export const ANYTHING: CodePointSet = [END_OF_INPUT, CODE_POINT_LIMIT];
const ONLY_THE_END: CodePointSet = [END_OF_INPUT, END_OF_INPUT + 1];

/**
 * The characters that may come next if a matcher is to succeed, given those that its continuation
 * accepts. The set may be too large, never too small.
 */
export function firstCharacters(matcher: Matcher, following: CodePointSet): CodePointSet {
  chargeSteps(1);
  switch (matcher.type) {
    case 'character':
      return matcher.direction === 'forward' ? matcher.set : ANYTHING;
    case 'sequence': {
      const { matchers } = matcher;
      // Nothing after the first character has a say.
      const firstCharacter = matchers.findIndex(({ type }) => type === 'character');
      let first = following;
      for (
        let index = firstCharacter < 0 ? matchers.length - 1 : firstCharacter;
        index >= 0;
        index--
      ) {
        first = firstCharacters(matchers[index], first);
      }
      return first;
    }
    case 'alternatives':
      return unionOfAll(matcher.matchers.map((each) => firstCharacters(each, following)));
    case 'repeat': {
      const first = firstCharacters(matcher.body, following);
      return matcher.min === 0 ? union(first, following) : first;
    }
    case 'capture':
      return firstCharacters(matcher.body, following);
    case 'backreference':
      return ANYTHING;
    case 'anchor':
      if (matcher.edge === 'start') return following;
      return intersection(
        following,
        union(ONLY_THE_END, matcher.multiline ? LINE_TERMINATORS : []),
      );
    case 'word-boundary':
      return following;
    case 'lookaround':
      if (matcher.negated) return following;
      return intersection(following, firstCharacters(matcher.body, ANYTHING));
  }
}

/** The fewest characters that a matcher consumes. */
export function minLength(matcher: Matcher): number {
  chargeSteps(1);
  switch (matcher.type) {
    case 'character':
      return 1;
    case 'sequence':
      return matcher.matchers.reduce((sum, each) => sum + minLength(each), 0);
    case 'alternatives':
      return matcher.matchers.reduce((least, each) => Math.min(least, minLength(each)), Infinity);
    case 'repeat': {
      const once = matcher.min === 0 ? 0 : minLength(matcher.body);
      return once === 0 ? 0 : once * matcher.min;
    }
    case 'capture':
      return minLength(matcher.body);
    default:
      return 0;
  }
}

/** Whether a matcher can succeed only from the start of the subject. */
export function isAnchored(matcher: Matcher): boolean {
  switch (matcher.type) {
    case 'anchor':
      return matcher.edge === 'start' && !matcher.multiline;
    case 'sequence':
      return matcher.matchers.some(isAnchored);
    case 'alternatives':
      return matcher.matchers.every(isAnchored);
    case 'repeat':
      return matcher.min > 0 && isAnchored(matcher.body);
    case 'capture':
      return isAnchored(matcher.body);
    default:
      return false;
  }
}

/** The one string that a character matcher accepts, if comparing code units is enough to tell. */
export function literalText(matcher: Matcher, unicode: boolean): string | undefined {
  chargeSteps(1);
  if (matcher.type !== 'character' || matcher.direction === 'backward') return undefined;
  const character = soleMember(matcher.set);
  if (character === undefined) return undefined;
  // In Unicode mode, a lone surrogate must not match half of a pair.
  if (unicode && (isLeadingSurrogate(character) || isTrailingSurrogate(character)))
    return undefined;
  return UTF16EncodeCodePoint(character);
}

/** The matchers that every match passes through, in order, with groups opened up. */
export function mandatoryParts(matcher: Matcher): Matcher[] {
  if (matcher.type === 'capture') return mandatoryParts(matcher.body);
  return matcher.type === 'sequence' ? matcher.matchers.flatMap(mandatoryParts) : [matcher];
}

/** The stretches of fixed text in a run of matchers. The first is what it starts with. */
export function literalStretches(parts: readonly Matcher[], unicode: boolean): string[] {
  const stretches = [''];
  for (const part of parts) {
    const text = literalText(part, unicode);
    const isAssertion = ['anchor', 'word-boundary', 'lookaround'].includes(part.type);
    if (text !== undefined) stretches[stretches.length - 1] += text;
    else if (!isAssertion) stretches.push('');
  }
  return stretches;
}
