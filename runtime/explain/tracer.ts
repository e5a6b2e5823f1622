// Decides what the probes' reports mean for the trace.
import {
  agent,
  ObjectKind,
  ThrowCompletion,
  type Value,
  withoutCharge,
} from '../../abstract-ops/index.ts';
import { type Bytecode, FIRST_PARAMETER_REGISTER } from '../../compiler/bytecode/code.ts';
import { Op } from '../../compiler/bytecode/opcodes.ts';
import type { Node } from '../../compiler/parser/nodes.ts';
import type { Frame } from '../vm/interpreter/frame.ts';
import type { Instruction } from '../vm/interpreter/instruction.ts';
import { type Piece, PieceMap, type SourcePiece } from './pieces.ts';
import type { ProbeTable } from './probe-table.ts';
import { type Ending, type Listener, SUSPENDED } from './probes.ts';
import { clip, nameOfFunction, printable, summarize } from './summary.ts';
import type { Ended, OperationNode, StepNode, Thrown, TraceNode } from './trace.ts';
import { type TraceSettings, TraceTree } from './tree.ts';

const LONGEST_EXCERPT = 48;

/** Looking up a name takes a dozen steps that are always the same, so they count as this deep. */
const LEVEL_OF_NAMES = 2;

/** These only lead to a built-in's own steps, or say nothing. They are shown only when all is. */
const PLUMBING = new Set(
  [
    'sec-builtincallorconstruct',
    'sec-built-in-function-objects-call-thisargument-argumentslist',
    'sec-built-in-function-objects-construct-argumentslist-newtarget',
    'sec-ordinarycallbindthis',
    'sec-throwcompletion',
  ].map((id) => `https://tc39.es/ecma262/#${id}`),
);

export class Tracer implements Listener {
  readonly tree: TraceTree;
  private readonly table: ProbeTable;
  private readonly settings: TraceSettings;
  private readonly pieces = new PieceMap();
  private unseenDepth = 0;
  /** The latest exception, which everything that it passes through will name. */
  private exception: { readonly value: Value; readonly thrown: Thrown } | undefined = undefined;
  /** Whether a frame has caught that, and has yet to go on. */
  private isCatching = false;

  constructor(table: ProbeTable, settings: TraceSettings) {
    this.table = table;
    this.settings = settings;
    this.tree = new TraceTree(settings);
  }

  // Operations and their steps

  operation(index: number, args: readonly unknown[]): Ending | undefined {
    const { address, isVoid, owner, isCompiled, file, line } = this.table.operations[index];
    if (isCompiled) return this.pieces.enterOperation();
    // A closure that its own operation calls is no more than a part of that.
    if (this.unseenDepth > 0 || (owner !== undefined && this.isInside(owner))) return undefined;
    const { only, depth } = this.settings;
    const clause = this.table.clauses[address];
    const isWanted = only?.(clause) ?? (depth === Infinity || !PLUMBING.has(address));
    const { level } = this.tree.top;
    const place = this.tree.stack.length;
    const node: TraceNode | undefined =
      isWanted && level <= depth && level !== Infinity
        ? {
            type: 'operation',
            clause,
            isClosure: owner !== undefined,
            arguments: this.argumentsOf(index, args),
            code: { file, line },
            children: [],
          }
        : undefined;
    this.tree.open('operation', owner ?? index, node, isWanted ? level + 1 : level);
    let hasEnded = false;
    return {
      threw: (caught) => {
        hasEnded = true;
        this.tree.closeDownTo(place, this.thrownFor(caught));
      },
      returned: (result) => {
        if (hasEnded) return;
        if (node !== undefined && !isVoid && result !== SUSPENDED) this.noteResult(node, result);
        this.tree.closeDownTo(place);
      },
    };
  }

