// What an overview adds to the end of a line: the names and properties that its piece read, where it
// found them, and the scope that a new function keeps.
import {
  DeclarativeEnvironment,
  type Environment,
  hasKind,
  IsCallable,
  isObject,
  IsUnresolvableReference,
  Reference,
  type Value,
} from '../../abstract-ops/index.ts';
import {
  type ECMAScriptFunction,
  ECMAScriptFunctionKind,
} from '../evaluator/10.2-call-and-construct.ts';
import type { EvaluationContext } from '../evaluator/context.ts';
import { nameOfScope } from './names.ts';
import { excerptOf, mention, showKey } from './summary.ts';
import type { EvaluationFrame, OperationFrame, TraceTree } from './tree.ts';

const MOST_DETAILS = 4;
const LONGEST_EXCERPT = 24;

export class Details {
  private readonly tree: TraceTree;
  /** The piece of the program that gave each Reference Record. */
  private readonly pieces = new WeakMap<Reference, EvaluationFrame>();
  /** The names that the program has declared. The other globals are the realm's own. */
  private readonly declared = new Set<unknown>();
  /** For the scope of a sloppy call, the primitive that it was given for `this`. */
  private readonly replacedThis = new WeakMap<object, Value>();

  constructor(tree: TraceTree) {
    this.tree = tree;
  }

  evaluated(frame: EvaluationFrame, result: unknown): void {
    if (result instanceof Reference) this.pieces.set(result, frame);
  }

  returned({ probe: { name }, args, node }: OperationFrame, result: unknown): void {
    if (/^Create\w+Binding$/.test(name)) this.declared.add(args[1]);
    if (name === 'OrdinaryCallBindThis') this.noteThis(args);
    if (!this.tree.isInFocus) return;
    if (name === 'GetValue' && args[0] instanceof Reference) this.read(args[0], result as Value);
    if (name === 'GetThisBinding' && this.isReadingThis()) this.readThis(args[0] as object, result);
    if (node?.type === 'source' && /^Evaluation_\w*Function(Expression)?$/.test(name)) {
      this.made(result as Value);
    }
  }

  /** To read a binding throws only while it is uninitialized, unless an object stands behind it. */
  threw({ probe, args: [environment, name] }: OperationFrame): void {
    if (probe.name !== 'GetBindingValue' || !this.tree.isInFocus) return;
    if (!(environment instanceof DeclarativeEnvironment)) return;
    const scope = nameOfScope(environment);
    this.add(`${showKey(name as string)} is uninitialized in ${scope}`);
  }

  private noteThis([func, context, thisArg]: readonly unknown[]): void {
    if ((func as ECMAScriptFunction).data.thisMode !== 'global' || isObject(thisArg as Value))
      return;
    this.replacedThis.set((context as EvaluationContext).lexicalEnvironment, thisArg as Value);
  }

  private isReadingThis(): boolean {
    const piece = this.tree.stack.findLast((frame) => frame.sort === 'evaluation');
    return piece?.syntax.type === 'ThisExpression';
  }

  private readThis(scope: object, value: unknown): void {
    const given = mention(this.replacedThis.get(scope));
    const reason = this.replacedThis.has(scope) ? ` (sloppy code replaces ${given})` : '';
    this.add(`this is ${mention(value)}${reason}`);
  }

  /** To fetch a method, a global function or one of the realm's own globals is routine. */
  private read(reference: Reference, value: Value): void {
    if (reference.sort !== 'binding') {
      const piece = this.pieces.get(reference);
      if (piece === undefined || IsCallable(value)) return;
      this.add(`${excerptOf(piece.source, piece.syntax, LONGEST_EXCERPT)} is ${mention(value)}`);
    } else if (!IsUnresolvableReference(reference)) {
      const name = reference.referencedName as string;
      const scope = nameOfScope(reference.base as Environment);
      if (scope === 'global' && (IsCallable(value) || !this.declared.has(name))) return;
      this.add(`${showKey(name)} is ${mention(value)} in ${scope}`);
    }
  }

  private made(func: Value): void {
    if (!hasKind(func, ECMAScriptFunctionKind)) return;
    const scope = nameOfScope(func.data.environment);
    if (scope !== 'global') this.add(`its outer scope is ${scope}`);
  }

  private add(detail: string): void {
    const holder = this.tree.stack.findLast(
      ({ node }) => node?.type === 'source' || node?.type === 'call',
    );
    const node = holder?.node;
    if (node?.type !== 'source' && node?.type !== 'call') return;
    const { details = [] } = node;
    if (details.length > MOST_DETAILS || details.includes(detail)) return;
    node.details = [...details, details.length === MOST_DETAILS ? '…' : detail];
  }
}
