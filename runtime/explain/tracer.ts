// Builds the tree of a trace from what the probes report.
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
import type { Frame } from '../interpreter/frame.ts';
import type { Instruction } from '../interpreter/instruction.ts';
import { type Piece, PieceMap, type SourcePiece } from './pieces.ts';
import type { ProbeTable } from './probe-table.ts';
import { type Ending, type Listener, probes, SUSPENDED } from './probes.ts';
import { clip, nameOfFunction, printable, summarize } from './summary.ts';
import type { Clause, Ended, OperationNode, StepNode, Thrown, TraceNode } from './trace.ts';

export interface TraceSettings {
  readonly depth: number;
  /** Which clauses' operations are wanted. Without it, all are. */
  readonly only: ((clause: Clause) => boolean) | undefined;
  readonly maxEntries: number;
}

/** Deeper than this, a trace could be neither read nor written as JSON. */
const MOST_NESTING = 200;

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

/** Something that has begun and not yet ended. It may or may not have a node in the trace. */
interface Open {
  readonly sort: 'root' | 'job' | 'operation' | 'step' | 'frame' | 'piece';
  readonly node: TraceNode | undefined;
  /** Where the nodes of what happens inside it go, and how far down the tree that is. */
  readonly children: TraceNode[];
  readonly nesting: number;
  /** How many operations there are between it and the program's own code. */
  readonly level: number;
  /** The index of the operation or the step, or else the frame or the piece. */
  readonly subject: number | Frame | Piece | undefined;
}

export class Tracer implements Listener {
  readonly trace: TraceNode[] = [];
  cut: string | undefined = undefined;
  private readonly table: ProbeTable;
  private readonly settings: TraceSettings;
  private readonly pieces = new PieceMap();
  private readonly stack: Open[];
  private entries = 0;
  private unseenDepth = 0;
  /** The latest exception, which everything that it passes through will name. */
  private exception: { readonly value: Value; readonly thrown: Thrown } | undefined = undefined;
  /** Whether a frame has caught that, and has yet to go on. */
  private isCatching = false;

  constructor(table: ProbeTable, settings: TraceSettings) {
    this.table = table;
    this.settings = settings;
    // What starts a script is too far out to be shown, unless it is asked for by name.
    const level = settings.only === undefined ? Infinity : 0;
    const children = this.trace;
    this.stack = [
      { sort: 'root', node: undefined, children, nesting: 0, level, subject: undefined },
    ];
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
    const { level } = this.top;
    const place = this.stack.length;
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
    this.open('operation', owner ?? index, node, isWanted ? level + 1 : level);
    let hasEnded = false;
    return {
      threw: (caught) => {
        hasEnded = true;
        this.closeDownTo(place, this.thrownFor(caught));
      },
      returned: (result) => {
        if (hasEnded) return;
        if (node !== undefined && !isVoid && result !== SUSPENDED) this.noteResult(node, result);
        this.closeDownTo(place);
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
    if (this.top.sort === 'step') this.closeDownTo(this.stack.length - 1);
    const { node, level } = this.top;
    const isShown = node !== undefined && level <= this.settings.depth;
    this.open('step', index, isShown ? this.stepNode(index) : undefined, level);
  }

  passedOver(index: number): void {
    const { sort, subject, node } = this.top;
    if (sort === 'step' && subject === index && node?.type === 'step') node.isPassedOver = true;
  }

  /** Whether the innermost thing that is running is this operation, or one of its steps. */
  private isInside(operation: number): boolean {
    const { sort, subject } = this.stack.at(this.top.sort === 'step' ? -2 : -1)!;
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
    this.open('job', undefined, { type: 'job', children: [] }, 0);
  }

  jobEnded(): void {
    this.closeDownTo(1);
  }

  /** Ends whatever is still open. */
  finish(caught?: unknown): void {
    this.closeDownTo(1, caught === undefined ? undefined : this.thrownFor(caught));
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
      place = this.stack.length;
      this.open('frame', frame, this.callNode(frame, i), 0);
    }
    const pieces = this.pieces.around(frame.routine.bytecode, i.offset);
    let kept = 0;
    while (kept < pieces.length && this.stack[place + 1 + kept]?.subject === pieces[kept]) kept++;
    if (thrown === undefined) this.noteValues(frame, place + 1 + kept);
    this.closeDownTo(place + 1 + kept, thrown);
    for (const piece of pieces.slice(kept)) this.openPiece(frame, piece);
    if (i.op === Op.Throw) this.raise(frame.registers[i.a], true);
    const { node } = this.stack[place];
    if (i.op === Op.Return && node !== undefined) this.noteResult(node, returnedBy(frame, i));
  }

  caught(exception: Value): void {
    this.raise(exception, false);
    this.isCatching = true;
  }

  /** Guest calls do not nest on the host's stack, so a frame's return shows only in the next instruction. */
  private placeOf(frame: Frame): number | undefined {
    for (let place = this.stack.length - 1; place > 0; place--) {
      const { sort, subject } = this.stack[place];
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
      return this.open('piece', piece, isShown ? node : undefined, 0);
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
    this.open('piece', piece, node, isName ? LEVEL_OF_NAMES : 0);
  }

  /** Reads the values of the frame's pieces that have just been completed. */
  private noteValues(frame: Frame, from: number): void {
    for (const { sort, subject, node } of this.stack.slice(from)) {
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
    for (const { sort, subject } of this.stack.toReversed()) {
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

  // The tree

  private get top(): Open {
    return this.stack[this.stack.length - 1];
  }

  private open(
    sort: Open['sort'],
    subject: Open['subject'],
    node: TraceNode | undefined,
    level: number,
  ): void {
    const { children, nesting } = this.top;
    if (node !== undefined && this.hasRoom(nesting)) {
      children.push(node);
      this.entries++;
      this.stack.push({
        sort,
        subject,
        node,
        level,
        children: node.children,
        nesting: nesting + 1,
      });
    } else {
      this.stack.push({ sort, subject, node: undefined, level, children, nesting });
    }
  }

  private hasRoom(nesting: number): boolean {
    const { maxEntries } = this.settings;
    if (this.entries >= maxEntries) this.cut ??= `The trace was cut at ${maxEntries} entries`;
    if (nesting >= MOST_NESTING) this.cut ??= `The trace was cut at ${MOST_NESTING} levels deep`;
    if (this.cut !== undefined) probes.listener = undefined;
    return this.cut === undefined;
  }

  private closeDownTo(length: number, thrown?: Thrown): void {
    while (this.stack.length > length) {
      const { node } = this.stack.pop()!;
      if (node === undefined || this.cut !== undefined) continue;
      if (thrown !== undefined && node.type !== 'step' && node.type !== 'job') node.thrown = thrown;
      if (this.isMereContext(node)) {
        this.top.children.pop();
        this.entries--;
      }
    }
  }

  /** With `only`, the program's own code is shown just where it leads to something wanted. */
  private isMereContext(node: TraceNode): boolean {
    const { only } = this.settings;
    if (only === undefined || node.children.length > 0) return false;
    return !('clause' in node) || !only(node.clause);
  }

  private noteResult(node: TraceNode, result: unknown): void {
    if (this.cut === undefined) (node as Ended).result = this.show(result);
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
