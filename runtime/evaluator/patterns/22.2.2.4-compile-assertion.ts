import type { RegExpRecord } from '../../../compiler/regexp/index.ts';
import type { Assertion, Lookaround } from '../../../compiler/regexp/parse-nodes.ts';
import { FAILURE, type Matcher, newContinuation } from './22.2.2.1-notation.ts';
import { CompileSubpattern } from './22.2.2.3-compile-subpattern.ts';
import { WordCharacters } from './22.2.2.9-char-set-operations.ts';
import type { Input } from './22.2.7-input.ts';
import { contains, LINE_TERMINATORS } from './char-sets.ts';
import { call, withResult } from './trampoline.ts';

export function CompileAssertion(node: Assertion, regexpRecord: RegExpRecord): Matcher {
  switch (node.type) {
    case 'Anchor':
      if (node.edge === 'start') return CompileAssertion_Start(regexpRecord);
      return CompileAssertion_End(regexpRecord);
    case 'WordBoundary':
      if (node.negated) return CompileAssertion_NotWordBoundary(regexpRecord);
      return CompileAssertion_WordBoundary(regexpRecord);
    case 'Lookaround':
      if (node.behind && node.negated)
        return CompileAssertion_NegativeLookbehind(node, regexpRecord);
      if (node.behind) return CompileAssertion_Lookbehind(node, regexpRecord);
      if (node.negated) return CompileAssertion_NegativeLookahead(node, regexpRecord);
      return CompileAssertion_Lookahead(node, regexpRecord);
  }
}

/**
 * `Assertion :: ^`
 * @spec 22.2.2.4 https://tc39.es/ecma262/#sec-compileassertion [1]
 */
function CompileAssertion_Start(regexpRecord: RegExpRecord): Matcher {
  // 1. Make a Matcher for the start of the input or of a line.
  return (matchState, continuation) => {
    // 1.c-1.d. Take the input and the current position.
    const { input, endIndex: e } = matchState;
    // 1.e. `^` holds at the start of the input and, with the `m` flag, after a line break.
    if (e === 0 || (regexpRecord.multiline && contains(LINE_TERMINATORS, input.at(e - 1)))) {
      // 1.e.i. Go on from the same position.
      return continuation(matchState);
    }
    // 1.f. `^` fails here.
    return FAILURE;
  };
}

/**
 * `Assertion :: $`
 * @spec 22.2.2.4 https://tc39.es/ecma262/#sec-compileassertion [2]
 */
function CompileAssertion_End(regexpRecord: RegExpRecord): Matcher {
  // 1. Make a Matcher for the end of the input or of a line.
  return (matchState, continuation) => {
    // 1.c-1.e. Take the input, its length and the current position.
    const { input, endIndex: e } = matchState;
    const inputLength = input.length;
    // 1.f. `$` holds at the end of the input and, with the `m` flag, before a line break.
    if (e === inputLength || (regexpRecord.multiline && contains(LINE_TERMINATORS, input.at(e)))) {
      // 1.f.i. Go on from the same position.
      return continuation(matchState);
    }
    // 1.g. `$` fails here.
    return FAILURE;
  };
}

/**
 * `Assertion :: \b`
 * @spec 22.2.2.4 https://tc39.es/ecma262/#sec-compileassertion [3]
 */
function CompileAssertion_WordBoundary(regexpRecord: RegExpRecord): Matcher {
  // 1. Make a Matcher for the edge of a word.
  return (matchState, continuation) => {
    // 1.c-1.d. Take the input and the current position.
    const { input, endIndex: e } = matchState;
    // 1.e. Find whether a word character stands before the position.
    const a = IsWordChar(regexpRecord, input, e - 1);
    // 1.f. Find whether a word character stands after the position.
    const b = IsWordChar(regexpRecord, input, e);
    // 1.g. With a word character on just one side, `\b` holds: go on.
    if (a !== b) return continuation(matchState);
    // 1.h. This is not the edge of a word, so `\b` fails.
    return FAILURE;
  };
}

/**
 * `Assertion :: \B`
 * @spec 22.2.2.4 https://tc39.es/ecma262/#sec-compileassertion [4]
 */
function CompileAssertion_NotWordBoundary(regexpRecord: RegExpRecord): Matcher {
  // 1. Make a Matcher for any position but the edge of a word.
  return (matchState, continuation) => {
    // 1.c-1.d. Take the input and the current position.
    const { input, endIndex: e } = matchState;
    // 1.e. Find whether a word character stands before the position.
    const a = IsWordChar(regexpRecord, input, e - 1);
    // 1.f. Find whether a word character stands after the position.
    const b = IsWordChar(regexpRecord, input, e);
    // 1.g. With a word character on both sides or on neither, `\B` holds: go on.
    if (a === b) return continuation(matchState);
    // 1.h. This is the edge of a word, so `\B` fails.
    return FAILURE;
  };
}

/**
 * `Assertion :: (?= Disjunction )`
 * @spec 22.2.2.4 https://tc39.es/ecma262/#sec-compileassertion [5]
 */
