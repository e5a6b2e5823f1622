// The engine's source as the reader shows it. Lines count from 1.
import type { AnnotatedFunction } from '../../../../spec/annotations/model.ts';

/** Something that a name can link to: a function, method, class, type, constant or enum member. */
export interface Definition {
  /** A method's name includes its class. */
  name: string;
  /** From the project's root. */
  file: string;
  line: number;
  kind: 'function' | 'type' | 'value';
  annotated?: AnnotatedFunction;
  /** What its own code calls or hands on as a callback. */
  uses: Set<Definition>;
  /** For a method, those that override or implement it. */
  overrides: Definition[];
}

/** Whether a function is for a grammar production, with which its comment then opens. */
export function opensWithProduction({ summary }: AnnotatedFunction): boolean {
  return /^`\w+ :+ /.test(summary);
}

export type TokenKind = 'keyword' | 'string' | 'number' | 'comment' | 'type' | 'function';

/** A piece of one line. */
export interface Token {
  text: string;
  kind?: TokenKind;
  /** What a name refers to. */
  definition?: Definition;
  /** The source file that an import names. */
  file?: string;
}

export interface CodeFile {
  path: string;
  lines: Token[][];
  definitions: Definition[];
}
