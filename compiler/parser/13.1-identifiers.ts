import type { Rule } from '../early-errors.ts';
import { nextToken } from './12-lexical-grammar.ts';
import { type CodeKind, containingCode, type RuleByKind } from './code-kinds.ts';
import { fail } from './lexer.ts';
import type { Identifier, PrivateIdentifier } from './nodes.ts';
import { Allow, allows, failExpecting, type Parser } from './parser.ts';
import {
  isIdentifierName,
  isReservedWord,
  isStrictReservedWord,
  isUnrestrictedIdentifier,
  Token,
  WORDS,
} from './tokens.ts';

/** What a name stands as. An `export` is the local name in `export { a }`. */
type Use = 'reference' | 'binding' | 'label' | 'export';

/** Parses any name, reserved or not, as after a dot. */
export function parseIdentifierName(p: Parser, expectation: string): Identifier {
  if (!isIdentifierName(p.token)) failExpecting(p, expectation);
  const id: Identifier = { type: 'Identifier', start: p.start, end: p.end, name: p.value };
  nextToken(p);
  return id;
}

export function parsePrivateIdentifier(p: Parser): PrivateIdentifier {
  const id: PrivateIdentifier = {
    type: 'PrivateIdentifier',
    start: p.start,
    end: p.end,
    name: p.value,
  };
  nextToken(p);
  return id;
}

/** Where the same name appears twice in the tree, as in `{ a }`, each place has its own node. */
export function copyIdentifier({ start, end, name }: Identifier): Identifier {
  return { type: 'Identifier', start, end, name };
}

/**
 * Parses a use of a variable.
 * @spec 13.1 https://tc39.es/ecma262/#sec-identifiers
 * @spec 13.1.2 https://tc39.es/ecma262/#sec-static-semantics-stringvalue
 * @compiled
 */
export function parseIdentifierReference(p: Parser): Identifier {
  const { token } = p;
  const id = parseIdentifierName(p, 'an expression');
  if (isUnrestrictedIdentifier(token)) return id;
  if ((token === Token.Await || token === Token.Yield) && isAtOperand(p)) {
    const place =
      token === Token.Await ? 'async functions and at the top level of modules' : 'generators';
    fail(
      p,
      id.start,
      `'${id.name}' is only valid in ${place}`,
      token === Token.Await ? awaitOperatorRule(p) : undefined,
    );
  }
  checkIdentifierReference(p, id);
  return id;
}

/** A static block's grammar has the `await` operator, so that a rule can refuse it. Elsewhere it is the grammar that does. */
export function awaitOperatorRule(p: Parser): Rule | undefined {
  return p.context.kind === 'staticBlock' ? '15.7.1 rule 20' : undefined;
}

/** Whether a token that cannot follow an identifier shows that the word before was meant as an operator. */
function isAtOperand(p: Parser): boolean {
  const { token } = p;
  if (p.newlineBefore) return false;
  return (
    token === Token.Identifier ||
    token === Token.Number ||
    token === Token.String ||
    token === Token.New ||
    token === Token.This ||
    token === Token.Import
  );
}

/** @param named The kind of function that this is the name of, if any. */
export function parseBindingIdentifier(
  p: Parser,
  expectation: string,
  named?: CodeKind,
): Identifier {
  const { token } = p;
  const id = parseIdentifierName(p, expectation);
  if (!isUnrestrictedIdentifier(token)) checkBindingIdentifier(p, id, named);
  return id;
}

export function parseLabelIdentifier(p: Parser): Identifier {
  const id = parseIdentifierName(p, 'a label');
  checkIdentifier(p, id, 'label');
  return id;
}

/**
 * Refuses a name that is reserved here, however it is spelled.
 * @spec 13.1.1 https://tc39.es/ecma262/#sec-identifiers-static-semantics-early-errors
 * @compiled
 */
export function checkIdentifier(p: Parser, id: Identifier, use: Use): void {
  const { name, start } = id;
  const word = WORDS.get(name) ?? Token.Identifier;
  if (isReservedWord(word)) {
    if (isEscaped(id))
      failName(p, id, use, `The keyword '${name}' cannot contain escapes`, '13.1.1 rule 10');
    failName(p, id, use, `'${name}' is a reserved word`, undefined);
  }
  if (word === Token.Yield && allows(p, Allow.Yield))
    failName(p, id, use, "'yield' cannot be a name in a generator", yieldParameterRule(id, use));
  if (word === Token.Await) {
    if (p.isModule)
      failName(p, id, use, "'await' cannot be a name in a module", awaitInModuleRule(p, id, use));
    if (allows(p, Allow.Await))
      failName(
        p,
        id,
        use,
        "'await' cannot be a name in an async function",
        awaitParameterRule(p, id, use),
      );
    if (!allows(p, Allow.AwaitAsName))
      failName(
        p,
        id,
        use,
        "'await' is not allowed in a static block",
        awaitParameterRule(p, id, use),
      );
    p.context.lastAwaitName = start;
  }
  if (p.strict && isStrictReservedWord(word)) failStrictReserved(p, id, use);
}

