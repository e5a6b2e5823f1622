/**
 * The text defines a list of alternatives or terms by recursion. The tree has them side by side, so
 * a loop takes the same steps in the same order, and a long pattern needs no deep stack.
 */
import { Assert, chargeBytes, chargeSteps, Size } from '../../../abstract-ops/index.ts';
import type { RegExpRecord } from '../../../compiler/regexp/index.ts';
import type {
  Alternative,
  Assertion,
  Atom,
  Disjunction,
  QuantifiedTerm,
  Term,
} from '../../../compiler/regexp/parse-nodes.ts';
import {
  copyOf,
  type Direction,
  FAILURE,
  type Matcher,
  type MatcherContinuation,
  type MatchState,
  newContinuation,
} from './22.2.2.1-notation.ts';
import { CompileAssertion } from './22.2.2.4-compile-assertion.ts';
import { CompileQuantifier } from './22.2.2.5-compile-quantifier.ts';
import { CompileAtom } from './22.2.2.7-compile-atom.ts';
import { CompileAtom_QuantifiableAssertion } from './B.1.2-pattern-extensions.ts';
import { call, type Outcome, withResult } from './trampoline.ts';

/** The grammar's lists are recursive, and may be of any length. So they are gone through from the inside out. */
export function CompileSubpattern(
  disjunction: Disjunction,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  let matcher = compileAlternative(disjunction.at(-1)!, regexpRecord, direction);
  for (const alternative of disjunction.slice(0, -1).reverse()) {
    matcher = CompileSubpattern_Disjunction(alternative, matcher, regexpRecord, direction);
  }
  return matcher;
}

function compileAlternative(
  alternative: Alternative,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // The Matchers take about as much room as the tree did.
  chargeSteps(1 + alternative.length);
  chargeBytes(Size.Token * (1 + alternative.length));
  let matcher = CompileSubpattern_EmptyAlternative();
  for (const term of alternative) {
    matcher = CompileSubpattern_Alternative(matcher, term, regexpRecord, direction);
  }
  return matcher;
}

function compileTerm(term: Term, regexpRecord: RegExpRecord, direction: Direction): Matcher {
  if (term.type === 'Quantified')
    return CompileSubpattern_QuantifiedAtom(term, regexpRecord, direction);
  if (isAssertion(term)) return CompileSubpattern_Assertion(term, regexpRecord);
  return CompileSubpattern_Atom(term, regexpRecord, direction);
}

function isAssertion(term: Term): term is Assertion {
  return term.type === 'Anchor' || term.type === 'WordBoundary' || term.type === 'Lookaround';
}

/**
 * `Disjunction :: Alternative | Disjunction`
 * @spec 22.2.2.3 https://tc39.es/ecma262/#sec-compilesubpattern [1]
 */
function CompileSubpattern_Disjunction(
  alternative: Alternative,
  laterAlternatives: Matcher,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1. Compile the alternative before the `|`.
  const m1 = compileAlternative(alternative, regexpRecord, direction);
  // 2. Take the matcher for the alternatives after the `|`, which are compiled already.
  const m2 = laterAlternatives;
  // 3. Join the alternative to all those on its right, which are tried only if it fails.
  return MatchTwoAlternatives(m1, m2);
}

/**
 * `Alternative :: [empty]`
 * @spec 22.2.2.3 https://tc39.es/ecma262/#sec-compilesubpattern [2]
 */
function CompileSubpattern_EmptyAlternative(): Matcher {
  // 1. An alternative with no terms matches the empty string.
  return EmptyMatcher();
}

/**
 * `Alternative :: Alternative Term`
 * @spec 22.2.2.3 https://tc39.es/ecma262/#sec-compilesubpattern [3]
 */
function CompileSubpattern_Alternative(
  earlierTerms: Matcher,
  term: Term,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1. Take the matcher for the terms on the left, which are compiled already.
  const m1 = earlierTerms;
  // 2. Compile the next term.
  const m2 = compileTerm(term, regexpRecord, direction);
  // 3. Join the term to all those on its left.
  return MatchSequence(m1, m2, direction);
}

/**
 * `Term :: Assertion`
 * @spec 22.2.2.3 https://tc39.es/ecma262/#sec-compilesubpattern [4]
 */
function CompileSubpattern_Assertion(assertion: Assertion, regexpRecord: RegExpRecord): Matcher {
  // 1. Compile the assertion. It consumes nothing, so the direction does not matter.
  return CompileAssertion(assertion, regexpRecord);
}

/**
 * `Term :: Atom`
 * @spec 22.2.2.3 https://tc39.es/ecma262/#sec-compilesubpattern [5]
 */
function CompileSubpattern_Atom(
  atom: Atom,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1. Compile the atom, which is to match exactly once.
  return CompileAtom(atom, regexpRecord, direction);
}

/**
 * `Term :: Atom Quantifier`
 * @spec 22.2.2.3 https://tc39.es/ecma262/#sec-compilesubpattern [6]
 */
function CompileSubpattern_QuantifiedAtom(
  term: QuantifiedTerm,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  // 1. Compile the atom that is to be repeated.
  const m = isAssertion(term.atom)
    ? CompileAtom_QuantifiableAssertion(term.atom, regexpRecord)
    : CompileAtom(term.atom, regexpRecord, direction);
  // 2. Find how often it may repeat, and whether more turns or fewer are preferred.
  const q = CompileQuantifier(term.quantifier);
  Assert(q.min <= q.max);
  // 4-5. Parser: count the groups that open before the atom, and those inside it.
  const { parenIndex, parenCount } = term;
  // 6. Make the Matcher for the loop.
  return (x, c) => {
    // 6.c. Enter the loop, with all its turns still to come.
    return RepeatMatcher(m, q.min, q.max, q.greedy, x, c, parenIndex, parenCount);
  };
}

