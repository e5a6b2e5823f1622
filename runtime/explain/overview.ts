// The default view of a trace: what happens to the program's bindings, calls, promises and jobs, and
// the conversions that its text does not show. Everything else is routine, and has no line.
import { isObject, type Value } from '../../abstract-ops/index.ts';
import type { PromiseObject } from '../host/engine.ts';
import { BINDING_GISTS, createdWithValue, field, PROMISE_GISTS, waiting } from './gists.ts';
import { type JobOrigins, QUEUES_A_JOB } from './job-origins.ts';
import type { OperationProbe } from './probe-table.ts';
import type { Role, Showing } from './prominence.ts';
import type { TraceNode } from './trace.ts';
import type { OperationFrame, TraceTree } from './tree.ts';

// In an overview, a frame's level says whose work it is.
const PROGRAM = 0;
/** A built-in function's: the functions that it calls are shown, and its conversions are not. */
const BUILT_IN = 1;
/** An operation's own business: only what it does to bindings, promises and jobs is shown. */
const MACHINERY = 2;
/** That of an operation on a binding, whose line says it all. */
const BINDING = 3;

/** What these give is told on the line of the piece that uses it. */
const READS = /^Evaluation_(IdentifierReference|This|PropertyAccess\w*|Parenthesized\w*)$/;
/** A statement of one of these needs a line, since its expression has none. */
const EXPRESSIONS_WITHOUT_LINES = /^(Identifier|MemberExpression|ThisExpression)$/;

/** These do their work for whoever called them. */
const GO_BETWEENS =
  /^(Call|Construct|builtin_(call|construct)|BuiltinCallOrConstruct|OrdinaryToPrimitive|ToNumeric|GetValue|PutValue)$/;

/** Those that a program's syntax calls now and then, and that are worth a line each time. */
const NAMED = /^(GetV|IteratorClose|AsyncIteratorClose|InstanceofOperator|CopyDataProperties)$/;

/** The clauses that turn the program's own Numbers into text. Any other is spelling an index. */
const JOINS_TEXT = /#sec-(applystringornumericbinaryoperator|template-literals-)/;

type Test = (args: readonly unknown[]) => boolean;

const isAnObject = (value: unknown): boolean => isObject(value as Value);
const isMixed: Test = ([x, y]) => typeof x !== typeof y || isAnObject(x) !== isAnObject(y);

/** Each is shown only if it has something to convert. */
const CONVERSIONS = new Map<string, Test>([
  ['ToPrimitive', ([value]) => isAnObject(value)],
  ['ToPropertyKey', ([value]) => isAnObject(value)],
  ['ToBoolean', ([value]) => typeof value !== 'boolean'],
  ['ToNumber', ([value]) => typeof value !== 'number'],
  ['ToString', ([value]) => typeof value !== 'string'],
]);

/** When its operands are such that it must convert them, an operator shows the steps that decide how. */
const OPERATORS = new Map<string, Test>([
  ['IsLooselyEqual', isMixed],
  ['IsLessThan', (args) => isMixed(args) || isAnObject(args[0])],
  ['ApplyStringOrNumericBinaryOperator', ([left, , right]) => [left, right].some(isAnObject)],
]);

const hidden = (level: number): Showing => ({ hasNode: false, hasSteps: false, level });
const line = (level: number, gist?: string): Showing => ({ ...hidden(level), hasNode: true, gist });

export class Overview {
  private readonly tree: TraceTree;
  private readonly jobs: JobOrigins;
  /** The scope and the name of each line that creates a binding. */
  private readonly creations = new WeakMap<TraceNode, readonly unknown[]>();

  constructor(tree: TraceTree, jobs: JobOrigins) {
    this.tree = tree;
    this.jobs = jobs;
  }

  /** @param shallowest How a trace of depth 0 would show it. */
  showing(
    probe: OperationProbe,
    role: Role,
    args: readonly unknown[],
    shallowest: Showing,
  ): Showing {
    if (role === 'operation')
      return this.eventShowing(probe, args) ?? this.workShowing(probe, args);
    const { top } = this.tree;
    if (top.sort === 'evaluation' && top.syntax.type === 'ExpressionStatement') {
      const hasNode = EXPRESSIONS_WITHOUT_LINES.test(top.syntax.expression.type);
      return { ...hidden(PROGRAM), hasNode };
    }
    return { ...hidden(PROGRAM), hasNode: shallowest.hasNode && !READS.test(probe.name) };
  }