function failStrictReserved(p: Parser, id: Identifier, use: Use): never {
  const rule = id.name === 'yield' && !isEscaped(id) ? '13.1.1 rule 2' : '13.1.1 rule 8';
  failName(p, id, use, `'${id.name}' is a reserved word in strict mode`, rule);
}

function failName(
  p: Parser,
  id: Identifier,
  use: Use,
  reason: string,
  rule: Rule | undefined,
): never {
  // To the grammar an exported name is no identifier, so one rule of its own stands in for all of these.
  fail(p, id.start, reason, use === 'export' ? '16.2.3.1 rule 2' : rule);
}

/** With an escape in it, a keyword is an Identifier to the grammar, and so falls under other rules. */
function isEscaped({ name, start, end }: Identifier): boolean {
  return end - start !== name.length;
}

/** The rule against `yield` under the grammar's [Yield] parameter, which has no such reference or label at all. */
function yieldParameterRule(id: Identifier, use: Use): Rule | undefined {
  if (isEscaped(id)) return '13.1.1 rule 6';
  return use === 'binding' ? '13.1.1 rule 4' : undefined;
}

/** The same for `await` under [Await], where the word can otherwise only be the operator. */
export function awaitParameterRule(p: Parser, id: Identifier, use: Use): Rule | undefined {
  if (isEscaped(id)) return '13.1.1 rule 7';
  if (use === 'binding') return '13.1.1 rule 5';
  return use === 'reference' ? awaitOperatorRule(p) : undefined;
}

function awaitInModuleRule(p: Parser, id: Identifier, use: Use): Rule | undefined {
  if (isEscaped(id)) return '13.1.1 rule 9';
  const isNameToGrammar = use === 'binding' || allows(p, Allow.AwaitAsName);
  return isNameToGrammar ? '13.1.1 rule 3' : awaitParameterRule(p, id, use);
}

const ARGUMENTS_IN_INITIALIZER: RuleByKind = {
  fieldInitializer: '15.7.1 rule 10',
  staticBlock: '15.7.1 rule 18',
};

/**
 * Refuses a reserved name, and `arguments` where a class initializer would contain it.
 * @spec 13.1.1 https://tc39.es/ecma262/#sec-identifiers-static-semantics-early-errors
 * @spec 15.7.9 https://tc39.es/ecma262/#sec-static-semantics-containsarguments [2]
 * @compiled
 */
export function checkIdentifierReference(p: Parser, id: Identifier): void {
  checkIdentifier(p, id, 'reference');
  if (id.name === 'arguments' && !allows(p, Allow.Arguments)) {
    fail(
      p,
      id.start,
      "'arguments' is not allowed in a field initializer or a static block",
      ARGUMENTS_IN_INITIALIZER[containingCode(p).kind],
    );
  }
}

export function checkBindingIdentifier(p: Parser, id: Identifier, named?: CodeKind): void {
  checkIdentifier(p, id, 'binding');
  if (p.strict) checkStrictBindingIdentifier(p, id, named);
}

const EVAL_OR_ARGUMENTS_AS_FUNCTION_NAME: RuleByKind = {
  function: '15.2.1 rule 2',
  generator: '15.5.1 rule 6',
  asyncGenerator: '15.6.1 rule 7',
  asyncFunction: '15.8.1 rule 8',
};

/** The part of the check to repeat when a function's own directive makes its name and parameters strict. */
export function checkStrictBindingIdentifier(p: Parser, id: Identifier, named?: CodeKind): void {
  const word = WORDS.get(id.name) ?? Token.Identifier;
  if (isStrictReservedWord(word)) failStrictReserved(p, id, 'binding');
  if (word === Token.Eval || word === Token.Arguments) {
    const rule = named === undefined ? '13.1.1 rule 1' : EVAL_OR_ARGUMENTS_AS_FUNCTION_NAME[named];
    fail(p, id.start, `'${id.name}' cannot be assigned to or declared in strict mode`, rule);
  }
}
