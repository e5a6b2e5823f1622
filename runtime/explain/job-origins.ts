// Numbers the jobs as they are queued, and remembers what queued each.
import { nameFor } from './names.ts';
import { excerptOf } from './summary.ts';
import type { JobNode } from './trace.ts';
import type { Frame } from './tree.ts';

/** The host's operations that take a job as their first argument. */
export const QUEUES_A_JOB = /^HostEnqueue(Promise|Generic|Timeout)Job$/;

const LONGEST_EXCERPT = 32;

/** Why an operation that is under way queues a job for the promise that is its first argument. */
const OCCASIONS = new Map([
  ['FulfillPromise', 'was fulfilled'],
  ['RejectPromise', 'was rejected'],
  ['PerformPromiseThen', 'was settled already'],
]);

export class JobOrigins {
  /** The number of the job that was queued last. */
  count = 0;
  private readonly origins = new WeakMap<object, Pick<JobNode, 'number' | 'queuedBy'>>();

  /** The `await` or `yield` that was reached last. */
  private pause: Frame | undefined = undefined;

  noteSuspended(frames: readonly Frame[]): void {
    this.pause = frames.findLast(({ sort }) => sort === 'evaluation') ?? this.pause;
  }

  noteQueued(job: object, stack: readonly Frame[]): void {
    this.origins.set(job, { number: ++this.count, queuedBy: describeCause(stack, this.pause) });
  }

  nodeFor(job: object): JobNode {
    return { type: 'job', ...this.origins.get(job), children: [] };
  }
}

/** The innermost piece of the program or job that is under way, and the promise that it acted on. */
function describeCause(stack: readonly Frame[], pause: Frame | undefined): string {
  let occasion = '';
  for (let at = stack.length - 1; at > 0; at--) {
    const frame = stack[at];
    // A closure has the name of the operation that made it, which has ended.
    const name =
      frame.sort === 'operation' && frame.probe.owner === undefined ? frame.probe.name : '';
    if (frame.sort === 'operation' && occasion === '' && OCCASIONS.has(name)) {
      const promise = nameFor(frame.args[0] as object, 'promise');
      occasion = `, as ${promise} ${OCCASIONS.get(name)}`;
    }
    // Await does its work just after the piece that asked for it has been suspended.
    const piece = name === 'Await' ? pause : frame;
    if (piece?.sort === 'evaluation') {
      const { source, syntax } = piece;
      const { line } = source.locate(syntax.start);
      return `‹${excerptOf(source, syntax, LONGEST_EXCERPT)}› on line ${line}${occasion}`;
    }
    if (frame.node?.type === 'job') return `job#${frame.node.number}${occasion}`;
  }
  return `the host${occasion}`;
}