  /** Leaves out optional arguments that were not given, and those that say how an object is stored. */
  private argumentsOf(index: number, args: readonly unknown[]): OperationNode['arguments'] {
    const { parameters, requiredCount } = this.table.operations[index];
    const kindAt = args.findIndex((arg) => arg instanceof ObjectKind);
    let count = kindAt < 0 ? args.length : kindAt;
    while (count > requiredCount && args[count - 1] === undefined) count--;
    return parameters.slice(0, count).map((name, at) => ({ name, value: this.show(args[at]) }));
  }

  step(index: number): void {
    const { operation } = this.table.steps[index];
    if (this.table.operations[operation].isCompiled) return this.pieces.takeStep(index);
    if (this.unseenDepth > 0 || !this.isInside(operation)) return;
    if (this.tree.top.sort === 'step') this.tree.closeDownTo(this.tree.stack.length - 1);
    const { node, level } = this.tree.top;
    const isShown = node !== undefined && level <= this.settings.depth;
    this.tree.open('step', index, isShown ? this.stepNode(index) : undefined, level);
  }

  passedOver(index: number): void {
    const { sort, subject, node } = this.tree.top;
    if (sort === 'step' && subject === index && node?.type === 'step') node.isPassedOver = true;
  }

  /** Whether the innermost thing that is running is this operation, or one of its steps. */
  private isInside(operation: number): boolean {
    const { sort, subject } = this.tree.stack.at(this.tree.top.sort === 'step' ? -2 : -1)!;
    return sort === 'operation' && subject === operation;
  }

  private stepNode(index: number): StepNode {
    const { operation, label, note, line } = this.table.steps[index];
    const { address, file } = this.table.operations[operation];
    const clause = this.table.clauses[address];
    return { type: 'step', clause, label, note, code: { file, line }, children: [] };
  }

  unseen(): Ending {
    this.unseenDepth++;
    return { returned: () => void this.unseenDepth-- };
  }

  job(): void {
    this.tree.open('job', undefined, { type: 'job', children: [] }, 0);
  }

  jobEnded(): void {
    this.tree.closeDownTo(1);
  }

  /** Ends whatever is still open. */
  finish(caught?: unknown): void {
    this.tree.closeDownTo(1, caught === undefined ? undefined : this.thrownFor(caught));
  }

  // The program's own code

  piece(_g: object, node: Node, target?: number): Ending | undefined {
    return this.pieces.enterNode(node, target);
  }

  emitting(builder: object, offset: number): void {
    this.pieces.noteInstruction(builder, offset);
  }

  compiled(builder: object, code: Bytecode): void {
    this.pieces.noteBytecode(builder, code);
  }

  instruction(frame: Frame, i: Instruction): void {
    const thrown = this.isCatching ? this.exception?.thrown : undefined;
    this.isCatching = false;
    let place = this.placeOf(frame);
    if (place === undefined) {
      place = this.tree.stack.length;
      this.tree.open('frame', frame, this.callNode(frame, i), 0);
    }
    const pieces = this.pieces.around(frame.routine.bytecode, i.offset);
    let kept = 0;
    while (kept < pieces.length && this.tree.stack[place + 1 + kept]?.subject === pieces[kept])
      kept++;
    if (thrown === undefined) this.noteValues(frame, place + 1 + kept);
    this.tree.closeDownTo(place + 1 + kept, thrown);
    for (const piece of pieces.slice(kept)) this.openPiece(frame, piece);
    if (i.op === Op.Throw) this.raise(frame.registers[i.a], true);
    const { node } = this.tree.stack[place];
    if (i.op === Op.Return && node !== undefined) this.noteResult(node, returnedBy(frame, i));
  }

  caught(exception: Value): void {
    this.raise(exception, false);
    this.isCatching = true;
  }

  /** Guest calls do not nest on the host's stack, so a frame's return shows only in the next instruction. */
  private placeOf(frame: Frame): number | undefined {
    for (let place = this.tree.stack.length - 1; place > 0; place--) {
      const { sort, subject } = this.tree.stack[place];
      if (subject === frame) return place;
      if (sort === 'operation' || (sort === 'frame' && subject === frame.caller)) break;
    }
    return undefined;
  }

