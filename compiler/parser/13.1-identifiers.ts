import { nextToken } from './12-lexical-grammar.ts';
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
    fail(p, id.start, `'${id.name}' is only valid in ${place}`);
  }
  checkIdentifierReference(p, id);
  return id;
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

export function parseBindingIdentifier(p: Parser, expectation: string): Identifier {
  const { token } = p;
  const id = parseIdentifierName(p, expectation);
  if (!isUnrestrictedIdentifier(token)) checkBindingIdentifier(p, id);
  return id;
}

export function parseLabelIdentifier(p: Parser): Identifier {
  const id = parseIdentifierName(p, 'a label');
  checkIdentifier(p, id);
  return id;
}

/**
 * Refuses a name that is reserved here, however it is spelled.
 * @spec 13.1.1 https://tc39.es/ecma262/#sec-identifiers-static-semantics-early-errors
 * @compiled
 */
function checkIdentifier(p: Parser, { name, start, end }: Identifier): void {
  const word = WORDS.get(name) ?? Token.Identifier;
  if (isReservedWord(word)) {
    const isEscaped = end - start !== name.length;
    fail(
      p,
      start,
      isEscaped ? `The keyword '${name}' cannot contain escapes` : `'${name}' is a reserved word`,
    );
  }
  if (word === Token.Yield && allows(p, Allow.Yield))
    fail(p, start, "'yield' cannot be a name in a generator");
  if (word === Token.Await) {
    if (p.isModule) fail(p, start, "'await' cannot be a name in a module");
    if (allows(p, Allow.Await)) fail(p, start, "'await' cannot be a name in an async function");
    if (!allows(p, Allow.AwaitAsName)) fail(p, start, "'await' is not allowed in a static block");
    p.context.lastAwaitName = start;
  }
  if (p.strict && isStrictReservedWord(word))
    fail(p, start, `'${name}' is a reserved word in strict mode`);
}

/**
 * Refuses a reserved name, and `arguments` where a class initializer would contain it.
 * @spec 13.1.1 https://tc39.es/ecma262/#sec-identifiers-static-semantics-early-errors
 * @spec 15.7.9 https://tc39.es/ecma262/#sec-static-semantics-containsarguments [2]
 * @compiled
 */
export function checkIdentifierReference(p: Parser, id: Identifier): void {
  checkIdentifier(p, id);
  if (id.name === 'arguments' && !allows(p, Allow.Arguments)) {
    fail(p, id.start, "'arguments' is not allowed in a field initializer or a static block");
  }
}

export function checkBindingIdentifier(p: Parser, id: Identifier): void {
  checkIdentifier(p, id);
  if (p.strict) checkStrictBindingIdentifier(p, id);
}

/** The part of the check to repeat when a function's own directive makes its name and parameters strict. */
export function checkStrictBindingIdentifier(p: Parser, { name, start }: Identifier): void {
  const word = WORDS.get(name) ?? Token.Identifier;
  if (isStrictReservedWord(word)) fail(p, start, `'${name}' is a reserved word in strict mode`);
  if (word === Token.Eval || word === Token.Arguments) {
    fail(p, start, `'${name}' cannot be assigned to or declared in strict mode`);
  }
}
