// The notation of a grammar.
//
// A rule is a list of alternatives, each a piece of source text. In it, `@rule` stands for a draw
// from that rule, `@rule:context` for one made in a context, and `@id` for a new number. An
// alternative may be allowed only `when` a trait of the context holds, or `unless` it does.
// `declarations.ts` adds rules that draw a name which can be declared without an early error.

export type Alternative = string | { text: string; when?: string; unless?: string };
export type Rules = Record<string, readonly Alternative[]>;

export interface Context {
  /** The traits that it adds. */
  adds: string[];
  /** The traits that it keeps, if it does not keep them all. */
  keeps?: string[];
  /** The traits that it drops. */
  drops?: string[];
  /** Whether it counts as a level of nesting. */
  deeper?: boolean;
  /** The kind of scope that it opens for declarations. */
  scope?: 'function' | 'block';
  /** Whether its text is written as a string, for `eval`. */
  quoted?: boolean;
}

export interface Grammar {
  /** A program is a draw from the rule `program`. */
  rules: Rules;
  /** The rules that nest, and what each becomes at `maxDepth`. */
  endings: Rules;
  maxDepth: number;
  contexts: Record<string, Context>;
  /** The least that a rule's text can shrink to. Rules not listed stay, and with them every `tick`. */
  least: Partial<Record<string, string>>;
  /** The script that runs before each program. */
  prelude: string;
  /** Whether the program's own value, which must be a primitive, ends its log. */
  logsValue: boolean;
}

export function words(text: string): string[] {
  return text.split(' ');
}
