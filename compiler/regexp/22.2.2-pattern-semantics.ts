import { chargeBytes, Size } from '../../abstract-ops/index.ts';
import { CompileAtom } from './22.2.2.7-compile-atom.ts';
import { HasEitherUnicodeFlag, WordCharacters } from './22.2.2.9-compile-to-char-set.ts';
import { assemble } from './assemble.ts';
import type { Direction, Matcher } from './matchers.ts';
import type { Assertion, Disjunction, Pattern, QuantifiedTerm, Term } from './parse-nodes.ts';
import type { Program } from './program.ts';

/** The flags that bear on compiling a pattern. */
export interface RegExpRecord {
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly dotAll: boolean;
  readonly unicode: boolean;
  readonly unicodeSets: boolean;
  readonly capturingGroupsCount: number;
}

/**
 * Compiles a whole pattern to a program for the backtracking machine.
 * @spec 22.2.2.2 https://tc39.es/ecma262/#sec-compilepattern
 * @compiled
 */
export function CompilePattern(pattern: Pattern, regexpRecord: RegExpRecord): Program {
  const m = CompileSubpattern(pattern.disjunction, regexpRecord, 'forward');
  // A program takes the place of the text's closure.
  return assemble(m, regexpRecord.capturingGroupsCount, HasEitherUnicodeFlag(regexpRecord));
}

/**
 * Compiles the alternatives of a pattern or group.
 * @spec 22.2.2.3 https://tc39.es/ecma262/#sec-compilesubpattern
 * @spec B.1.2.5 https://tc39.es/ecma262/#sec-compilesubpattern-annexb
 * @compiled
 */
export function CompileSubpattern(
  disjunction: Disjunction,
  regexpRecord: RegExpRecord,
  direction: Direction,
): Matcher {
  const alternatives: Matcher[] = [];
  for (const alternative of disjunction) {
    const terms: Matcher[] = [];
    for (const term of alternative) terms.push(compileTerm(term, regexpRecord, direction));
    alternatives.push(terms.length === 0 ? EmptyMatcher() : MatchSequence(terms, direction));
  }
  return MatchTwoAlternatives(alternatives);
}

function compileTerm(term: Term, regexpRecord: RegExpRecord, direction: Direction): Matcher {
  chargeBytes(Size.Token);
  switch (term.type) {
    case 'Anchor':
    case 'WordBoundary':
    case 'Lookaround':
      return CompileAssertion(term, regexpRecord);
    case 'Quantified':
      return RepeatMatcher(compileTerm(term.atom, regexpRecord, direction), term);
    default:
      return CompileAtom(term, regexpRecord, direction);
  }
}

/**
 * Repeats a matcher. `Assembler.repeat` lays out the loop.
 * @spec 22.2.2.3.1 https://tc39.es/ecma262/#sec-runtime-semantics-repeatmatcher-abstract-operation
 * @compiled
 */
function RepeatMatcher(m: Matcher, term: QuantifiedTerm): Matcher {
  const { min, max, greedy } = term.quantifier;
  // `{0}` never runs its atom.
  if (max === 0) return EmptyMatcher();
  const { parenIndex, parenCount } = term;
  return { type: 'repeat', body: m, min, max, greedy, parenIndex, parenCount };
}

/**
 * Matches without consuming anything.
 * @spec 22.2.2.3.2 https://tc39.es/ecma262/#sec-emptymatcher
 * @compiled
 */
export function EmptyMatcher(): Matcher {
  return { type: 'sequence', matchers: [] };
}

/**
 * Tries matchers in order. It takes a list, so that a long disjunction makes no deep tree.
 * @spec 22.2.2.3.3 https://tc39.es/ecma262/#sec-matchtwoalternatives
 * @compiled
 */
export function MatchTwoAlternatives(matchers: readonly Matcher[]): Matcher {
  return matchers.length === 1 ? matchers[0] : { type: 'alternatives', matchers };
}

/**
 * Runs matchers one after another, from the last if the direction is backward.
 * @spec 22.2.2.3.4 https://tc39.es/ecma262/#sec-matchsequence
 * @compiled
 */
export function MatchSequence(matchers: readonly Matcher[], direction: Direction): Matcher {
  if (matchers.length === 1) return matchers[0];
  return { type: 'sequence', matchers: direction === 'forward' ? matchers : matchers.toReversed() };
}

/**
 * Compiles a test of the position that consumes nothing.
 * @spec 22.2.2.4 https://tc39.es/ecma262/#sec-compileassertion
 * @spec B.1.2.6 https://tc39.es/ecma262/#sec-compileassertion-annexb
 * @compiled
 */
function CompileAssertion(assertion: Assertion, regexpRecord: RegExpRecord): Matcher {
  switch (assertion.type) {
    case 'Anchor':
      return { type: 'anchor', edge: assertion.edge, multiline: regexpRecord.multiline };
    case 'WordBoundary': {
      const wordCharacters = WordCharacters(regexpRecord).characters;
      return { type: 'word-boundary', negated: assertion.negated, wordCharacters };
    }
    case 'Lookaround': {
      const direction = assertion.behind ? 'backward' : 'forward';
      const body = CompileSubpattern(assertion.body, regexpRecord, direction);
      return { type: 'lookaround', negated: assertion.negated, body };
    }
  }
}