/**
 * Decides whether a loop takes another turn. `min` and `max` count the turns that remain.
 * @spec 22.2.2.3.1 https://tc39.es/ecma262/#sec-runtime-semantics-repeatmatcher-abstract-operation
 */
function RepeatMatcher(
  m: Matcher,
  min: number,
  max: number,
  greedy: boolean,
  matchState: MatchState,
  continuation: MatcherContinuation,
  parenIndex: number,
  parenCount: number,
): Outcome {
  // 1. When no more turns are allowed, go on with what follows the loop.
  if (max === 0) return continuation(matchState);
  // 2. Make the continuation for the end of this turn.
  const d = newContinuation((y) => {
    // 2.b. An optional turn that consumed nothing fails, or the loop would never end.
    if (min === 0 && y.endIndex === matchState.endIndex) return FAILURE;
    let min2: number;
    // 2.c. No more turns were required, and that stays so.
    if (min === 0) min2 = 0;
    else min2 = min - 1;
    let max2: number;
    // 2.d. The number of turns has no limit, and that stays so.
    if (max === Infinity) max2 = Infinity;
    else max2 = max - 1;
    // 2.e. Go round the loop again, from where this turn ended.
    return RepeatMatcher(m, min2, max2, greedy, y, continuation, parenIndex, parenCount);
  });
  // 3. Copy the captures, since backtracking may need them as they are.
  const capability = copyOf(matchState.captures);
  // 4. The groups inside the loop forget what they captured on earlier turns.
  for (let k = parenIndex + 1; k <= parenIndex + parenCount; k++) capability[k] = undefined;
  // 5-7. The turn starts at the same position, with those captures.
  const xr = { input: matchState.input, endIndex: matchState.endIndex, captures: capability };
  // 8. While turns are still required, take one: there is no choice.
  if (min !== 0) return call(m, xr, d);
  // 9. A lazy loop prefers to stop.
  if (!greedy) {
    // If the closure below named `xr` and `d`, the host would keep both for every greedy turn too.
    const anotherTurn = call(m, xr, d);
    // 9.a. Try what follows the loop, without another turn.
    return withResult(continuation(matchState), (z) => {
      // 9.b. If the rest of the pattern matched, that is the match.
      if (z !== FAILURE) return z;
      // 9.c. Backtrack: stopping here failed, so take another turn.
      return anotherTurn;
    });
  }
  // 10. A greedy loop first tries another turn, and all that comes after it.
  return withResult(call(m, xr, d), (z) => {
    // 11. If the turn led to a match, that is the match.
    if (z !== FAILURE) return z;
    // 12. Backtrack: the turn led nowhere, so leave the loop without it.
    return continuation(matchState);
  });
}

/**
 * Matches the empty string.
 * @spec 22.2.2.3.2 https://tc39.es/ecma262/#sec-emptymatcher
 */
export function EmptyMatcher(): Matcher {
  // 1. Make a Matcher that consumes nothing.
  return (matchState, continuation) => {
    // 1.c. The empty string matches anywhere: go on from the same position.
    return continuation(matchState);
  };
}

/**
 * Matches either of two things, and prefers the first.
 * @spec 22.2.2.3.3 https://tc39.es/ecma262/#sec-matchtwoalternatives
 */
export function MatchTwoAlternatives(m1: Matcher, m2: Matcher): Matcher {
  // 1. Make a Matcher that tries two alternatives in order.
  return (matchState, continuation) => {
    // 1.c. Try the first alternative, and the rest of the pattern after it.
    return withResult(call(m1, matchState, continuation), (result) => {
      // 1.d. If the first alternative led to a match, the second is never tried.
      if (result !== FAILURE) return result;
      // 1.e. Backtrack: try the second alternative from the same position.
      return call(m2, matchState, continuation);
    });
  };
}

/**
 * Matches two things that stand side by side.
 * @spec 22.2.2.3.4 https://tc39.es/ecma262/#sec-matchsequence
 */
export function MatchSequence(m1: Matcher, m2: Matcher, direction: Direction): Matcher {
  // 1. Going forward, the left part is matched first.
  if (direction === 'forward') {
    // 1.a. Make a Matcher for the left part and then the right.
    return (matchState, continuation) => {
      // 1.a.iii. Make the continuation for the end of the left part.
      const d = newContinuation((y) => {
        // 1.a.iii.2. The left part has matched: match the right part from where it ended.
        return call(m2, y, continuation);
      });
      // 1.a.iv. Match the left part of the sequence.
      return call(m1, matchState, d);
    };
  }
  Assert(direction === 'backward');
  // 3. In a lookbehind, make a Matcher for the right part and then the left.
  return (matchState, continuation) => {
    // 3.c. Make the continuation for when the right part has matched.
    const d = newContinuation((y) => {
      // 3.c.ii. The right part has matched: match the left part backward from where it begins.
      return call(m1, y, continuation);
    });
    // 3.d. Match the right part of the sequence first, since this goes backward.
    return call(m2, matchState, d);
  };
}
