import { HiddenName } from '../../abstract-ops/index.ts';
import { Label, type Register, type Source } from '../bytecode/builder.ts';
import { Op } from '../bytecode/opcodes.ts';
import type * as ast from '../parser/nodes.ts';
import { resolve } from '../scope/scopes.ts';
import { compileArray, compileOperands } from './13.2-primary-expressions.ts';
import { compileSuperCall, compileSuperProperty } from './13.3.7-super.ts';
import { compileExpression } from './expressions.ts';
import { after, type Generator } from './generator.ts';
import { compileMemberKey, emitMemberLoad } from './places.ts';
import { emitResolveName, readHidden } from './variables.ts';

type Link = ast.MemberExpression | ast.CallExpression;
type Arguments = readonly (ast.Expression | ast.SpreadElement)[];

/** A value, and the `this` that a call to it would get. */
interface Callee {
  readonly value: Source;
  readonly receiver?: Source;
}

/** A call with more arguments than this passes them in an array, so that frames stay small. */
const MAX_REGISTER_ARGUMENTS = 64;

/**
 * A run of property accesses and calls, optional or not.
 * @spec 13.3.9.1 https://tc39.es/ecma262/#sec-optional-chaining-evaluation
 * @spec 13.3.9.2 https://tc39.es/ecma262/#sec-optional-chaining-chain-evaluation
 * @compiled
 */
export function compileChain(
  g: Generator,
  node: Link | ast.ChainExpression,
  target: Register,
): void {
  if (node.type !== 'ChainExpression') return g.move(target, compileLinks(g, node, target).value);
  compileOptionalChain(g, node, target, undefined);
}

/** @param receiver Receives the object of the last access, for `(a?.b)()`. */
function compileOptionalChain(
  g: Generator,
  node: ast.ChainExpression,
  target: Register,
  receiver: Register | undefined,
): void {
  const skipped = new Label();
  const end = new Label();
  const result = compileLinks(
    g,
    node.expression,
    receiver === undefined ? target : undefined,
    skipped,
  );
  if (receiver !== undefined) g.move(receiver, result.receiver ?? g.constant(undefined));
  g.move(target, result.value);
  g.emit(Op.Jump, end);
  g.place(skipped);
  g.loadConstant(target, undefined);
  if (receiver !== undefined) g.loadConstant(receiver, undefined);
  g.place(end);
}

/**
 * Evaluates the links from the innermost outwards, in a loop, as a chain can be very long.
 * @param target For the last link's value; without one, the receiver survives too.
 * @param skipped Where `?.` goes when it meets null or undefined.
 * @spec 13.3.2.1 https://tc39.es/ecma262/#sec-property-accessors-runtime-semantics-evaluation
 * @spec 13.3.3 https://tc39.es/ecma262/#sec-evaluate-property-access-with-expression-key
 * @spec 13.3.4 https://tc39.es/ecma262/#sec-evaluate-property-access-with-identifier-key
 * @compiled
 */
export function compileLinks(
  g: Generator,
  node: ast.Expression,
  target: Register | undefined,
  skipped?: Label,
  later: ast.Span = node,
): Callee {
  const links: Link[] = [];
  let base = node;
  while (isPlainLink(base)) {
    links.push(base);
    base = (base.type === 'MemberExpression' ? base.object : base.callee) as ast.Expression;
  }
  links.reverse();
  const isCalled = links.length === 0 ? target === undefined : links[0].type === 'CallExpression';
  let current = compileBase(g, base, isCalled);
  current = { ...current, value: g.preserve(current.value, after(base, later)) };
  // Two temporaries are enough, because only a receiver and its method are ever both needed.
  const temporaries = target !== undefined && g.variables[target] === undefined ? [target] : [];
  const temporaryBesides = (inUse?: Source): Register => {
    if (temporaries.every((register) => register === inUse)) temporaries.push(g.allocateRegister());
    return temporaries.find((register) => register !== inUse)!;
  };
  links.forEach((link, index) => {
    const { value } = current;
    const isMember = link.type === 'MemberExpression';
    const isLast = index === links.length - 1;
    const result = (isLast ? target : undefined) ?? temporaryBesides(isMember ? value : undefined);
    if (link.optional) g.emit(Op.JumpIfNullish, value, true, skipped!);
    g.withTemporaries(() => {
      if (isMember) emitMemberLoad(g, link, result, value, compileMemberKey(g, link));
      else compileCall(g, link, current, result);
    });
    current = { value: result, receiver: isMember ? value : undefined };
  });
  return current;
}

function isPlainLink(node: ast.Expression): node is Link {
  if (node.type === 'MemberExpression') return node.object.type !== 'Super';
  return node.type === 'CallExpression' && node.callee.type !== 'Super';
}

/** What a chain starts from. If it is about to be called, it may bring a receiver. */
function compileBase(g: Generator, node: ast.Expression, isCalled: boolean): Callee {
  if (node.type === 'CallExpression') return { value: compileSuperCall(g, node) };
  if (node.type === 'MemberExpression') {
    const value = compileSuperProperty(g, node, node, false).load();
    return { value, receiver: readHidden(g, HiddenName.this, node.start) };
  }
  if (isCalled && node.type === 'Identifier' && resolve(g.scope, node.name).byName) {
    const reference = emitResolveName(g, node);
    const value = g.compute(Op.GetReference, reference);
    return { value, receiver: g.compute(Op.GetReferenceThis, reference) };
  }
  if (isCalled && node.type === 'ChainExpression') {
    const callee = { value: g.allocateRegister(), receiver: g.allocateRegister() };
    compileOptionalChain(g, node, callee.value, callee.receiver);
    return callee;
  }
  return { value: compileExpression(g, node) };
}

