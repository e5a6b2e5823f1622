// The tree of a trace as it grows, and the stack of what is still open in it.
import type { Node } from '../../compiler/parser/nodes.ts';
import type { SourceText } from '../../compiler/source-text.ts';
import type { OperationProbe, StepProbe } from './probe-table.ts';
import { probes } from './probes.ts';
import type { View, ViewSettings } from './prominence.ts';
import type { StepNode, Thrown, TraceNode } from './trace.ts';

export interface TraceSettings extends ViewSettings {
  readonly maxEntries: number;
  /** The one line whose pieces are shown. Without it, all are. */
  readonly focus?: { readonly filename: string; readonly line: number };
}

/** Deeper than this, a trace could be neither read nor written as JSON. */
const MOST_NESTING = 200;

/** Something that has begun and not yet ended. It may or may not have a node in the trace. */
interface FrameBase {
  node: TraceNode | undefined;
  /** How many operations there are between what it calls and the program's own code. */
  readonly level: number;
}

export interface OperationFrame extends FrameBase {
  readonly sort: 'operation';
  readonly probe: OperationProbe;
  readonly args: readonly unknown[];
  readonly hasSteps: boolean;
  /** Whether it handles the earlier items of a list, and so goes ahead of its caller and not inside it. */
  readonly isEarlierItems: boolean;
  stepsBegun: number;
  /** The latest node of each of its steps. */
  readonly stepNodes: Map<StepProbe, StepNode>;
}

/** The operation that is directly inside this one is the evaluation of `syntax`. */
export interface EvaluationFrame extends FrameBase {
  readonly sort: 'evaluation';
  readonly syntax: Node;
  readonly source: SourceText;
}

export type Frame =
  | OperationFrame
  | (FrameBase & { readonly sort: 'step'; readonly probe: StepProbe })
  | EvaluationFrame
  | (FrameBase & { readonly sort: 'root' | 'job' | 'run' });

/** Where the nodes of what happens inside a frame go, and how far down the tree that is. */
interface Place {
  readonly children: TraceNode[];
  readonly nesting: number;
  /** The list that holds the frame's own node. */
  readonly siblings?: TraceNode[];
}

export class TraceTree {
  readonly trace: TraceNode[] = [];
  readonly stack: Frame[];
  /** Once it is set, nothing more is added, and the probes are no longer listened to. */
  cut: string | undefined = undefined;
  private readonly places: Place[] = [{ children: this.trace, nesting: 0 }];
  private readonly view: View;
  private readonly maxEntries: number;
  private readonly focus: TraceSettings['focus'];
  /** The outermost open piece that begins on the line in focus. */
  private focused: Frame | undefined = undefined;
  private entries = 0;

  constructor(view: View, { maxEntries, focus }: TraceSettings) {
    this.focus = focus;
    this.view = view;
    this.maxEntries = maxEntries;
    this.stack = [{ sort: 'root', node: undefined, level: view.outermostLevel }];
  }

  get top(): Frame {
    return this.stack[this.stack.length - 1];
  }

  /** The innermost thing that is running, if that is an operation or one of its steps. */
  get operation(): OperationFrame | undefined {
    const frame = this.stack.at(this.top.sort === 'step' ? -2 : -1)!;
    return frame.sort === 'operation' ? frame : undefined;
  }

  /** The nodes that the next one will follow. */
  get siblings(): readonly TraceNode[] {
    return this.places[this.stack.length - 1].children;
  }

  /** Whether what happens now is wanted. Out of focus, a call or a job is kept only if it leads into focus. */
  get isInFocus(): boolean {
    return this.focus === undefined || this.focused !== undefined;
  }

  /** Adds a node that has nothing inside it. */
  add(node: TraceNode): void {
    const { children, nesting } = this.places[this.stack.length - 1];
    if (!this.hasRoom(nesting)) return;
    this.entries++;
    children.push(node);
  }

  /** Keeps some of what is in a node. */
  thin(node: TraceNode, choose: (children: readonly TraceNode[]) => TraceNode[]): void {
    const kept = choose(node.children);
    this.entries -= node.children.filter((child) => !kept.includes(child)).length;
    node.children.splice(0, Infinity, ...kept);
  }