  opened({ probe, node, args }: OperationFrame): void {
    if (node && /^Create(Mutable|Immutable)Binding$/.test(probe.name))
      this.creations.set(node, args);
  }

  /** What changes the program's state is shown whoever does it. */
  private eventShowing(
    { name, owner, address }: OperationProbe,
    args: readonly unknown[],
  ): Showing | undefined {
    if (owner !== undefined) {
      // A closure has the name of the operation that made it.
      const isConstructor =
        this.tree.operation?.probe.name === 'BuiltinCallOrConstruct' &&
        address.endsWith('-classdefinitionevaluation');
      return isConstructor ? line(BUILT_IN, 'run the default constructor') : undefined;
    }
    if (BINDING_GISTS.has(name)) return this.bindingShowing(name, args);
    if (PROMISE_GISTS.has(name)) return line(MACHINERY, PROMISE_GISTS.get(name)!(args));
    if (QUEUES_A_JOB.test(name)) {
      const delay = name === 'HostEnqueueTimeoutJob' ? `, to run after ${args[2]} ms` : '';
      return line(MACHINERY, `queue job#${this.jobs.count}${delay}`);
    }
    if (name === 'PerformPromiseThen' && (args[0] as PromiseObject).data.state === 'pending') {
      return line(MACHINERY, waiting(args));
    }
    return name === 'DefineField' ? line(MACHINERY, field(args)) : undefined;
  }

  private bindingShowing(name: string, args: readonly unknown[]): Showing {
    if (this.tree.top.level === BINDING) return hidden(BINDING);
    // Most functions are given an `arguments` that they never use.
    if (args[1] === 'arguments' && name !== 'SetMutableBinding') return hidden(BINDING);
    const creation = name === 'InitializeBinding' ? this.freshCreation(args) : undefined;
    if (creation?.type !== 'operation') return line(BINDING, BINDING_GISTS.get(name)!(args));
    creation.gist = createdWithValue(args);
    return hidden(BINDING);
  }

  /** The line that created a binding, if nothing but the creation of others has happened since. */
  private freshCreation([environment, name]: readonly unknown[]): TraceNode | undefined {
    const { siblings } = this.tree;
    for (let at = siblings.length - 1; at >= 0; at--) {
      const created = this.creations.get(siblings[at]);
      if (created === undefined) break;
      if (created[0] === environment && created[1] === name) return siblings[at];
    }
    return undefined;
  }

  private workShowing({ name, file }: OperationProbe, args: readonly unknown[]): Showing {
    const { top, operation: caller } = this.tree;
    const { level } = top;
    if (level >= MACHINERY) return hidden(level);
    if (caller?.probe.name === 'BuiltinCallOrConstruct') {
      // A function of the host's, such as `setTimeout`, has no algorithm, and goes straight to abstract operations.
      return file.startsWith('abstract-ops/') ? hidden(MACHINERY) : line(BUILT_IN);
    }
    if (GO_BETWEENS.test(name)) return hidden(level);
    if (level === BUILT_IN) return hidden(MACHINERY);
    if (OPERATORS.has(name)) {
      if (OPERATORS.get(name)!(args)) return { ...line(PROGRAM), hasSteps: true };
      return caller?.hasSteps ? line(MACHINERY) : hidden(PROGRAM);
    }
    const isIndex =
      name === 'ToString' &&
      typeof args[0] === 'number' &&
      !JOINS_TEXT.test(caller?.probe.address ?? '');
    if (isIndex) return hidden(MACHINERY);
    if (CONVERSIONS.get(name)?.(args)) return line(PROGRAM);
    if (NAMED.test(name)) return line(MACHINERY);
    return hidden(file.startsWith('runtime/evaluator/') ? PROGRAM : MACHINERY);
  }
}

/** Of an operator's steps, those that matter: a condition that held to some effect, one that led to a line, and the last. */
export function tellingSteps(children: readonly TraceNode[]): TraceNode[] {
  const steps = children.filter((node) => node.type === 'step');
  return children.flatMap((node, at) => {
    if (node.type !== 'step') return [node];
    if (node.holds === false) return node.children;
    const substeps = steps.filter(({ label }) => label.startsWith(`${node.label}.`));
    const isToNoEffect = substeps.length > 0 && substeps.every(({ holds }) => holds === false);
    return (node.holds && !isToNoEffect) || node.children.length > 0 || at === children.length - 1
      ? [node]
      : [];
  });
}
