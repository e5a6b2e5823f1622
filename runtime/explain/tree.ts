// The tree of a trace as it grows, and the stack of what is still open in it.
import type { Frame } from '../vm/interpreter/frame.ts';
import type { Piece } from './pieces.ts';
import { probes } from './probes.ts';
import type { Clause, Thrown, TraceNode } from './trace.ts';

export interface TraceSettings {
  readonly depth: number;
  /** Which clauses' operations are wanted. Without it, all are. */
  readonly only: ((clause: Clause) => boolean) | undefined;
  readonly maxEntries: number;
}

/** Deeper than this, a trace could be neither read nor written as JSON. */
const MOST_NESTING = 200;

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

export class TraceTree {
  readonly trace: TraceNode[] = [];
  readonly stack: Open[];
  /** Once it is set, nothing more is added, and the probes are no longer listened to. */
  cut: string | undefined = undefined;
  private readonly settings: TraceSettings;
  private entries = 0;

  constructor(settings: TraceSettings) {
    this.settings = settings;
    // What starts a script is too far out to be shown, unless it is asked for by name.
    const level = settings.only === undefined ? Infinity : 0;
    const children = this.trace;
    this.stack = [
      { sort: 'root', node: undefined, children, nesting: 0, level, subject: undefined },
    ];
  }

  get top(): Open {
    return this.stack[this.stack.length - 1];
  }

  open(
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

  closeDownTo(length: number, thrown?: Thrown): void {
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
}
