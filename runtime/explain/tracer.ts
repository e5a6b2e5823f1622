// Decides what the probes' reports mean for the trace.
import {
  agent,
  Reference,
  ThrowCompletion,
  type Value,
  withoutCharge,
} from '../../abstract-ops/index.ts';
import type { Node } from '../../compiler/parser/nodes.ts';
import { type Completion, CompletionRecord } from '../evaluator/6.2.4-completion-records.ts';
import type { ECMAScriptFunction } from '../evaluator/10.2-call-and-construct.ts';
import { type EvaluationContext, running } from '../evaluator/context.ts';
import { Details } from './details.ts';
import { JobOrigins, QUEUES_A_JOB } from './job-origins.ts';
import { forgetNames } from './names.ts';
import {
  CALL,
  callNode,
  CONSTRUCT,
  noteDecision,
  operationNode,
  resumedCallNode,
  sourceNode,
  stepNode,
} from './nodes.ts';
import { Overview, tellingSteps } from './overview.ts';
import type { OperationProbe, ProbeTable } from './probe-table.ts';
import type { Ending, Listener } from './probes.ts';
import { type Role, type Showing, View } from './prominence.ts';
import { describeCompletion, summarize } from './summary.ts';
import type { Clause, SourceNode, Thrown, TraceNode } from './trace.ts';
import {
  type EvaluationFrame,
  type Frame,
  type OperationFrame,
  type TraceSettings,
  TraceTree,
} from './tree.ts';

/** These only look at the program's text, and most do so once for each node. */
const STATIC_SEMANTICS = 'runtime/evaluator/static-semantics/';

/** The production of a list that the grammar defines by recursion on its earlier items. */
const LIST_PRODUCTION = /^(\w*List|Elision) : \1\b/;

export class Tracer implements Listener {
  readonly tree: TraceTree;
  private readonly table: ProbeTable;
  private readonly view: View;
  private readonly jobs = new JobOrigins();
  private readonly overview: Overview | undefined;
  private readonly details: Details | undefined;
  private unseenDepth = 0;
  /** The latest exception, which everything that it passes through will name. */
  private exception: { readonly value: Value; readonly thrown: Thrown } | undefined = undefined;
  /** What was under way in each generator or execution context when it was suspended. */
  private readonly suspended = new WeakMap<object, Frame[]>();
  /** The piece of the program that gave each Reference Record. */
  private readonly givers = new WeakMap<object, SourceNode>();

  constructor(table: ProbeTable, settings: TraceSettings) {
    this.table = table;
    this.view = new View(settings);
    this.tree = new TraceTree(this.view, settings);
    this.overview = settings.isOverview ? new Overview(this.tree, this.jobs) : undefined;
    this.details = settings.isOverview ? new Details(this.tree) : undefined;
    forgetNames();
  }

  // Operations and their steps

  operation(index: number, args: readonly unknown[]): Ending | undefined {
    const probe = this.table.operations[index];
    if (this.unseenDepth > 0 || (probe.isPart && this.frameOf(probe))) return undefined;
    if (probe.file.startsWith(STATIC_SEMANTICS)) return this.unseen();
    // A `throw` statement raises a new exception, even with the value of an earlier one.
    if (probe.name === 'Evaluation_Throw') this.exception = undefined;
    if (QUEUES_A_JOB.test(probe.name)) this.jobs.noteQueued(args[0] as object, this.tree.stack);
    const { top } = this.tree;
    const role = roleOf(probe, top);
    const clause = this.table.clauses[probe.address];
    const { hasNode, hasSteps, level, gist } = this.showing(probe, clause, role, args);
    const makeNode = (): TraceNode => {
      if (role === 'call') return callNode(probe, clause, args);
      if (role === 'source' && top.sort === 'evaluation')
        return sourceNode(top.syntax, probe, clause);
      return { ...operationNode(probe, clause, args), ...(gist && { gist }) };
    };
    const frame: OperationFrame = {
      sort: 'operation',
      probe,
      args,
      node: hasNode ? this.quietly(makeNode) : undefined,
      level,
      hasSteps,
      isEarlierItems: this.isEarlierItems(probe),
      stepsBegun: 0,
      stepNodes: new Map(),
    };
    this.tree.open(frame);
    this.overview?.opened(frame);
    let hasEnded = false;
    return {
      threw: (caught) => {
        hasEnded = true;
        // The return that a generator is resumed with leaves an expression as a host exception.
        if (caught instanceof CompletionRecord) this.noteResult(frame, caught);
        if (this.details) this.quietly(() => this.details!.threw(frame));
        this.close(frame, this.thrownFor(caught));
      },
      returned: (result) => {
        if (hasEnded) return;
        if (!probe.isVoid) this.noteResult(frame, result);
        if (this.details) this.quietly(() => this.details!.returned(frame, result));
        const isFolded = probe.name === 'GetValue' && this.noteRead(args[0], result);
        this.close(frame, undefined, isFolded && this.view.foldsReads);
      },
    };
  }