  private callNode(frame: Frame, i: Instruction): TraceNode | undefined {
    const { func, routine, registers } = frame;
    if (func === null) return undefined;
    const isResumed = i !== routine.entry;
    const given = registers.slice(FIRST_PARAMETER_REGISTER, 1 + routine.parameterCount);
    const args = isResumed ? [] : (frame.args ?? given).slice(0, 8);
    const name =
      routine.kind === 'initializer' ? '(fields)' : this.quietly(() => nameOfFunction(func));
    return {
      type: 'call',
      name,
      arguments: args.map((each) => this.show(each)),
      isResumed,
      children: [],
    };
  }

  private openPiece(frame: Frame, piece: Piece): void {
    if ('step' in piece) {
      const node = this.stepNode(piece.step);
      const isShown = this.settings.only?.(node.clause) ?? this.settings.depth > 0;
      return this.tree.open('piece', piece, isShown ? node : undefined, 0);
    }
    const { source } = frame.routine.template;
    const { start, end, type } = piece.node;
    const text = source.text.slice(start, Math.min(end, start + 4 * LONGEST_EXCERPT));
    const node: TraceNode = {
      type: 'source',
      excerpt: printable(clip(text.replace(/\s+/g, ' '), LONGEST_EXCERPT)),
      filename: source.filename,
      line: source.locate(start).line,
      start,
      end,
      clause: this.table.clauses[piece.address],
      children: [],
    };
    const isName = type === 'Identifier' && this.settings.only === undefined;
    this.tree.open('piece', piece, node, isName ? LEVEL_OF_NAMES : 0);
  }

  /** Reads the values of the frame's pieces that have just been completed. */
  private noteValues(frame: Frame, from: number): void {
    for (const { sort, subject, node } of this.tree.stack.slice(from)) {
      if (sort !== 'piece') break;
      const { register } = subject as SourcePiece;
      if (node && register !== undefined) this.noteResult(node, frame.registers[register]);
    }
  }

  // Exceptions

  /** Notes where an exception arose, unless it is the latest one on its way out. */
  private raise(value: Value, isNew: boolean): Thrown {
    if (isNew || this.exception === undefined || !Object.is(this.exception.value, value)) {
      this.exception = { value, thrown: { value: this.show(value), ...this.origin() } };
    }
    return this.exception.thrown;
  }

  private origin(): Omit<Thrown, 'value'> {
    for (const { sort, subject } of this.tree.stack.toReversed()) {
      if (sort === 'step') {
        const { clause, label } = this.stepNode(subject as number);
        return { clause, step: label };
      }
      if (sort === 'operation') {
        return { clause: this.table.clauses[this.table.operations[subject as number].address] };
      }
      if (sort === 'piece' && 'address' in (subject as Piece)) {
        return { clause: this.table.clauses[(subject as SourcePiece).address] };
      }
    }
    return {};
  }

  /** A stop by a limit, or the host's full stack, is no exception of the program's yet. */
  private thrownFor(caught: unknown): Thrown | undefined {
    return caught instanceof ThrowCompletion ? this.raise(caught.value, false) : undefined;
  }

  // Values

  private noteResult(node: TraceNode, result: unknown): void {
    if (this.tree.cut === undefined) (node as Ended).result = this.show(result);
  }

  private show(value: unknown): string {
    return this.quietly(() => summarize(value));
  }

  /** The tracer's own use of the engine is neither traced nor charged to the program. */
  private quietly<Result>(steps: () => Result): Result {
    const { meter } = agent;
    agent.meter = null;
    this.unseenDepth++;
    try {
      return withoutCharge(steps);
    } finally {
      this.unseenDepth--;
      agent.meter = meter;
    }
  }
}

/** A constructor that returns no object gives its `this`. */
function returnedBy(frame: Frame, i: Instruction): Value {
  const value = frame.registers[i.a];
  return frame.newTarget !== undefined && value === undefined ? frame.thisValue : value;
}