/**
 * `new`. Whether the callee is a constructor is checked after the arguments are evaluated.
 * @spec 13.3.5.1 https://tc39.es/ecma262/#sec-new-operator-runtime-semantics-evaluation
 * @spec 13.3.5.1.1 https://tc39.es/ecma262/#sec-evaluatenew
 * @compiled
 */
export function compileNew(g: Generator, node: ast.NewExpression, target: Register): void {
  const callee = g.preserve(compileExpression(g, node.callee), after(node.callee, node));
  emitConstruct(g, node, target, callee, callee);
}

export function emitConstruct(
  g: Generator,
  node: ast.NewExpression | ast.CallExpression,
  target: Register,
  callee: Source,
  newTarget: Source,
): void {
  const args = compileArguments(g, node.arguments);
  g.at(node.start, node.callee);
  g.emit(
    Array.isArray(args) ? Op.Construct : Op.ConstructWithArray,
    target,
    callee,
    newTarget,
    args,
  );
}

/**
 * The arguments and the call itself. Only at run time is it known whether `eval` is the real one.
 * @spec 13.3.6.1 https://tc39.es/ecma262/#sec-function-calls-runtime-semantics-evaluation
 * @spec 13.3.6.2 https://tc39.es/ecma262/#sec-evaluatecall
 * @compiled
 */
function compileCall(
  g: Generator,
  node: ast.CallExpression,
  callee: Callee,
  target: Register,
): void {
  const named = node.callee;
  const mayBeEval = named.type === 'Identifier' && named.name === 'eval' && !node.optional;
  const args = compileArguments(g, node.arguments, mayBeEval);
  const receiver = callee.receiver ?? g.constant(undefined);
  g.at(named.type === 'MemberExpression' ? named.property.start : node.start, named);
  const isTail = g.tailCalls.has(node);
  if (mayBeEval) return g.emit(Op.CallEval, target, callee.value, receiver, args, g.strict, isTail);
  const op = Array.isArray(args) ? Op.Call : Op.CallWithArray;
  g.emit(op, target, callee.value, receiver, args, isTail);
}

/**
 * Evaluates arguments into a list of operands, or, when there is a spread, into one array.
 * @spec 13.3.8.1 https://tc39.es/ecma262/#sec-runtime-semantics-argumentlistevaluation
 * @compiled
 */
function compileArguments(g: Generator, nodes: Arguments, asArray = false): Source[] | Register {
  const isPlain = (node: Arguments[number]): node is ast.Expression =>
    node.type !== 'SpreadElement';
  if (!asArray && nodes.length <= MAX_REGISTER_ARGUMENTS && nodes.every(isPlain)) {
    return compileOperands(g, nodes);
  }
  const array = g.allocateRegister();
  compileArray(g, nodes, array);
  return array;
}

/**
 * `import(specifier, options)`.
 * @spec 13.3.10.1 https://tc39.es/ecma262/#sec-import-call-runtime-semantics-evaluation
 * @compiled
 */
export function compileImportCall(
  g: Generator,
  node: ast.ImportExpression,
  target: Register,
): void {
  const [specifier, options] = compileOperands(
    g,
    node.options ? [node.source, node.options] : [node.source],
  );
  const optionsOperand = options ?? g.constant(undefined);
  g.at(node.start);
  g.emit(Op.Import, target, specifier, optionsOperand);
}

/**
 * A tagged template: a call whose first argument is the site's frozen array of strings.
 * @spec 13.3.11.1 https://tc39.es/ecma262/#sec-tagged-templates-runtime-semantics-evaluation
 * @spec 13.2.8.5 https://tc39.es/ecma262/#sec-runtime-semantics-substitutionevaluation
 * @compiled
 */
export function compileTaggedTemplate(
  g: Generator,
  node: ast.TaggedTemplateExpression,
  target: Register,
): void {
  const callee = compileLinks(g, node.tag, undefined, undefined, node);
  const { quasis, expressions } = node.quasi;
  const strings = [
    ...quasis.map(({ value }) => value.cooked ?? undefined),
    ...quasis.map(({ value }) => value.raw),
  ];
  const template = g.compute(
    Op.GetTemplate,
    strings.map((text) => g.constantIndex(text)),
  );
  const args = [template, ...compileOperands(g, expressions)];
  const receiver = callee.receiver ?? g.constant(undefined);
  g.at(node.quasi.start, node.tag);
  g.emit(Op.Call, target, callee.value, receiver, args, g.tailCalls.has(node));
}

/**
 * `new.target` and `import.meta`.
 * @spec 13.3.12.1 https://tc39.es/ecma262/#sec-meta-properties-runtime-semantics-evaluation [1]
 * @compiled
 */
export function compileMetaProperty(g: Generator, node: ast.MetaProperty, target: Register): void {
  if (node.meta.name === 'import') g.emit(Op.GetImportMeta, target);
  else g.move(target, readHidden(g, HiddenName.newTarget, node.start, target));
}