  private showing(
    probe: OperationProbe,
    clause: Clause,
    role: Role,
    args: readonly unknown[],
  ): Showing {
    const { overview, tree } = this;
    const showing = this.view.showing(probe, clause, role, tree.top.level);
    if (!tree.isInFocus) return { ...showing, hasNode: role === 'call', hasSteps: false };
    return overview ? this.quietly(() => overview.showing(probe, role, args, showing)) : showing;
  }

  private close(frame: OperationFrame, thrown: Thrown | undefined, isUnwanted = false): void {
    this.tree.close(frame, thrown, isUnwanted);
    if (this.overview && frame.hasSteps && frame.node) this.tree.thin(frame.node, tellingSteps);
  }

  /** The innermost thing that is running, if that performs the same algorithm. */
  private frameOf({ address, algorithm }: OperationProbe): OperationFrame | undefined {
    const frame = this.tree.operation;
    const isSame = frame?.probe.address === address && frame.probe.algorithm === algorithm;
    return isSame ? frame : undefined;
  }

  private isEarlierItems({ address }: OperationProbe): boolean {
    const caller = this.tree.operation;
    if (caller?.probe.address !== address || caller.stepsBegun !== 1) return false;
    return LIST_PRODUCTION.test(caller.probe.production ?? '');
  }

  step(index: number): void {
    const probe = this.table.steps[index];
    const operation = this.table.operations[probe.operation];
    const frame = this.unseenDepth > 0 ? undefined : this.frameOf(operation);
    if (frame === undefined) return;
    if (this.tree.top !== frame) this.tree.close(this.tree.top);
    frame.stepsBegun++;
    const clause = this.table.clauses[operation.address];
    const node = frame.node && frame.hasSteps ? stepNode(probe, clause, operation) : undefined;
    if (node !== undefined) frame.stepNodes.set(probe, node);
    this.tree.open({ sort: 'step', probe, node, level: frame.level });
  }

  decided(index: number): void {
    if (this.unseenDepth > 0) return;
    const probe = this.table.steps[index];
    const node = this.tree.operation?.stepNodes.get(probe);
    if (node !== undefined) noteDecision(node, probe);
  }

  evaluation(syntax: Node): Ending | undefined {
    if (this.unseenDepth > 0) return undefined;
    const { source } = running().code;
    const frame: EvaluationFrame = {
      sort: 'evaluation',
      syntax,
      source,
      node: undefined,
      level: 0,
    };
    const ending = this.during(frame);
    return {
      ...ending,
      returned: (result) => {
        this.details?.evaluated(frame, result);
        ending.returned(result);
      },
    };
  }

  notable(): void {
    this.showStep(true, (note) => note);
  }

  overriding(earlier: Completion, later: Completion): void {
    if (earlier === later || earlier.type === 'normal') return;
    this.showStep(false, () => `‹${this.show(later)}› overrides ‹${this.show(earlier)}›`);
  }

  /** Gives an overview a line for the condition that is under way. */
  private showStep(holds: boolean, gistFor: (note: string) => string): void {
    const { top, isInFocus } = this.tree;
    if (!this.overview || this.unseenDepth > 0 || !isInFocus || top.sort !== 'step') return;
    const operation = this.table.operations[top.probe.operation];
    const node = stepNode(top.probe, this.table.clauses[operation.address], operation);
    if (holds) noteDecision(node, top.probe);
    this.tree.add({ ...node, holds, gist: gistFor(node.note) });
  }

