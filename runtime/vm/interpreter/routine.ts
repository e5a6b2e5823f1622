import {
  agent,
  type Arguments,
  chargeBytes,
  chargeSteps,
  type CompiledFunction,
  type Environment,
  type FunctionCode,
  type FunctionKind,
  type JSObject,
  MAX_CALL_DEPTH,
  MISS,
  type Miss,
  NATIVE_CALL_DEPTH,
  type RealmRecord,
  type ScriptOrModule,
  type Shape,
  Size,
  stackOverflowError,
  type Value,
} from '../../../abstract-ops/index.ts';
import type { Bytecode, FunctionTemplate } from '../../../compiler/index.ts';
import type { SharedEnvironment } from '../../../compiler/host-code/unit.ts';
import { enterCold, enterWithList, hostCodeForCall } from '../host-code/entries.ts';
import { type Entry, type HostPart, THRESHOLDS } from '../host-code/tiering.ts';
import { bytecodeOf } from './bytecode-of.ts';
import { Frame } from './frame.ts';
import type { Instruction } from './instruction.ts';
import { extraStepsFor, link, type LinkedHandler } from './linker.ts';
import { copyRegisters, padRegisters } from './registers.ts';

/** The limit on the call depth bounds the memory of frames up to this size. Larger ones pay. */
const MAX_FREE_REGISTERS = 256;

/** A function's code in one realm. It is compiled and linked when it is first called. */
export class Routine implements FunctionCode {
  readonly template: FunctionTemplate;
  readonly realm: RealmRecord;
  readonly scriptOrModule: ScriptOrModule | null;
  readonly kind: FunctionKind;
  readonly thisMode: FunctionCode['thisMode'];
  readonly convertsThis: boolean;
  readonly keepsArguments: boolean;
  entry: Instruction | undefined = undefined;
  /** What a new frame's registers are copied from: `undefined`, and then the constant operands. */
  initialRegisters: Value[] = [undefined];
  parameterCount = 0;
  handlers: readonly LinkedHandler[] = [];
  /** Whether the dispatch loop can enter it without help, for a call or for `new`. */
  callsDirectly = false;
  constructsDirectly = false;
  /** What a call costs beyond its one step, if the code is long or the frame is large. */
  private extraSteps = 0;
  private frameBytes = 0;
  private chosenBytecode: Bytecode | undefined = undefined;
  /** How host code enters it, for a call and for `new`. */
  call: Entry = enterCold;
  construct: Entry = enterCold;
  hostCode: Entry | undefined = undefined;
  /** By their first instruction. `null` for a part that can have no host code. */
  hostParts: Map<Instruction, HostPart | null> | undefined = undefined;
  shared: SharedEnvironment | undefined = undefined;
  /** The counters of `host-code/tiering.ts`. */
  callsUntilHot: number;
  resumptionsUntilHot: number;
  closureCount = 0;
  missesLeft = 0;
  exitsLeft = 0;
  remakes = 0;
  /** The shape that its closures start with. */
  closureShape: Shape | undefined = undefined;
  /** For a script or an `eval`: the block functions that did get a `var`, and where. */
  hoisting: { names: ReadonlySet<string>; variableEnv: Environment } | undefined = undefined;

  constructor(
    template: FunctionTemplate,
    realm: RealmRecord,
    scriptOrModule: ScriptOrModule | null,
  ) {
    this.template = template;
    this.realm = realm;
    this.scriptOrModule = scriptOrModule;
    this.kind = template.kind;
    if (!template.usesThis) this.thisMode = 'lexical';
    else this.thisMode = template.strict ? 'strict' : 'global';
    this.convertsThis = this.thisMode === 'global';
    this.keepsArguments = template.keepsArguments;
    this.callsUntilHot = this.resumptionsUntilHot = THRESHOLDS[realm.agent.tier].calls;
  }

  get expectedArgumentCount(): number {
    return this.template.expectedArgumentCount;
  }

  get bytecode(): Bytecode {
    return (this.chosenBytecode ??= bytecodeOf(this.template));
  }

  /** Whether a call costs more than its one step, so that it must always go through `createFrame`. */
  get isHeavy(): boolean {
    return this.extraSteps > 0 || this.frameBytes > 0;
  }

  callAsHostCode(func: CompiledFunction, thisArg: Value, args: Arguments): Value | Miss {
    const code = func.data.isClassConstructor ? undefined : hostCodeForCall(func, args);
    return code === undefined
      ? MISS
      : enterWithList(code, agent.running!, func, thisArg, undefined, args);
  }

  sourceText(): string {
    const { source, start, end } = this.template;
    return source.text.slice(start, end);
  }

  /** The routine of a function written inside this one. */
  inner(index: number): Routine {
    return new Routine(this.bytecode.functions[index], this.realm, this.scriptOrModule);
  }

  createContext(func: CompiledFunction, newTarget: JSObject | undefined): Frame {
    return this.createFrame(func, func.data.environment, newTarget, NATIVE_CALL_DEPTH);
  }

  /** A frame on top of the running context. `cost` is what it adds to the call depth. */
  createFrame(
    func: CompiledFunction | null,
    environment: Environment,
    newTarget: JSObject | undefined,
    cost: number,
  ): Frame {
    const caller = agent.running!;
    const depth = caller.depth + cost;
    if (depth > MAX_CALL_DEPTH) throw stackOverflowError();
    this.prepare();
    chargeSteps(1 + this.extraSteps);
    if (this.frameBytes > 0) chargeBytes(this.frameBytes);
    return new Frame(
      caller,
      depth,
      func,
      this,
      copyRegisters(this.initialRegisters),
      environment,
      newTarget,
    );
  }

  /** Compiles and links it, unless that has been done. */
  prepare(): void {
    if (this.entry === undefined) this.link();
  }

  private link(): void {
    const { entry, initialRegisters, handlers } = link(this);
    padRegisters(initialRegisters);
    this.initialRegisters = initialRegisters;
    this.handlers = handlers;
    this.parameterCount = this.bytecode.parameterCount;
    this.entry = entry;
    this.extraSteps = extraStepsFor(this.bytecode.instructions.length);
    if (initialRegisters.length > MAX_FREE_REGISTERS)
      this.frameBytes = Size.Value * initialRegisters.length;
    if (this.isHeavy) return;
    const isClass = this.kind === 'base-constructor' || this.kind === 'derived-constructor';
    this.callsDirectly = !this.keepsArguments && !isClass;
    this.constructsDirectly = !this.keepsArguments && this.kind !== 'derived-constructor';
  }
}