function CompileAssertion_Lookahead(node: Lookaround, regexpRecord: RegExpRecord): Matcher {
  // 1. Compile the body of the lookahead, to be matched from left to right.
  const m = CompileSubpattern(node.body, regexpRecord, 'forward');
  // 2. Make a Matcher that requires the body just after the position.
  return (matchState, continuation) => {
    // 2.c. Make a continuation that ends the lookahead, so that its body is matched alone.
    const d = newContinuation((y) => {
      // 2.c.ii. The body of the lookahead has matched.
      return y;
    });
    // 2.d. Try the body on the text after the position. Only its first match counts.
    return withResult(call(m, matchState, d), (result) => {
      // 2.e. The lookahead fails if its body did not match.
      if (result === FAILURE) return FAILURE;
      // 2.g-2.j. Keep what the body captured, but go back to the position where it began.
      const z = {
        input: matchState.input,
        endIndex: matchState.endIndex,
        captures: result.captures,
      };
      // 2.k. Go on with what follows the lookahead.
      return continuation(z);
    });
  };
}

/**
 * `Assertion :: (?! Disjunction )`
 * @spec 22.2.2.4 https://tc39.es/ecma262/#sec-compileassertion [6]
 */
function CompileAssertion_NegativeLookahead(node: Lookaround, regexpRecord: RegExpRecord): Matcher {
  // 1. Compile the body of the lookahead, to be matched from left to right.
  const m = CompileSubpattern(node.body, regexpRecord, 'forward');
  // 2. Make a Matcher that forbids the body just after the position.
  return (matchState, continuation) => {
    // 2.c. Make a continuation that ends the lookahead, so that its body is matched alone.
    const d = newContinuation((y) => {
      // 2.c.ii. The body of the lookahead has matched.
      return y;
    });
    // 2.d. Try the body on the text after the position.
    return withResult(call(m, matchState, d), (result) => {
      // 2.e. A negative lookahead fails if its body matched.
      if (result !== FAILURE) return FAILURE;
      // 2.f. The body is not there: go on from the same position, with no new captures.
      return continuation(matchState);
    });
  };
}

/**
 * `Assertion :: (?<= Disjunction )`
 * @spec 22.2.2.4 https://tc39.es/ecma262/#sec-compileassertion [7]
 */
function CompileAssertion_Lookbehind(node: Lookaround, regexpRecord: RegExpRecord): Matcher {
  // 1. Compile the body of the lookbehind, to be matched from right to left.
  const m = CompileSubpattern(node.body, regexpRecord, 'backward');
  // 2. Make a Matcher that requires the body just before the position.
  return (matchState, continuation) => {
    // 2.c. Make a continuation that ends the lookbehind, so that its body is matched alone.
    const d = newContinuation((y) => {
      // 2.c.ii. The body of the lookbehind has matched.
      return y;
    });
    // 2.d. Try the body on the text before the position. Only its first match counts.
    return withResult(call(m, matchState, d), (result) => {
      // 2.e. The lookbehind fails if its body did not match.
      if (result === FAILURE) return FAILURE;
      // 2.g-2.j. Keep what the body captured, but go back to the position where it began.
      const z = {
        input: matchState.input,
        endIndex: matchState.endIndex,
        captures: result.captures,
      };
      // 2.k. Go on with what follows the lookbehind.
      return continuation(z);
    });
  };
}

/**
 * `Assertion :: (?<! Disjunction )`
 * @spec 22.2.2.4 https://tc39.es/ecma262/#sec-compileassertion [8]
 */
function CompileAssertion_NegativeLookbehind(
  node: Lookaround,
  regexpRecord: RegExpRecord,
): Matcher {
  // 1. Compile the body of the lookbehind, to be matched from right to left.
  const m = CompileSubpattern(node.body, regexpRecord, 'backward');
  // 2. Make a Matcher that forbids the body just before the position.
  return (matchState, continuation) => {
    // 2.c. Make a continuation that ends the lookbehind, so that its body is matched alone.
    const d = newContinuation((y) => {
      // 2.c.ii. The body of the lookbehind has matched.
      return y;
    });
    // 2.d. Try the body on the text before the position.
    return withResult(call(m, matchState, d), (result) => {
      // 2.e. A negative lookbehind fails if its body matched.
      if (result !== FAILURE) return FAILURE;
      // 2.f. The body is not there: go on from the same position, with no new captures.
      return continuation(matchState);
    });
  };
}

/**
 * Whether the input has a word character at an index.
 * @spec 22.2.2.4.1 https://tc39.es/ecma262/#sec-runtime-semantics-iswordchar-abstract-operation
 */
function IsWordChar(regexpRecord: RegExpRecord, input: Input, e: number): boolean {
  // 1. Take the input's length in characters.
  const inputLength = input.length;
  // 2. Beyond either end of the input there is no word character.
  if (e === -1 || e === inputLength) return false;
  // 3. Read the character at the index.
  const char = input.at(e);
  // 4. Letters, digits and `_` are word characters.
  if (contains(WordCharacters(regexpRecord), char)) return true;
  // 5. This character is not part of a word.
  return false;
}