  private during(frame: Frame): Ending {
    this.tree.open(frame);
    return {
      threw: (caught) => this.tree.close(frame, this.thrownFor(caught)),
      returned: () => this.tree.close(frame),
    };
  }

  unseen(): Ending {
    this.unseenDepth++;
    return { returned: () => void this.unseenDepth-- };
  }

  // Suspension and jobs

  running(generator: object): Ending {
    return this.run(generator, { sort: 'run', node: undefined, level: this.tree.top.level });
  }

  /** An async function begins inside its call, which has a node already. */
  resuming(context: EvaluationContext): Ending {
    const func = context.func as ECMAScriptFunction | null;
    const isApart = context.generator !== undefined || this.suspended.has(context);
    const node = func && isApart ? this.quietly(() => resumedCallNode(func)) : undefined;
    return this.run(context, { sort: 'run', node, level: 0 });
  }

  private run(key: object, frame: Frame): Ending {
    const ending = this.during(frame);
    this.tree.resume(this.suspended.get(key) ?? []);
    let hasThrown = false;
    return {
      threw: (caught) => {
        hasThrown = true;
        ending.threw!(caught);
      },
      returned: (result) => {
        const frames = this.tree.suspendInside(frame);
        this.suspended.set(key, frames);
        this.jobs.noteSuspended(frames);
        if (frames.length > 0 && frame.node?.type === 'call') frame.node.isSuspended = true;
        else if (!hasThrown) this.noteResult(frame, result);
        ending.returned(result);
      },
    };
  }

  job(job: object): void {
    this.tree.open({ sort: 'job', node: this.jobs.nodeFor(job), level: 0 });
  }

  jobEnded(): void {
    this.tree.closeDownTo(1);
  }

  /** Ends whatever is still open. */
  finish(caught?: unknown): void {
    this.tree.closeDownTo(1, this.thrownFor(caught));
  }

  // Exceptions

  /**
   * Notes where an exception arose, unless it is the latest one on its way out. A stop by a limit, or
   * the host's full stack, is no exception of the program's yet.
   */
  private thrownFor(caught: unknown): Thrown | undefined {
    if (!(caught instanceof ThrowCompletion)) return undefined;
    const { value } = caught;
    if (this.exception === undefined || !Object.is(this.exception.value, value)) {
      this.exception = { value, thrown: { value: this.show(value), ...this.origin() } };
    }
    return this.exception.thrown;
  }

  private origin(): Omit<Thrown, 'value'> {
    const { top, operation } = this.tree;
    if (operation === undefined) return {};
    const clause = this.table.clauses[operation.probe.address];
    return top.sort === 'step' ? { clause, step: top.probe.label } : { clause };
  }

  // Values

  private noteResult({ node }: Frame, result: unknown): void {
    if (this.tree.cut !== undefined || node === undefined) return;
    if (node.type === 'step' || node.type === 'job') return;
    if (node.type === 'source' && result instanceof CompletionRecord) {
      node.completion = this.quietly(() => describeCompletion(result));
    } else if (node.type === 'source' && result instanceof Reference) {
      node.reference = this.show(result);
      this.givers.set(result, node);
    } else {
      node.result = this.show(result);
    }
  }

  /** Gives the value that GetValue read to the piece that it was read for. Says whether the trace has it now. */
  private noteRead(operand: unknown, value: unknown): boolean {
    if (!(operand instanceof Reference)) return true;
    const giver = this.tree.cut === undefined ? this.givers.get(operand) : undefined;
    if (giver !== undefined) giver.result = this.show(value);
    return giver !== undefined;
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

function roleOf({ name, production, owner }: OperationProbe, outer: Frame): Role {
  if (owner === undefined && (name === CALL || name === CONSTRUCT)) return 'call';
  return outer.sort === 'evaluation' && production !== undefined ? 'source' : 'operation';
}
