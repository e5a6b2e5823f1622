import {
  type Arguments,
  type CodeContext,
  type CompiledFunction,
  type Environment,
  type ExecutionContext,
  type JSObject,
  quoteExpression,
  type RealmRecord,
  type ScriptOrModule,
  type SourcePosition,
  type Value,
} from '../../../abstract-ops/index.ts';
import { FIRST_PARAMETER_REGISTER, THIS_REGISTER } from '../../../compiler/bytecode/code.ts';
import { type Site, siteOf } from '../../../compiler/bytecode/source-map.ts';
import type { Instruction } from './instruction.ts';
import { run } from './loop.ts';
import type { Relay } from './relays/relay.ts';
import type { Routine } from './routine.ts';

/**
 * Below this depth a tail call keeps its caller's frame, so that stack traces stay whole. From here
 * on it takes the frame's place, so that any number of tail calls needs bounded room.
 */
export const TAIL_CALL_DEPTH = 1024;

/** The execution context of guest code. It is on the heap, so it can outlive the call that made it. */
export class Frame implements CodeContext {
  caller: ExecutionContext | null;
  depth: number;
  func: CompiledFunction | null;
  readonly routine: Routine;
  /** A frame of host code has none until it needs them. */
  registers: Value[];
  /** Up to date whenever anything but the dispatch loop itself is running. */
  instruction: Instruction;
  environment: Environment;
  /** The environment that it started in, before it pushed any. */
  readonly outerEnvironment: Environment;
  readonly newTarget: JSObject | undefined;
  /** All the arguments, if the routine keeps them. */
  args: Arguments | undefined = undefined;
  /** Set if its caller is a relay, which the loop then gives its result to. */
  relay: Relay | undefined = undefined;
  /** Where memory is counted, what the host code of a function without a loop has in its own variables. */
  shown: Value[] | undefined = undefined;

  constructor(
    caller: ExecutionContext | null,
    depth: number,
    func: CompiledFunction | null,
    routine: Routine,
    registers: Value[],
    environment: Environment,
    newTarget: JSObject | undefined,
  ) {
    this.caller = caller;
    this.depth = depth;
    this.func = func;
    this.routine = routine;
    this.registers = registers;
    this.instruction = routine.entry!;
    this.environment = environment;
    this.outerEnvironment = environment;
    this.newTarget = newTarget;
  }

  get realm(): RealmRecord {
    return this.routine.realm;
  }

  get scriptOrModule(): ScriptOrModule | null {
    return this.routine.scriptOrModule;
  }

  get thisValue(): Value {
    return this.registers[THIS_REGISTER];
  }

  set thisValue(value: Value) {
    this.registers[THIS_REGISTER] = value;
  }

  bindArguments(argList: Arguments): void {
    const { routine, registers } = this;
    const count = Math.min(argList.length, routine.parameterCount);
    for (let index = 0; index < count; index++) {
      registers[FIRST_PARAMETER_REGISTER + index] = argList[index];
    }
    if (routine.keepsArguments) this.args = argList;
  }

  /** Whether its current instruction is a tail call whose callee should return to its caller. */
  givesWayToCallee(): boolean {
    if (!this.instruction.isTailCall || this.depth < TAIL_CALL_DEPTH) return false;
    // A constructor still has its result to check, and a frame that a relay or the host entered must return to it.
    if (this.newTarget !== undefined || this.relay !== undefined) return false;
    return this.depth === this.caller!.depth + 1;
  }

  run(): Value {
    return run(this);
  }

  site(): Site {
    return siteOf(this.routine.bytecode, this.instruction.offset);
  }

  culprit(): string | undefined {
    const { culpritStart, culpritEnd } = this.site();
    return quoteExpression(this.routine.template.source.text, culpritStart, culpritEnd);
  }

  position(): SourcePosition | undefined {
    const { position } = this.site();
    return position < 0 ? undefined : { source: this.routine.template.source, offset: position };
  }
}
