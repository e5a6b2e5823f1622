/** Regular expressions: pattern text to Parse Nodes, to a tree of matchers, to a program. */
export { checkFlags, checkRegExpLiteral, describeFault } from './13.2.7.2-valid-literals.ts';
export { CONTROL_ESCAPES, FIRST_CONTROL_ESCAPE, SYNTAX_CHARACTERS } from './22.2.1-escapes.ts';
export { CompilePattern, type RegExpRecord } from './22.2.2-pattern-semantics.ts';
export { Canonicalize } from './22.2.2.7-compile-atom.ts';
export { HasEitherUnicodeFlag, whiteSpace } from './22.2.2.9-compile-to-char-set.ts';
export { ParsePattern } from './22.2.3.4-parse-pattern.ts';
export type { Pattern } from './parse-nodes.ts';
export {
  isAsciiLetter,
  isDecimalDigit,
  PatternError,
  PatternLimitError,
} from './pattern-reader.ts';
export type { Program } from './program.ts';
