import {
  agent,
  type Environment,
  type ExecutionContext,
  type JSObject,
  MAX_CALL_DEPTH,
  pushContext,
  quoteExpression,
  type RealmRecord,
  type ScriptOrModule,
  type SourcePosition,
  stackOverflowError,
  type ThrowCompletion,
  unfitValueError,
  type Value,
} from '../../abstract-ops/index.ts';
import type { FunctionNode, Node, Span } from '../../compiler/parser/nodes.ts';
import type { SourceText } from '../../compiler/source-text.ts';
import type { PrivateEnvironment } from './9.2-private-environments.ts';
import type { HoistableDeclaration } from './static-semantics/productions.ts';
import { Temporaries } from './temporaries.ts';

/**
 * What a call of guest code adds to the call depth. Each nests on the host's stack, and this makes
 * our limit come before the host's.
 */
const CALL_DEPTH = 20;

/** What belongs to the text that is running, and stays the same wherever in it evaluation is. */
export interface RunningCode {
  readonly source: SourceText;
  readonly strict: boolean;
  /** Set only in a function that was written as one, and so can have tail calls. */
  readonly functionNode?: FunctionNode | undefined;
}

/** The text's "ECMAScript code execution context". */
export class EvaluationContext implements ExecutionContext {
  caller: ExecutionContext | null = null;
  depth = 0;
  readonly func: JSObject | null;
  readonly realm: RealmRecord;
  readonly scriptOrModule: ScriptOrModule | null;
  lexicalEnvironment!: Environment;
  variableEnvironment!: Environment;
  privateEnvironment: PrivateEnvironment | null = null;
  generator: JSObject | undefined = undefined;
  isSuperseded = false;
  readonly holdings = agent.record.countsMemory ? new Temporaries() : undefined;

  /** Replaced for as long as a class is being defined, since all of a class is strict. */
  code: RunningCode;
  /** Annex B gives some function declarations steps to take when they are reached. */
  blockFunctionSteps: Map<HoistableDeclaration, () => void> | undefined = undefined;
  /** Where an error is to be reported, and the expression that it is to name. */
  offset = -1;
  culpritSpan: Span | undefined = undefined;

  constructor(
    func: JSObject | null,
    realm: RealmRecord,
    scriptOrModule: ScriptOrModule | null,
    code: RunningCode,
  ) {
    this.func = func;
    this.realm = realm;
    this.scriptOrModule = scriptOrModule;
    this.code = code;
  }

  /** Makes it the running context, on top of the one that is running now. */
  push(cost = CALL_DEPTH): void {
    const caller = agent.running;
    const depth = (caller?.depth ?? 0) + cost;
    if (depth > MAX_CALL_DEPTH) throw stackOverflowError();
    this.caller = caller;
    this.depth = depth;
    pushContext(this);
  }

  /** An async function goes on in a copy, since its call ends with the first `await`. */
  copy(): EvaluationContext {
    const copy = Object.assign(
      new EvaluationContext(this.func, this.realm, this.scriptOrModule, this.code),
      this,
    );
    this.isSuperseded = true;
    return copy;
  }

  position(): SourcePosition | undefined {
    return this.offset < 0 ? undefined : { source: this.code.source, offset: this.offset };
  }

  culprit(): string | undefined {
    const span = this.culpritSpan;
    return span && quoteExpression(this.code.source.text, span.start, span.end);
  }
}

/** The running execution context, from within the evaluator. */
export function running(): EvaluationContext {
  return agent.running as EvaluationContext;
}

/** Whether the code that is being evaluated is strict mode code. */
export function IsStrict(): boolean {
  return running().code.strict;
}

/** Says where the next errors arise, and which expression gave the value that they are about. */
export function at(offset: number, culprit?: Span): void {
  const context = running();
  context.offset = offset;
  context.culpritSpan = culprit;
}

/** The same for reading or assigning to what a name or a property access denotes. */
export function atTarget(target: Node): void {
  if (target.type === 'MemberExpression') at(target.property.start, target.object);
  else at(target.start);
}

/** `a.b is not a function`, about the expression that `at` last named. */
export function culpritError(value: Value, expectation: string): ThrowCompletion {
  return unfitValueError(running(), value, expectation);
}
