// What the engine keeps alive in places that cannot be looked into: the host's closures, its
// generators and its stack. `limits.retainedBytes` finds everything else by following fields.
// Nothing here does any work until the agent has been given that limit.
import type { Arguments, Value } from './6.1-language-types.ts';
import { type ExecutionContext, NativeContext } from './9.4-execution-contexts.ts';
import { agent } from './9.6-agents.ts';

const HELD = Symbol('held');

/**
 * Declares what a host closure or generator refers to, and returns it. One that can outlive its maker needs this.
 * The values are not a rest parameter, which would make a list even where memory is not counted.
 */
export function holding<Holder extends object>(
  holder: Holder,
  a?: unknown,
  b?: unknown,
  c?: unknown,
): Holder {
  if (agent.record.countsMemory) (holder as { [HELD]?: unknown[] })[HELD] = [a, b, c];
  return holder;
}

/** What `holding` has declared, if anything. */
export function declaredBy(holder: object): readonly unknown[] | undefined {
  return (holder as { [HELD]?: unknown[] })[HELD];
}

/** A built-in makes its result and opens its iterators early. What comes later is usually stored in those. */
export const FIRST_MADE_BY_BUILTIN = 6;

/** What the steps that run in one execution context have in host variables. */
export class Holdings {
  readonly values: unknown[] = [];
  /** By level of nesting, the pieces of a result that are being put together. */
  parts: unknown[] | undefined = undefined;
  /** How many more of the things that the steps make are held for good. Of the rest, only the latest is. */
  room: number;
  latestMade: unknown = undefined;
  latestReceived: Value = undefined;
  latestJoined: string | undefined = undefined;
  /** Whether the steps are the evaluator's, which holds every operand until its statement ends. */
  readonly hasOperands: boolean;

  constructor(room: number, hasOperands = false) {
    this.room = room;
    this.hasOperands = hasOperands;
  }
}

/** A frame of bytecode has its values in registers, and so has no holdings. */
function runningHoldings(): Holdings | undefined {
  const context = agent.running;
  if (!(context instanceof NativeContext)) return context?.holdings;
  return (context.holdings ??= new Holdings(FIRST_MADE_BY_BUILTIN));
}

/** For such a frame, the list that one of its instructions is filling. */
const heldByInstruction = new WeakMap<ExecutionContext, { offset?: number; value: unknown }>();

export function heldByInstructionOf(context: ExecutionContext): unknown {
  const held = heldByInstruction.get(context);
  return held !== undefined && held.offset === context.position()?.offset ? held.value : undefined;
}

/** Holds a list or a record for as long as the running steps last, and returns it. Not for use in a loop. */
export function hold<Held>(value: Held): Held {
  if (agent.record.countsMemory) holdInContext(value);
  return value;
}

function holdInContext(value: unknown): void {
  const holdings = runningHoldings();
  const context = agent.running;
  if (holdings !== undefined) holdings.values.push(value);
  else if (context !== null)
    heldByInstruction.set(context, { offset: context.position()?.offset, value });
}

/** Holds a value in place of the last one at its level, and lets go of those at deeper levels. */
export function holdPart<Held>(level: number, value: Held): Held {
  const holdings = agent.record.countsMemory ? runningHoldings() : undefined;
  if (holdings === undefined) return value;
  const parts = (holdings.parts ??= []);
  parts[level] = value;
  if (parts.length > level + 1) parts.length = level + 1;
  return value;
}

// The basic operations call the next five, so that most built-ins need to declare nothing.

export function noteArguments(thisArg: Value, argList: Arguments): void {
  if (agent.record.countsMemory) runningHoldings()?.values.push(thisArg, argList);
}

/** For an object or an iterator that the running steps have made. */
export function noteMade<Made>(made: Made): Made {
  const holdings = agent.record.countsMemory ? runningHoldings() : undefined;
  if (holdings === undefined) return made;
  if (holdings.room-- > 0) holdings.values.push(made);
  else holdings.latestMade = made;
  return made;
}

/** For what a call has returned to the running steps. */
export function noteReceived(value: Value): Value {
  const holdings = agent.record.countsMemory ? runningHoldings() : undefined;
  if (holdings !== undefined) holdings.latestReceived = value;
  return value;
}

/** For a string that the running steps have joined, and may go on adding to. */
export function noteJoined(joined: string): string {
  const holdings = agent.record.countsMemory ? runningHoldings() : undefined;
  if (holdings !== undefined) holdings.latestJoined = joined;
  return joined;
}

/** For the value of an expression. */
export function noteOperand(value: Value): Value {
  const holdings = agent.record.countsMemory ? agent.running?.holdings : undefined;
  if (holdings?.hasOperands && typeof value !== 'number') holdings.values.push(value);
  return value;
}

/** Runs steps, such as the parser's, that keep all they allocate where only they can reach it. */
export function keepingAllocations<Result>(steps: () => Result): Result {
  const { record } = agent;
  const outer = record.keeper;
  record.keeper = steps;
  try {
    return steps();
  } finally {
    record.keeper = outer;
  }
}