  private beginsFocus(frame: Frame): boolean {
    if (frame.sort !== 'evaluation' || frame.source.filename !== this.focus?.filename) return false;
    return frame.source.locate(frame.syntax.start).line === this.focus.line;
  }

  open(frame: Frame): void {
    if (!this.isInFocus && this.beginsFocus(frame)) this.focused = frame;
    this.places[this.stack.length] = this.placeFor(frame);
    this.stack.push(frame);
  }

  private placeFor(frame: Frame): Place {
    const { children, nesting } = this.places[this.stack.length - 1];
    if (frame.node !== undefined && !this.hasRoom(nesting)) frame.node = undefined;
    const { node } = frame;
    if (node === undefined) return { children, nesting };
    this.entries++;
    const caller = frame.sort === 'operation' && frame.isEarlierItems ? this.operation : undefined;
    if (caller?.node === undefined) {
      children.push(node);
      return { children: node.children, nesting: nesting + 1, siblings: children };
    }
    const beside = this.places[this.stack.lastIndexOf(caller)];
    beside.siblings!.splice(beside.siblings!.lastIndexOf(caller.node), 0, node);
    return { ...beside, children: node.children };
  }

  private hasRoom(nesting: number): boolean {
    const { maxEntries } = this;
    if (this.entries >= maxEntries) this.cut ??= `The trace was cut at ${maxEntries} entries`;
    if (nesting >= MOST_NESTING) this.cut ??= `The trace was cut at ${MOST_NESTING} levels deep`;
    if (this.cut !== undefined) probes.listener = undefined;
    return this.cut === undefined;
  }

  /** Ends a frame and all inside it. With `isUnwanted`, its node is dropped unless it has children. */
  close(frame: Frame, thrown?: Thrown, isUnwanted = false): void {
    const place = this.stack.lastIndexOf(frame);
    if (place < 0) return;
    this.closeDownTo(place + 1, thrown);
    this.closeTop(thrown, isUnwanted);
  }

  closeDownTo(length: number, thrown?: Thrown): void {
    while (this.stack.length > length) this.closeTop(thrown, false);
  }

  private closeTop(thrown: Thrown | undefined, isUnwanted: boolean): void {
    const frame = this.stack.pop()!;
    if (frame === this.focused) this.focused = undefined;
    const { node } = frame;
    if (node === undefined || this.cut !== undefined) return;
    if (node.type === 'step') {
      const isUndecided = node.isPassedOver && node.turns === undefined;
      if (isUndecided && thrown === undefined && !node.isSuspended) node.holds = false;
      return;
    }
    if (thrown !== undefined && node.type !== 'job') node.thrown = thrown;
    if (node.children.length > 0) return;
    const isContext = this.view.isMereContext('clause' in node ? node.clause : undefined);
    if (isUnwanted || isContext || !this.isInFocus) {
      const siblings = this.places[this.stack.length].siblings!;
      siblings.splice(siblings.lastIndexOf(node), 1);
      this.entries--;
    }
  }

  /** Takes whatever is open inside a frame off the stack, to be given to `resume` later. */
  suspendInside(frame: Frame): Frame[] {
    const length = this.stack.lastIndexOf(frame) + 1;
    if (length === 0 || this.cut !== undefined) return [];
    const frames = this.stack.slice(length);
    for (const { node } of frames) if (node && node.type !== 'job') node.isSuspended = true;
    this.closeDownTo(length);
    return frames;
  }

  /** Opens the frames again, each with a new node. */
  resume(frames: readonly Frame[]): void {
    for (const frame of frames) {
      if (frame.node !== undefined && frame.node.type !== 'job') {
        const node = { ...frame.node, isResumed: true, children: [] };
        delete node.isSuspended;
        if ('details' in node) delete node.details;
        frame.node = node;
        if (frame.sort === 'step') this.operation?.stepNodes.set(frame.probe, node as StepNode);
      }
      this.open(frame);
    }
  }
}
