import type { Primitive } from '../../abstract-ops/index.ts';
import { BytecodeBuilder, type Register, type Source } from '../bytecode/builder.ts';
import type { CoroutineSort } from '../bytecode/code.ts';
import { Op } from '../bytecode/opcodes.ts';
import type { Span } from '../parser/nodes.ts';
import type { Binding, FunctionScopes, Scope } from '../scope/scopes.ts';
import type { SourceText } from '../source-text.ts';
import type { Control } from './control-flow.ts';

/** What all the functions of one program share. */
export interface CompilationUnit {
  readonly source: SourceText;
  /** What the program declares in an environment that the compiler cannot see. */
  readonly external: Scope;
}

/**
 * Constant operands are copied into the frame on every call, so a function gets only so many.
 * The rest are loaded when they are reached.
 */
const MAX_CONSTANT_OPERANDS = 20;
const MAX_CONSTANT_OPERANDS_IN_LOOPS = 64;

/** The state of code generation for one function. */
export class Generator extends BytecodeBuilder {
  readonly unit: CompilationUnit;
  readonly func: FunctionScopes;
  readonly coroutine: CoroutineSort;
  scope: Scope;
  /** How many environments the code has pushed at this point. */
  scopeDepth = 0;
  loopDepth = 0;
  /** How many exception handlers cover this point. */
  protectedDepth = 0;
  readonly tailCalls = new Set<Span>();
  /** The constructs that a jump from here might leave, outermost first. */
  readonly controls: Control[] = [];
  /** In a script or `eval`, where the value of the last statement is kept. */
  completion: Register | undefined;
  /** The variable that each register holds; a register with none is a temporary. */
  readonly variables: (Binding | undefined)[] = [];
  /** The variables in registers that are, or may be, in their dead zone at this point. */
  readonly deadZone = new Map<Binding, 'certainly' | 'possibly'>();
  /** The resource stack of each open scope that has `using` declarations. */
  readonly resources = new Map<Scope, Register>();
  private readonly constantOperands = new Set<number>();

  constructor(
    unit: CompilationUnit,
    func: FunctionScopes,
    coroutine: CoroutineSort,
    parameterCount: number,
  ) {
    super(parameterCount);
    this.unit = unit;
    this.func = func;
    this.coroutine = coroutine;
    this.scope = func.nameScope ?? func.topScope;
  }

  get strict(): boolean {
    return this.scope.strict;
  }

  /** An operand that holds the value. */
  constant(value: Primitive): Source {
    const index = this.constantIndex(value);
    const limit = this.loopDepth > 0 ? MAX_CONSTANT_OPERANDS_IN_LOOPS : MAX_CONSTANT_OPERANDS;
    if (this.constantOperands.size < limit) this.constantOperands.add(index);
    if (this.constantOperands.has(index)) return ~index;
    const register = this.allocateRegister();
    this.emit(Op.LoadConstant, register, index);
    return register;
  }

  loadConstant(target: Register, value: Primitive): void {
    this.emit(Op.LoadConstant, target, this.constantIndex(value));
  }

  move(target: Register, source: Source): void {
    if (source < 0) this.emit(Op.LoadConstant, target, ~source);
    else if (source !== target) this.emit(Op.Move, target, source);
  }

  /** Emits an instruction whose first operand is a new temporary, and returns that. */
  compute(op: Op, ...operands: Parameters<Generator['emit']>[1][]): Register {
    const target = this.allocateRegister();
    this.emit(op, target, ...operands);
    return target;
  }

  /**
   * Where to build a value in several steps. A variable must not change until the whole expression
   * has been evaluated, since the expression may read it or throw.
   */
  workspaceFor(target: Register): Register {
    return this.variables[target] === undefined ? target : this.allocateRegister();
  }

  /** Copies a variable if the code in `later` assigns to it, so that the operand keeps its value. */
  preserve(source: Source, later: Span): Source {
    const writes = source < 0 ? null : this.variables[source]?.writes;
    return writes && containsPosition(writes, later) ? this.compute(Op.Move, source) : source;
  }

  /** Runs `emit` and then frees the registers that it took. */
  withTemporaries(emit: () => void): void {
    const { nextRegister } = this;
    emit();
    this.nextRegister = nextRegister;
  }
}

function containsPosition(ascending: readonly number[], { start, end }: Span): boolean {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low < ascending.length && ascending[low] < end;
}

/** The source from the end of one node to the end of another. */
export function after(node: Span, whole: Span): Span {
  return { start: node.end, end: whole.end };
}
