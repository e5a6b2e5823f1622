import type { Value } from './6.1-language-types.ts';
import type { JSObject } from './6.1.7-object-type.ts';
import type { CompletionType } from './6.2.4-completion-record.ts';
import type { IntrinsicName, RealmRecord } from './9.3-realms.ts';
import { agent, withAgentOf } from './9.6-agents.ts';
import { stackOverflowError } from './errors.ts';
import type { Holdings } from './holdings.ts';

/** A place in guest source text. Its line and column are worked out only when asked for. */
export interface SourcePosition {
  readonly source: {
    readonly filename: string;
    locate(offset: number): { line: number; column: number };
  };
  readonly offset: number;
}

/** A Script Record or a Module Record. The layers above know the rest of their fields. */
export interface ScriptOrModule {
  readonly realm: RealmRecord;
}

/** An entry of the execution context stack: an interpreter frame, or a `NativeContext`. */
export interface ExecutionContext {
  readonly caller: ExecutionContext | null;
  /** How much of `MAX_CALL_DEPTH` the stack uses, up to and including this context. */
  readonly depth: number;
  readonly realm: RealmRecord;
  readonly func: JSObject | null;
  readonly scriptOrModule: ScriptOrModule | null;
  /** Set if a copy of it has taken over, which then stands for both in a stack trace. */
  readonly isSuperseded?: boolean;
  /** What its steps have in host variables, where memory is counted. */
  holdings?: Holdings | undefined;
  /** Where its code has got to, if it runs guest code. */
  position(): SourcePosition | undefined;
  /** The text of the expression whose value it is working on, for an error to name. */
  culprit?(): string | undefined;
}

/** The depth at which a call throws a RangeError. A call between guest functions adds one. */
export const MAX_CALL_DEPTH = 10_000;

/** What a call that nests on the host's stack adds, so that our limit comes before the host's. */
export const NATIVE_CALL_DEPTH = 4;

/** The context of a built-in function, a job, or a call from the embedder. */
export class NativeContext implements ExecutionContext {
  readonly caller: ExecutionContext | null;
  readonly depth: number;
  readonly realm: RealmRecord;
  readonly func: JSObject | null;
  holdings: Holdings | undefined = undefined;

  constructor(caller: ExecutionContext | null, realm: RealmRecord, func: JSObject | null) {
    this.caller = caller;
    this.depth = caller === null ? 0 : caller.depth + NATIVE_CALL_DEPTH;
    this.realm = realm;
    this.func = func;
    if (this.depth > MAX_CALL_DEPTH) throw stackOverflowError();
  }

  get scriptOrModule(): null {
    return null;
  }

  position(): undefined {
    return undefined;
  }
}

/** Why a coroutine last gave up control. */
export const enum Suspension {
  /** It wants its value awaited. */
  Await,
  /** It yields its value. In an async generator the value has been awaited already. */
  Yield,
  /** A synchronous `yield*` passes on the inner iterator's result object untouched. */
  YieldResult,
  /** It returned its value. */
  Done,
}

/** An execution context that can be suspended: the body of a generator or an async function. */
export interface Coroutine {
  readonly realm: RealmRecord;
  readonly suspension: Suspension;
  /** Whether it ended without a `return`. Bytecode and built-in steps always end with one. */
  readonly ranOffEnd?: boolean;
  /**
   * Pushes the context, runs it until it next suspends, and pops it. An exception that its code
   * does not catch is thrown from here, and ends it.
   */
  resume(type: CompletionType, value: Value): Value;
}

/** Puts a context on the stack. It must have been made with the running one as its `caller`. */
export function pushContext(context: ExecutionContext): void {
  agent.running = context;
}

/** Pops whatever is above a context, so that it is the running one again. */
export function returnToContext(context: ExecutionContext | null): void {
  agent.running = context;
}

/**
 * Says which context is running. Compiled code switches between its frames without telling the
 * agent, and must call this before anything that can throw or run other code.
 */
export function announceContext(context: ExecutionContext): void {
  agent.running = context;
}

/** How the embedder enters the engine: every operation needs a running context with a realm. */
export function runInRealm<Result>(realm: RealmRecord, steps: () => Result): Result {
  return withAgentOf(realm, () => {
    const caller = agent.running;
    pushContext(new NativeContext(caller, realm, null));
    try {
      return steps();
    } finally {
      returnToContext(caller);
    }
  });
}

export function currentRealm(): RealmRecord {
  return agent.running!.realm;
}

/** An intrinsic of the current realm. */
export function intrinsic(name: IntrinsicName): JSObject {
  return currentRealm().intrinsic(name);
}

/** The function whose steps are running. */
export function activeFunction(): JSObject {
  return agent.running!.func!;
}

/**
 * Finds the script or module that the running code came from.
 * @spec 9.4.1 https://tc39.es/ecma262/#sec-getactivescriptormodule
 */
export function GetActiveScriptOrModule(): ScriptOrModule | null {
  // 1. Nothing is running: there is no active script or module.
  if (agent.running === null) return null;
  // 2. Find the topmost context that has a script or module, looking past built-ins.
  let context: ExecutionContext | null = agent.running;
  while (context !== null && context.scriptOrModule === null) context = context.caller;
  // 3. No context on the stack has one.
  if (context === null) return null;
  // 4. Return that context's script or module.
  return context.scriptOrModule;
}

/**
 * The global object that the running code sees.
 * @spec 9.4.6 https://tc39.es/ecma262/#sec-getglobalobject
 */
export function GetGlobalObject(): JSObject {
  // 1. Take the current realm.
  const realm = currentRealm();
  // 2. Return its global object.
  return realm.globalObject;
}

/**
 * Continues a generator or an async function.
 * @spec 9.4.7 https://tc39.es/ecma262/#sec-runsuspendedcontext
 */
export function RunSuspendedContext(context: Coroutine, type: CompletionType, value: Value): Value {
  // 1-4. Suspend the caller, and run the coroutine from where it stopped until it next gives up control.
  const result = context.resume(type, value);
  // 6. Return what the coroutine handed back.
  return result;
}
