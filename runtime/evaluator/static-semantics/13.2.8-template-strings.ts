import type * as ast from '../../../compiler/parser/nodes.ts';
import { allButLast, gather, last, listConcatenation } from './lists.ts';

type Strings = readonly (string | undefined)[];
type Tokens = readonly ast.TemplateElement[];

/** The pieces of text around a template's substitutions, as written or with their escapes worked out. */
export function TemplateStrings({ quasis }: ast.TemplateLiteral, raw: boolean): Strings {
  if (quasis.length === 1) return TemplateStrings_OneToken(quasis[0], raw);
  return TemplateStrings_SubstitutionTemplate(quasis, raw);
}

function stringsOfSpans(tokens: Tokens, raw: boolean): Strings {
  if (tokens.length === 1) return TemplateStrings_OneToken(tokens[0], raw);
  return TemplateStrings_TemplateSpans(tokens, raw);
}

/**
 * `TemplateLiteral : NoSubstitutionTemplate`
 * The same goes for the piece after the last substitution, and for one between two.
 * @spec 13.2.8.2 https://tc39.es/ecma262/#sec-static-semantics-templatestrings [1]
 * @spec 13.2.8.2 https://tc39.es/ecma262/#sec-static-semantics-templatestrings [3]
 * @spec 13.2.8.2 https://tc39.es/ecma262/#sec-static-semantics-templatestrings [5]
 */
function TemplateStrings_OneToken(token: ast.TemplateElement, raw: boolean): Strings {
  // 1. One piece of text makes one string.
  return [TemplateString(token, raw)];
}

/**
 * `SubstitutionTemplate : TemplateHead Expression TemplateSpans`
 * @spec 13.2.8.2 https://tc39.es/ecma262/#sec-static-semantics-templatestrings [2]
 */
function TemplateStrings_SubstitutionTemplate(tokens: Tokens, raw: boolean): Strings {
  // 1. Take the text before the first substitution.
  const head = [TemplateString(tokens[0], raw)];
  // 2. Gather the template's later pieces of text.
  const tail = stringsOfSpans(tokens.slice(1), raw);
  // 3. Join them in source order.
  return listConcatenation(head, tail);
}

/**
 * `TemplateSpans : TemplateMiddleList TemplateTail`
 * @spec 13.2.8.2 https://tc39.es/ecma262/#sec-static-semantics-templatestrings [4]
 */
function TemplateStrings_TemplateSpans(tokens: Tokens, raw: boolean): Strings {
  // 1. Gather the pieces between substitutions.
  const middle = TemplateStrings_TemplateMiddleList(allButLast(tokens), raw);
  // 2. Take the text after the last substitution.
  const tail = [TemplateString(last(tokens), raw)];
  // 3. Join them in source order.
  return listConcatenation(middle, tail);
}

/**
 * `TemplateMiddleList : TemplateMiddleList TemplateMiddle Expression`
 * @spec 13.2.8.2 https://tc39.es/ecma262/#sec-static-semantics-templatestrings [6]
 */
function TemplateStrings_TemplateMiddleList(tokens: Tokens, raw: boolean): Strings {
  // 1. Gather every piece between substitutions but the last.
  const front = gather(allButLast(tokens), (token) => TemplateStrings_OneToken(token, raw));
  // 2. Take the template's last piece of text.
  const lastString = [TemplateString(last(tokens), raw)];
  // 3. Join them in source order.
  return listConcatenation(front, lastString);
}

/**
 * The string for one piece of a template's text.
 * @spec 13.2.8.3 https://tc39.es/ecma262/#sec-templatestring
 */
function TemplateString(templateToken: ast.TemplateElement, raw: boolean): string | undefined {
  let string: string | undefined;
  // 1. Is the text wanted as it was written?
  if (raw) {
    // 1.a. Keep the backslashes.
    string = templateToken.value.raw;
  } else {
    // 2.a. Take the text with its escapes worked out, or undefined if one is malformed.
    string = templateToken.value.cooked ?? undefined;
  }
  // 3. That is the string for this piece.
  return string;
}
